import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { focusCell } from "../controls/controls.js";
import { isEmpty } from "../state/cell.js";
import { editing, showDesign } from "../state/display.js";
import { openSteps, STEPS, wordsFor, type Step } from "../state/guide.js";
import { ROWS } from "../state/paste.js";
import { COLUMN_KINDS, kindOf, startAs } from "../state/starts.js";
import { draft, edit, opened } from "../state/store.js";
import { focusFeed, focusField } from "./grid.js";

const FOCUS: Record<Step, () => unknown> = {
  Compounds: () => focusCell(ROWS.names, draft.value.components.length),
  Feed: () => focusFeed(0) || focusFeed(),
  Pressure: () => focusField("Pressure"),
  Keys: () => focusField("Keys"),
};

function goTo(step: Step): void {
  editing.value = true;
  setTimeout(FOCUS[step]);
}

/** It goes once a flow is typed, which another kind's streams would lose. */
function Kinds(): JSX.Element | null {
  if (!draft.value.streams.every(({ cells }) => cells.every(isEmpty))) return null;
  return (
    <div class="within kinds small" role="group" aria-label="Kind of column">
      {COLUMN_KINDS.map((kind) => (
        <button
          aria-pressed={kind === kindOf(draft.value)}
          onClick={() => {
            edit((next) => {
              startAs(next, kind);
            });
            goTo(openSteps.value[0] ?? "Feed");
          }}
        >
          {kind}
        </button>
      ))}
    </div>
  );
}

/** Asks for what a new column needs, one thing at a time. */
export function Guide(): JSX.Element {
  const [next] = openSteps.value;
  useEffect(() => {
    if (draft.value.components.length === 0) goTo("Compounds");
  }, [opened.value]);
  return (
    <div class="grow">
      <Kinds />
      <ol class="row steps">
        {STEPS.map((step, n) => (
          <li>
            <button
              class="link"
              aria-current={step === next ? "step" : undefined}
              onClick={() => {
                goTo(step);
              }}
            >
              {openSteps.value.includes(step) ? n + 1 : "✓"} {step}
            </button>
          </li>
        ))}
      </ol>
      <p role="status">
        {next ? wordsFor(next, draft.value) : "The column is complete. "}
        {!next && (
          <button class="link" onClick={showDesign}>
            See its design
          </button>
        )}
      </p>
    </div>
  );
}
