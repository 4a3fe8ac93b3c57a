import { expose } from "comlink";
import type { Case, Solver } from "#model";
import { startSolver } from "#solver";

export type CallName =
  | "settle"
  | "volatilities"
  | "simulate"
  | "leastVapor"
  | "check"
  | "design"
  | "cheapest"
  | "stageCurve"
  | "mcCabeThiele"
  | "pinchMap"
  | "residueMap"
  | "compare"
  | "arrangements"
  | "sweep";

let solver: Promise<Solver> | undefined;

const api = {
  start(binary: Uint8Array): void {
    solver = startSolver(binary);
  },
  async run(
    name: CallName,
    column: Case,
    options: object,
    onProgress: (done: number) => void,
  ): Promise<unknown> {
    const report = (done: number): void => {
      onProgress(done);
    };
    return (await solver)?.[name](column, { ...options, onProgress: report } as never);
  },
};

export type WorkerApi = typeof api;

expose(api);
