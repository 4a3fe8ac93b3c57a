// The stage-by-stage column at the chosen reflux, which a worker keeps up with.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { Case, Design, Result, Simulation } from "#model";
import { MORE_TIME, callInWorker, USUAL_SECONDS } from "../work/workers.js";
import { currentCase } from "./answer.js";
import { numberIn } from "./draft-to-case.js";
import { existingColumn, productTotals } from "./existing-column.js";
import { settledCase } from "./real-answer.js";
import { level, multiple, reflux } from "./reflux.js";
import { shown } from "./view.js";

/** Enough for a pinch to show in the profile. */
const LONG_SECTION = 40;
/** A worker that is ended must be started anew, so a quick job is let finish. */
const PATIENCE_MILLISECONDS = 400;

interface Question {
  /** "long" is a column of long sections, at a reflux that no design exists for. */
  purpose: "design" | "rating" | "long";
  column: Case;
  options: object;
}

const question = computed<Question | undefined>(() => {
  if (reflux.value === undefined) return undefined;
  const at = { reflux: reflux.value };
  if (shown("show") === "rating") {
    const [column, given, products] = [
      currentCase.value,
      existingColumn.value,
      productTotals.value,
    ];
    if (!column || given.status !== "ok" || products.some(({ total }) => total === undefined))
      return undefined;
    const totals = Object.fromEntries(products.map(({ name, total }) => [name, total]));
    return { purpose: "rating", column, options: { ...at, stages: given.stages, totals } };
  }
  const [column, trace] = [settledCase.value, numberIn(shown("trace"))];
  if (!column || !level.value || trace === undefined) return undefined;
  if (level.value === "above")
    return {
      purpose: "design",
      column,
      options: { ...(multiple.value ? { multiple: multiple.value } : at), trace },
    };
  return shown("show") === "profile"
    ? { purpose: "long", column, options: { ...at, stages: LONG_SECTION } }
    : undefined;
});

const sameColumn = (a?: Question, b?: Question): boolean =>
  a?.column === b?.column && a?.purpose === b?.purpose;
const same = (a?: Question, b?: Question): boolean =>
  sameColumn(a, b) && JSON.stringify(a?.options) === JSON.stringify(b?.options);

/** Without a result, it was cancelled. */
const ended = signal<
  { question: Question; result?: Result<Simulation & Partial<Design>> } | undefined
>(undefined);
const progress = signal(0);
let running: { question: Question; since: number; stop: () => void } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function pursue(timeLimit?: number): void {
  clearTimeout(timer);
  const wanted = question.value;
  if (running && same(running.question, wanted)) return;
  if (running && performance.now() - running.since < PATIENCE_MILLISECONDS) {
    timer = setTimeout(() => {
      pursue();
    }, PATIENCE_MILLISECONDS / 4);
    return;
  }
  running?.stop();
  running = undefined;
  if (!wanted || same(ended.value?.question, wanted)) return;
  progress.value = 0;
  const stop = callInWorker(
    wanted.purpose === "design" ? "design" : "simulate",
    wanted.column,
    { ...wanted.options, timeLimit },
    {
      progress: (done) => (progress.value = done),
      result(result) {
        running = undefined;
        ended.value = { question: wanted, result };
        pursue();
      },
    },
  );
  running = { question: wanted, since: performance.now(), stop };
}

export const runPurpose = computed(() => question.value?.purpose);
export const runIsCurrent = computed(() => same(ended.value?.question, question.value));

const lastResult = computed(() =>
  sameColumn(ended.value?.question, question.value) ? ended.value?.result : undefined,
);

/** While the slider moves, that of a moment ago. */
export const stageRun = computed(() =>
  lastResult.value?.status === "ok" ? lastResult.value : undefined,
);
export const runColumn = computed(() => question.value?.column);

let allowedSeconds = USUAL_SECONDS;

function again(timeLimit?: number): void {
  ended.value = undefined;
  pursue(timeLimit);
}

export const runJob = computed(
  () =>
    question.value && {
      result: runIsCurrent.value ? ended.value?.result : undefined,
      progress: runIsCurrent.value ? undefined : progress.value,
      cancel() {
        running?.stop();
        running = undefined;
        if (question.value) ended.value = { question: question.value };
      },
      restart() {
        again();
      },
      allowMoreTime() {
        again((allowedSeconds *= MORE_TIME));
      },
    },
);

export function followStageRun(): void {
  effect(() => {
    allowedSeconds = USUAL_SECONDS;
    if (question.value ?? running) untracked(pursue);
  });
}
