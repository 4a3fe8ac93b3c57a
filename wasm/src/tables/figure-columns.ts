// Small tables of figures, pasted or from a file: a pair's points, and a boiling curve.
import { readNumber } from "../base/numbers.js";
import {
  EXAMPLE_UNITS,
  findUnitOf,
  inOwnUnit,
  splitQuantity,
  type Dimension,
  type Unit,
} from "../base/quantities.js";
import type { MeasuredPoint } from "../model/case.js";
import { invalid, quoted } from "../model/diagnostics.js";
import type { Result } from "../model/results.js";
import type { BoilingCurve } from "../model/solver.js";
import { TableError } from "./sheet.js";

const LONGEST_TEXT = 30_000;

interface Column {
  heading: string;
  cells: string[];
}

const holdsFigure = (cell = ""): boolean => readNumber(splitQuantity(cell).number) !== undefined;
const isBlank = (cell: string): boolean => /^[-–—]*$/.test(cell);

/** A comma parts cells only where nothing else does, since it may be a decimal mark. */
function rowsIn(text: string): string[][] {
  const lines = text
    .split(/[\r\n]+/)
    .filter((line) => /[\p{L}\d]/u.test(line))
    .map((line) => line.replace(/^ *\|(.*)\| *$/, "$1"));
  const body = lines.at(-1)?.trim() ?? "";
  const mark = [/\t/, /;/, /\|/, /,\s+|(?<=\.\d+),|,(?=\d*\.)/, /\s+/].find((one) =>
    one.test(body),
  );
  const delimiter = !mark || mark.source.startsWith(",") ? /,/ : mark;
  // Between spaces, a unit stays with the heading or the figure before it.
  const bySpaces = /\s+(?![\s([%°/]|(?:K|kPa|bar|atm|mmHg|psia|mol ?%)(?:\s|$))/;
  return lines.map((line) =>
    (delimiter.source === "\\s+" ? line.trim().split(bySpaces) : line.split(delimiter)).map(
      (cell) => cell.trim().replace(/^"(.*)"$/, "$1"),
    ),
  );
}

/** Books print them either way round. */
function columnsIn(text: string): Column[] {
  if (text.length > LONGEST_TEXT)
    throw new TableError(`The table has over ${LONGEST_TEXT} characters. Give 200 points at most.`);
  const rows = rowsIn(text);
  const width = Math.max(0, ...rows.map((row) => row.length));
  const isAcross =
    rows.length < 5 && rows.every(([first = ""]) => !holdsFigure(first)) ? true : width > 5;
  const lines = isAcross
    ? rows
    : Array.from({ length: width }, (_, n) => rows.map((row) => row[n] ?? ""));
  const start = lines[0]?.findIndex((_, n) => lines.some((line) => holdsFigure(line[n]))) ?? -1;
  if (start < 0) throw new TableError("The table holds no figures. Give a line for each point.");
  return lines
    .map((line) => ({ heading: line.slice(0, start).join(" ").trim(), cells: line.slice(start) }))
    .filter(({ cells }) => !cells.every(isBlank));
}

/** The unit in a heading such as "T (°C)", "P/kPa" or "t, °F". */
function unitIn({ heading }: Column, dimension: Dimension): Unit | undefined {
  const words = heading.split(/[\s,()[\]/]+/).slice(1);
  return words.map((word) => findUnitOf(dimension, word)).find(Boolean);
}

function figuresOf(column: Column, dimension: Dimension, usual?: Unit): (number | undefined)[] {
  const own = dimension === "share" ? undefined : unitIn(column, dimension);
  return column.cells.map((cell, n) => {
    if (isBlank(cell)) return undefined;
    const parts = splitQuantity(cell);
    const written = readNumber(parts.number);
    if (!written) throw new TableError(`Point ${n + 1} holds ${quoted(cell)}, which is no number.`);
    if (written.percent && dimension === "share") return written.value;
    const unit = parts.unit ? findUnitOf(dimension, parts.unit) : (own ?? usual);
    if (unit) return inOwnUnit(written.value, unit);
    throw new TableError(
      `Point ${n + 1} holds ${quoted(cell)}, with no known unit. Head its column with one, such as ${EXAMPLE_UNITS[dimension]}.`,
    );
  });
}

const PERCENT = { name: "%", size: 0.01 };
const FRACTION = { name: "fraction", size: 1 };

const areFractions = ({ cells }: Column): boolean =>
  cells.every((cell) => isBlank(cell) || Math.abs((readNumber(cell)?.value ?? 9) - 0.5) <= 0.5);

function orFault<Value extends object>(code: string, read: () => Value): Result<Value> {
  try {
    return { status: "ok", diagnostics: [], ...read() };
  } catch (thrown) {
    if (!(thrown instanceof TableError)) throw thrown;
    return invalid(code, thrown.message);
  }
}

const ROLES = {
  temperature: /^(t|θ|temp\p{L}*|b\.?p\.?|boiling point)(?![\p{L}])|^°|^k$/iu,
  pressure: /^(p|press\p{L}*)(?![\p{L}])/iu,
  y: /^y(?![\p{L}]{2})|vapou?r/iu,
  x: /^x(?![\p{L}]{2})|liquid/iu,
};
type Role = keyof typeof ROLES;

function rolesOf(columns: Column[]): Partial<Record<Role, Column>> {
  const roles: Partial<Record<Role, Column>> = {};
  const ask = "Head the columns x, y, T and P, with their units.";
  for (const column of columns) {
    const { heading } = column;
    if (/\b(w|wt|mass|weight|vol\w*)\b|^w\d/i.test(heading))
      throw new TableError(`The column ${quoted(heading)} is not by mole. Give mole fractions.`);
    const unnamed = areFractions(column) ? (roles.x ? "y" : "x") : "temperature";
    const role = heading
      ? (Object.keys(ROLES) as Role[]).find((key) => ROLES[key].test(heading))
      : unnamed;
    if (role && !roles[role]) roles[role] = column;
    else if (!heading) throw new TableError(`It is not clear what each column holds. ${ask}`);
    else
      throw new TableError(
        `The column ${quoted(heading)} is not understood, or is a second of its kind. Remove it. ${ask}`,
      );
  }
  if (!roles.x) throw new TableError(`No column holds the liquid's mole fraction. ${ask}`);
  return roles;
}

export interface PointOptions {
  between: [string, string];
  /** Of temperatures that do not say. */
  temperatureUnit: string;
  /** In kPa, of a table without a column for it. */
  pressure?: number;
}

/** x and y are of the first component, unless their headings name the second. */
export function readPoints(text: string, given: PointOptions): Result<{ points: MeasuredPoint[] }> {
  return orFault("bad-point", () => {
    const { x, y, temperature, pressure } = rolesOf(columnsIn(text));
    const sharesOf = (column?: Column): (number | undefined)[] => {
      if (!column) return [];
      const heading = column.heading.toLowerCase();
      const [first = 0, second = 0] = given.between.map((name) =>
        heading.slice(1).includes(name.toLowerCase()) ? name.length : 0,
      );
      const isOfSecond = second > first || /^[xy]_?2\b/.test(heading.normalize("NFKC"));
      return figuresOf(column, "share", /%|percent/.test(heading) ? PERCENT : FRACTION).map(
        (share) => (isOfSecond && share !== undefined ? Number((1 - share).toFixed(14)) : share),
      );
    };
    const usual = findUnitOf("temperature", given.temperatureUnit);
    const vapors = sharesOf(y);
    const kelvins = temperature ? figuresOf(temperature, "temperature", usual) : [];
    const pressures = pressure ? figuresOf(pressure, "pressure") : [];
    if (pressure && !temperature && new Set(pressures).size > 1)
      throw new TableError("The pressure changes, but no temperature is given. Add a column T.");
    const points = sharesOf(x).map((liquid, n) => {
      if (liquid === undefined) throw new TableError(`Point ${n + 1} has no x. Add it.`);
      return {
        x: liquid,
        y: vapors[n],
        temperature: kelvins[n],
        pressure: pressures[n] ?? given.pressure,
      };
    });
    return { points };
  });
}

/** Text that `readPoints` reads back to the very same points. */
export function writePoints(points: MeasuredPoint[]): string {
  const headings = { x: "x", y: "y", temperature: "T (K)", pressure: "P (kPa)" };
  const keys = (Object.keys(headings) as Role[]).filter((key) =>
    points.some((point) => point[key] !== undefined),
  );
  const lines = points.map((point) => keys.map((key) => point[key] ?? "-"));
  return [keys.map((key) => headings[key]), ...lines].map((line) => line.join("\t")).join("\n");
}

/** Two columns: the percent by volume that has boiled off, and the temperature. */
export function readCurve(
  text: string,
  temperatureUnit: string,
): Result<Pick<BoilingCurve, "points">> {
  return orFault("bad-curve", () => {
    const ends = text.replace(/\bIBP\b/gi, "0").replace(/\b(FBP|EP)\b/gi, "100");
    const columns = columnsIn(ends);
    const [first, second] = columns;
    if (!first || !second || columns.length > 2)
      throw new TableError("Give two columns: the volume percent, and the temperature.");
    if (columns.some(({ heading }) => /\b(wt|mass|weight|mole?)\b/i.test(heading)))
      throw new TableError("The curve is not by volume. Give the volume percent.");
    const isTurned =
      ROLES.temperature.test(first.heading) ||
      first.cells.some((cell) => (readNumber(cell)?.value ?? 0) > 100);
    const [volume, temperature] = isTurned ? [second, first] : [first, second];
    const kelvins = figuresOf(
      temperature,
      "temperature",
      findUnitOf("temperature", temperatureUnit),
    );
    const shares = figuresOf(volume, "share", areFractions(volume) ? FRACTION : PERCENT);
    const points = shares.map((share, n) => {
      const kelvin = kelvins[n];
      if (share === undefined || kelvin === undefined)
        throw new TableError(`Point ${n + 1} lacks a figure. Add it, or remove the point.`);
      return { volume: share, temperature: kelvin };
    });
    return { points };
  });
}
