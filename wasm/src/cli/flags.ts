// Reads the values of the command's flags.
import { InvalidArgumentError, Option, type Command } from "commander";
import { readNumber, type WrittenNumber } from "../base/numbers.js";
import {
  EXAMPLE_UNITS,
  findUnitOf,
  inOwnUnit,
  readQuantity,
  type Dimension,
} from "../base/quantities.js";
import { findUnit, TEMPERATURE_UNITS } from "../base/units.js";
import { DUTY_UNITS, LENGTH_UNITS } from "../model/sheet-table.js";
import type { TableChoices } from "../tables/account.js";
import { onSheet } from "../tables/sheet.js";
import { kindOf } from "../tables/words.js";

export function number(text: string): number {
  const written = readNumber(text);
  if (!written) throw new InvalidArgumentError("Give a number.");
  return written.value;
}

/** For a quantity that may well run into the thousands. */
function unambiguous({ value, grouped }: WrittenNumber): number {
  if (grouped?.mark !== ",") return value;
  throw new InvalidArgumentError(`It may mean ${value} or ${grouped.value}. Write one of those.`);
}

/** In the dimension's own unit, which a bare number is in too. */
export const quantity =
  (dimension: Dimension) =>
  (text: string): number => {
    const written = readQuantity(text, dimension);
    if (!written)
      throw new InvalidArgumentError(`Give a number, alone or with ${EXAMPLE_UNITS[dimension]}.`);
    return written.unit ? inOwnUnit(unambiguous(written), written.unit) : unambiguous(written);
  };

export function counts(text: string): number[] {
  if (!/^\s*\d+(\s*,\s*\d+)*\s*$/.test(text)) {
    throw new InvalidArgumentError("Give whole numbers, such as 50 or 50,10,50.");
  }
  return text.split(",").map(Number);
}

/** A name may hold "=" itself. */
function pair(text: string): [name: string, value: string] {
  const at = text.lastIndexOf("=");
  return [text.slice(0, Math.max(at, 0)).trim(), text.slice(at + 1).trim()];
}

export function addTotal(
  text: string,
  totals: Record<string, number> = {},
): Record<string, number> {
  const [name, flow] = pair(text);
  const total = readNumber(flow);
  if (!name || !total || total.percent)
    throw new InvalidArgumentError("Give a product and its molar flow, such as D=45.");
  if (Object.hasOwn(totals, name)) throw new InvalidArgumentError("Give each product once.");
  return { ...totals, [name]: unambiguous(total) };
}

export function addTray(text: string, trays: Record<string, number> = {}): Record<string, number> {
  const [name, tray] = pair(text);
  if (!name || !/^\d+$/.test(tray))
    throw new InvalidArgumentError("Give a stream and its tray from the top, such as F1=10.");
  if (Object.hasOwn(trays, name)) throw new InvalidArgumentError("Give each stream once.");
  return { ...trays, [name]: Number(tray) };
}

function unitFlag(
  of: string,
  examples: string,
  find: (text: string) => string | undefined,
): Option {
  return new Option(`--${of}-unit <unit>`, `such as ${examples}`).argParser((text) => {
    const unit = find(text);
    if (unit === undefined) throw new InvalidArgumentError(`Give a unit such as ${examples}.`);
    return unit;
  });
}

export function withUnitFlags(command: Command): Command {
  return command
    .optionsGroup("Units of the sheet, which otherwise go with the flow unit:")
    .addOption(new Option("--duty-unit <unit>").choices(DUTY_UNITS))
    .addOption(new Option("--length-unit <unit>").choices(Object.keys(LENGTH_UNITS)))
    .addOption(
      unitFlag("temperature", "C, K or F", (text) =>
        TEMPERATURE_UNITS.find((unit) => unit === findUnitOf("temperature", text)?.name),
      ),
    )
    .addOption(
      unitFlag("pressure", EXAMPLE_UNITS.pressure, (text) => findUnitOf("pressure", text) && text),
    )
    .addOption(
      unitFlag("mass", "kg/h, t/d or lb/h", (text) =>
        findUnit(text)?.basis === "mass" ? findUnit(text)?.name : undefined,
      ),
    );
}

