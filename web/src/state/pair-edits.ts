// Changes to the user's own pairs and compounds. Each alters the draft that it is given.
import { cutComponents, inUnit, PRESSURE_UNITS, type Cut } from "#model";
import { isEmpty, workedOut } from "./cell.js";
import { readDraft } from "./draft-to-case.js";
import type { ComponentDraft, Draft } from "./draft.js";
import { addComponent } from "./edits.js";
import { entryOf, modeOf } from "./entries.js";
import type { PairDraft } from "./own-cells.js";
import { constantsDraft } from "./own-data.js";
import { basisOf, flowUnitOf, molarFactors } from "./scales.js";

export const findPair = ({ pairs }: Draft, two: readonly number[]): PairDraft | undefined =>
  pairs?.find(({ between }) => between.every((i) => two.includes(i)));

/** A new pair's points keep the pressure that the column has now, whatever it has later. */
export function pairOf(draft: Draft, two: readonly [number, number]): PairDraft {
  const found = findPair(draft, two);
  if (found) return found;
  const usual = workedOut(inUnit(PRESSURE_UNITS.atm, "pressure", draft.pressureUnit));
  const pair: PairDraft = {
    between: [...two],
    given: "table",
    cells: {},
    temperatureUnit: draft.temperatureUnit ?? "°C",
    pressure: isEmpty(draft.pressure) ? usual : draft.pressure,
  };
  (draft.pairs ??= []).push(pair);
  return pair;
}

/** Adds the cuts as components, and `total` of them, in the draft's flow unit, to one feed. */
export function addCuts(draft: Draft, cuts: Cut[], feed: number, total: number): void {
  const { temperatureUnit = "°C" } = draft;
  const first = draft.components.length;
  const before = readDraft(draft).column.streams[feed]?.flows ?? [];
  cutComponents(cuts, temperatureUnit).forEach(({ name, ...constants }, n) => {
    const isTaken = (text: string): boolean => draft.components.some((one) => one.name === text);
    let unused = name;
    while (isTaken(unused)) unused += "′";
    addComponent(draft, unused);
    const component = draft.components.at(-1) as ComponentDraft;
    component.constants = constantsDraft(constants, temperatureUnit);
    component.found.molarMass = cuts[n]?.molarMass;
  });
  const stream = draft.streams[feed];
  if (!stream) return;
  const byMass = basisOf(flowUnitOf(draft)) === "mass";
  const parts = cuts.map(({ moleFraction, molarMass }) => moleFraction * (byMass ? molarMass : 1));
  const whole = parts.reduce((sum, part) => sum + part);
  const flows = parts.map((part) => Number(((total * part) / whole).toPrecision(6)));
  if (!stream.fractions) {
    stream.cells.splice(first, cuts.length, ...flows.map(String));
    return;
  }
  const factors = molarFactors(draft);
  const molar = flows.map((flow, n) => flow * (factors[first + n] ?? NaN));
  const all = [...before.map((flow) => Number(flow) || 0), ...molar];
  Object.assign(stream, entryOf(draft, modeOf(draft, stream), all));
}
