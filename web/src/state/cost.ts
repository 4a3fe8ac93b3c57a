// What the design costs, and the searches for a cheaper one.
import { computed } from "@preact/signals";
import { isReal, type Cheapest, type Diagnostic, type SettledCase } from "#model";
import { job } from "../work/job.js";
import { solver } from "../work/solver.js";
import { currentCase, lever } from "./answer.js";
import { carried, exactCell, workedOut } from "./cell.js";
import { isOnScreen } from "./display.js";
import { typedPrices } from "./prices.js";
import { settledCase, showsReal } from "./real-answer.js";
import { size, trays } from "./sheet.js";
import { design, lastRun, stageJob, trace } from "./stage-run.js";
import { advance, changed } from "./store.js";
import { shown } from "./view.js";

/** Each key of a price would otherwise end a worker and start another. */
const PAUSE_MILLISECONDS = 200;

/** A job's case keeps the prices that it had when the column last changed. */
export const atPresentPrices = (column: SettledCase): SettledCase => ({
  ...column,
  economics: currentCase.value?.economics,
});

/** Of the last design. A price changes no design, so this follows each key. */
export const appraisal = computed(() => {
  const run = stageJob.value === design ? lastRun.value : undefined;
  if (!run || !isReal(run.result.model) || !typedPrices.value.isWhole) return undefined;
  const sized = size.value;
  if (sized?.status !== "ok") return sized;
  const { streams, duties } = run.result;
  return solver.costOfRun(atPresentPrices(run.column), { ...sized, streams, duties });
});

const question = computed(() => {
  const column =
    isOnScreen("cost") && showsReal.value && lever.value !== "none" && settledCase.value;
  if (!column || !typedPrices.value.isWhole || !trays.value || trace.value === undefined)
    return undefined;
  const priced = atPresentPrices(column);
  // The prices count among a job's inputs only as an option.
  return {
    column: priced,
    options: { ...trays.value, trace: trace.value, prices: priced.economics },
  };
});

export const cheapest = job(
  "The search for the cheapest design",
  "cheapest",
  () => question.value,
  PAUSE_MILLISECONDS,
);

export const cheapestPressure = job(
  "The search for the cheapest pressure",
  "cheapest",
  () =>
    shown("pressureSought") &&
    question.value && { ...question.value, options: { ...question.value.options, pressure: true } },
  PAUSE_MILLISECONDS,
);

/** Of the cells, or else of what the core makes of their numbers. */
export const priceNotes = computed((): Diagnostic[] => {
  const judged = (appraisal.value ?? cheapest.result.value)?.diagnostics ?? [];
  return [
    ...typedPrices.value.diagnostics,
    ...judged.filter(({ code }) => code === "bad-economics"),
  ];
});

/** One step of undo takes back the pressure and the reflux together. */
export function takePressure({ pressure, bottomPressure, multiple }: Cheapest): void {
  const draft = changed((next) => {
    next.pressure = carried(exactCell(pressure), "kPa", next.pressureUnit);
    if (bottomPressure !== undefined)
      next.bottomPressure = carried(workedOut(bottomPressure), "kPa", next.pressureUnit);
  });
  advance({ draft, view: { reflux: `${multiple}×`, pressureSought: false } });
}
