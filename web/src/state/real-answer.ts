// Which column is shown, and the real minimum, which a worker finds once the paper's answer stands.
import { computed, effect } from "@preact/signals";
import {
  atConstantAlpha,
  isFeed,
  isReal,
  isThermallyCoupled,
  realModelFor,
  sum,
  type SettledCase,
  type Simulation,
  type StreamFlows,
} from "#model";
import { job, USUAL_SECONDS, type Job } from "../work/job.js";
import { solver } from "../work/solver.js";
import {
  answer,
  currentCase,
  freshAnswer,
  isPapersColumn,
  lever,
  papersFindsNone,
  status,
} from "./answer.js";
import { isPapersView, setView, shown } from "./view.js";

/** Each key would otherwise end a worker and start another. */
const PAUSE_MILLISECONDS = 120;

export const isRealMixture = computed(() =>
  isReal((currentCase.value ?? answer.value?.column)?.model),
);

/** All that is on screen describes the stage-by-stage column, or else all describes the paper's. */
export const showsReal = computed(
  () =>
    !isPapersColumn.value ||
    (isRealMixture.value && !shown("shortcut") && !isPapersView(shown("show"))),
);

// A view that only the paper's column has turns the screen over, and it stays so on other tabs.
effect(() => {
  if (!isPapersView(shown("show"))) return;
  if (!isPapersColumn.value) setView({ show: "main" });
  else if (isRealMixture.value && !shown("shortcut")) setView({ shortcut: true });
});

export function showColumn(which: "real" | "shortcut"): void {
  const show = isPapersView(shown("show")) ? "main" : shown("show");
  setView({ shortcut: which === "shortcut", show });
}

/** Unset while the case is faulty or its free flows are sought. */
const realCase = computed<SettledCase | undefined>(() => {
  if (!isPapersColumn.value) return status.value === "ok" ? currentCase.value : undefined;
  if (!isReal(currentCase.value?.model)) return undefined;
  // A real mixture may have a column where the paper's method has none.
  return papersFindsNone.value ? currentCase.value : freshAnswer.value?.settled;
});

/** That of the column which is shown. */
export const settledCase = computed<SettledCase | undefined>(() => {
  const solved = freshAnswer.value;
  if (showsReal.value) return realCase.value;
  return solved && isRealMixture.value
    ? atConstantAlpha(solved.settled, solved.solution)
    : solved?.settled;
});

const question = computed(
  () => realCase.value && { column: realCase.value, options: { timeLimit: USUAL_SECONDS } },
);

export const realColumn = job(
  "The real column",
  "leastVapor",
  () => lever.value !== "none" && question.value,
  PAUSE_MILLISECONDS,
);

/** The answer for a column that has nothing to make least. */
const fewestStages = job(
  "The design",
  "design",
  () => lever.value === "none" && question.value,
  PAUSE_MILLISECONDS,
);

/** The job behind the headline of the stage-by-stage column, and what it found. */
export const leadingJob = computed<Job<Simulation>>(() =>
  lever.value === "none" ? fewestStages : realColumn,
);
export const leadingRun = computed(() => leadingJob.value.found.value?.result);

export const realMinimum = computed(() => realColumn.found.value?.result);

/** Of a product. A smaller flow depends on how many stages stood for endless ones. */
const TRACE = 1e-7;

const withoutTraces = ({ kind, flows }: StreamFlows): number[] =>
  flows.map((flow) => (!isFeed(kind) && flow < TRACE * sum(flows) ? 0 : flow));

/** By stream, at the minimum of the column that is shown. A product's are unset until that is known. */
export const shownFlows = computed((): (number[] | undefined)[] => {
  const papers = freshAnswer.value?.solution;
  // What follows from the balances alone is the same in both.
  if (!showsReal.value || (papers && !papers.search))
    return papers?.streams.map(({ flows }) => flows) ?? [];
  if (leadingRun.value) return leadingRun.value.streams.map(withoutTraces);
  return papers?.streams.map(({ kind, flows }) => (isFeed(kind) ? flows : undefined)) ?? [];
});

/** By stream, with the q of each feed. */
export const foundStreams = computed(
  (): (StreamFlows & { q: number })[] =>
    (isPapersColumn.value ? freshAnswer.value?.solution : leadingRun.value)?.streams ?? [],
);

/** For a case at constant α whose compounds are known. */
export const offeredModel = computed(() => {
  const column = freshAnswer.value?.column ?? realCase.value;
  return column && !isReal(column.model) && !isThermallyCoupled(column)
    ? realModelFor(column, solver)
    : undefined;
});
