// All that the package exports, and so must keep.
export type * from "./model/arrangement-results.js";
export type * from "./model/case.js";
export type * from "./model/cost-results.js";
export type {
  Compound,
  CompoundFacts,
  CompoundMatch,
  Cut,
  Equilibrium,
  MixtureFacts,
  PairFacts,
  Volatilities,
} from "./model/mixture-results.js";
export type * from "./model/results.js";
export type * from "./model/solver.js";
export { createSolver } from "./solver/create-solver.js";
export * from "./scripting/index.js";
