// A link holds the answer that it was made with, since better data can move the same case's.
import * as v from "valibot";
import { formatReflux } from "../base/numbers.js";
import { warning } from "./diagnostics.js";
import type { Diagnostic, Result } from "./results.js";

const reflux = v.fallback(v.optional(v.pipe(v.number(), v.finite())), undefined);
const schema = v.object({ rmin: reflux, real: reflux });

/** The minimum reflux by the paper's method, and the real one. Either may not have been known. */
export type LinkedAnswer = v.InferOutput<typeof schema>;

/** Of the reflux ratio, or of this much where that is smaller. */
const NOTICED_CHANGE = 0.005;
const SMALL_REFLUX = 0.01;

export function linkedAnswerIn(data: unknown): LinkedAnswer | undefined {
  const parsed = v.safeParse(schema, data);
  return parsed.success ? parsed.output : undefined;
}

const short = (value?: number): number | undefined => value && Number(value.toPrecision(5));

export const forLink = ({ rmin, real }: LinkedAnswer): LinkedAnswer => ({
  rmin: short(rmin),
  real: short(real),
});

export const NO_LINKED_ANSWER =
  "The link holds no answer to compare with: an earlier release, with other data, may have given another.";

const FIGURES = [
  ["real", "a real minimum reflux", "the property data or the model have been improved"],
  [
    "rmin",
    "an Rmin at constant α",
    "the properties of its feeds, or the search for its products, have changed",
  ],
] as const;

/** `null` stands for a case that has no such answer today. */
export function changesSince(
  linked: LinkedAnswer,
  today: { rmin?: number | null; real?: number | null },
): Diagnostic[] {
  return FIGURES.flatMap(([key, figure, cause]) => {
    const [then, now] = [linked[key], today[key]];
    if (then === undefined || now === undefined) return [];
    const margin = NOTICED_CHANGE * Math.max(then, SMALL_REFLUX);
    if (now !== null && Math.abs(now - then) <= margin) return [];
    const message = `This link was made with ${figure} of ${formatReflux(then)}, and today's ${now === null ? "release finds none" : `is ${formatReflux(now)}`}. The case is the same, but ${cause} since.`;
    return warning("answer-changed", message);
  });
}

/** `null` if the case has none, and unset if the search did not end. */
export function figureOf<Key extends string>(
  result: Result<Record<Key, number>>,
  key: Key,
): number | null | undefined {
  if (result.status === "ok") return result[key];
  return result.status === "failed" ? undefined : null;
}
