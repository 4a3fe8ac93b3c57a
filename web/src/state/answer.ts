// From the draft to the answer, on every edit.
import { computed } from "@preact/signals";
import {
  canonicalCase,
  isOrdinary,
  leverOf,
  lookUpNotes,
  type Case,
  type Diagnostic,
  type SettledCase,
  type Solution,
} from "#model";
import { isUnfinished, job, keyOf } from "../work/job.js";
import { solver } from "../work/solver.js";
import { slowLookUp, staleAlphaNote, volatilities, waitsForAlpha } from "./background-lookup.js";
import { readDraft } from "./draft-to-case.js";
import { endsOfDraft } from "./draft.js";
import { unfinished } from "./guide.js";
import { lastKnown } from "./last-known.js";
import { draft } from "./store.js";

/** A search that takes longer than this moves to a worker. */
const QUICK_SECONDS = 0.015;
const LONG_SECONDS = 10;

export const isError = ({ severity }: Diagnostic): boolean => severity === "error";

/** These hold while the cells are at fault too. */
export const ends = computed(() => endsOfDraft(draft.value));
export const lever = computed(() => leverOf(ends.value));
export const isPapersColumn = computed(() => isOrdinary(ends.value));

const stated = computed<{ column?: Case; diagnostics: Diagnostic[] }>(() => {
  const { column, diagnostics } = readDraft(draft.value);
  if (diagnostics.some(isError)) return { diagnostics };
  const complete = column.components.every(({ alpha }) => alpha !== undefined);
  // A stored α holds even if this release's table does not know the name.
  const notes = (volatilities.value ? lookUpNotes(volatilities.value, column.model) : []).filter(
    (note) => !complete || !isError(note),
  );
  return {
    column: complete ? canonicalCase(column as Case) : undefined,
    diagnostics: [
      ...diagnostics,
      ...notes,
      ...(staleAlphaNote.value ? [staleAlphaNote.value] : []),
    ],
  };
});

/** Unset while the cells do not make a case. */
export const currentCase = computed(() => stated.value.column);
const caseKey = computed(() => currentCase.value && !unfinished.value && keyOf(currentCase.value));

/** The free flows, as far as they are found within a frame. */
const quick = computed(() => {
  const column = caseKey.value && currentCase.peek();
  if (!column) return undefined;
  const start = performance.now();
  const result = solver.settle(column, { timeLimit: QUICK_SECONDS });
  // The search begins to give up shortly before its limit.
  const hurried = performance.now() - start > 700 * QUICK_SECONDS;
  const searched =
    result.status === "ok" ? result.case.settled !== undefined : result.status !== "invalid";
  return { column, result, cutShort: hurried && searched };
});

export const search = job(
  "The search",
  "settle",
  () =>
    quick.value?.cutShort && { column: quick.value.column, options: { timeLimit: LONG_SECONDS } },
);

/** The job that the answer waits for. */
export const awaited = computed(() =>
  [...(waitsForAlpha.value ? [slowLookUp] : []), search].find(isUnfinished),
);

/** A search that was cancelled leaves what the quick one found. */
const settled = computed(() => {
  const { result, cutShort } = quick.value ?? {};
  const stands = !cutShort || (search.state.value === "cancelled" && result?.status === "ok");
  return stands ? result : search.result.value;
});

const solved = computed(() =>
  settled.value?.status === "ok" && isPapersColumn.value
    ? solver.solve(settled.value.case)
    : undefined,
);
const outcome = computed(() => solved.value ?? settled.value);

export interface Solved {
  column: Case;
  solution: Solution;
}

export interface Answer extends Solved {
  /** The same case, for calls that must not search again. */
  settled: SettledCase;
}

/** For the present inputs alone. */
export const freshAnswer = computed<Answer | undefined>(() =>
  quick.value && settled.value?.status === "ok" && solved.value?.status === "ok"
    ? { column: quick.value.column, settled: settled.value.case, solution: solved.value }
    : undefined,
);
const lastAnswer = lastKnown(freshAnswer);
export const answer = computed(() => (isPapersColumn.value ? lastAnswer.value : undefined));
export const isStale = computed(() => !freshAnswer.value);

export const status = computed(() => outcome.value?.status);
/** For a case that is valid. */
export const papersFindsNone = computed(
  () => status.value === "infeasible" || status.value === "failed",
);

/** What the cells have to say, and what the paper's method has. */
export const ownNotes = computed(() => stated.value.diagnostics);
export const papersNotes = computed(() => outcome.value?.diagnostics ?? []);
