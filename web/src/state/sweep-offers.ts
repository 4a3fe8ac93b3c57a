// The inputs that a sweep can vary, each with its usual range and the way that it is typed.
import {
  endsOf,
  formatNumber,
  isFeed,
  isReal,
  PRESSURE_UNITS,
  sum,
  type Case,
  type StreamFlows,
  type SweepRange,
} from "#model";
import { numberIn, valueIn, type Cell, type Scale } from "./cell.js";
import { shareIn } from "./draft-to-case.js";
import type { Draft } from "./draft.js";
import { molarScale, pressureScale, scaleOf, temperatureScale } from "./scales.js";

/** Its numbers are in the case's units. */
export interface Offer {
  /** For the view, such as "q:F1". */
  key: string;
  label: string;
  range: SweepRange;
  current: number;
  /** To the unit that is shown. */
  shown: (value: number) => number;
  read: (cell: Cell) => number | undefined;
  /** What follows an end of the usual range. */
  suffix?: string;
  scale?: Scale;
}

type Way = Pick<Offer, "shown" | "read" | "suffix" | "scale">;
type Feed = StreamFlows & { q: number; temperature?: number | null };

const PLAIN: Way = { shown: (value) => value, read: numberIn };
const PERCENT: Way = { shown: (value) => 100 * value, read: shareIn, suffix: "%" };
/** In K, either way from a feed's own. */
const TEMPERATURE_SPAN = 30;

const round = (value: number): number => Number(value.toPrecision(3));

function inScale(scale: Scale, own: Scale): Way {
  return {
    scale,
    shown: (value) => scale.convert(value, own.unit),
    read: (cell) => valueIn(cell, own, scale.unit),
  };
}

function offer(label: string, current: number, range: SweepRange, way = PLAIN): Offer {
  return {
    key: `${range.input}:${range.name ?? String(range.spec ?? "")}`,
    label,
    current,
    range,
    ...way,
  };
}

function ofFeed(
  column: Case,
  { name, flows, q, temperature }: Feed,
  draft: Draft,
  real: boolean,
): Offer[] {
  const [total, ends, degrees] = [sum(flows), endsOf(column), temperatureScale(draft)];
  const isFree = name === ends.free;
  const flowRange = isFree
    ? { from: round(1.05 * total), to: round(3 * total) }
    : { from: round(total / 10), to: round(2 * total) };
  const kelvin = scaleOf("temperature", "K");
  const near = (value: number): number =>
    kelvin.convert(Math.round(degrees.convert(value, "K")), degrees.unit);
  return [
    real &&
      temperature &&
      offer(
        `Temperature of ${name}, ${degrees.unit}`,
        temperature,
        {
          input: "temperature",
          name,
          from: near(temperature - TEMPERATURE_SPAN),
          to: near(temperature + TEMPERATURE_SPAN),
        },
        inScale(degrees, kelvin),
      ),
    offer(`q of ${name}`, q, { input: "q", name, from: Math.min(q, -0.25), to: Math.max(q, 1.25) }),
    (!isFree || ends.reboiler) &&
      offer(
        `Flow of ${name}${column.flowUnit ? `, ${column.flowUnit}` : ""}`,
        total,
        { input: "flow", name, ...flowRange },
        {
          ...PLAIN,
          read: (cell) => valueIn(cell, molarScale(draft)),
        },
      ),
  ].filter((one) => typeof one === "object" && one !== null);
}

function ofPressure({ pressure = PRESSURE_UNITS.atm }: Case, draft: Draft): Offer {
  const [scale, kPa] = [pressureScale(draft), scaleOf("pressure", "kPa")];
  const near = (value: number): number =>
    kPa.convert(round(scale.convert(value, "kPa")), scale.unit);
  const range = { from: near(0.5 * pressure), to: near(1.5 * pressure) };
  return offer(
    `Pressure, ${scale.unit}`,
    pressure,
    { input: "pressure", ...range },
    inScale(scale, kPa),
  );
}

/** A purity or a recovery, from five times as loose to five times as tight. */
function ofSpecs({ specs = [] }: Case): Offer[] {
  return specs.flatMap(({ measure, stream, component = "", min, max }, spec) => {
    const limit = min ?? max ?? 0;
    const lacking = Math.min(limit, 1 - limit);
    if (measure === "flow" || lacking <= 0) return [];
    const [loose = 0, tight = 0] = [Math.min(0.5, 5 * lacking), lacking / 5].map((share) =>
      Number(formatNumber(share, 2)),
    );
    const range = limit > 0.5 ? { from: 1 - loose, to: 1 - tight } : { from: tight, to: loose };
    const label = `${measure === "purity" ? "Fraction" : "Recovery"} of ${component} in ${stream}, %`;
    return offer(label, limit, { input: "spec", spec, ...range }, PERCENT);
  });
}

/** `streams` are those of the answer, by the real column if it is `stagewise`. */
export function offersOf(column: Case, streams: Feed[], draft: Draft, stagewise: boolean): Offer[] {
  const real = stagewise && isReal(column.model);
  const alphas = column.components.map(({ name, alpha }) =>
    offer(`α of ${name}`, alpha, {
      input: "alpha",
      name,
      from: round(0.75 * alpha),
      to: round(1.25 * alpha),
    }),
  );
  const feeds = streams.filter(({ kind, flows }) => isFeed(kind) && sum(flows) > 0);
  return [
    ...feeds.flatMap((feed) => ofFeed(column, feed, draft, real)),
    ...(real ? [ofPressure(column, draft)] : alphas),
    ...ofSpecs(column),
  ];
}
