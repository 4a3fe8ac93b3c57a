// The lines around a table that give one thing for the whole case: its title, flow unit, model or pressures.
import { LIMITS } from "../base/limits.js";
import { inOwnUnit } from "../base/quantities.js";
import { findUnit, type FlowUnit } from "../base/units.js";
import type { Model } from "../model/case.js";
import { quoted } from "../model/diagnostics.js";
import { anyOf, MODELS } from "../model/models.js";
import { joinedUnit } from "./conditions.js";
import type { Table } from "./entries.js";
import { holdsNumber } from "./figures.js";
import { bareLabel, labelOf, settingOf, type Setting } from "./labels.js";
import { isMassOrVolume } from "./measures.js";
import { remarksOf, type Phrase, type Remark } from "./remarks.js";
import { unknownFlowUnit } from "./said-amounts.js";
import { applyUnits } from "./said-conditions.js";
import { TableError, type Cell } from "./sheet.js";
import { statementsIn } from "./statements.js";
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
  murphree?: number;
  /** What all other text says. */
  remarks: Remark[];
}

function settingIn({ cells: [label, ...rest], leads, far }: Phrase): Setting | undefined {
  const [value] = rest;
  const setting = settingOf(label);
  if (!value || far) return undefined;
  if (setting === "murphree") return holdsNumber(value) ? setting : undefined;
  const saysNothing = (): boolean => statementsIn(`${label.text} ${value.text}`).length === 0;
  if (setting === "pressure" || setting === "bottomPressure")
    return /^[^a-z]*\d/i.test(value.text) || rest.some(holdsNumber) || (leads && saysNothing())
      ? setting
      : undefined;
  // In a title block, a "unit" is a part of the plant.
  const isFlowUnit =
    /^flow/i.test(label.text) && (value.literal || saysNothing() || isMassOrVolume(value.text));
  return setting !== "unit" || isFlowUnit || findUnit(value.text) ? setting : undefined;
}

function readPressure([label, ...rest]: Phrase["cells"], { numbers, account }: Table): number {
  const value = rest.find(holdsNumber) ?? rest[0] ?? label;
  const beside = rest.filter((cell) => cell !== value).map(({ text }) => text);
  const unit = joinedUnit(labelOf(label).unit || bareLabel(label).unit, beside.join(" "));
  const found = numbers.quantity(value, "pressure", "the pressure", { unit });
  if (!found) throw TableError.at(label, "but no pressure follows. Write it like 101.325 kPa.");
  account.use(label, `the column's pressure, in ${found.unit.name}`, rest);
  return inOwnUnit(found.value, found.unit);
}

function readUnit(
  label: Cell,
  value: Cell,
  { account }: Table,
): Pick<Settings, "unit" | "unitLabel"> {
  const unit = findUnit(value.text);
  account.use(label, "the flow unit");
  if (!unit && !value.literal && isMassOrVolume(value.text))
    throw unknownFlowUnit(value, value.text);
  const message = `The unit ${quoted(value.text)} in cell ${value.address} is not known, so the flows are taken as molar. Choose their unit if they are not.`;
  if (!unit) account.warn("unknown-unit", message);
  return { unit, unitLabel: value.text };
}

export function readSettings(phrases: Phrase[], table: Table): Settings {
  const { account, choices, layout, numbers } = table;
  const kinds = phrases.map(settingIn);
  const remarks = phrases.flatMap((phrase, n) => {
    if (kinds[n] && kinds[n] !== "title" && kinds[n] !== "unit") return [];
    // An export's title is the user's own label, and the rest of the export is the case.
    return kinds[n] === "title" && layout.isExport ? [] : [phrase];
  });
  const settings: Settings = { remarks: remarksOf(remarks, account) };
  applyUnits(settings.remarks, numbers);
  for (const [n, { cells }] of phrases.entries()) {
    const [setting, [label, value]] = [kinds[n], cells];
    if (!setting || !value) continue;
    if (setting !== "model" || modelIn(value.text)) account.claim(value);
    if (setting === "title") {
      settings.title = value.text.slice(0, LIMITS.titleLength);
      account.use(label, "the title");
    } else if (setting === "model") {
      settings.model = modelIn(value.text);
      const message = `The model ${quoted(value.text)} in cell ${value.address} is not ${anyOf(MODELS)}, and is passed over.`;
      if (settings.model) account.use(label, "the model");
      else account.warn("passed-over", message);
    } else if (setting === "murphree") {
      const share = numbers.read(value, "the Murphree efficiency") ?? 1;
      settings.murphree = share > 1 ? share / 100 : share;
      account.use(label, "the Murphree efficiency");
    } else if (setting !== "unit") {
      const pressure = readPressure(cells, table);
      if ((settings[setting] ??= pressure) !== pressure)
        throw TableError.at(
          value,
          "but another line gives another pressure. Correct one, or clear it.",
        );
    } else if (choices.flowUnit === undefined && !settings.unit) {
      Object.assign(settings, readUnit(label, value, table));
    }
  }
  return settings;
}
