// Murphree trays, in place of ideal stages.
import type { JSX } from "preact";
import { Action, diagnosticsUnder, Field, Messages } from "../controls/controls.js";
import { USUAL_EFFICIENCY } from "../state/existing-column.js";
import { draft } from "../state/store.js";

export function MurphreeOffer(): JSX.Element | null {
  if (draft.value.murphree !== undefined) return null;
  const label = "Use Murphree trays";
  return (
    <Action label={label} brief={label} change={(next) => (next.murphree = USUAL_EFFICIENCY)} />
  );
}

/** `label` tells it from the same field elsewhere on the screen. */
export function MurphreeField({ label }: { label: string }): JSX.Element {
  return (
    <span class="row">
      Murphree efficiency
      <Field
        label={label}
        path="murphree"
        value={draft.value.murphree}
        found="100%"
        set={(next, text) => (next.murphree = text)}
      />
    </span>
  );
}

export function Trays(): JSX.Element | null {
  if (draft.value.murphree === undefined) return null;
  return (
    <>
      <div class="row setting">
        <b>Trays</b>
        <MurphreeField label="Murphree efficiency" />
        <Action label="Use ideal stages" icon="×" change={(next) => (next.murphree = undefined)} />
      </div>
      <Messages atCells of={diagnosticsUnder("murphree")} />
    </>
  );
}
