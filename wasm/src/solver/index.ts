// The page's way to the core.
export { coreBinary } from "./binary.js";
export { startSolver } from "./calls.js";
