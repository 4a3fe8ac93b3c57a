// Whether a column makes what its case asks for, in words and as a table.
import { formatNumber } from "../base/numbers.js";
import { conversionFactor, findUnit, massUnitFor } from "../base/units.js";
import type { Case, Spec } from "./case.js";
import { listed } from "./explain.js";
import type { Compliance, Requirement } from "./results.js";
import { cellText, rounded, type SheetTable, type SheetUnits } from "./sheet-table.js";

const MOST_MISSES_IN_WORDS = 2;
const MOST_NAMES = 3;

type Asked = Omit<Requirement, "reached" | "standing">;

interface Scale {
  /** From the case's terms. */
  factor: number;
  unit: string;
}

function flowScale({ typed, basis, components }: Asked, column: Case, units: SheetUnits): Scale {
  const { flowUnit = "" } = column;
  const [own, users, mass] = [flowUnit, units.flow ?? flowUnit, units.mass].map(findUnit);
  if (!own || !users || !mass)
    return { factor: 1, unit: basis === "mass" ? massUnitFor(flowUnit) : flowUnit };
  if (basis === "mass") return { factor: conversionFactor(own, mass, 1), unit: units.mass };
  // A flow that was typed by mass is shown so again. A sum of several is judged by moles.
  const only = typed && components.length === 1 ? components[0] : undefined;
  const molarMass = column.components.find(({ name }) => name === only)?.molarMass;
  const shown = users.basis === "molar" || molarMass ? users : (findUnit(users.molar.name) ?? own);
  return { factor: conversionFactor(own, shown, molarMass), unit: shown.name };
}

function scaleOf(asked: Asked, column: Case, units: SheetUnits): Scale {
  if (asked.measure === "flow") return flowScale(asked, column, units);
  const purity = asked.basis === "mass" ? "% by mass" : "% by mole";
  return { factor: 100, unit: asked.measure === "recovery" ? "%" : purity };
}

function subjectOf({ measure, streams, components }: Asked): string {
  const where = listed(streams);
  if (components.length === 0) return `Total flow of ${where}`;
  const [first = "", ...others] = components;
  const what =
    components.length > MOST_NAMES ? `${first} and ${others.length} others` : listed(components);
  const noun = { recovery: "Recovery", purity: "Fraction", flow: "Flow" }[measure];
  return `${noun} of ${what} in ${where}`;
}

function limitsOf({ min, max, typed }: Asked, { factor }: Scale): string {
  const shown = (limit: number): string => formatNumber(limit * factor, typed ? 5 : 9);
  if (min === null) return `at most ${shown(max ?? 0)}`;
  if (max === null) return `at least ${shown(min)}`;
  return min === max ? shown(min) : `${shown(min)} to ${shown(max)}`;
}

/** With the digits that show a small impurity, and that never round a miss to its limit. */
function reachedOf(
  { reached, min, max, measure, standing }: Requirement,
  { factor }: Scale,
): number {
  // Below a part in a million million, a simulated fraction is rounding.
  if (measure !== "flow" && reached < 1e-12) return 0;
  const nines = measure === "flow" ? 0 : Math.floor(-Math.log10(Math.max(1e-7, 1 - reached)));
  const hides = (value: number): boolean =>
    [min, max].some(
      (limit) => limit !== null && (value - rounded(limit * factor, 10)) * (reached - limit) <= 0,
    );
  let digits = measure === "flow" ? 5 : Math.max(3, nines + 2);
  while (standing === "missed" && digits < 10 && hides(rounded(reached * factor, digits))) digits++;
  return rounded(reached * factor, digits);
}

const inWords = (amount: string, unit: string): string =>
  unit.startsWith("%") ? amount + unit : `${amount} ${unit}`.trim();

function briefOf({ requirements, unjudged }: Compliance): string {
  const isMissed = ({ standing }: Requirement): boolean => standing === "missed";
  const [specs, typed] = [false, true].map((kind) =>
    requirements.filter((own) => own.typed === kind),
  );
  const [count = 0, missed = 0] = [specs?.length, specs?.filter(isMissed).length];
  const all = ["", "its spec", "both its specs"][count] ?? `all ${count} of its specs`;
  const typedMissed = typed?.some(isMissed);
  const misses = [
    missed > 0 && (missed === count ? all : `${missed} of its ${count} specs`),
    typedMissed && "its typed products",
  ].filter((part) => typeof part === "string");
  if (misses.length > 0) return `This column misses ${listed(misses)}.`;
  if (unjudged.length > 0) return "This column cannot be judged in full.";
  return `This column meets ${listed([all, typed?.length ? "its typed products" : ""].filter(Boolean)) || "its case"}.`;
}

export interface Verdict {
  met: boolean;
  /** Whether it passes, in one short sentence. */
  brief: string;
  /** The first misses, and whatever could not be judged. */
  detail: string;
  table: SheetTable;
}

const STANDINGS = { met: "met", sharper: "met, and sharper", missed: "MISSED" };

export function verdictOn(compliance: Compliance, column: Case, units: SheetUnits): Verdict {
  const lines = compliance.requirements.map((own) => {
    const scale = scaleOf(own, column, units);
    return {
      ...own,
      unit: scale.unit,
      subject: subjectOf(own),
      limits: limitsOf(own, scale),
      reached: reachedOf(own, scale),
    };
  });
  const misses = lines
    .filter(({ standing }) => standing === "missed")
    .slice(0, MOST_MISSES_IN_WORDS)
    .map(
      ({ subject, reached, limits, unit }) =>
        `${subject} is ${inWords(cellText(reached), unit)}, and should be ${inWords(limits, unit)}.`,
    );
  const typed = lines.some((line) => line.typed);
  return {
    met: compliance.met,
    brief: briefOf(compliance),
    detail: [...misses, ...compliance.unjudged.map((fault) => `Not judged: ${fault}`)].join(" "),
    table: {
      caption: typed ? "What the case asks for, and what its typed flows imply" : "Specs",
      headings: ["Figure", "Asked", "Reached", "Unit", "Verdict"],
      rows: lines.map(({ subject, limits, reached, unit, standing }) => [
        subject,
        limits,
        reached,
        unit,
        STANDINGS[standing],
      ]),
    },
  };
}

/** The specs alone, where there is no column to judge. */
export function specTable(column: Case, units: SheetUnits): SheetTable {
  const rowOf = ({ stream, component, measure, basis = "mole", min, max }: Spec): string[] => {
    const components = component === undefined ? [] : [component];
    const asked = {
      typed: false,
      streams: [stream],
      components,
      measure,
      basis,
      min: min ?? null,
      max: max ?? null,
    };
    const scale = scaleOf(asked, column, units);
    return [subjectOf(asked), limitsOf(asked, scale), scale.unit];
  };
  return {
    caption: "Specs",
    headings: ["Figure", "Asked", "Unit"],
    rows: (column.specs ?? []).map(rowOf),
  };
}
