// The unit that each of the draft's fields shows.
import {
  conversionFactor,
  findUnit,
  findUnitOf,
  inOwnUnit,
  inUnit,
  isProduct,
  LENGTH_UNITS,
  massUnitFor,
  readQuantity,
  sum,
  type Basis,
} from "#model";
import { isEmpty, numberIn, type Scale } from "./cell.js";
import type { ComponentDraft, Draft, SpecDraft, StreamDraft } from "./draft.js";

/** Ends the name of a mass unit that is known only by its molar one, such as Nm³/h. */
const TIMES_MOLAR_MASS = " × g/mol";

export function flowUnitNamed(name: string): ReturnType<typeof findUnit> {
  if (!name.endsWith(TIMES_MOLAR_MASS)) return findUnit(name);
  const molar = findUnit(name.slice(0, -TIMES_MOLAR_MASS.length));
  return molar && { ...molar, basis: "mass" };
}

export const basisOf = (unit: string): Basis =>
  unit.endsWith(TIMES_MOLAR_MASS) || findUnit(unit)?.basis === "mass" ? "mass" : "mole";

export const flowUnitOf = ({ unit, unstatedUnit }: Draft): string => unstatedUnit ?? unit;

/** That of the case, and so of every result. */
export function molarUnitOf(draft: Draft): string {
  const unit = flowUnitOf(draft);
  return basisOf(unit) === "mass" ? (findUnit(unit)?.molar.name ?? unit) : unit;
}

/** In g/mol, typed or from the compound table. */
export function molarMassOf(component?: ComponentDraft): number | undefined {
  const written = readQuantity(component?.molarMass ?? "", "molarMass");
  const typed = written?.unit ? inOwnUnit(written.value, written.unit) : written?.value;
  const mass = typed ?? component?.found.molarMass;
  return mass !== undefined && mass > 0 ? mass : undefined;
}

export function flowScale(unit: string, molarMass?: number): Scale {
  const to = flowUnitNamed(unit);
  return {
    unit,
    convert(value, name) {
      if (name === unit) return value;
      const from = flowUnitNamed(name);
      return from && to ? value && value * conversionFactor(from, to, molarMass) : NaN;
    },
  };
}

export function scaleOf(dimension: "pressure" | "temperature" | "duty", unit: string): Scale {
  return {
    unit,
    convert(value, name) {
      const from = findUnitOf(dimension, name);
      const converted = from ? inUnit(inOwnUnit(value, from), dimension, unit) : NaN;
      // What is left of a gauge's or a thermometer's zero.
      return Math.abs(converted) < 1e-9 && value !== converted ? 0 : converted;
    },
  };
}

const METERS = new Map(Object.entries({ ...LENGTH_UNITS, mm: 1e-3, cm: 1e-2, in: 0.0254 }));

export function lengthScale(unit: string): Scale {
  const sizeOf = (name: string): number => METERS.get(name) ?? NaN;
  return { unit, convert: (value, from) => (value * sizeOf(from)) / sizeOf(unit) };
}

export const pressureScale = (draft: Draft): Scale => scaleOf("pressure", draft.pressureUnit);

export const temperatureScale = (draft: Draft): Scale =>
  scaleOf("temperature", draft.temperatureUnit ?? "°C");

export const componentScale = (draft: Draft, i: number): Scale =>
  flowScale(flowUnitOf(draft), molarMassOf(draft.components[i]));

export const molarScale = (draft: Draft): Scale => flowScale(molarUnitOf(draft));

/** For each component, what a flow in the draft's unit is multiplied by to be molar, or NaN. */
export const molarFactors = (draft: Draft): number[] =>
  draft.components.map((component) =>
    flowScale(molarUnitOf(draft), molarMassOf(component)).convert(1, flowUnitOf(draft)),
  );

export const fractionBasisOf = (draft: Draft, { basis }: StreamDraft): Basis =>
  basis ?? basisOf(flowUnitOf(draft));

export const fractionSum = ({ cells }: StreamDraft): number =>
  sum(cells.map((cell) => numberIn(cell) ?? 0));

/** Unless some stay free. A product's one empty cell makes up what the others lack. */
export function wholeFractions(stream: StreamDraft): number[] | undefined {
  const given = fractionSum(stream);
  const rest = given > 1 - 1e-9 || !isProduct(stream.kind) ? 0 : 1 - given;

  return rest > 0 && stream.cells.filter(isEmpty).length > 1
    ? undefined
    : stream.cells.map((cell) => numberIn(cell) ?? rest);
}

/** Of a stream that is given by its fractions. */
export function meanMolarMass(draft: Draft, stream: StreamDraft): number | undefined {
  const power = fractionBasisOf(draft, stream) === "mass" ? -1 : 1;
  const parts = wholeFractions(stream)?.map(
    (fraction, i) => fraction && fraction * (molarMassOf(draft.components[i]) ?? NaN) ** power,
  );
  return parts && (sum(parts) / sum(wholeFractions(stream) ?? [])) ** power;
}

export const totalScale = (draft: Draft, stream: StreamDraft): Scale =>
  flowScale(flowUnitOf(draft), meanMolarMass(draft, stream));

/** Unset for a purity or a recovery. A total by moles stays so under a mass unit. */
export function specScale(draft: Draft, spec: SpecDraft): Scale | undefined {
  if (spec.measure !== "flow") return undefined;
  const component = draft.components[spec.component];
  const byMoles = component ? flowUnitOf(draft) : molarUnitOf(draft);
  const unit = spec.basis === "mass" ? massUnitFor(flowUnitOf(draft)) : byMoles;
  return flowScale(unit, molarMassOf(component));
}
