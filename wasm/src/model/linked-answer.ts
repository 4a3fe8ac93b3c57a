// A link holds the answer that it was made with, since better data can move the same case's.
import * as v from "valibot";
import { formatReflux } from "../base/numbers.js";
import type { Case } from "./case.js";
import { warning } from "./diagnostics.js";
import { endsOf, leverOf, readingOf } from "./ends.js";
import type { Diagnostic, LeastVapor, Result } from "./results.js";

const reflux = v.fallback(v.optional(v.pipe(v.number(), v.finite())), undefined);
const schema = v.object({ rmin: reflux, real: reflux, least: reflux });

/**
 * The minimum reflux by the paper's method, and the real one. A column that is not run by its reflux
 * has the `least` of its lever, in the case's units. Any may not have been known.
 */
export type LinkedAnswer = v.InferOutput<typeof schema>;

/** Of the reflux ratio, or of this much where that is smaller. */
const NOTICED_CHANGE = 0.005;
const SMALL_REFLUX = 0.01;

export function linkedAnswerIn(data: unknown): LinkedAnswer | undefined {
  const parsed = v.safeParse(schema, data);
  return parsed.success ? parsed.output : undefined;
}

const short = (value?: number): number | undefined => value && Number(value.toPrecision(5));

export const forLink = ({ rmin, real, least }: LinkedAnswer): LinkedAnswer => ({
  rmin: short(rmin),
  real: short(real),
  least: short(least),
});

export const NO_LINKED_ANSWER =
  "The link holds no answer to compare with: an earlier release, with other data, may have given another.";

const BETTER_DATA = "the property data or the model have been improved";

const FIGURES = [
  ["real", "a real minimum reflux", BETTER_DATA],
  ["least", "a minimum", BETTER_DATA],
  [
    "rmin",
    "an Rmin at constant α",
    "the properties of its feeds, or the search for its products, have changed",
  ],
] as const;

/** `null` stands for a case that has no such answer today. */
export type Figures = Partial<Record<keyof LinkedAnswer, number | null>>;

export function changesSince(linked: LinkedAnswer, today: Figures): Diagnostic[] {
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

/** What a link holds of the stage-by-stage minimum. */
export function stagewiseFigures(column: Case, minimum: Result<LeastVapor>): Figures {
  const reflux = figureOf(minimum, "reflux");
  if (leverOf(endsOf(column)) === "reflux") return { real: reflux };
  return { least: minimum.status === "ok" ? readingOf(column, minimum).value : reflux };
}
