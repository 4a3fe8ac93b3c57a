// What kind of column a case is, and the one figure that its minimum makes least: its lever.
import { formatNumber, formatReflux, sum } from "../base/numbers.js";
import { inUnit } from "../base/quantities.js";
import type { Case, Stream } from "./case.js";
import type { Simulation, Variant } from "./results.js";
import type { SweepRange } from "./solver.js";
import { isFeed, isProduct, placeOf } from "./stream-kinds.js";

interface Streams {
  streams: readonly Pick<Stream, "name" | "kind" | "condenser" | "reboiler" | "free">[];
}

export interface Ends {
  condenser: boolean;
  reboiler: boolean;
  /** The name of the free feed. */
  free?: string;
}

export function endsOf({ streams }: Streams): Ends {
  return {
    condenser: streams.every(({ condenser }) => condenser !== "none"),
    reboiler: streams.every(({ reboiler }) => reboiler !== "none"),
    free: streams.find(({ kind, free }) => free && isFeed(kind))?.name,
  };
}

/** Whether it has both exchangers. */
export const isClosed = ({ condenser, reboiler }: Ends): boolean => condenser && reboiler;
/** The paper's method covers only this. */
export const isOrdinary = (ends: Ends): boolean => isClosed(ends) && ends.free === undefined;
/** Its free feed is an entrainer, and more of that saves heat. */
export const isExtractive = (ends: Ends): boolean => isClosed(ends) && ends.free !== undefined;

/** With "none", only the count of stages is left to choose. */
export function leverOf({
  condenser,
  reboiler,
  free,
}: Ends): "free-feed" | "reflux" | "duty" | "none" {
  if (free !== undefined) return "free-feed";
  return condenser ? "reflux" : reboiler ? "duty" : "none";
}

/** As in "with any less …". */
export const leverName = (ends: Ends): string =>
  ends.free ?? (ends.condenser ? "reflux" : "reboiler duty");

/** Of its least, at which a design is made unless another is given. */
export const USUAL_MULTIPLE = 1.2;

/** Of a minimum, or of any other stage-by-stage column. */
export type Levers = Pick<Variant, "rmin" | "vrebMin" | "duties" | "freeFeed">;

export function leversOf(ends: Ends, { reflux, vreb, duties, streams }: Simulation): Levers {
  const free = streams.find(({ name }) => name === ends.free);
  return {
    rmin: reflux,
    vrebMin: vreb,
    duties: duties ?? undefined,
    freeFeed: free && sum(free.flows),
  };
}

/** One of the levers, in the units that it is shown in. */
export interface Gauge {
  /** As in "the least …". */
  name: string;
  unit: string;
  read: (of: Levers) => number | undefined;
  format: (value: number) => string;
}

export const REFLUX_GAUGE: Gauge = {
  name: "reflux ratio",
  unit: "",
  read: ({ rmin }) => rmin ?? undefined,
  format: formatReflux,
};

const inBrief = (value: number): string => formatNumber(value, 4);

export function boilUpGauge({ flowUnit = "" }: Pick<Case, "flowUnit">): Gauge {
  return {
    name: "boil-up",
    unit: flowUnit,
    read: ({ vrebMin }) => vrebMin ?? undefined,
    format: inBrief,
  };
}

/** Where the `sample` has no duties, the boil-up stands for them. */
export function heatGauge(column: Case, sample?: Levers, unit = "kW"): Gauge {
  if (sample && !sample.duties) return boilUpGauge(column);
  const read: Gauge["read"] = ({ duties }) => duties && inUnit(duties.reboiler, "duty", unit);
  return { name: "reboiler duty", unit, read, format: inBrief };
}

/** That of the column's lever. */
export function gaugeOf(column: Case, sample?: Levers, dutyUnit?: string): Gauge {
  const { condenser, free } = endsOf(column);
  if (free === undefined) return condenser ? REFLUX_GAUGE : heatGauge(column, sample, dutyUnit);
  const unit = column.flowUnit ?? "";
  return { name: free, unit, read: ({ freeFeed }) => freeFeed, format: inBrief };
}

export interface Reading {
  name: string;
  value: number;
  /** The value, rounded. */
  text: string;
  unit: string;
}

/** Where a column's lever stands. */
export function readingOf(column: Case, run: Simulation, dutyUnit?: string): Reading {
  const levers = leversOf(endsOf(column), run);
  const { name, unit, read, format } = gaugeOf(column, levers, dutyUnit);
  const value = read(levers) ?? 0;
  return { name, value, text: format(value), unit };
}

export const withUnit = ({ text, unit }: Reading): string => `${text} ${unit}`.trim();

/** Such as "at R = 1.500" and "with 120 kmol/h of Oil". */
export function settingInWords(column: Case, run: Simulation, dutyUnit?: string): string {
  const [ends, reading] = [endsOf(column), readingOf(column, run, dutyUnit)];
  const reflux = `at R = ${formatReflux(run.reflux)}`;
  return {
    reflux,
    "free-feed": `${ends.condenser ? `${reflux}, ` : ""}with ${withUnit(reading)} of ${reading.name}`,
    duty: `at a ${reading.name} of ${withUnit(reading)}`,
    none: "with the given feeds",
  }[leverOf(ends)];
}

export const headingOf = ({ name, unit }: Pick<Gauge, "name" | "unit">): string =>
  [name, unit].filter(Boolean).join(", ");

/** Whether a rating is given this stream's total. The bottoms takes what is left. */
export function hasHeldTotal(ends: Ends, { name, kind }: Streams["streams"][number]): boolean {
  if (!isProduct(kind)) return name === ends.free;
  const setsDistillate = ends.reboiler || (ends.condenser && ends.free !== undefined);
  return { top: setsDistillate, side: true, bottom: false }[placeOf(kind) ?? "side"];
}

/** By name, as a rating takes them. */
export function totalsOf(ends: Ends, { streams }: Simulation): Record<string, number> {
  const held = streams.filter((stream) => hasHeldTotal(ends, stream));
  return Object.fromEntries(held.map(({ name, flows }) => [name, sum(flows)]));
}

/** As a multiple of the least. Its duty is often least at several times that. */
export const MOST_ENTRAINER = 8;

/** For the curve of duty against an entrainer's flow. It runs toward the least, where it is hardest. */
export function entrainerRange({ name, value }: Reading): SweepRange {
  const range = { from: MOST_ENTRAINER * value, to: 1.04 * value, points: 16, logarithmic: true };
  return { input: "flow", name, real: true, ...range };
}
