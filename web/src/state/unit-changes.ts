// A new unit converts the numbers that were typed in the old one, and says so.
import { findUnitOf, inOwnUnit, inUnit, type TemperatureUnit } from "#model";
import { numberIn } from "./draft-to-case.js";
import { blankDraft, type Draft } from "./draft.js";
import { convertUnit } from "./edits.js";
import { notice } from "./notice.js";
import { draft, edit } from "./store.js";
import { GUIDE, shown } from "./view.js";

type UnitKey = "unit" | "pressureUnit" | "temperatureUnit";

/** `convert` gives whether it changed any number. */
function changeUnit<Key extends UnitKey>(
  key: Key,
  unit: Draft[Key],
  what: string,
  convert: (next: Draft) => boolean,
): void {
  const before = draft.value;
  const apply = (converting: boolean): void => {
    edit(
      (next) => {
        if (converting) convert(next);
        next[key] = unit;
      },
      undefined,
      before,
    );
  };
  // In a new column, the numbers typed before a unit was chosen were meant in that unit.
  const converting = shown("lesson") !== GUIDE || before[key] !== blankDraft()[key];
  apply(converting);
  if (!convert(structuredClone(before))) return;
  notice.value = {
    lines: [`The ${what} ${converting ? "were converted to" : "are now read as"} ${unit ?? ""}.`],
    action: {
      label: converting ? "Keep the numbers instead" : "Convert them instead",
      run() {
        apply(!converting);
      },
    },
    about: draft.value,
  };
}

export function changeFlowUnit(unit: string): void {
  changeUnit("unit", unit, "flows", (next) => {
    const before = JSON.stringify(next.streams);
    return convertUnit(next, unit) && JSON.stringify(next.streams) !== before;
  });
}

/** A cell that brings its own unit stays as it is. Gives whether any changed. */
function convertCells<Key extends string>(
  cells: [owner: Partial<Record<Key, string>>, key: Key][],
  of: "pressure" | "temperature",
  [from, to]: [string, string],
): boolean {
  const unit = findUnitOf(of, from);
  let changed = false;
  for (const [owner, key] of cells) {
    const value = numberIn(owner[key] ?? "");
    if (value === undefined || !unit) continue;
    const converted = inUnit(inOwnUnit(value, unit), of, to);
    owner[key] = String(Math.abs(converted) < 1e-9 ? 0 : Number(converted.toPrecision(7)));
    changed = true;
  }
  return changed;
}

export function changePressureUnit(unit: string): void {
  changeUnit("pressureUnit", unit, "pressures", (next) =>
    convertCells<"pressure" | "bottomPressure">(
      [
        [next, "bottomPressure"],
        ...[next, ...next.streams].map((owner): [typeof owner, "pressure"] => [owner, "pressure"]),
      ],
      "pressure",
      [next.pressureUnit, unit],
    ),
  );
}

export function changeTemperatureUnit(unit: TemperatureUnit): void {
  changeUnit("temperatureUnit", unit, "temperatures", (next) =>
    convertCells<"temperature">(
      next.streams.map((stream) => [stream, "temperature"]),
      "temperature",
      [next.temperatureUnit ?? "°C", unit],
    ),
  );
}
