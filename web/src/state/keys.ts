// The two components between which the column splits. They set the distillate and the bottoms, and
// leave the sidedraws as they are.
import { isEnd } from "#model";
import { isEmpty } from "./cell.js";
import { endsOfDraft, type Draft, type SpecDraft } from "./draft.js";
import { freeProducts } from "./edits.js";
import { notice } from "./notice.js";
import { kindOf } from "./starts.js";
import { advance, draft, edit, past, type Step } from "./store.js";

const USUAL_RECOVERY = "98%";

const isOfAnEnd = ({ streams }: Draft, { stream }: SpecDraft): boolean =>
  stream === 0 || stream === streams.length - 1;

/** The product that each key goes to. With no condenser, there is but one knob, and so one key. */
export function keyStreams(of: Draft): number[] {
  const last = of.streams.length - 1;
  if (endsOfDraft(of).condenser) return [0, last];
  return [kindOf(of) === "Absorber" ? last : 0];
}

/** The light key's recovery at the top and the heavy key's at the bottom, if the ends have no other specs. */
export function keySpecs(of: Draft): SpecDraft[] {
  const specs = of.specs.filter((spec) => isOfAnEnd(of, spec));
  const ends = keyStreams(of);
  const areKeys = specs.every(
    ({ measure, stream }, n) => measure === "recovery" && stream === ends[n],
  );
  return areKeys && specs.length === ends.length ? specs : [];
}

/** Keys take the recoveries that were typed for those before them. */
function setKeys(next: Draft, keys: readonly number[]): void {
  const before = keySpecs(next);
  freeProducts(
    next,
    next.streams.filter(({ kind }) => isEnd(kind)),
  );
  const specs = keys.map((component, n): SpecDraft => ({
    stream: keyStreams(next)[n] ?? 0,
    measure: "recovery",
    relation: "at least",
    value: USUAL_RECOVERY,
    upper: "",
    ...before[n],
    component,
  }));
  next.specs = [...specs, ...next.specs.filter((spec) => !isOfAnEnd(next, spec))];
}

function holdsMoreThanKeys(of: Draft): boolean {
  const ends = of.streams.filter(({ kind }) => isEnd(kind));
  return (
    ends.some(({ cells, total }) => ![...cells, total].every(isEmpty)) ||
    (keySpecs(of).length === 0 && of.specs.some((spec) => isOfAnEnd(of, spec)))
  );
}

/** What the last choices of keys replaced, while no other edit has followed them. */
let replaced: { draft?: Draft; step?: Step } = {};

export function chooseKeys(keys: readonly number[]): void {
  const earlier = replaced.step === past.value.at(-1) ? replaced.draft : undefined;
  const typed = holdsMoreThanKeys(draft.value) ? draft.value : earlier;
  edit((next) => {
    setKeys(next, keys);
  });
  replaced = { draft: typed, step: past.value.at(-1) };
  if (!typed) return;
  const run = (): void => {
    advance({ draft: typed });
  };
  notice.value = {
    lines: ["The keys take the place of what was typed for the distillate and the bottoms."],
    action: { label: "Put that back", run },
    about: draft.value,
  };
}
