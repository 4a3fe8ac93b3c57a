// The core lists the models of a real mixture.
import { REAL_MODELS, type RealModel } from "../../generated/binding.js";
import type { Model } from "./case.js";

export const MODEL_NAMES: Record<Model, string> = {
  "constant-alpha": "constant α",
  ...REAL_MODELS,
};

export const MODELS = Object.keys(MODEL_NAMES) as Model[];

/** Whether the model is one of a real mixture. */
export function isReal(model: unknown): model is RealModel {
  return typeof model === "string" && Object.hasOwn(REAL_MODELS, model);
}

/** "a, b or c" */
export const anyOf = (models: Model[]): string => models.join(", ").replace(/, (?!.*, )/, " or ");
