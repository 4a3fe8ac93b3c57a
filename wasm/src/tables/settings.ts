// What a table says about the whole case: its title, flow unit, model and pressures.
import { LIMITS } from "../base/limits.js";
import { findUnitOf, inOwnUnit } from "../base/quantities.js";
import { findUnit, type FlowUnit } from "../base/units.js";
import type { Model } from "../model/case.js";
import { quoted } from "../model/diagnostics.js";
import { anyOf, MODELS } from "../model/models.js";
import type { Account } from "./account.js";
import type { CellNumbers } from "./cell-numbers.js";
import { bareLabel, labelOf, settingOf } from "./labels.js";
import { flowUnitIn, isMassOrVolume, measureIn, type Measure } from "./measures.js";
import { holdsUnits, isNumeric, type Layout } from "./layout.js";
import { filled, NO_CELL, TableError, type Cell, type Grid } from "./sheet.js";
import { modelIn } from "./words.js";

export interface Settings {
  title?: string;
  unit?: FlowUnit;
  /** As it was written, known or not. */
  unitLabel?: string;
  /** kPa */
  pressure?: number;
  bottomPressure?: number;
  model?: Model;
  /** What a title or the table's corner says of the amounts. */
  measure: Measure;
}

export function unknownFlowUnit(cell: Cell, unit: string): TableError {
  return TableError.at(
    cell,
    `but ${quoted(unit)} is no known unit of molar or mass flow. Give the flows in one such as kmol/h or kg/h, or choose the unit that they have.`,
  );
}

interface Reader {
  numbers: CellNumbers;
  account: Account;
  /** The user has chosen the flow unit. */
  unitChosen: boolean;
}

function readPressure([label = NO_CELL, ...rest]: Cell[], { numbers, account }: Reader): number {
  const value = rest.find(({ text }) => !findUnitOf("pressure", text)) ?? NO_CELL;
  const unit =
    labelOf(label).unit || bareLabel(label).unit || rest.find((cell) => cell !== value)?.text;
  const found = numbers.quantity(value, "pressure", "the pressure", { unit: unit ?? "" });
  if (!found) throw TableError.at(label, "but no pressure follows. Write it like 101.325 kPa.");
  account.use(label, `the column's pressure, in ${found.unit.name}`);
  return inOwnUnit(found.value, found.unit);
}

/** Gives whether the row is a setting. */
function readSetting(cells: Cell[], settings: Settings, reader: Reader): boolean {
  const { account, unitChosen } = reader;
  const [label = NO_CELL, value] = cells;
  const setting = settingOf(label);
  if (!value || !setting) return false;
  if (setting === "title") {
    settings.title = value.text.slice(0, LIMITS.titleLength);
    account.use(label, "the title");
  } else if (setting === "model") {
    settings.model = modelIn(value.text);
    const message = `The model ${quoted(value.text)} in cell ${value.address} is not ${anyOf(MODELS)}, and is passed over.`;
    if (settings.model) account.use(label, "the model");
    else account.warn("passed-over", message);
  } else if (setting !== "unit") {
    settings[setting] = readPressure(cells, reader);
  } else if (measureIn(value.text).share && !value.literal) {
    settings.measure = measureIn(value.text);
  } else if (!unitChosen) {
    settings.unit = findUnit(value.text) ?? (value.literal ? undefined : flowUnitIn(value.text));
    settings.unitLabel = settings.unit && !findUnit(value.text) ? undefined : value.text;
    account.use(label, "the flow unit");
    if (settings.unit) return true;
    if (!value.literal && isMassOrVolume(value.text)) throw unknownFlowUnit(value, value.text);
    const message = `The unit ${quoted(value.text)} in cell ${value.address} is not known, so the flows are taken as molar. Choose their unit if they are not.`;
    account.warn("unknown-unit", message);
  }
  return true;
}

/** A title may say what the numbers are, as in "Flows in kg/h" or "Pressure: 8 bar". */
function readRemark(cell: Cell, settings: Settings, reader: Reader): void {
  const { text, literal } = cell;
  if (literal) return;
  const unit = flowUnitIn(text);
  const stated =
    /\b(?:flows?|rates?|units?)\b.{0,20}?(?:\bin |[([:] ?)([^\s/()[\]]+\/[^\s()[\],]+)/i.exec(
      text,
    )?.[1];
  if (stated && !unit && !reader.unitChosen && isMassOrVolume(stated))
    throw unknownFlowUnit(cell, stated);
  settings.unit ??= unit;
  const measure = measureIn(text);
  const speaksOfAmounts =
    /(mass|weight|wt|mol(e|ar)?|vol(ume)?)[\s.-]?(%|frac|percent|flow|basis)/i.test(text);
  if (speaksOfAmounts && !/vap|liq/i.test(text) && !settings.measure.basis)
    settings.measure = measure;
  if (unit ?? speaksOfAmounts) reader.account.use(cell, "a remark on the unit or basis");
  const pressures = [...text.matchAll(/\d\s*([a-z]+)/gi)];
  if (pressures.some(([, word = ""]) => word.length > 2 && findUnitOf("pressure", word))) {
    const message = `${quoted(text)} in cell ${cell.address} names a pressure, which is not read from a remark. If it is the column's, give it in a line “pressure”, with its value in the next cell.`;
    reader.account.warn("passed-over", message);
  }
}

export function readSettings(layout: Layout, notes: Grid, reader: Reader): Settings {
  const settings: Settings = { measure: {} };
  const rows = [...layout.preamble, ...notes].filter(
    (row) =>
      !(
        row === layout.above &&
        filled(row).length > 1 &&
        holdsUnits(row) &&
        !settingOf(filled(row)[0] ?? NO_CELL)
      ),
  );
  const remarks = rows.map(filled).filter((cells) => !readSetting(cells, settings, reader));
  for (const cells of remarks) {
    const [label = NO_CELL] = cells;
    if (cells.some(({ text }) => /\d/.test(text))) reader.account.passOver(label, "it is a remark");
    // A figure beside a word such as "reflux" or "q" may be meant as an input.
    if (
      cells.length > 1 &&
      cells.length < 4 &&
      cells.some(isNumeric) &&
      !/date|page|rev|sheet|version|job|project|time/i.test(label.text)
    ) {
      const message = `${quoted(label.text)} in cell ${label.address} stands outside the table with a number, and is passed over.`;
      reader.account.warn("passed-over", message);
    }
  }
  const corner = [layout.nameColumn, layout.kindColumn].map(
    (n) => layout.header[n ?? -1] ?? NO_CELL,
  );
  for (const cell of [...filled(corner), ...remarks.flat()]) readRemark(cell, settings, reader);
  return settings;
}
