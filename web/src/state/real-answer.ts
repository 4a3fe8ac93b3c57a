// The real minimum reflux, which a worker finds once the paper's answer stands.
import { computed, effect, signal, untracked } from "@preact/signals";
import {
  isReal,
  isThermallyCoupled,
  realModelFor,
  type Case,
  type LeastVapor,
  type Result,
} from "#model";
import { MORE_TIME, callInWorker, USUAL_SECONDS, type Running } from "../work/workers.js";
import { solver } from "../work/solver.js";
import { currentCase, freshAnswer, status } from "./answer.js";

/** Each key would otherwise end a worker and start another. */
const PAUSE_MILLISECONDS = 120;

/** Unset at constant α, and while the case is faulty or its free flows are sought. */
const question = computed<Case | undefined>(() => {
  if (freshAnswer.value)
    return isReal(freshAnswer.value.column.model) ? freshAnswer.value.settled : undefined;
  const unanswered = status.value === "infeasible" || status.value === "failed";
  return unanswered && isReal(currentCase.value?.model) ? currentCase.value : undefined;
});

const state = signal<{ column: Case; result?: Result<LeastVapor>; running?: Running } | undefined>(
  undefined,
);

/** Of the present case alone. */
export const realAnswer = computed(() =>
  state.value?.column === question.value ? state.value : undefined,
);

export const realMinimum = computed(() =>
  realAnswer.value?.result?.status === "ok" ? realAnswer.value.result : undefined,
);

/** For a case at constant α whose compounds are known. */
export const offeredModel = computed(() => {
  const column = freshAnswer.value?.column;
  return column && !isReal(column.model) && !isThermallyCoupled(column)
    ? realModelFor(column, solver)
    : undefined;
});

let stop: (() => void) | undefined;
let allowedSeconds = USUAL_SECONDS;

export function findRealAnswer(): void {
  stop?.();
  const column = question.value;
  if (!column) return;
  const cancel = (): void => {
    stop?.();
    state.value = { column, running: {} };
  };
  const progress = (done: number): void => {
    state.value = { column, running: { progress: done, cancel } };
  };
  const timer = setTimeout(() => {
    stop = callInWorker(
      "leastVapor",
      column,
      { timeLimit: allowedSeconds },
      { progress, result: (result) => (state.value = { column, result }) },
    );
  }, PAUSE_MILLISECONDS);
  stop = () => {
    clearTimeout(timer);
  };
  progress(0);
}

export function allowMoreRealTime(): void {
  allowedSeconds *= MORE_TIME;
  findRealAnswer();
}

export function followRealAnswer(): void {
  effect(() => {
    allowedSeconds = USUAL_SECONDS;
    if (question.value) untracked(findRealAnswer);
    else stop?.();
  });
}