export function withArrangementFlags(command: Command): Command {
  return command
    .option(
      "--group <a+b>",
      "neighboring components that are to leave as one product",
      (text: string, groups?: string[][]) => [
        ...(groups ?? []),
        text.split(/\+(?=[^+])/).map((name) => name.trim()),
      ],
    )
    .option("--arrangement <name>", 'one to show, such as "AB* BC*", Petlyuk or "simple BC"');
}

export function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a whole number up to 65535, or 0 for any free port.");
}

export function fileEndingIn(...endings: string[]): Option {
  return new Option("--out <file>", `a ${endings.join(" or ")} file`)
    .makeOptionMandatory()
    .argParser((path) => {
      if (endings.some((ending) => path.toLowerCase().endsWith(ending))) return path;
      throw new InvalidArgumentError(`Its name must end in ${endings.join(" or ")}.`);
    });
}

export interface TableFlags {
  stream?: TableChoices["streams"];
  basis?: "mole" | "mass";
  flowUnit?: string;
  name?: [string, string][];
  skip?: string[];
  sheet?: string;
  table?: number;
  cell?: [string, string][];
}

function addStream(text: string, streams: TableFlags["stream"] = []): TableFlags["stream"] {
  const [name, word] = pair(text);
  const kind = kindOf(word);
  if (name && kind) return [...streams, { name, kind }];
  throw new InvalidArgumentError(
    "Give a stream and distillate, feed, sidedraw, exchanger or bottoms, such as S4=feed.",
  );
}

/** For a flag that is given once for each name. `example` is what to give. */
export const namedNumbers =
  (example: string) =>
  (text: string, all: [string, number][] = []): [string, number][] => {
    const [name, figure] = pair(text);
    const written = readNumber(figure);
    if (!name || !written) throw new InvalidArgumentError(`Give ${example}.`);
    if (all.some(([other]) => other === name)) throw new InvalidArgumentError("Give each once.");
    return [...all, [name, unambiguous(written)]];
  };

function addName(text: string, names: [string, string][] = []): [string, string][] {
  if (pair(text).every(Boolean)) return [...names, pair(text)];
  throw new InvalidArgumentError("Give a name and its compound, such as ETHAN-01=ethanol.");
}

/** Takes "B3=45", "Sheet2!B3=45", or "B3=" to clear the cell. */
function addCell(text: string, cells: [string, string][] = []): [string, string][] {
  const [, sheet, place, content] =
    /^(?:(.+?)!)?([a-z]+\d+(?: comment)?|tab|text box \d+)=(.*)$/is.exec(text) ?? [];
  if (!place || content === undefined)
    throw new InvalidArgumentError("Give a cell and its text, such as B3=45 or Sheet2!B3=45.");
  return [
    ...cells,
    [
      onSheet(
        place.replace(/^[a-z]+\d/i, (start) => start.toUpperCase()),
        sheet,
      ),
      content,
    ],
  ];
}

function tableNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give the table's number, from 1.");
}

export function withTableFlags(command: Command): Command {
  return command
    .optionsGroup("For a stream table:")
    .option(
      "--stream <name=kind>",
      "once for each of the column's streams, from the top",
      addStream,
    )
    .addOption(
      new Option("--basis <basis>", "of amounts that do not say, or the block to read").choices([
        "mole",
        "mass",
      ]),
    )
    .option("--flow-unit <unit>", "in place of the table's own")
    .option("--name <name=compound>", "the compound that a name means", addName)
    .option("--skip <name>", "a line that is no component", (name, all?: string[]) => [
      ...(all ?? []),
      name,
    ])
    .option("--sheet <name>", "of a workbook")
    .option("--table <number>", "of a sheet that holds several, from 1", tableNumber)
    .option(
      "--cell <cell=text>",
      "to read in place of a cell's; with no text, to clear it",
      addCell,
    )
    .optionsGroup("Options:");
}

export function choicesOf({
  stream,
  basis,
  flowUnit,
  name,
  skip,
  sheet,
  table,
  cell,
}: TableFlags): TableChoices | undefined {
  if ((stream ?? basis ?? flowUnit ?? name ?? skip ?? sheet ?? table ?? cell) === undefined)
    return undefined;
  const skipped = (skip ?? []).map((line) => [line, null] as const);
  return {
    streams: stream,
    basis: basis === "mole" ? "molar" : basis,
    flowUnit,
    names: new Map<string, string | null>([...(name ?? []), ...skipped]),
    sheet,
    table,
    cells: cell && new Map(cell),
  };
}
