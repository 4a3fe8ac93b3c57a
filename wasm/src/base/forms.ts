// The forms in which books and simulators print Antoine's constants and NRTL's parameters.
import { findUnitOf } from "./quantities.js";

export const LOGARITHMS = ["log₁₀", "ln"] as const;

/** Of log P = A − B/(T + C). */
export interface AntoineForm {
  log: (typeof LOGARITHMS)[number];
  pressure: string;
  temperature: string;
}

export const OWN_ANTOINE_FORM: AntoineForm = { log: "ln", pressure: "kPa", temperature: "K" };

type Three = [number, number, number];

/** In the case's form. A negative B is that of A + B/(T + C), which some books print. */
export function antoineFrom([a, b, c]: Three, form: AntoineForm): Three {
  const base = form.log === "ln" ? 1 : Math.LN10;
  const { size: kPa = NaN } = findUnitOf("pressure", form.pressure) ?? {};
  const { size: degree = NaN, zero = 0 } = findUnitOf("temperature", form.temperature) ?? {};
  return [base * a + Math.log(kPa), base * degree * Math.abs(b), degree * c - zero];
}

/** Reads words such as "log10, mmHg, °C", in any order. */
export function antoineFormIn(text: string): AntoineForm | undefined {
  const words = text.normalize("NFKC").split(/[,;]\s*/);
  const log = words.find((word) => /^(ln|lg|log ?(10)?)$/i.test(word));
  const pressure = words.find((word) => {
    const unit = findUnitOf("pressure", word);
    return unit && !unit.zero;
  });
  const temperature = words.find((word) => findUnitOf("temperature", word));
  if (!log || !pressure || !temperature) return undefined;
  return { log: /^ln$/i.test(log) ? "ln" : "log₁₀", pressure, temperature };
}

/** In kJ/(mol K). */
const GAS_CONSTANT = 8.314462618e-3;
/** DECHEMA's calorie is the thermochemical one, not that of duties. */
const CALORIE = 4.184e-3;

/** The b of τ = b/T, from the A of τ = A/RT. Unset unless `unit` is an energy per mole. */
export function kelvinOfEnergy(energy: number, unit: string): number | undefined {
  const found = findUnitOf("latentHeat", unit);
  if (!found || found.perMass) return undefined;
  const size = found.name.includes("cal") ? (found.size * CALORIE) / 4.1868e-3 : found.size;
  return (energy * size) / GAS_CONSTANT;
}
