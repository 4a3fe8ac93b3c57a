// What words and units say of how amounts are given.
import { findShareUnit, findUnitOf } from "../base/quantities.js";
import { findUnit, unitKey, type FlowUnit } from "../base/units.js";

export type Basis = FlowUnit["basis"];

/** How the amounts of a component are given. */
export interface Measure {
  basis?: Basis | "volume";
  /** What one stands for, if they are shares: 0.01 for percent. "either" is 1 or 0.01. */
  share?: number | "either";
  flows?: boolean;
}

/** In a heading, a title or a unit. */
export function measureIn(text: string): Measure {
  const flow = findUnit(text);
  const share = findShareUnit(text);
  if (flow) return { basis: flow.basis, flows: true };
  if (share) return { basis: share.basis, share: share.size };
  const words = text.replace(/([a-z])([A-Z])/g, "$1 $2").replaceAll("_", " ");
  const bases = [
    ["volume", /\b(liq)?vol(ume|umetric)?(\b|frac)|\bv\/v\b/i],
    ["mass", /\b(mass|wt|weight)(\b|frac|flow)/i],
    ["molar", /\bmol(e|es|ar)?(\b|frac|flow)/i],
  ] as const;
  const basis = bases.find(([, pattern]) => pattern.test(words))?.[0];
  if (/%|percent/i.test(words)) return { basis, share: 0.01 };
  if (/frac|composition/i.test(words)) return { basis, share: "either" };
  return { basis, flows: /flow|rate/i.test(words) || undefined };
}

/** A flow unit anywhere in the text, as in "All flows in kg/h". */
export function flowUnitIn(text: string): FlowUnit | undefined {
  const words = text
    .slice(0, 300)
    .match(/[a-z][a-z3³-]*(\s?(\/|\sper\s)\s?[a-z]+|[ ·.][a-z]+(-1|⁻¹))/gi);
  const twoWords = /\b(kg|lb|g) moles?\s?\/\s?[a-z]+|\b(kg|lb|g) mol\s?\/\s?[a-z]+/i.exec(
    text.slice(0, 300),
  );
  return [text, twoWords?.[0] ?? "", ...(words ?? [])].map(findUnit).find(Boolean);
}

/** Whether it measures mass or volume, so that it cannot stand for moles. */
export function isMassOrVolume(unit: string): boolean {
  const amount =
    /^([km]{0,2}(g|gram|lbs?|t|tons?|tonnes?)|[nsa]?(m3|cum|ft3|cuft|cm3|dm3|cc)|[mk]?l|lit(er|re)s?|(us)?gal(lons?)?|[km]?bbls?|barrels?)$/;
  const key = unitKey(unit);
  return amount.test(key.split("/")[0] ?? "") || /^(gpm|lpm|lph|k?bp[s]?d|a?cfm)$/.test(key);
}

/** Whether it is meant as the unit of an amount, though it may not be known. */
export function measuresAmount(unit: string): boolean {
  const [, time] = unitKey(unit).split("/");
  return (
    (findUnit(unit) ?? findShareUnit(unit)) !== undefined ||
    /vol ?%|^ppm|^(gpm|k?bps?d)$/i.test(unit) ||
    (time !== undefined && (isMassOrVolume(unit) || findUnit(`mol/${time}`) !== undefined))
  );
}

/** Known or not. */
export function looksLikeUnit(text: string): boolean {
  if (text === "" || text.length > 40) return false;
  return (
    (findUnit(text) ?? findShareUnit(text) ?? findUnitOf("pressure", text)) !== undefined ||
    /^[([]?([a-zµ°$][^/\s()[\]]{0,9}\/[^/\s]{1,14}|°\s?[cfkr]|(liq ?)?vol ?%|ppm[a-z]?)[)\]]?$/i.test(
      text,
    ) ||
    (text.length > 1 && isMassOrVolume(text))
  );
}
