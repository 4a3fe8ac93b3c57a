// From the draft to the answer, on every edit.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import {
  canonicalCase,
  lookUpNotes,
  type Case,
  type Diagnostic,
  type Result,
  type SettledCase,
  type Solution,
} from "#model";
import { MORE_TIME, callInWorker, type Running } from "../work/workers.js";
import { solver } from "../work/solver.js";
import { staleAlphaNote, volatilities } from "./background-lookup.js";
import { readDraft } from "./draft-to-case.js";
import { unfinished } from "./guide.js";
import { withHints } from "./hints.js";
import { draft, opened } from "./store.js";

/** A search that takes longer than this moves to a worker. */
const QUICK_SECONDS = 0.015;
const LONG_SECONDS = 10;

const isError = ({ severity }: Diagnostic): boolean => severity === "error";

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
const caseKey = computed(() =>
  JSON.stringify([{ ...currentCase.value, title: undefined }, unfinished.value]),
);

const outcome = signal<Result<Solution> | undefined>(undefined);

export interface Answer {
  column: Case;
  /** The same case, for calls that must not search again. */
  settled: SettledCase;
  solution: Solution;
}

/** Of the last case that had one. */
export const answer = signal<Answer | undefined>(undefined);

/** Set while a search runs in a worker, and after it was cancelled. */
export const search = signal<Running | undefined>(undefined);

export const isStale = computed(() => outcome.value?.status !== "ok");
export const status = computed(() => outcome.value?.status);
export const diagnostics = computed(() => {
  const all = [...stated.value.diagnostics, ...(outcome.value?.diagnostics ?? [])];
  const ofACell = ({ path = "" }: Diagnostic): boolean => /\d|ressure$/.test(path);
  return withHints(
    draft.value,
    unfinished.value ? all.filter((note) => isError(note) && ofACell(note)) : all,
  );
});
export const freshAnswer = computed(() => (isStale.value ? undefined : answer.value));

function publish(column: Case | undefined, settled?: Result<{ case: SettledCase }>): void {
  const result = settled?.status === "ok" ? solver.solve(settled.case) : settled;
  batch(() => {
    search.value = undefined;
    outcome.value = result;
    if (column && settled?.status === "ok" && result?.status === "ok") {
      answer.value = { column, settled: settled.case, solution: result };
    }
  });
}

let stopSearch: (() => void) | undefined;
let allowedSeconds = LONG_SECONDS;

export function allowMoreTime(): void {
  allowedSeconds *= MORE_TIME;
  solveCurrentCase();
}

export function solveCurrentCase(): void {
  stopSearch?.();
  const column = unfinished.value ? undefined : currentCase.value;
  const start = performance.now();
  const quick = column && solver.settle(column, { timeLimit: QUICK_SECONDS });
  // The search begins to give up shortly before its limit.
  const hurried = performance.now() - start > 700 * QUICK_SECONDS;
  const searched =
    quick?.status === "ok" ? quick.case.settled !== undefined : quick?.status !== "invalid";
  if (!column || !quick || !hurried || !searched) {
    publish(column, quick);
    return;
  }
  const cancel = (): void => {
    stopSearch?.();
    publish(column, quick.status === "ok" ? quick : undefined);
    search.value = {};
  };
  stopSearch = callInWorker(
    "settle",
    column,
    { timeLimit: allowedSeconds },
    {
      progress: (progress) => (search.value = { progress, cancel }),
      result(result) {
        publish(column, result);
      },
    },
  );
  batch(() => {
    outcome.value = undefined;
    search.value = { progress: 0, cancel };
  });
}

export function followDraft(): void {
  let answered = -1;
  effect(() => {
    allowedSeconds = LONG_SECONDS;
    // Another case's answer is not stale, but beside the point.
    if (answered !== opened.value) answer.value = undefined;
    answered = opened.value;
    if (caseKey.value) untracked(solveCurrentCase);
  });
}
