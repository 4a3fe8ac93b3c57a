import { computed } from "@preact/signals";
import {
  formatNumber,
  invalid,
  LENGTH_UNITS,
  usualUnits,
  type SheetUnits,
  type Shell,
  type Trays,
} from "#model";
import { solver } from "../work/solver.js";
import { isEmpty, numberIn, valueIn, type Scale } from "./cell.js";
import { ends } from "./answer.js";
import { shareIn } from "./draft-to-case.js";
import { existingColumn, trayEfficiency } from "./existing-column.js";
import { spacingUnitFor } from "./following.js";
import { isRealMixture, showsReal } from "./real-answer.js";
import { lengthScale, scaleOf } from "./scales.js";
import { lastRun, rating } from "./stage-run.js";
import { draft } from "./store.js";
import { setView, shown, view } from "./view.js";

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

/** In m. Unset if what was typed is no number. */
const spacing = computed(() => {
  const unit = shown("spacingUnit") ?? units.value.length;
  const typed = numberIn(shown("spacing").trim() || USUAL_SPACING[unit]);
  return typed && typed * LENGTH_UNITS[unit];
});

/** What its field shows of a spacing that is in another unit than the sheet. */
export const convertedSpacing = computed(() =>
  shown("spacingUnit") && spacing.value !== undefined
    ? formatNumber(spacing.value / LENGTH_UNITS[units.value.length], 4)
    : undefined,
);

export function changeLengthUnit(lengthUnit: SheetUnits["length"]): void {
  setView({ lengthUnit, spacingUnit: spacingUnitFor(view.value, units.value.length, lengthUnit) });
}

const rated = computed(() =>
  rating.state.value && existingColumn.value.status === "ok" ? existingColumn.value : undefined,
);

export type ShellKey = Exclude<keyof Shell, "duties">;

export const shellScale = (key: ShellKey): Scale =>
  key === "diameter" ? lengthScale(units.value.length) : scaleOf("duty", units.value.duty);

/** In m or kW. It is NaN if what was typed is no such quantity. */
export function shellValue(key: ShellKey): number | undefined {
  const isGone =
    key !== "diameter" && !ends.value[key === "condenserLimit" ? "condenser" : "reboiler"];
  if (isGone || isEmpty(shown(key))) return undefined;
  const own = key === "diameter" ? lengthScale("m") : scaleOf("duty", "kW");
  return valueIn(shown(key), own, shellScale(key).unit) ?? NaN;
}

/** That of the rated column. Its limits wait for a diameter. */
export const shell = computed((): Shell | undefined => {
  const isSized = rated.value && isRealMixture.value && showsReal.value;
  const diameter = isSized ? shellValue("diameter") : undefined;
  if (diameter === undefined) return undefined;
  return {
    diameter,
    condenserLimit: shellValue("condenserLimit"),
    reboilerLimit: shellValue("reboilerLimit"),
  };
});

/** Unset unless each is a number. */
export const trays = computed((): Trays | undefined => {
  const efficiency = trayEfficiency.value;
  const flooding = shareIn(shown("flooding").trim() || USUAL_FLOODING);
  if (efficiency === undefined || spacing.value === undefined || flooding === undefined)
    return undefined;
  return { efficiency, spacing: spacing.value, flooding };
});

/** The rough size of the column that was last designed or rated. */
export const size = computed(() => {
  if (!lastRun.value) return undefined;
  const { column, result: run } = lastRun.value;
  if (!trays.value)
    return invalid(
      "not-a-number",
      "The trays need a number for each of efficiency, spacing and flooding.",
    );
  if (Object.values({ ...shell.value }).some(Number.isNaN))
    return invalid(
      "not-a-number",
      "Enter the diameter and each limit as a number, alone or with its unit.",
    );
  return solver.roughSize(column, {
    profile: run.profile,
    ...trays.value,
    trays: rated.value?.trays,
    ...(shell.value && { ...shell.value, duties: run.duties }),
  });
});
