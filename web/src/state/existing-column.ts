// The column that is rated: its stages, and the totals of its products.
import { computed } from "@preact/signals";
import { hasHeldTotal, invalid, sum, type Case, type Result } from "#model";
import { solver } from "../work/solver.js";
import { currentCase } from "./answer.js";
import { isEmpty, numberIn, valueIn, type Cell } from "./cell.js";
import { shareIn } from "./draft-to-case.js";
import { shownFlows } from "./real-answer.js";
import { molarScale } from "./scales.js";
import { draft } from "./store.js";
import { shown } from "./view.js";

export const USUAL_EFFICIENCY = "70%";

/** A bare 70 is 70%, but an efficiency may well be a little above 1. */
export function efficiencyIn(text: string): number | undefined {
  const value = numberIn(text.trim() || USUAL_EFFICIENCY);
  return value !== undefined && value >= 5 ? shareIn(text) : value;
}

export const typedFor = (key: "streamTrays" | "totals", name: string): Cell =>
  new Map(shown(key)).get(name) ?? "";

/** Each product but the bottoms. An empty total stands for that of the answer. */
export const productTotals = computed(() =>
  (currentCase.value?.streams ?? [])
    .map((stream, s) => ({ ...stream, flows: shownFlows.value[s] }))
    .filter(({ kind }) => hasHeldTotal(kind))
    .map(({ name, flows }) => {
      const found = flows && sum(flows);
      const preset = found === undefined ? "" : String(Number(found.toPrecision(5)));
      const typed = typedFor("totals", name);
      const total = isEmpty(typed) ? found : valueIn(typed, molarScale(draft.value));
      return { name, preset, total };
    }),
);

export interface ExistingColumn {
  stages: number[];
  trays?: number;
  streamTrays?: number[];
}

const missing = (message: string): Result<never> => invalid("missing", message);

function fromTrays(column: Case): Result<ExistingColumn> {
  const trays = numberIn(shown("trays")) ?? NaN;
  const streamTrays = column.streams
    .slice(1, -1)
    .map(({ name }) => numberIn(typedFor("streamTrays", name)) ?? NaN);
  const efficiency = efficiencyIn(shown("efficiency"));
  if (![trays, ...streamTrays].every(Number.isInteger))
    return missing("Enter the number of trays, and the tray of each stream, counted from the top.");
  if (efficiency === undefined)
    return missing("Enter the tray efficiency as a number, such as 70%.");
  const found = solver.stagesOfTrays(column, { trays, streamTrays, efficiency });
  return found.status === "ok" ? { ...found, trays, streamTrays } : found;
}

export const existingColumn = computed<Result<ExistingColumn>>(() => {
  const column = currentCase.value;
  if (!column) return missing("Enter the components and the feeds first.");
  if (shown("given") === "trays") return fromTrays(column);
  const stages = shown("stages")
    .split(/[\s,;+]+/)
    .filter(Boolean)
    .map(Number);
  return stages.length > 0 && stages.every(Number.isInteger)
    ? { status: "ok", diagnostics: [], stages }
    : missing("Enter a whole number of stages for each section, or one for all.");
});
