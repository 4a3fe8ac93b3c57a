import { computed } from "@preact/signals";
import {
  designSheet,
  formatNumber,
  invalid,
  LENGTH_UNITS,
  usualUnits,
  type SheetUnits,
} from "#model";
import { solver } from "../work/solver.js";
import { numberIn, shareIn } from "./draft-to-case.js";
import { efficiencyIn, existingColumn } from "./existing-column.js";
import { lastRun, longSections, rating, stageJob } from "./stage-run.js";
import { draft } from "./store.js";
import { setView, shown } from "./view.js";

export const units = computed<SheetUnits>(() => {
  const { unit, pressureUnit, temperatureUnit = "°C" } = draft.value;
  const usual = usualUnits(unit);
  return {
    duty: shown("dutyUnit") ?? usual.duty,
    length: shown("lengthUnit") ?? usual.length,
    temperature: temperatureUnit,
    pressure: pressureUnit,
    mass: usual.mass,
  };
});

export const USUAL_SPACING = { m: "0.6", ft: "2" };
export const USUAL_FLOODING = "80%";

/** The view keeps the spacing in the sheet's unit, so the two change together. */
export function changeLengthUnit(lengthUnit: SheetUnits["length"]): void {
  const typed = numberIn(shown("spacing"));
  const factor = LENGTH_UNITS[units.value.length] / LENGTH_UNITS[lengthUnit];
  setView({
    lengthUnit,
    spacing: typed === undefined ? shown("spacing") : formatNumber(typed * factor, 4),
  });
}

const rated = computed(() =>
  rating.state.value && existingColumn.value.status === "ok" ? existingColumn.value : undefined,
);

/** The rough size of the column that was last designed or rated. */
export const size = computed(() => {
  if (!lastRun.value) return undefined;
  const { column, result: run } = lastRun.value;
  const { length } = units.value;
  const efficiency = efficiencyIn(shown("efficiency"));
  const spacing = numberIn(shown("spacing").trim() || USUAL_SPACING[length]);
  const flooding = shareIn(shown("flooding").trim() || USUAL_FLOODING);
  if (efficiency === undefined || spacing === undefined || flooding === undefined)
    return invalid(
      "not-a-number",
      "The trays need a number for each of efficiency, spacing and flooding.",
    );
  return solver.roughSize(column, {
    profile: run.profile,
    efficiency,
    spacing: spacing * LENGTH_UNITS[length],
    flooding,
    trays: rated.value?.trays,
  });
});

export const sheet = computed(() => {
  if (!lastRun.value || stageJob.value === longSections) return undefined;
  const { column, result: run } = lastRun.value;
  const { streamTrays } = rated.value ?? {};
  return designSheet(
    { column, run, size: size.value?.status === "ok" ? size.value : undefined, streamTrays },
    units.value,
    solver,
  );
});
