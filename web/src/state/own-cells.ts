// The cells of the user's own constants and pairs. They are part of the draft, and so of links.
import { LOGARITHMS, TEMPERATURE_UNITS } from "#model";
import * as v from "valibot";
import { cellSchema } from "./cell.js";

const text = v.optional(v.string());
const cell = v.optional(cellSchema);

export const constantsSchema = v.object({
  boilingPoint: cell,
  criticalTemperature: cell,
  criticalPressure: cell,
  acentricFactor: text,
  specificGravity: text,
  /** A, B and C as a book prints them, with their form. */
  antoine: v.optional(
    v.object({
      cells: v.tuple([v.string(), v.string(), v.string()]),
      log: v.picklist(LOGARITHMS),
      pressure: v.string(),
      temperature: v.string(),
    }),
  ),
});

/** The ways to give a pair, each with the cells that put it in force. */
export const PAIR_FIELDS = {
  table: [],
  points: ["points"],
  aspen: ["a12", "b12", "a21", "b21", "alpha"],
  dechema: ["A12", "A21", "alpha"],
  kij: ["kij"],
} as const;

export type PairWay = keyof typeof PAIR_FIELDS;

export const pairSchema = v.object({
  /** Indices, so that a pair follows a new name. */
  between: v.tuple([v.number(), v.number()]),
  given: v.picklist(Object.keys(PAIR_FIELDS) as PairWay[]),
  /** Of every way, so that trying another loses nothing. */
  cells: v.object({
    points: text,
    a12: text,
    b12: text,
    a21: text,
    b21: text,
    alpha: text,
    A12: text,
    A21: text,
    kij: text,
  }),
  /** Of points that do not say. */
  temperatureUnit: v.picklist(TEMPERATURE_UNITS),
  pressure: cell,
});

export type ConstantsDraft = v.InferOutput<typeof constantsSchema>;
export type PairDraft = v.InferOutput<typeof pairSchema>;
