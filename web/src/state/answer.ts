// From the draft to the answer, on every edit.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { canonicalCase, withSolvedProducts } from "../../../wasm/src/formats/case-file.js";
import type { Case, Diagnostic, Result, Solution, Volatilities } from "../../../wasm/src/index.js";
import { startJob } from "../work/jobs.js";
import { solver } from "../work/solver.js";
import { readDraft } from "./draft-to-case.js";
import { usesTable, volatilitiesOf } from "./lookup.js";
import { draft } from "./store.js";

/** A search that takes longer than this moves to a worker. */
const QUICK_SECONDS = 0.015;
const LONG_SECONDS = 10;

const isError = ({ severity }: Diagnostic): boolean => severity === "error";

/** Set while some α comes from the compound table. */
export const volatilities = computed<Result<Volatilities> | undefined>(() =>
  draft.value.components.some(usesTable) ? volatilitiesOf(draft.value) : undefined,
);

const stated = computed<{ column?: Case; diagnostics: Diagnostic[] }>(() => {
  const { column, diagnostics } = readDraft(draft.value);
  if (diagnostics.some(isError)) return { diagnostics };
  const complete = column.components.every(({ alpha }) => alpha !== undefined);
  // A stored α holds even if this release's table does not know the name.
  const notes = (volatilities.value?.diagnostics ?? []).filter(
    (note) => !complete || !isError(note),
  );
  return {
    column: complete ? canonicalCase(column as Case) : undefined,
    diagnostics: [...diagnostics, ...notes],
  };
});

/** Unset while the cells do not make a case. */
export const currentCase = computed(() => stated.value.column);
const caseKey = computed(() => JSON.stringify({ ...currentCase.value, title: undefined }));

const outcome = signal<Result<Solution> | undefined>(undefined);

/** The last case that had an answer; `given` is that case with its solved products. */
export const answer = signal<{ column: Case; given: Case; solution: Solution } | undefined>(
  undefined,
);

/** Set while a search runs in a worker, and without `progress` after it was cancelled. */
export const search = signal<{ progress?: number; cancel?: () => void } | undefined>(undefined);

export const isStale = computed(() => outcome.value?.status !== "ok");
export const status = computed(() => outcome.value?.status);
export const diagnostics = computed(() => [
  ...stated.value.diagnostics,
  ...(outcome.value?.diagnostics ?? []),
]);
export const freshAnswer = computed(() => (isStale.value ? undefined : answer.value));

function publish(column: Case | undefined, result?: Result<Solution>): void {
  batch(() => {
    search.value = undefined;
    outcome.value = result;
    if (column && result?.status === "ok") {
      answer.value = { column, given: withSolvedProducts(column, result), solution: result };
    }
  });
}

let stopSearch: (() => void) | undefined;

export function solveCurrentCase(): void {
  stopSearch?.();
  const column = currentCase.value;
  const start = performance.now();
  const quick = column && solver.solve(column, { timeLimit: QUICK_SECONDS });
  // The search begins to give up shortly before its limit.
  const hurried = performance.now() - start > 700 * QUICK_SECONDS;
  const searched = quick?.status === "ok" ? quick.gap !== undefined : quick?.status !== "invalid";
  if (!column || !quick || !hurried || !searched) {
    publish(column, quick);
    return;
  }
  const cancel = (): void => {
    stopSearch?.();
    publish(column, quick.status === "ok" ? quick : undefined);
    search.value = {};
  };
  stopSearch = startJob(
    "solve",
    column,
    { timeLimit: LONG_SECONDS },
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
  effect(() => {
    if (caseKey.value) untracked(solveCurrentCase);
  });
}
