// The tables that count stages: the profile, the classical shortcut, and stages against reflux.
import { inUnit } from "../base/quantities.js";
import type { Case } from "./case.js";
import { leverName, type Ends } from "./ends.js";
import { isReal } from "./models.js";
import type { Design, Simulation, StageCurve } from "./results.js";
import {
  degrees,
  rounded,
  type SheetCell,
  type SheetTable,
  type SheetUnits,
} from "./sheet-table.js";

/** Below a part in a million million, a simulated fraction is rounding. */
const fraction = (value: number): number =>
  value < 1e-12 ? 0 : rounded(value, value < 1e-3 ? 2 : 4);

export const stagesName = ({ reboiler }: Ends): string =>
  reboiler ? "Stages, with the reboiler" : "Stages";

export function profileTable(
  { components, flowUnit = "moles" }: Case,
  run: Simulation,
  units: SheetUnits,
): SheetTable {
  const real = isReal(run.model);
  return {
    caption: "Stage profile: the flows that leave each stage, and its liquid's mole fractions",
    headings: [
      "Stage",
      ...(real ? [units.temperature, units.pressure] : []),
      `Liquid, ${flowUnit}`,
      `Vapor, ${flowUnit}`,
      ...components.map(({ name }) => name),
    ],
    rows: run.profile.map(({ temperature, pressure, liquidFlow, vaporFlow, liquid }, n) => [
      n + 1,
      ...(real
        ? [
            degrees(temperature, units),
            rounded(inUnit(pressure ?? 0, "pressure", units.pressure), 5),
          ]
        : []),
      rounded(liquidFlow, 5),
      rounded(vaporFlow, 5),
      ...liquid.map(fraction),
    ]),
  };
}

export function vaporTable({ components }: Case, { profile }: Simulation): SheetTable {
  return {
    caption: "Stage profile: the vapor's mole fractions",
    headings: ["Stage", ...components.map(({ name }) => name)],
    rows: profile.map(({ vapor }, n) => [n + 1, ...vapor.map(fraction)]),
  };
}

const tenths = (count: number | null): SheetCell =>
  count === null ? "none" : Number(count.toFixed(1));

export function shortcutTable({
  shortcut,
  model,
  profile,
  stages,
}: Simulation & Partial<Pick<Design, "shortcut">>): SheetTable | undefined {
  if (!shortcut) return undefined;
  return {
    caption: `The classical shortcut${isReal(model) ? " at constant α" : ""}, with ${shortcut.keys.join(" and ")} as keys`,
    headings: ["Figure", "Shortcut", "Stage by stage"],
    rows: [
      ["Least stages (Fenske)", tenths(shortcut.minimumStages), ""],
      ["Stages (Gilliland)", tenths(shortcut.stages), profile.length],
      ["Stages above the feed (Kirkbride)", tenths(shortcut.stagesAboveFeed), (stages[0] ?? 1) - 1],
    ],
  };
}

export function curveTable({ points }: StageCurve, ends: Ends): SheetTable {
  const classical = points.some(({ gilliland }) => gilliland !== null);
  return {
    caption: `Stages against ${leverName(ends)}`,
    headings: [
      "Times the minimum",
      ...(ends.condenser ? ["Reflux ratio"] : []),
      "Stages",
      ...(classical ? ["By Gilliland"] : []),
    ],
    rows: points.map(({ multiple, reflux, totalStages, gilliland }) => [
      rounded(multiple, 4),
      ...(ends.condenser ? [rounded(reflux, 4)] : []),
      totalStages ?? "none found",
      ...(classical ? [tenths(gilliland)] : []),
    ]),
  };
}
