// The prices of the draft.
import { computed } from "@preact/signals";
import type { UtilityList } from "#model";
import { solver } from "../work/solver.js";
import { currentCase } from "./answer.js";
import type { Draft } from "./draft.js";
import { readPrices, utilityDraft, type UtilityDraft } from "./price-cells.js";
import { temperatureScale } from "./scales.js";
import { draft } from "./store.js";

export const usualPrices = computed(() => solver.usualEconomics());

export const typedPrices = computed(() =>
  readPrices(draft.value.economics, temperatureScale(draft.value).unit),
);

/** A case that lacked a half-typed price would be costed at the usual ones, so none is saved. */
export const savedCase = computed(() =>
  typedPrices.value.isWhole ? currentCase.value : undefined,
);

/** The draft's own, or else the usual ones. */
export function utilitiesOf(of: Draft, list: UtilityList): UtilityDraft[] {
  const { unit } = temperatureScale(of);
  return of.economics?.[list] ?? usualPrices.value[list].map((one) => utilityDraft(one, unit));
}

/** The same, made the draft's own so that they can be changed. */
export function ownUtilities(next: Draft, list: UtilityList): UtilityDraft[] {
  const utilities = utilitiesOf(next, list);
  (next.economics ??= {})[list] = utilities;
  return utilities;
}
