// What controls the real column, where heat pays in it, and how far its minimum holds, in words.
import { formatNumber, formatReflux } from "../base/numbers.js";
import { formatTemperature, type TemperatureUnit } from "../base/units.js";
import { listed, sectionName, splitOf, whereItFails, whyItControls } from "./explain.js";
import type { Control, LeastVapor } from "./results.js";
import { isFeed } from "./stream-kinds.js";

/** A smaller share is not worth a place in the answer. */
const TELLING_SHARE = 0.2;
/** Of the worth of heat: from here it pays, and under that it is wasted. */
const [PAYS, WASTED] = [0.9, 0.1];
const MOST_FEEDS_NAMED = 3;

type Minimum = Pick<LeastVapor, "controlling" | "streams">;

export const mainControls = ({ controlling }: Minimum): Control[] =>
  controlling.filter(({ share }, n) => n === 0 || share >= TELLING_SHARE);

const inSection = ({ section = 0 }: Control): string => sectionName(section).toLowerCase();

export function controlName(control: Control): string {
  if (control.stream !== undefined) return control.stream;
  return `${control.kind === "dry" ? "a dry" : "a pinch in"} ${inSection(control)}`;
}

export const controlNames = (minimum: Minimum): string =>
  listed(mainControls(minimum).map(controlName));

export function whatControls(minimum: Minimum): string {
  const controls = mainControls(minimum);
  const [first] = controls;
  if (!first) return "No pinch was found that holds this minimum.";
  if (controls.length > 1 && first.kind !== "dry") {
    const shares = controls.map((one) => `${controlName(one)} (${Math.round(100 * one.share)}%)`);
    return `Control is shared by ${listed(shares)}: splitting ${splitOf(first)} pinches at each, and easing one alone gains little.`;
  }
  return first.kind === "section"
    ? `Splitting ${splitOf(first)} pinches inside ${inSection(first)}, away from any stream: with any less reflux, no profile gets through it.`
    : whyItControls(minimum);
}

/** For a reflux below the minimum. */
export function whereTheRealFails({ controlling: [first] }: Minimum): string {
  if (!first) return "Long sections do not meet the case.";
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

/** Empty if the worth of heat is not known, or the column needs none. */
export function whereHeatPays(minimum: LeastVapor, unit?: TemperatureUnit): string {
  return minimum.sensitivity
    ? `By the worth of heat, ${sideReboiler(minimum, unit)} ${feedHeaters(minimum)}`
    : "";
}

export function aboutTheSensitivity({ sensitivity }: LeastVapor): string {
  if (!sensitivity) return "";
  const { component, reflux, duty } = sensitivity;
  const percent = (value: number): string =>
    Math.abs(value) < 0.05
      ? "under 0.1%"
      : `${formatNumber(Math.abs(value), Math.abs(value) < 1 ? 1 : 2)}%`;
  const moves = reflux === 0 ? `the duty by ${percent(duty)}` : `this by ${percent(reflux)}`;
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
