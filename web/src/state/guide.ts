// The steps of a new column, in the order in which they are asked for.
import { computed } from "@preact/signals";
import { isFeed, isOrdinary, isProduct, listed } from "#model";
import { isEmpty, type Cell } from "./cell.js";
import { endsOfDraft, type Draft } from "./draft.js";
import { keyStreams } from "./keys.js";
import { usesTable } from "./lookup.js";
import { draft } from "./store.js";
import { GUIDE, shown } from "./view.js";

const USUAL_WORDS = {
  Compounds: "Name each compound, and press Enter. After the last, press Enter again.",
  Feed: "Enter the flow of each compound in the feed.",
  Pressure: "Enter the pressure at the top of the column.",
  Keys: "Choose the keys: the two compounds between which the column splits.",
};

export type Step = keyof typeof USUAL_WORDS;
export const STEPS = Object.keys(USUAL_WORDS) as Step[];

export function wordsFor(step: Step, of: Draft): string {
  const [{ free }, [key, other]] = [endsOfDraft(of), keyStreams(of)];
  const given = of.streams.filter(({ kind, name }) => isFeed(kind) && name !== free);
  if (step === "Feed" && free !== undefined)
    return `Enter the flow of each compound in ${listed(given.map(({ name }) => name))}. For ${free}, any flows of the right composition will do: its least is what is found.`;
  if (step === "Keys" && other === undefined)
    return `Choose the key: the compound that is to be ${key === 0 ? "stripped out" : "absorbed"}.`;
  return USUAL_WORDS[step];
}

const filled = (cells: Cell[]): boolean => !cells.every(isEmpty);

/** None unless the column is new. */
export const openSteps = computed(() => {
  if (shown("lesson") !== GUIDE) return [];
  const { components, streams, pressure, specs } = draft.value;
  const fed = streams.filter(({ kind }) => isFeed(kind)).map(({ cells }) => filled(cells));
  const done: Record<Step, boolean> = {
    Compounds: components.length > 1,
    Feed: isOrdinary(endsOfDraft(draft.value)) ? fed.includes(true) : !fed.includes(false),
    Pressure: filled([pressure]) || (components.length > 0 && !components.some(usesTable)),
    Keys: specs.length > 0 || streams.some(({ kind, cells }) => isProduct(kind) && filled(cells)),
  };
  return STEPS.filter((step) => !done[step]);
});

/** There is nothing to answer yet, and what is merely missing is no error. */
export const unfinished = computed(() => openSteps.value.some((step) => step !== "Pressure"));
