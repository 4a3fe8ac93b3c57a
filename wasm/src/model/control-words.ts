// What controls the real column, where heat pays in it, and how far its minimum holds, in words.
import { formatNumber, formatReflux } from "../base/numbers.js";
import { formatTemperature, type TemperatureUnit } from "../base/units.js";
import { isClosed, leverName, leverOf, type Ends } from "./ends.js";
import { boundName, listed, sectionName, splitOf, whereItFails, whyItControls } from "./explain.js";
import type { Bound, Control, LeastVapor, Requirement, Simulation, Sweep } from "./results.js";
import { isFeed } from "./stream-kinds.js";

/** A smaller share is not worth a place in the answer. */
const TELLING_SHARE = 0.2;
/** Of the worth of heat: from here it pays, and under that it is wasted. */
const [PAYS, WASTED] = [0.9, 0.1];
const MOST_FEEDS_NAMED = 3;

type Minimum = Pick<LeastVapor, "controlling" | "streams">;

export const mainControls = ({ controlling }: Minimum): Control[] =>
  controlling.filter(({ share }, n) => n === 0 || share >= TELLING_SHARE);

const inSection = ({ section = 0 }: Bound): string => sectionName(section).toLowerCase();

export function controlName(control: Control): string {
  if (control.stream !== undefined) return control.stream;
  return `${control.kind === "dry" ? "a dry" : "a pinch in"} ${inSection(control)}`;
}

/** Of one point of a sweep. Only the paper's bounds have a root θ to be double. */
export function controllerOf({ controlling }: Sweep["points"][number]): string {
  if (!controlling) return "No pinch";
  const isRealPinch = controlling.kind === "section" && controlling.theta === undefined;
  return isRealPinch ? `A pinch in ${inSection(controlling)}` : boundName(controlling);
}

export const controlNames = (minimum: Minimum): string =>
  listed(mainControls(minimum).map(controlName));

/** In log odds for a share, and as a logarithm for a flow. */
function roomIn({ reached, min, max, measure }: Requirement): number {
  const scale = (value: number): number =>
    Math.log(Math.max(1e-12, value) / (measure === "flow" ? 1 : Math.max(1e-12, 1 - value)));
  const limits = [min, max].filter((limit) => limit !== null);
  return Math.min(...limits.map((limit) => Math.abs(scale(reached) - scale(limit))));
}

/** The component whose spec a column comes nearest to. */
export function keyComponentOf({ compliance }: Simulation): string | undefined {
  const ofOne = compliance?.requirements.filter(({ components }) => components.length === 1);
  return ofOne?.toSorted((a, b) => roomIn(a) - roomIn(b))[0]?.components[0];
}

const placeOfPinch = (control: Control): string =>
  control.stream === undefined
    ? `inside ${inSection(control)}, away from any stream`
    : `near ${control.stream}`;

/** There, no two sections need meet for a stream to control. */
function whatControlsAnOpenColumn(minimum: LeastVapor, ends: Ends): string {
  const [controls, key] = [mainControls(minimum), keyComponentOf(minimum)];
  return `The column pinches ${listed(controls.map(placeOfPinch))}: with any less ${leverName(ends)}, no number of stages ${key === undefined ? "meets the specs" : `moves enough ${key}`}.`;
}

export function whatControls(minimum: LeastVapor, ends: Ends): string {
  const controls = mainControls(minimum);
  const [first] = controls;
  if (!first) return "No pinch was found that holds this minimum.";
  if (!isClosed(ends) && first.kind !== "dry") return whatControlsAnOpenColumn(minimum, ends);
  if (controls.length > 1 && first.kind !== "dry") {
    const shares = controls.map((one) => `${controlName(one)} (${Math.round(100 * one.share)}%)`);
    return `Control is shared by ${listed(shares)}: splitting ${splitOf(first)} pinches at each, and easing one alone gains little.`;
  }
  return first.kind === "section"
    ? `Splitting ${splitOf(first)} pinches inside ${inSection(first)}, away from any stream: with any less ${leverName(ends)}, no profile gets through it.`
    : whyItControls(minimum, leverName(ends));
}

