// The one way to run a long call. A job follows its inputs, and gives out a result as current only
// while they are the ones that it was found for.
import { batch, computed, effect, signal, type ReadonlySignal, type Signal } from "@preact/signals";
import type { Result, SettledCase, Success } from "#model";
import type { CallName } from "./worker.js";
import { callInWorker, type Options, type Value } from "./workers.js";

/** "Allow more time" multiplies a limit by this. */
const MORE_TIME = 4;
/** The longest of the calls' own limits. */
export const USUAL_SECONDS = 120;
/** A worker that is ended must be started anew, so a quick call is let finish. */
const PATIENCE_MILLISECONDS = 400;

/** Inputs count as the same when their JSON is, whatever the case's title and prices. */
interface Inputs<Settings> {
  column: SettledCase;
  options: Settings;
}

interface Attempt<Settings> extends Inputs<Settings> {
  key: string;
  cancelled: Signal<boolean>;
}

/** A success, with the inputs that it is for. */
export interface Found<Made, Settings = object> extends Inputs<Settings> {
  result: Success<Made>;
}

export interface Job<Made = object, Settings = object> {
  /** Its name in a sentence, such as "The design". */
  task: string;
  /** Unset while it has no inputs. */
  state: ReadonlySignal<"running" | "cancelled" | "done" | undefined>;
  /** From 0 to 1. */
  progress: ReadonlySignal<number>;
  /** Success or failure, for the present inputs alone. */
  result: ReadonlySignal<Result<Made> | undefined>;
  /** For the present inputs alone. */
  found: ReadonlySignal<Found<Made, Settings> | undefined>;
  /** While it runs, what it found for the same column with other options. Show it only as old. */
  old: ReadonlySignal<Found<Made, Settings> | undefined>;
  cancel: () => void;
  restart: () => void;
  allowMoreTime: () => void;
}

/** Whether it has inputs, but no result for them. */
export const isUnfinished = ({ state }: Job): boolean =>
  state.value === "running" || state.value === "cancelled";

export const keyOf = (column?: SettledCase): string =>
  JSON.stringify({ ...column, title: undefined, economics: undefined });

/**
 * Runs `call` in a worker whenever the inputs change, once they have rested for `pause` ms.
 * No inputs, no work.
 */
export function job<Name extends CallName, Settings extends Options<Name>>(
  task: string,
  call: Name,
  ask: () => Inputs<Settings> | false | undefined,
  pause = 0,
): Job<Value<Name>, Settings> {
  const inputs = computed(() => ask() || undefined);
  const key = computed(
    () => inputs.value && keyOf(inputs.value.column) + JSON.stringify(inputs.value.options),
  );
  // Other inputs make another attempt, which forgets a Cancel and any more time.
  const attempt = computed<Attempt<Settings> | undefined>(() => {
    const asked = key.value && inputs.peek();
    return asked ? { ...asked, key: key.value, cancelled: signal(false) } : undefined;
  });
  const worker = signal<{ key: string; since: number; stop: () => void } | undefined>(undefined);
  const progress = signal(0);
  const ended = signal<(Attempt<Settings> & { result: Result<Value<Name>> }) | undefined>(
    undefined,
  );

  const result = computed(() => (ended.value?.key === key.value ? ended.value?.result : undefined));
  const state = computed(() => {
    if (!attempt.value) return undefined;
    return result.value ? "done" : attempt.value.cancelled.value ? "cancelled" : "running";
  });
  const success = computed(() => {
    const last = ended.value;
    return last?.result.status === "ok" ? { ...last, result: last.result } : undefined;
  });

  function stop(): void {
    worker.value?.stop();
    worker.value = undefined;
  }

  function start(asked: Attempt<Settings>): void {
    progress.value = 0;
    const stop = callInWorker(call, asked.column, asked.options, {
      progress: (done) => (progress.value = done),
      result(outcome) {
        batch(() => {
          worker.value = undefined;
          // The inputs may have come back to those of the result before, which then stands.
          if (!result.value) ended.value = { ...asked, result: outcome };
        });
      },
    });
    worker.value = { key: asked.key, since: performance.now(), stop };
  }

  effect(() => {
    const [wanted, busy] = [state.value === "running" ? attempt.value : undefined, worker.value];
    if (busy?.key === wanted?.key) return undefined;
    const patience = busy ? busy.since + PATIENCE_MILLISECONDS - performance.now() : 0;
    const timer = setTimeout(
      () => {
        stop();
        if (wanted) start(wanted);
      },
      Math.max(pause, patience),
    );
    return () => {
      clearTimeout(timer);
    };
  });

  return {
    task,
    state,
    progress: computed(() => (worker.value?.key === key.value ? progress.value : 0)),
    result,
    found: computed(() => (result.value ? success.value : undefined)),
    old: computed(() =>
      state.value === "running" && keyOf(success.value?.column) === keyOf(inputs.value?.column)
        ? success.value
        : undefined,
    ),
    cancel() {
      if (attempt.value) attempt.value.cancelled.value = true;
      stop();
    },
    restart() {
      if (attempt.value) attempt.value.cancelled.value = false;
    },
    allowMoreTime() {
      const asked = attempt.value;
      if (!asked) return;
      const timeLimit = MORE_TIME * (asked.options.timeLimit ?? USUAL_SECONDS);
      asked.options = { ...asked.options, timeLimit };
      asked.cancelled.value = false;
      ended.value = undefined;
    },
  };
}
