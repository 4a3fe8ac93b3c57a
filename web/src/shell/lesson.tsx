// Keeps an example's point on screen, with one thing to try.
import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { Explained } from "../controls/terms.js";
import { Guide } from "../editor/guide.js";
import { focusTab } from "../state/display.js";
import { lessonStage } from "../state/lesson-stage.js";
import type { Lesson } from "../state/lesson.js";
import { LESSONS } from "../state/lessons.js";
import { openLesson } from "../state/opening.js";
import { edit, opened } from "../state/store.js";
import { GUIDE, setView, shown } from "../state/view.js";

/** The count of `opened` at which a trial was made. */
const triedAt = signal(-1);

function link(label: string, onClick: () => void): JSX.Element {
  return (
    <button key={label} class="link" onClick={onClick}>
      {label}
    </button>
  );
}

function Point({ lesson }: { lesson: Lesson }): JSX.Element {
  const { label, change, view = {}, outcome } = lesson.trial;
  const stage = lessonStage(lesson);
  const tried = change ? stage === "tried" : stage === "original" && triedAt.value === opened.value;
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  const tryIt = (): void => {
    batch(() => {
      // What the user has changed would spoil the outcome. Back returns to it.
      if (stage !== "original") openLesson(lesson);
      if (change) edit(change);
      setView(view);
      triedAt.value = opened.value;
    });
    if (view.show) focusTab();
  };
  return (
    <div class="grow">
      <p>
        {stage === "changed" && "As this example opened: "}
        <Explained>{lesson.point}</Explained> {!tried && link(`Try: ${label}`, tryIt)}
      </p>
      <p role="status">
        {tried && (
          <>
            <b>{label}.</b> <Explained>{outcome}</Explained>{" "}
            {link("Start over", () => {
              openLesson(lesson);
            })}
            {next && " · "}
            {next &&
              link("Next lesson ›", () => {
                openLesson(next);
              })}
          </>
        )}
      </p>
    </div>
  );
}

export function LessonBar(): JSX.Element | null {
  const name = shown("lesson");
  const lesson = LESSONS.find((other) => other.name === name);
  if (!lesson && name !== GUIDE) return null;
  return (
    <section class="lesson" aria-label={lesson ? "Lesson" : "Steps"}>
      {lesson ? <Point lesson={lesson} /> : <Guide />}
      <button
        class="icon"
        aria-label={lesson ? "Close the lesson" : "Close the steps"}
        onClick={() => {
          setView({ lesson: "" });
        }}
      >
        ×
      </button>
    </section>
  );
}
