import type { Solver } from "../model/solver.js";
import { coreBinary } from "./binary.js";
import { startSolver, type PageSolver } from "./calls.js";

/** Starts the WebAssembly core, in Node or in a browser. One solver serves any number of calls. */
export async function createSolver(): Promise<Solver> {
  const solver: Solver & Partial<PageSolver> = await startSolver(await coreBinary());
  delete solver.changeFeed;
  delete solver.feedOfLiquid;
  delete solver.costOfRun;
  return solver;
}
