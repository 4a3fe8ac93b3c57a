// What the label of a row or column says: a heading or a component, and its unit.
import { findUnit } from "../base/units.js";
import { conditionIn } from "./conditions.js";
import { headingIn, type Heading } from "./headings.js";
import {
  basesIn,
  isJustABasis,
  isMassOrVolume,
  looksLikeUnit,
  measureIn,
  type Measure,
} from "./measures.js";
import type { Cell } from "./sheet.js";
import { keyOf } from "./words.js";

const BRACKETS = /\s*(?:\(((?:[^()]|\([^()]*\))*)\)|\[([^[\]]*)\])\s*$/;
const FOOTNOTE_MARK = /\s*([*†‡]+|[([](note )?\d[)\]]|(?<!m|ft|in)[¹²³])$/i;
const LONGEST_LABEL = 120;

export interface Label {
  heading?: Heading;
  /** Without its unit and the simulator's words around it. */
  name: string;
  unit: string;
  measure: Measure;
  /** It is about one phase of the stream. */
  ofAPhase?: boolean;
}

/** "Comp Mole Frac (n-Hexane)", "Molar Flow (Mixture) / Ethanol", "Ethanol mass fraction", "x_benzene". */
const MEASURE =
  "(?:(?:master|overall|total|phase) )?(?:comp(?:onent|ound)?\\.? )?(?:molar|mole?|mass|weight|wt|(?:liq(?:uid)? ?)?vol(?:ume|umetric)?)[ _-]?(?:frac(?:tion)?s?|flow(?: ?rate)?s?|%|percent)";
const WRAPPERS = [
  `(?<measure>${MEASURE})(?: ?\\((?<phase>[^()]*)\\))? ?(?:[/:,–-]| of ) ?(?<name>.+)`,
  `(?<measure>${MEASURE}) ?[([](?<name>.+)[)\\]]`,
  `(?<measure>${MEASURE})[ _](?<name>[^([]+)`,
  `(?<name>.+?)[ ,_:]+(?<measure>${MEASURE})`,
].map((pattern) => new RegExp(`^${pattern}$`, "i"));

const WHOLE_STREAM = /^(mixture|overall|total|mixed)?$/i;
const PHASE = /^(overall )?(vapou?r|gas|liquid ?\d?|aqueous|solids?)( phase)?$/i;

function wrappedLabel(text: string, unit: string): Label | undefined {
  const parts = WRAPPERS.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  const { measure = "", phase = "", name = "" } = parts ?? {};
  if (!parts || looksLikeUnit(name) || /^in /i.test(name)) return undefined;
  const said = measureIn(measure);
  if (WHOLE_STREAM.test(name)) return { heading: headingIn(measure), name, unit, measure: said };
  if (!PHASE.test(name)) return { name, unit, measure: said, ofAPhase: !WHOLE_STREAM.test(phase) };
  const isVaporShare = /^(vap|gas)/i.test(name) && said.share !== undefined;
  const fraction = said.basis === "molar" ? "vaporFraction" : "massVaporFraction";
  const heading = isVaporShare && said.basis !== "volume" ? fraction : "other";
  return { heading, name: text, unit: unit || (said.share === 0.01 ? "%" : ""), measure: {} };
}

/** The ways to cut a unit off the end, the surest first. */
function cuts(text: string): { name: string; unit: string; bracketed: boolean }[] {
  const brackets = BRACKETS.exec(text);
  const words = [...text.matchAll(/,\s*|\s+in\s+|\s+\/?\s*|_/g)].slice(-3);
  return [
    ...(brackets?.index
      ? [{ name: text.slice(0, brackets.index), unit: (brackets[1] ?? brackets[2] ?? "").trim() }]
      : []
    ).map((cut) => ({ ...cut, bracketed: true })),
    ...words.map(({ 0: gap, index }) => ({
      name: text.slice(0, index),
      unit: text.slice(index + gap.length),
      bracketed: false,
    })),
  ].filter(({ name }) => name !== "");
}

/** A basis at its end, as in "Total (by weight)", goes into its measure. */
function withoutBasis(text: string): Label | undefined {
  const [, rest, words] =
    /^(.+?)[\s,]*(?:[([]([^()[\]]+)[)\]])$/.exec(text) ??
    /^(.+?)[\s,]+(by \w+|\w+ basis)$/i.exec(text) ??
    [];
  if (!rest || !words || !isJustABasis(words)) return undefined;
  const label = readLabel(rest);
  return { ...label, measure: { ...label.measure, basis: measureIn(words).basis } };
}

const BY_MASS: Partial<Record<Heading, Heading>> = {
  vaporFraction: "massVaporFraction",
  liquidFraction: "massLiquidFraction",
};

