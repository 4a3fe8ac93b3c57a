// What an equilibrium rests on, in words.
import { formatNumber } from "../base/numbers.js";
import { inUnit } from "../base/quantities.js";
import { formatTemperature } from "../base/units.js";
import type { MixtureCase } from "./case.js";
import { listed } from "./explain.js";
import type { CompoundFacts, MixtureFacts, PairFacts } from "./mixture-results.js";
import { hasConstants } from "./own-data.js";
import { row, type SheetCell, type SheetUnits } from "./sheet-table.js";

type Units = Pick<SheetUnits, "temperature" | "pressure">;

export const SOURCE_WORDS: Record<PairFacts["source"], string> = {
  measured: "measured",
  typed: "typed",
  estimated: "estimated",
  none: "unknown",
};

const SOURCES = Object.keys(SOURCE_WORDS) as PairFacts["source"][];
/** More pairs of one kind are only counted. */
const MOST_IN_A_LINE = 2;
const MOST_IN_A_ROW = 12;

export const pairName = ({ between }: Pick<PairFacts, "between">): string => between.join(" / ");

export function rangeOf({ range }: PairFacts, { temperature }: Units): string {
  const [low, high] = (range ?? []).map((kelvin) =>
    Math.round(inUnit(kelvin, "temperature", temperature)),
  );
  if (low === undefined || high === undefined) return "";
  return `${low === high ? low : `${low} to ${high}`} ${temperature}`;
}

export function missOf({ miss, missInY }: PairFacts): string {
  return listed([
    ...(miss === null ? [] : [`${miss.toFixed(1)}% in P`]),
    ...(missInY === null ? [] : [`${missInY.toFixed(3)} in y`]),
  ]);
}

export function boilingOf({ azeotrope, splits, between }: PairFacts, units: Units): string {
  const found =
    azeotrope &&
    `azeotrope of ${formatNumber(100 * azeotrope.fraction, 3)} mol% ${between[0]} at ${formatTemperature(azeotrope.temperature, units.temperature)}`;
  return [splits && "two liquids", found].filter(Boolean).join("; ");
}

/** "Equilibrium: measured for 2 pairs; estimated for acetone / water." */
export function trustLine({ pairs }: MixtureFacts): string {
  const main = pairs.filter(({ matters }) => matters);
  const parts = SOURCES.flatMap((source) => {
    const own = main.filter((pair) => pair.source === source);
    if (own.length === main.length) return own.length > 0 ? SOURCE_WORDS[source] : [];
    const which = own.length > MOST_IN_A_LINE ? `${own.length} pairs` : listed(own.map(pairName));
    return own.length > 0 ? `${SOURCE_WORDS[source]} for ${which}` : [];
  });
  return parts.length > 0 ? `Equilibrium data: ${parts.join("; ")}.` : "";
}

const DEFINITIONS: Record<CompoundFacts["definition"], string> = {
  table: "the compound table's curves",
  constants: "the vapor pressure of Ambrose and Walton through its constants",
  antoine: "Antoine's vapor pressure, and the latent heat from its slope",
  "boiling-point": "a rough vapor pressure and latent heat by Trouton's rule",
  cut: "a petroleum cut's constants, estimated after Twu",
};

/** "boils at 110.6 °C, …" */
export function aboutCompound(facts: CompoundFacts, units: Units): string {
  const { boilingPoint, criticalTemperature, criticalPressure, acentricFactor, definition } = facts;
  const critical =
    criticalTemperature && criticalPressure
      ? `has its critical point at ${formatTemperature(criticalTemperature, units.temperature)} and ${formatNumber(inUnit(criticalPressure, "pressure", units.pressure), 4)} ${units.pressure}, with ω = ${formatNumber(acentricFactor ?? 0, 3)}`
      : "has no critical point, so its vapor is ideal and only NRTL takes it";
  return `boils at ${formatTemperature(boilingPoint, units.temperature)} under 1 atm, and ${critical}. It has ${DEFINITIONS[definition]}`;
}

function pairRows(pairs: PairFacts[], units: Units): SheetCell[][] {
  const kinds = new Set(pairs.map(({ source, basis }) => `${source} ${basis}`));
  const groups = [...kinds].map((kind) =>
    pairs.filter(({ source, basis }) => `${source} ${basis}` === kind),
  );
  return SOURCES.flatMap((source) =>
    groups.flatMap((group) => {
      const [first] = group;
      if (first?.source !== source) return [];
      const names = group.slice(0, MOST_IN_A_ROW).map((pair) => {
        const range = rangeOf(pair, units);
        return range ? `${pairName(pair)} (${range})` : pairName(pair);
      });
      const more = group.length > names.length ? `; and ${group.length - names.length} more` : "";
      return row(`Pairs, ${SOURCE_WORDS[source]}`, `${names.join("; ")}${more}: ${first.basis}`);
    }),
  );
}

/** For a table of assumptions: each pair that matters, and each compound of the user's own. */
export function mixtureRows(
  { components }: MixtureCase,
  facts: MixtureFacts,
  units: Units,
): SheetCell[][] {
  return [
    ...pairRows(
      facts.pairs.filter(({ matters }) => matters),
      units,
    ),
    ...components.flatMap((component, i) => {
      const own = hasConstants(component) && facts.components[i];
      return own ? row(`Your ${component.name}`, aboutCompound(own, units)) : [];
    }),
  ];
}
