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

/** The very column that the paper's method solved for a real mixture, with its α and each q. */
export function atConstantAlpha<Column extends Case>(column: Column, solution: Solution): Column {
  const noConditions = { temperature: undefined, vaporFraction: undefined, pressure: undefined };
  const streams = column.streams.map((stream, s) =>
    isFeed(stream.kind) ? { ...stream, ...noConditions, q: solution.streams[s]?.q } : stream,
  );
  return { ...column, model: "constant-alpha", streams };
}

/** "a, b or c" */
export const anyOf = (models: Model[]): string => models.join(", ").replace(/, (?!.*, )/, " or ");