function readLabel(text: string): Label {
  const unmarked = text.replace(FOOTNOTE_MARK, "");
  const plain = unmarked && unmarked !== text ? readLabel(unmarked) : undefined;
  if (plain && (plain.heading ?? plain.unit)) return plain;
  const condition = conditionIn(text);
  if (condition) return { ...condition, name: text, measure: {} };
  // Under "Total flow", a report gives just the unit of each.
  if (findUnit(text)) return { heading: "total", name: text, unit: text, measure: {} };
  if ((/^\S+\/\S+$/.test(text) && isMassOrVolume(text)) || /^k?(cal|j|btu)\/\S+$/i.test(text))
    return { heading: "other", name: text, unit: text, measure: {} };
  const label = withoutBasis(text) ?? readPlainLabel(text);
  const byMass =
    label.heading && basesIn(text).includes("mass") ? BY_MASS[label.heading] : undefined;
  return byMass ? { ...label, heading: byMass } : label;
}

function readPlainLabel(text: string): Label {
  const asHeading = (name: string, unit: string): Label | undefined => {
    const heading = headingIn(name);
    const percent = /%|percent/i.test(name) ? "%" : "";
    return heading && { heading, name, unit: unit || percent, measure: measureIn(name) };
  };
  const all = cuts(text);
  const withUnit = all.filter(
    ({ unit, bracketed }) => looksLikeUnit(unit) || (bracketed && /^-?$/.test(unit)),
  );
  for (const { name, unit } of [{ name: text, unit: "" }, ...withUnit]) {
    const heading = asHeading(name, unit);
    // A line such as "Volume Flow (methane)" is no property of the whole stream.
    if (heading && heading.heading !== "other") return heading;
  }
  for (const { name, unit } of [
    ...withUnit.filter(({ bracketed, unit }) => bracketed || unit.includes("/")),
    { name: text, unit: "" },
  ]) {
    const wrapped = wrappedLabel(name, unit);
    if (wrapped) return wrapped;
  }
  for (const { name, unit, bracketed } of all) {
    const label = asHeading(name, unit);
    const ofAPhase = PHASE.test(unit) && label?.heading !== "kind";
    if (label && ofAPhase) return { ...label, heading: "other", ofAPhase };
    if (label && WHOLE_STREAM.test(unit)) return { ...label, unit: "" };
    const takesAnyUnit = label?.heading === "pressure" || label?.heading === "temperature";
    if (label && (bracketed || (takesAnyUnit && name.length > 1 && unit.length < 9))) return label;
  }
  const [{ name, unit } = { name: text, unit: "" }] = withUnit;
  const inner = name === text ? undefined : readLabel(name);
  return inner?.heading ? { ...inner, unit } : (asHeading(text, "") ?? { name, unit, measure: {} });
}

const known = new WeakMap<Cell, Label>();
const NO_LABEL: Label = { name: "", unit: "", measure: {} };

export function labelOf(cell: Cell): Label {
  const { text, literal, number } = cell;
  if (text === "") return NO_LABEL;
  if (literal || text.length > LONGEST_LABEL || number !== undefined || !/[\p{L}?#]/u.test(text))
    return { ...NO_LABEL, name: text };
  const label = known.get(cell) ?? readLabel(text);
  known.set(cell, label);
  return label;
}

/** What a row or column holds, when it is not a stream or a component. */
export const headingOf = (cell: Cell): Heading | undefined => labelOf(cell).heading;

/** The label without what follows it in brackets, whether that is a unit or not. */
export function bareLabel({ text, literal }: Cell): { key: string; unit: string } {
  if (literal || text.length > LONGEST_LABEL) return { key: "", unit: "" };
  const [cut] = cuts(text);
  return cut?.bracketed ? { key: keyOf(cut.name), unit: cut.unit } : { key: keyOf(text), unit: "" };
}

/** Simulators print a stream's properties again for each phase. Gives how far such a heading holds. */
export function phaseHeading({
  text,
  literal,
}: Cell): "to the end" | "until a block" | "none" | undefined {
  if (literal) return undefined;
  if (/^\W*(overall|total stream)\W*$/i.test(text)) return "none";
  if (/^\W*(vapou?r|liquid ?\d?) ?(only\W*|:|-+)$/i.test(text)) return "until a block";
  const isPhase =
    /^(vapou?r|gas|liquid ?\d?|aqueous|solid) phase(?!.*feed)\b|^ci?solid substream/i.test(text);
  return isPhase ? "to the end" : undefined;
}

/** For the writer, which must not let a name pass for one. */
export const startsAPhase = (cell: Cell): boolean => phaseHeading(cell) !== undefined;

export type Setting = "title" | "unit" | "model" | "pressure" | "bottomPressure" | "murphree";

/** The last three label a setting only above the table: in it, they may name components or streams. */
export function settingOf(cell: Cell): Setting | undefined {
  const heading = headingOf(cell);
  if (heading === "title" || heading === "unit") return heading;
  if (heading === "pressure") return /feed|inlet|supply/i.test(cell.text) ? undefined : heading;
  const { key } = bareLabel(cell);
  if (key === "model") return "model";
  if (/^murphree(vapor|tray)?efficiency$/.test(key)) return "murphree";
  return /^(bottoms?|reboiler)pressure$/.test(key) ? "bottomPressure" : undefined;
}
