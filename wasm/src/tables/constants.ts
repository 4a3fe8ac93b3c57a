// The lines of a table that give its components' own constants.
import { antoineFormIn, antoineFrom } from "../base/forms.js";
import { inOwnUnit } from "../base/quantities.js";
import { formatTemperature } from "../base/units.js";
import type { Constants } from "../model/case.js";
import { compoundOf } from "../model/own-data.js";
import type { Solver } from "../model/solver.js";
import type { ComponentEntry, Table } from "./entries.js";
import { bareLabel } from "./labels.js";
import { NO_CELL, shown, TableError, type Cell } from "./sheet.js";
import { meansNoValue } from "./words.js";

const LINES = {
  boilingPoint: /^((normal)?boilingpoint|nbp|tb)$/,
  criticalTemperature: /^(criticaltemp(erature)?|tc)$/,
  criticalPressure: /^(criticalpressure|pc)$/,
  acentricFactor: /^(acentricfactor|omega|ω)$/,
  specificGravity: /^(specificgravity|sg)$/,
  antoineA: /^antoine'?s?a$/,
  antoineB: /^antoine'?s?b$/,
  antoineC: /^antoine'?s?c$/,
};

export type ConstantLine = keyof typeof LINES;

const WORDS: Record<ConstantLine, string> = {
  boilingPoint: "boiling point",
  criticalTemperature: "critical temperature",
  criticalPressure: "critical pressure",
  acentricFactor: "acentric factor",
  specificGravity: "specific gravity",
  antoineA: "Antoine A",
  antoineB: "Antoine B",
  antoineC: "Antoine C",
};

const ALL = Object.keys(LINES) as ConstantLine[];
const ANTOINE = ["antoineA", "antoineB", "antoineC"] as const;

export function constantIn(label: Cell): ConstantLine | undefined {
  const { key } = bareLabel(label);
  return ALL.find((line) => LINES[line].test(key));
}

/**
 * Many tables list boiling points or gravities only for the reader. So those two count only in an
 * export, beside other constants, or for a component that `needs` them.
 */
export function readConstants(
  { name, line: { column } }: ComponentEntry,
  needs: boolean,
  table: Table,
  solver: Solver,
): Constants {
  const { rows, numbers, account, layout } = table;
  const cellOf = (line: ConstantLine): Cell => {
    const cell = shown(rows.properties.get(line)?.[column]);
    return meansNoValue(cell.text) ? NO_CELL : cell;
  };
  const given = ALL.filter((line) => cellOf(line).text);
  const isMeant = given.some((line) => line !== "boilingPoint" && line !== "specificGravity");
  const unitOf = (line: ConstantLine): string =>
    bareLabel(rows.labelCell(line)).unit || rows.unitOf(line);
  if (!(isMeant || needs || layout.isExport)) {
    for (const label of given.map((line) => rows.labelCell(line)))
      if (!account.isUsed(label)) account.passOver(label, "its components have their own data");
    return {};
  }
  for (const line of given) account.use(rows.labelCell(line), `the ${WORDS[line]}`);
  const plain = (line: ConstantLine): number | undefined =>
    numbers.read(cellOf(line), `the ${WORDS[line]} of ${name}`);
  const quantity = (line: ConstantLine, of: "temperature" | "pressure"): number | undefined =>
    numbers.aside(() => {
      const what = `the ${WORDS[line]} of ${name}`;
      const found = numbers.quantity(cellOf(line), of, what, { unit: unitOf(line) });
      return found && inOwnUnit(found.value, found.unit);
    });
  const constants: Constants = {
    boilingPoint: quantity("boilingPoint", "temperature"),
    criticalTemperature: quantity("criticalTemperature", "temperature"),
    criticalPressure: quantity("criticalPressure", "pressure"),
    acentricFactor: plain("acentricFactor"),
    specificGravity: plain("specificGravity"),
  };
  const [first] = ANTOINE.filter((line) => given.includes(line));
  if (!first) return constants;

  const [a, b, c] = ANTOINE.map(plain);
  const label = rows.labelCell(first);
  if (a === undefined || b === undefined || c === undefined)
    throw TableError.at(cellOf(first), `but ${name} lacks one of Antoine's A, B and C. Add it.`);
  const form = ANTOINE.map((line) => antoineFormIn(unitOf(line))).find(Boolean);
  if (!form)
    throw TableError.at(label, "with no form. Write it like “Antoine A (log10, mmHg, °C)”.");
  constants.antoine = antoineFrom([a, b, c], form);
  const made = compoundOf({ name, ...constants }, solver);
  if (made.status === "ok" && !layout.isExport) {
    const message = `By Antoine's constants, ${name} boils at ${formatTemperature(made.facts.boilingPoint)} under 1 atm. Check their form if it does not.`;
    account.warn("antoine", message);
  }
  return constants;
}
