// The choice between flows and fractions, which like that of a unit leaves the case as it is.
import { shownFlows } from "./real-answer.js";
import type { EntryMode } from "./draft.js";
import { asShown, readEntryAs, showEntryAs } from "./entries.js";
import { notice } from "./notice.js";
import { basisOf } from "./scales.js";
import { draft, edit } from "./store.js";

/** Where all else is molar, fractions need not say so. */
export const nameOfMode = (mode: EntryMode): string =>
  ({
    flows: "flows",
    mole: basisOf(draft.value.unit) === "mass" ? "mole fractions" : "fractions",
    mass: "mass fractions",
  })[mode];

export function changeEntryMode(s: number, mode: EntryMode): void {
  edit((next) => {
    showEntryAs(next, s, mode);
  });
  const stream = draft.value.streams[s];
  if (!stream?.shownAs) return;
  const run = (): void => {
    edit((next) => {
      readEntryAs(next, s, mode);
    });
  };
  const waits = asShown(draft.value, s, shownFlows.value[s]) === stream;
  const line = waits
    ? `${stream.name} is shown as ${nameOfMode(mode)} once its molar masses and free flows are known.`
    : `${stream.name} is shown as ${nameOfMode(mode)}. The column is the same.`;
  notice.value = {
    lines: [line],
    action: { label: `I typed ${nameOfMode(mode)}`, run },
    about: draft.value,
  };
}
