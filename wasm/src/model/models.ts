// The core lists the models of a real mixture.
import { REAL_MODELS, type RealModel } from "../../generated/binding.js";
import type { Case, Model } from "./case.js";
import type { Solution } from "./results.js";
import { isFeed } from "./stream-kinds.js";

export const MODEL_NAMES: Record<Model, string> = {
  "constant-alpha": "constant α",
  ...REAL_MODELS,
};

export const MODELS = Object.keys(MODEL_NAMES) as Model[];

/** Whether the model is one of a real mixture. */
export function isReal(model: unknown): model is RealModel {
  return typeof model === "string" && Object.hasOwn(REAL_MODELS, model);
}

/** Its stages are then trays, and no overall efficiency applies. */
export const hasMurphree = ({ murphree = 1 }: Pick<Case, "murphree">): boolean => murphree < 1;

/** The very column that the paper's method solved for a real mixture, with its α and each q. */
export function atConstantAlpha<Column extends Case>(column: Column, solution: Solution): Column {
  const noConditions = { temperature: undefined, vaporFraction: undefined, pressure: undefined };
  const streams = column.streams.map((stream, s) => ({
    ...stream,
    ...noConditions,
    q: isFeed(stream.kind) ? solution.streams[s]?.q : stream.q,
  }));
  return { ...column, model: "constant-alpha", streams };
}

/** "a, b or c" */
export const anyOf = (words: readonly string[]): string =>
  words.join(", ").replace(/, (?!.*, )/, " or ");
