// A cell that holds a quantity. It keeps what was typed and the unit that it was typed in, so that
// another unit changes only what it shows. Links store it.
import { readNumber, splitQuantity } from "#model";
import * as v from "valibot";

/** Text is as it was typed. A number was worked out, and is shown rounded. */
const amount = v.union([v.string(), v.number()]);

/** A bare amount is in the unit that its field has now. */
export const cellSchema = v.union([amount, v.object({ amount, unit: v.string() })]);

export type Cell = v.InferOutput<typeof cellSchema>;

/** The unit that a field shows, and the way there from another. */
export interface Scale {
  unit: string;
  /** NaN where that cannot be done. */
  convert: (value: number, from: string) => number;
}

const SHOWN_DIGITS = 7;
/** No one types more. */
const TYPED_DIGITS = 10;
/** Beyond these, a converted number has only the noise of rounding. */
const SURE_DIGITS = 13;

const toDigits = (value: number, digits: number): number => Number(value.toPrecision(digits));

export const amountIn = (cell: Cell): string | number =>
  typeof cell === "object" ? cell.amount : cell;

export const isEmpty = (cell: Cell = ""): boolean => String(amountIn(cell)).trim() === "";

export const numberIn = (cell: Cell): number | undefined =>
  readNumber(String(amountIn(cell)))?.value;

/** A cell that gives this very number. */
export function exactCell(value?: number | null): Cell {
  if (value === undefined || value === null) return "";
  return toDigits(value, TYPED_DIGITS) === value ? String(value) : value;
}

/** For the result of a conversion, which may be a round number again. */
export function workedOut(value: number): Cell {
  const clean = exactCell(toDigits(value, SURE_DIGITS));
  return typeof clean === "string" ? clean : value;
}

/** Its number, and its unit: the one that it keeps, or that was typed after it, or else `usual`. */
export function partsOf(cell: Cell, usual: string): { number: string; unit: string } {
  if (typeof cell === "object") return { number: String(cell.amount), unit: cell.unit };
  const { number, unit } = splitQuantity(String(cell));
  return { number, unit: unit || usual };
}

/**
 * In the scale's unit. Unset if it holds no number, or one that cannot be converted. A bare number
 * is taken to be in `bareUnit`.
 */
export function valueIn(cell: Cell, scale: Scale, bareUnit = scale.unit): number | undefined {
  const { number, unit } = partsOf(cell, bareUnit);
  const value = scale.convert(numberIn(number) ?? NaN, unit);
  return Number.isFinite(value) ? value : undefined;
}

/** What cannot be converted is shown with its own unit. Without a scale, the cell has no unit. */
export function shownText(cell: Cell = "", scale?: Scale): string {
  if (typeof cell === "string") return cell;
  if (typeof cell === "number") return String(toDigits(cell, SHOWN_DIGITS));
  if (!scale) return shownText(cell.amount);
  const value = valueIn(cell, scale);
  return value === undefined ? `${shownText(cell.amount)} ${cell.unit}` : shownText(value);
}

/** The same quantity, for a field whose unit goes from `from` to `to`. */
export function carried(cell: Cell, from: string, to: string): Cell {
  if (typeof cell === "object") return cell.unit === to ? cell.amount : cell;
  const isBare = readNumber(String(cell))?.percent === false;
  return isBare && from !== to ? { amount: cell, unit: from } : cell;
}
