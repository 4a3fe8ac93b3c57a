import { render, type JSX } from "preact";
import { MaybeOld } from "./controls/old.js";
import { Picture } from "./controls/plot.js";
import { TermDialog } from "./controls/terms.js";
import { Editor } from "./editor/editor.js";
import { MixturePanel } from "./mixture/panel.js";
import { Answer } from "./results/answer.js";
import { columnFigure } from "./results/figures.js";
import { onPoint } from "./results/pointing.js";
import { RefluxSlider } from "./results/reflux-slider.js";
import { Header } from "./shell/header.js";
import { ImportReview } from "./shell/import-review.js";
import { LessonBar } from "./shell/lesson.js";
import { NoticeBar } from "./shell/notice-bar.js";
import { Report } from "./shell/report.js";
import { editing, focusTab, followDisplay, hasTabs, layout, printing } from "./state/display.js";
import { openFile } from "./state/importing.js";
import { followAddress } from "./state/navigation.js";
import { onPaste } from "./state/paste.js";
import { leadingJob, leadingRun, showsReal } from "./state/real-answer.js";
import { outline, outlineIsOld } from "./state/scene.js";
import { redo, undo } from "./state/undo.js";
import { Tabs } from "./studies/tabs.js";

/** Stands in for the editor, where the answer leads and there is room. */
function Drawing(): JSX.Element | null {
  const hasNoColumn = showsReal.value && leadingJob.value.result.value && !leadingRun.value;
  if (!outline.value || hasNoColumn) return null;
  return (
    <MaybeOld old={outlineIsOld.value} class="drawing fills">
      <Picture fills draw={columnFigure(outline.value).draw} />
    </MaybeOld>
  );
}

function App(): JSX.Element {
  const withEditor = layout.value === "desk" || editing.value;
  // Across the page it takes few lines, which leaves room for the drawing.
  const lessonIsBelow = layout.value === "stage";
  return (
    <>
      <div class="screen">
        <Header />
        <main class={`${layout.value} ${withEditor ? "editing" : ""}`}>
          <Answer />
          <RefluxSlider />
          <NoticeBar />
          <div class="side">
            {!lessonIsBelow && <LessonBar />}
            {layout.value === "desk" && (
              <button class="skip link" onClick={focusTab}>
                Skip to the tabs
              </button>
            )}
            {withEditor ? <Editor /> : layout.value === "stage" && <Drawing />}
          </div>
          {lessonIsBelow && <LessonBar />}
          {hasTabs.value && <Tabs />}
          <ImportReview />
          <MixturePanel />
          <TermDialog />
        </main>
      </div>
      {printing.value && <Report />}
    </>
  );
}

function onShortcut(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  // A field that is not part of the case keeps the browser's own undo.
  const ownUndo =
    event.target instanceof HTMLInputElement &&
    event.target.type === "text" &&
    !event.target.closest(".editor, .title");
  if (!(event.ctrlKey || event.metaKey) || ownUndo || !["z", "y"].includes(key)) return;
  // The case is out of sight behind a dialog.
  if (document.querySelector("dialog[open]")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

function onFileDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  const file = event.dataTransfer.files[0];
  if (event.type === "drop" && file) void openFile(file);
}

export function start(root: HTMLElement): void {
  followDisplay();
  followAddress();
  addEventListener("keydown", onShortcut);
  addEventListener("paste", onPaste);
  addEventListener("dragover", onFileDrag);
  addEventListener("drop", onFileDrag);
  addEventListener("pointerover", onPoint);
  addEventListener("focusin", onPoint);
  root.replaceChildren();
  render(<App />, root);
}
