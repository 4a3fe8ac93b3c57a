import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { focusCell } from "../controls/controls.js";
import { editing, showDesign } from "../state/display.js";
import { openSteps, STEPS, type Step } from "../state/guide.js";
import { ROWS } from "../state/paste.js";
import { draft, opened } from "../state/store.js";
import { focusFeed, focusField } from "./grid.js";

const FOCUS: Record<Step, () => unknown> = {
  Compounds: () => focusCell(ROWS.names, draft.value.components.length),
  Feed: focusFeed,
  Pressure: () => focusField("Pressure"),
  Keys: () => focusField("Keys"),
};

function goTo(step: Step): void {
  editing.value = true;
  setTimeout(FOCUS[step]);
}

/** Asks for what a new column needs, one thing at a time. */
export function Guide(): JSX.Element {
  const [next] = openSteps.value;
  useEffect(() => {
    if (draft.value.components.length === 0) goTo("Compounds");
  }, [opened.value]);
  return (
    <div class="grow">
      <ol class="row steps">
        {(Object.keys(STEPS) as Step[]).map((step, n) => (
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
        {next ? STEPS[next] : "The column is complete. "}
        {!next && (
          <button class="link" onClick={showDesign}>
            See its design
          </button>
        )}
      </p>
    </div>
  );
}
