import { coreBinary } from "../../../wasm/src/core/binary.js";
import { startSolver } from "../../../wasm/src/core/calls.js";

/** Workers get a copy of this, so that the page holds the core only once. */
export const binary = await coreBinary();

/** For calls that end within a frame. Longer ones are jobs. */
export const solver = await startSolver(binary);
