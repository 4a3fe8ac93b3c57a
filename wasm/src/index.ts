import { coreBinary } from "./core/binary.js";
import { startSolver } from "./core/calls.js";
import type { Solver } from "./solver.js";

export type * from "./case.js";
export type * from "./results.js";
export type * from "./solver.js";

/** Starts the WebAssembly core, in Node or in a browser. One solver serves any number of calls. */
export async function createSolver(): Promise<Solver> {
  return startSolver(await coreBinary());
}
