// Finishes a look-up that took too long for an edit, and holds stored α against the table.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import {
  formatNumber,
  warning,
  type Case,
  type Diagnostic,
  type Result,
  type Volatilities,
} from "#model";
import { callInWorker, type Running } from "../work/workers.js";
import {
  fillInAlphas,
  keyOf,
  lacksAlpha,
  lastLookUp,
  questionOf,
  quickLookUp,
  usesTable,
} from "./lookup.js";
import { draft } from "./store.js";

/** A stored α that is further than this from the table's gets a note. */
const NOTICED_CHANGE = 0.005;

const key = computed(() =>
  draft.value.components.some(usesTable) ? keyOf(draft.value) : undefined,
);
const waitsForAlpha = computed(() => lacksAlpha(draft.value));

/** Set once the look-up has ended, while some α comes from the compound table. */
export const volatilities = computed(() =>
  lastLookUp.value?.key === key.value ? lastLookUp.value?.result : undefined,
);

const job = signal<Running | undefined>(undefined);

/** Set while the answer waits for α. */
export const pendingLookUp = computed(() => (waitsForAlpha.value ? job.value : undefined));

export const staleAlphaNote = computed<Diagnostic | undefined>(() => {
  const table = volatilities.value;
  if (table?.status !== "ok") return undefined;
  const changes = draft.value.components.flatMap((component, i) => {
    const [stored, now] = [component.found.alpha, table.components[i]?.alpha];
    return usesTable(component) && stored && now && Math.abs(stored / now - 1) > NOTICED_CHANGE
      ? `${formatNumber(now, 4)} for ${component.name}, not ${formatNumber(stored, 4)}`
      : [];
  });
  if (changes.length === 0) return undefined;
  const message = `The α stored with this case are not those that the compound table gives for it: ${changes[0] ?? ""}${changes.length > 1 ? `, and ${changes.length - 1} more differ` : ""}. The answer uses the stored ones until you edit the column, or look α up again.`;
  return warning("stale-alpha", message, "pressure.alpha");
});

/** The α completes the edit that asked for it, so it is no step of undo. */
function finish(result: Result<Volatilities>): void {
  batch(() => {
    job.value = undefined;
    lastLookUp.value = { key: keyOf(draft.value), result };
    if (!waitsForAlpha.value || result.status !== "ok") return;
    const completed = structuredClone(draft.value);
    fillInAlphas(completed, result);
    draft.value = completed;
  });
}

let stop: (() => void) | undefined;

export function finishLookUp(): void {
  stop?.();
  job.value = undefined;
  if (key.value === undefined) return;
  const quick = quickLookUp(draft.value);
  if (quick) {
    finish(quick);
    return;
  }
  const cancel = (): void => {
    stop?.();
    job.value = {};
  };
  job.value = { progress: 0, cancel };
  stop = callInWorker(
    "volatilities",
    questionOf(draft.value) as Case,
    {},
    {
      progress: (progress) => (job.value = { progress, cancel }),
      result: finish,
    },
  );
}

export function followLookUp(): void {
  const task = computed(() => `${String(waitsForAlpha.value)} ${key.value ?? ""}`);
  effect(() => {
    if (task.value) untracked(finishLookUp);
  });
}
