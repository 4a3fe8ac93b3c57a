// The two things that another unit can mean for a draft. Each alters the draft that it is given.
import { findUnit, UTILITY_LISTS, type TemperatureUnit } from "#model";
import { carried, isEmpty, valueIn, workedOut, type Cell, type Scale } from "./cell.js";
import type { Draft } from "./draft.js";
import {
  basisOf,
  componentScale,
  flowUnitOf,
  fractionBasisOf,
  molarScale,
  molarUnitOf,
  pressureScale,
  scaleOf,
  specScale,
  temperatureScale,
  totalScale,
} from "./scales.js";

export type Quantity = "flow" | "pressure" | "temperature";

interface Slot {
  cell: Cell;
  scale: Scale;
  put: (cell: Cell) => void;
}

function slot<Key extends string | number>(
  owner: Partial<Record<Key, Cell>>,
  key: Key,
  scale?: Scale,
): Slot[] {
  const cell = owner[key];
  return cell === undefined || !scale ? [] : [{ cell, scale, put: (next) => (owner[key] = next) }];
}

/** Every cell of the draft that holds the quantity. */
const SLOTS: Record<Quantity, (draft: Draft) => Slot[]> = {
  flow: (draft) => [
    ...draft.streams.flatMap((stream) => [
      ...(stream.fractions ? [] : stream.cells).flatMap((_, i) =>
        slot(stream.cells, i, componentScale(draft, i)),
      ),
      ...slot(stream, "total", totalScale(draft, stream)),
      ...slot(stream, "vapor", molarScale(draft)),
    ]),
    ...draft.specs.flatMap((spec) =>
      (["value", "upper"] as const).flatMap((key) => slot(spec, key, specScale(draft, spec))),
    ),
  ],
  pressure: (draft) => [
    ...slot(draft, "bottomPressure", pressureScale(draft)),
    ...[draft, ...draft.streams].flatMap((owner) => slot(owner, "pressure", pressureScale(draft))),
  ],
  temperature: (draft) =>
    draft.streams.flatMap((stream) => slot(stream, "temperature", temperatureScale(draft))),
};

export const unitOf = (draft: Draft, of: Quantity): string =>
  ({ flow: draft.unit, pressure: draft.pressureUnit, temperature: temperatureScale(draft).unit })[
    of
  ];

/** Those other than the present one that some cell was typed in. */
export const keptUnits = (draft: Draft, of: Quantity): string[] => [
  ...new Set(SLOTS[of](draft).flatMap(({ cell }) => (typeof cell === "object" ? cell.unit : []))),
];

export const holdsNumbers = (draft: Draft, of: Quantity): boolean =>
  SLOTS[of](draft).some(({ cell }) => !isEmpty(cell));

/** Cells copied from a source, which is not misread just because the column's numbers were. */
function copiedSlots(
  { components, pairs = [], economics = {} }: Draft,
  of: Quantity,
  scale: Scale,
): Slot[] {
  const constants = components.flatMap((component) => component.constants ?? []);
  if (of === "temperature")
    return [
      ...constants.flatMap((own) => [
        ...slot(own, "boilingPoint", scale),
        ...slot(own, "criticalTemperature", scale),
      ]),
      ...UTILITY_LISTS.flatMap((list) => economics[list] ?? []).flatMap((utility) => [
        ...slot(utility, "supply", scale),
        ...slot(utility, "return", scale),
      ]),
    ];
  return [
    ...constants.flatMap((own) => slot(own, "criticalPressure", scale)),
    ...pairs.flatMap((pair) => slot(pair, "pressure", scale)),
  ];
}

function setUnit(draft: Draft, of: Quantity, unit: string): void {
  const copied = of === "flow" ? [] : copiedSlots(draft, of, scaleOf(of, unitOf(draft, of)));
  for (const { cell, scale, put } of copied) put(carried(cell, scale.unit, unit));
  if (of === "pressure") draft.pressureUnit = unit;
  else if (of === "temperature") draft.temperatureUnit = unit as TemperatureUnit;
  else Object.assign(draft, { unit, unstatedUnit: undefined });
}

/** Leaves the case as it is. */
export function showIn(draft: Draft, of: Quantity, unit: string): void {
  // Flows of no known unit are molar, which is all that a mass unit needs.
  if (of === "flow" && !findUnit(flowUnitOf(draft)))
    setUnit(draft, of, findUnit(unit)?.molar.name ?? unit);
  const [before, molar] = [SLOTS[of](draft), molarUnitOf(draft)];
  const bases = draft.streams.map((stream) => fractionBasisOf(draft, stream));
  setUnit(draft, of, unit);
  if (of === "flow" && !findUnit(unit) && findUnit(molar)) draft.unstatedUnit = molar;
  draft.streams.forEach((stream, s) => {
    const follows = !stream.fractions || bases[s] === basisOf(flowUnitOf(draft));
    stream.basis = follows ? undefined : bases[s];
  });
  SLOTS[of](draft).forEach(({ cell, scale, put }, n) => {
    put(carried(cell, before[n]?.scale.unit ?? "", scale.unit));
  });
}

/** Takes the numbers that were typed in the unit `taken` as meant in `unit`, which changes the case. */
export function readAs(draft: Draft, of: Quantity, unit: string, taken: string): void {
  showIn(draft, of, taken);
  setUnit(draft, of, unit);
  // Cells that were typed in `unit` all along need no longer say so.
  showIn(draft, of, unit);
}

/** For a case that was converted from this unit: its numbers become what they were there. */
export function restoreUnit(draft: Draft, of: Quantity, unit: string): void {
  showIn(draft, of, unit);
  for (const { cell, scale, put } of SLOTS[of](draft)) {
    const value = typeof cell === "object" ? valueIn(cell, scale) : undefined;
    if (value !== undefined) put(workedOut(value));
  }
}
