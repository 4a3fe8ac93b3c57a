// The real minimum reflux, which a worker finds once the paper's answer stands.
import { computed } from "@preact/signals";
import { isReal, isThermallyCoupled, realModelFor, type SettledCase } from "#model";
import { job, USUAL_SECONDS } from "../work/job.js";
import { solver } from "../work/solver.js";
import { currentCase, freshAnswer, status } from "./answer.js";

/** Each key would otherwise end a worker and start another. */
const PAUSE_MILLISECONDS = 120;

/** Unset while the case is faulty or its free flows are sought. */
export const settledCase = computed<SettledCase | undefined>(() => {
  // A real mixture may have a column where the paper's method has none.
  const unanswered = status.value === "infeasible" || status.value === "failed";
  return unanswered && isReal(currentCase.value?.model)
    ? currentCase.value
    : freshAnswer.value?.settled;
});

export const realColumn = job(
  "The real column",
  "leastVapor",
  () => {
    const column = settledCase.value;
    return column && isReal(column.model) && { column, options: { timeLimit: USUAL_SECONDS } };
  },
  PAUSE_MILLISECONDS,
);

export const realMinimum = computed(() => realColumn.found.value?.result);

/** For a case at constant α whose compounds are known. */
export const offeredModel = computed(() => {
  const column = freshAnswer.value?.column;
  return column && !isReal(column.model) && !isThermallyCoupled(column)
    ? realModelFor(column, solver)
    : undefined;
});
