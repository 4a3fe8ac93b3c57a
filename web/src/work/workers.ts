// Calls the solver in workers, which are kept for the next call.
import { proxy, wrap, type Remote } from "comlink";
import { error, type Case, type Result, type Solver } from "#model";
import { binary } from "./solver.js";
import type { CallName, WorkerApi } from "./worker.js";
import SolverWorker from "./worker.js?worker&inline";

export type Options<Name extends CallName> = NonNullable<Parameters<Solver[Name]>[1]>;
export type Value<Name extends CallName> = Extract<ReturnType<Solver[Name]>, { status: "ok" }>;

interface Runner {
  worker: Worker;
  api: Remote<WorkerApi>;
}

const idle: Runner[] = [];

function newRunner(): Runner {
  const worker = new SolverWorker();
  const api = wrap<WorkerApi>(worker);
  void api.start(binary);
  return { worker, api };
}

/** Gives the function that cancels the call, which ends its worker. */
export function callInWorker<Name extends CallName>(
  name: Name,
  column: Case,
  options: Options<Name>,
  on: { progress: (done: number) => void; result: (result: Result<Value<Name>>) => void },
): () => void {
  const runner = idle.pop() ?? newRunner();
  let running = true;
  const cancel = (): void => {
    if (running) runner.worker.terminate();
    running = false;
  };
  const fail = (): void => {
    if (!running) return;
    cancel();
    const message =
      "The background calculation could not run. Reload the page, or try a smaller case.";
    on.result({ status: "failed", diagnostics: [error("worker", message)] });
  };
  const onProgress = (done: number): void => {
    if (running) on.progress(done);
  };
  runner.worker.onerror = fail;
  runner.api.run(name, column, options, proxy(onProgress)).then((result) => {
    if (!running) return;
    running = false;
    idle.push(runner);
    on.result(result as Result<Value<Name>>);
  }, fail);
  return cancel;
}
