// The column that is rated: its stages, and what it is run at.
import { computed } from "@preact/signals";
import {
  hasHeldTotal,
  hasMurphree,
  invalid,
  isClosed,
  sum,
  type Case,
  type Result,
  type Stream,
} from "#model";
import { solver } from "../work/solver.js";
import { currentCase, ends } from "./answer.js";
import { isEmpty, numberIn, valueIn, type Cell } from "./cell.js";
import { shareIn } from "./draft-to-case.js";
import { realColumn, realMinimum, shownFlows } from "./real-answer.js";
import { isByReflux, reflux } from "./reflux.js";
import { molarScale } from "./scales.js";
import { draft } from "./store.js";
import { shown } from "./view.js";

export const USUAL_EFFICIENCY = "70%";

/** A bare 70 is 70%, but an efficiency may well be a little above 1. */
function efficiencyIn(text: string): number | undefined {
  const value = numberIn(text.trim() || USUAL_EFFICIENCY);
  return value !== undefined && value >= 5 ? shareIn(text) : value;
}

/** Overall. Murphree trays need none. */
export const trayEfficiency = computed(() =>
  currentCase.value && hasMurphree(currentCase.value) ? 1 : efficiencyIn(shown("efficiency")),
);

export const typedFor = (key: "streamTrays" | "totals", name: string): Cell =>
  new Map(shown(key)).get(name) ?? "";

const asPreset = (value?: number): string =>
  String(value ? Number(value.toPrecision(5)) : (value ?? ""));

/** A free feed follows the slider. Where it has no least, it is as it was typed. */
function usualTotal({ name, flows: typed = [] }: Stream, found?: number[]): number | undefined {
  if (name !== ends.value.free) return found && sum(found);
  if (found) return reflux.value && reflux.value * sum(found);
  return realColumn.state.value === "running" ? undefined : sum(typed.map(Number));
}

/** Those that a rating is given. An empty total stands for that of the answer. */
export const heldTotals = computed(() =>
  (currentCase.value?.streams ?? []).flatMap((stream, s) => {
    if (!hasHeldTotal(ends.value, stream)) return [];
    const [usual, typed] = [
      usualTotal(stream, shownFlows.value[s]),
      typedFor("totals", stream.name),
    ];
    const total = isEmpty(typed) ? usual : valueIn(typed, molarScale(draft.value));
    return { name: stream.name, preset: asPreset(usual), total };
  }),
);

/** Unset for a column that is rated without one. It has a `preset` if it is not the slider's. */
export const ratedReflux = computed((): { ratio?: number; preset?: string } | undefined => {
  if (isByReflux.value) return { ratio: reflux.value };
  if (!isClosed(ends.value)) return undefined;
  const [typed, usual] = [shown("ratedReflux"), realMinimum.value?.reflux];
  return { ratio: isEmpty(typed) ? usual : numberIn(typed), preset: asPreset(usual) };
});

/** The stream beside an open end can be on one tray only. */
export function usualTray({ streams }: Case, s: number): string {
  if (s === 1 && !ends.value.condenser) return "1";
  return s === streams.length - 2 && !ends.value.reboiler ? shown("trays").trim() : "";
}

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
    .map(
      ({ name }, n) => numberIn(typedFor("streamTrays", name) || usualTray(column, n + 1)) ?? NaN,
    );
  const efficiency = trayEfficiency.value;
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
