// Results in words, for the page, its plots and the command line.
import { formatNumber, formatReflux } from "../base/numbers.js";
import { inUnit } from "../base/quantities.js";
import { PRESSURE_UNITS } from "../base/units.js";
import type { Case } from "./case.js";
import { MODEL_NAMES } from "./models.js";
import type {
  Bound,
  LeastVapor,
  RoughSize,
  SearchRecord,
  Section,
  Solution,
  StreamFlows,
} from "./results.js";
import { isExchanger } from "./stream-kinds.js";

/** "a, b and c" */
export function listed(items: readonly string[]): string {
  return [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(" and ");
}

export function sectionName(index: number): string {
  return `Section ${index + 1}`;
}

/** A section's flows, as a line each. A flow below zero is none at all. */
export function flowsInWords({ vapor, liquid }: Pick<Section, "vapor" | "liquid">): string[] {
  const least = -1e-9 * Math.max(Math.abs(vapor), Math.abs(liquid));
  if (Math.min(vapor, liquid) < least) return ["runs dry"];
  const shown = (flow: number): string => formatNumber(flow < -least ? 0 : flow, 4);
  return [`V ${shown(vapor)}`, `L ${shown(liquid)}`];
}

/** The stream, or else the section, that sets a bound. */
export function boundName(bound: Bound): string {
  if (bound.stream !== undefined) return bound.stream;
  if (bound.section === undefined) return "Floor";
  return `${sectionName(bound.section)} ${bound.kind === "dry" ? "runs dry" : "(double root)"}`;
}

export function controllingNames(solution: Solution): string {
  return [...new Set(solution.controlling.map(boundName))].join(", ");
}

export function splitOf({ between }: Bound): string {
  return between ? `${between[0]} from ${between[1]}` : "the components";
}

export function whyItControls(
  solution: { controlling: Bound[]; streams: StreamFlows[] },
  lever = "reflux",
): string {
  const [bound] = solution.controlling;
  if (!bound) return "";
  const section = sectionName(bound.section ?? 0);
  const sentences: Record<Bound["kind"], string> = {
    feed: `Splitting ${splitOf(bound)} pinches at ${bound.stream ?? ""}: with any less ${lever}, the sections above and below this ${isExchanger(solution.streams.find(({ name }) => name === bound.stream)?.kind) ? "exchanger" : "feed"} no longer meet.`,
    sidedraw: `Splitting ${splitOf(bound)} pinches at ${bound.stream ?? ""}: with any less ${lever}, the sections beside this sidedraw cannot reach its composition.`,
    section: `Splitting ${splitOf(bound)} pinches inside ${section.toLowerCase()}, at a double root: with any less ${lever}, no profile gets through that section.`,
    dry: `The split is so easy that nothing pinches: with any less ${lever}, ${section.toLowerCase()} has no ${bound.phase ?? "flow"}.`,
    floor: `Splitting ${splitOf(bound)} pinches between two products: with any less ${lever}, no profile gets from one to the other.`,
  };
  return sentences[bound.kind];
}

/** For a reflux below this bound. */
export function whereItFails(bound: Bound): string {
  const section = sectionName(bound.section ?? 0).toLowerCase();
  const sentences: Record<Bound["kind"], string> = {
    feed: `The column fails at ${bound.stream ?? ""}: the sections above and below it do not meet.`,
    sidedraw: `The column fails at ${bound.stream ?? ""}: the sections beside it cannot reach its composition.`,
    section: `The column fails at ${bound.beside ?? ""}: ${section} has lost its double root, and its simplex with it.`,
    dry: `The column fails in ${section}, which has no ${bound.phase ?? "flow"}.`,
    floor: "The column fails between two products: no profile gets from one to the other.",
  };
  return sentences[bound.kind];
}

/** For each exchanger whose section of less vapor reaches an end of the column. */
export function whereExchangersSit(
  { streams, sections }: Solution,
  components: readonly { name: string }[],
): string[] {
  return streams.flatMap(({ name, vapor = 0 }) => {
    const end = vapor > 0 ? sections.at(-1) : sections[0];
    if (vapor === 0 || !end?.pinch || (vapor > 0 ? end.from : end.to) !== name) return [];
    const liquid = end.pinch
      .flatMap((x, i) =>
        x < 5e-4 ? [] : [`${(100 * x).toFixed(1)}% ${components[i]?.name ?? ""}`],
      )
      .join(", ");
    const [reach, worth] =
      vapor > 0 ? ["from the reboiler up", "coolest"] : ["from the condenser down", "warmest"];
    return [
      `At Rmin, ${name} can sit anywhere ${reach} to the pinch of ${sectionName(sections.indexOf(end)).toLowerCase()}. That is its ${worth} place, with a liquid of ${liquid}.`,
    ];
  });
}

export function floorIsRmin({ floor, rmin }: Solution): boolean {
  return rmin - floor <= 1e-6 * (rmin + 1);
}

export function aboutTheFloor(solution: Solution): string {
  return floorIsRmin(solution)
    ? "The floor equals Rmin, so this is a proved limit: no stage counts make these products with less."
    : "Short sections can need less than Rmin, but none less than the floor.";
}

/** The floor is a limit of the model, and no better than its α. */
export function whatTheFloorProves(solution: Solution): string {
  return floorIsRmin(solution)
    ? "The floor equals Rmin: if these α hold, no stage counts make these products with less."
    : aboutTheFloor(solution);
}

/** What is known of free flows, and no more. Empty if there are none. */
export function aboutTheChoice({ gap, proved, search }: Solution): string {
  if (gap === undefined) return "";

  if (search?.stop === "no-bound")
    return `The free flows are the best that a stage-by-stage search found, without a proof.`;
  const within = `within ${formatNumber(Math.max(100 * gap, 1e-4), 1)}% of the least vapor in the paper's model of long sections`;
  return `The free flows are ${proved ? "proved" : "not proved best, but"} ${within}. A column outside that model may need less.`;
}

/** Empty unless the column saves enough to tell. */
export function aboutTheSaving({ saving, vreb, reflux, stages }: LeastVapor): string {
  if (!saving) return "";
  return `A stage-by-stage column needs ${(100 * saving.share).toFixed(1)}% less reboiler vapor: ${formatNumber(vreb, 5)}, at a reflux ratio of ${formatReflux(reflux)} with ${stages.join(" + ")} stages. ${saving.explanation}`;
}

/** Such as "Peng–Robinson at 800 kPa". */
export function modelAndPressure(
  { model, pressure, bottomPressure }: Pick<Case, "model" | "pressure" | "bottomPressure">,
  unit = "kPa",
): string {
  const pressures = [...new Set([pressure ?? PRESSURE_UNITS.atm, bottomPressure])];
  const range = pressures
    .flatMap((value) => (value ? formatNumber(inUnit(value, "pressure", unit), 6) : []))
    .join(" to ");
  return `${MODEL_NAMES[model ?? "constant-alpha"]} at ${range} ${unit}`;
}

export function aboutTheSize({ trays, height, diameter, widestStage }: RoughSize): string {
  const across =
    diameter === null
      ? ""
      : ` and ${formatNumber(diameter, 2)} m across (widest at stage ${widestStage ?? 1})`;
  return `${trays} ${trays === 1 ? "tray" : "trays"}, about ${Math.round(height)} m tall${across}`;
}

export function aboutTheSearch({ stop, linearPrograms, openBranches }: SearchRecord): string {
  const ends: Record<SearchRecord["stop"], string> = {
    finished: "finished",
    "time-limit": "stopped at its time limit",
    "work-limit": "stopped at its limit of work",
    "memory-limit": "stopped at its limit of memory",
    "precision-limit": "stopped at the precision of its arithmetic",
    "no-progress": "stopped once its best column no longer improved",
    "no-bound": "went stage by stage, as it must with an exchanger",
  };
  if (stop === "no-bound") return ends[stop];
  const left = openBranches > 0 ? `, with ${openBranches} branches left` : "";
  return `${ends[stop]} after ${linearPrograms} linear programs${left}`;
}