/** For a column below its minimum. */
export function whereTheRealFails({ controlling: [first] }: Minimum, ends: Ends): string {
  if (!first) return "Long sections do not meet the case.";
  if (!isClosed(ends) && first.kind !== "dry")
    return `A pinch ${placeOfPinch(first)} stops any number of stages short of the specs.`;
  return first.kind === "section"
    ? `The column fails inside ${inSection(first)}, where a pinch blocks the profile.`
    : whereItFails(first);
}

function sideReboiler({ worth, profile, streams }: LeastVapor, unit?: TemperatureUnit): string {
  const stage = worth.findLastIndex((value) => value < PAYS) + 2;
  const [here, reboiler] = [profile[stage - 1]?.temperature, profile.at(-1)?.temperature];
  if (!here || !reboiler || stage >= profile.length) return "no side reboiler would pay.";
  const above = streams.findLast((stream) => stream.stage !== null && stream.stage < stage);
  const first = streams.find((stream) => stream.stage !== null);
  const [from, to] = [here, reboiler].map((kelvin) => formatTemperature(kelvin, unit));
  return `a side reboiler pays ${above ? `below ${above.name}` : `above ${first?.name ?? ""}`}, from ${from ?? ""} (the reboiler is at ${to ?? ""}).`;
}

function feedHeaters({ worth, streams }: LeastVapor): string {
  const feeds = streams
    .filter(({ kind, stage }) => isFeed(kind) && stage !== null)
    .map(({ name, stage }) => ({ name, saved: worth[(stage ?? 0) - 1] ?? 0 }))
    .filter(({ saved }) => saved >= WASTED)
    .toSorted((a, b) => b.saved - a.saved)
    .slice(0, MOST_FEEDS_NAMED);
  if (feeds.length === 0) return "Heating a feed is wasted.";
  const savings = feeds.map(({ name, saved }) => `${saved.toFixed(2)} kW in ${name}`);
  return `1 kW of preheat saves ${listed(savings)}.`;
}

/** Whether the minimum's `worth` is that of a reboiler's heat. */
export const savesHeat = ({ reboiler, free }: Ends): boolean => reboiler && free === undefined;

/** Empty if the worth of heat is not known, or the column needs none. */
export function whereHeatPays(minimum: LeastVapor, ends: Ends, unit?: TemperatureUnit): string {
  return minimum.sensitivity && savesHeat(ends)
    ? `By the worth of heat, ${sideReboiler(minimum, unit)} ${feedHeaters(minimum)}`
    : "";
}

export function aboutTheSensitivity({ sensitivity }: LeastVapor, ends: Ends): string {
  if (!sensitivity) return "";
  const { component, reflux, duty } = sensitivity;
  const percent = (value: number): string =>
    Math.abs(value) < 0.05
      ? "under 0.1%"
      : `${formatNumber(Math.abs(value), Math.abs(value) < 1 ? 1 : 2)}%`;
  const byReflux = leverOf(ends) === "reflux";
  const moves =
    byReflux && reflux === 0
      ? `the duty by ${percent(duty)}`
      : `this by ${percent(byReflux ? reflux : duty)}`;
  return `1% in the volatility of ${component} moves ${moves}.`;
}

/** Of the paper's figure, in whole percent. A real minimum of nearly 0 has none. */
export function percentOffTheReal(papers: number, real: number): number | undefined {
  return Number(formatReflux(real)) < 0.01 ? undefined : Math.round(100 * (papers / real - 1));
}

/** Such as "13% less". Empty if that says nothing. */
export function againstTheReal(papers: number, real: number): string {
  const percent = percentOffTheReal(papers, real);
  if (percent === undefined) return "";
  return percent === 0 ? "within 1%" : `${Math.abs(percent)}% ${percent < 0 ? "less" : "more"}`;
}
