// A table's rows of prices: "economics", and then a price with its figure, or "heating" or "cooling"
// with a utility's name and its labelled figures.
import { inOwnUnit } from "../base/quantities.js";
import type { Economics, Utility } from "../model/case.js";
import { listed } from "../model/explain.js";
import {
  PRICE_KEYS,
  priceNamed,
  PRICES,
  spelledPlainly,
  UTILITY_FIGURES,
  UTILITY_KEYS,
  UTILITY_LISTS,
  type UtilityKey,
} from "../model/prices.js";
import type { Table } from "./entries.js";
import { isNumeric } from "./figures.js";
import { bareLabel } from "./labels.js";
import { filled, NO_CELL, TableError, type Cell, type Grid, type Value } from "./sheet.js";
import { kindOf } from "./words.js";

const MARK = "economics";
const NO_UTILITY = "none";

/** A stream or a component may have that name too. */
export function isPriceRow(row: Cell[]): boolean {
  const [first, label, figure] = filled(row);
  if (first?.text.toLowerCase() !== MARK || first.literal || !label || !figure) return false;
  return !isNumeric(label) && !kindOf(label.text);
}

const withoutUnit = ({ text }: Cell): string => text.replace(/\s*[([].*$/s, "");

/** No figure is converted but a utility's temperature, so any other unit is refused. */
function figureOf(label: Cell, cell: Cell, unit: string, { numbers }: Table): number {
  const written = bareLabel(label).unit;
  const isSame = (text: string): boolean =>
    text.replace(/\s/g, "").toLowerCase() === unit.replace(/\s/g, "").toLowerCase();
  if (written && !isSame(written))
    throw TableError.at(
      label,
      `whose unit is not taken there. Give it ${unit ? `in ${unit}` : "without one"}.`,
    );
  return numbers.read(cell, withoutUnit(label)) ?? NaN;
}

function utilityIn([name = NO_CELL, ...cells]: Cell[], table: Table): Utility {
  const { numbers } = table;
  const figures: Partial<Record<UtilityKey, number>> = {};
  for (let n = 0; n < cells.length; n += 2) {
    const [label = NO_CELL, cell] = cells.slice(n);
    const key = UTILITY_KEYS.find((one) => one === spelledPlainly(withoutUnit(label)));
    if (!key || !cell || key in figures) {
      throw TableError.at(
        label,
        `where a utility has a label and then its figure. The labels are ${listed(UTILITY_KEYS)}, each once.`,
      );
    }
    const { unit } = UTILITY_FIGURES[key];
    const kelvin =
      unit === "K" &&
      numbers.aside(() => numbers.quantity(cell, "temperature", `the ${key}`, bareLabel(label)));
    figures[key] = kelvin
      ? inOwnUnit(kelvin.value, kelvin.unit)
      : figureOf(label, cell, unit, table);
  }
  const { supply, price } = figures;
  if (supply === undefined || price === undefined)
    throw TableError.at(name, "a utility that lacks its supply or its price. Add both.");
  return { ...figures, name: name.text, supply, price };
}

export function readPrices(rows: Grid, table: Table): Economics | undefined {
  const prices: Economics = {};
  for (const row of rows) {
    const [mark = NO_CELL, label = NO_CELL, first = NO_CELL, ...rest] = filled(row);
    const list = UTILITY_LISTS.find((one) => one === label.text.toLowerCase());
    const key = priceNamed(withoutUnit(label));
    if (list) {
      const isNone = rest.length === 0 && first.text.toLowerCase() === NO_UTILITY;
      prices[list] = [
        ...(prices[list] ?? []),
        ...(isNone ? [] : [utilityIn([first, ...rest], table)]),
      ];
      table.account.use(mark, isNone ? `no utility for ${list}` : `${first.text}, for ${list}`);
    } else if (!key) {
      const names = PRICE_KEYS.map((one) => PRICES[one].name);
      throw TableError.at(
        label,
        `which is no price. Write heating, cooling, or one of ${listed(names)}.`,
      );
    } else if (key in prices || rest[0]) {
      throw TableError.at(
        rest[0] ?? label,
        "but a price has one row and one figure, with its unit in the label. Clear it.",
      );
    } else {
      prices[key] = figureOf(label, first, PRICES[key].unit, table);
      table.account.use(mark, `a price: ${PRICES[key].name}`);
    }
  }
  return rows.length > 0 ? prices : undefined;
}

const labelOf = ({ name, unit }: { name: string; unit: string }): string =>
  unit ? `${name} (${unit})` : name;

/** `asName` keeps the user's text from being read as anything else. */
export function priceRows(prices: Economics, asName: (text: string) => string): Value[][] {
  const figuresOf = (utility: Utility): Value[] =>
    UTILITY_KEYS.flatMap((key) =>
      utility[key] === undefined ? [] : [labelOf(UTILITY_FIGURES[key]), utility[key]],
    );
  return [
    ...PRICE_KEYS.flatMap((key) =>
      prices[key] === undefined ? [] : [[MARK, labelOf(PRICES[key]), prices[key]]],
    ),
    ...UTILITY_LISTS.flatMap((list) =>
      prices[list]?.length === 0
        ? [[MARK, list, NO_UTILITY]]
        : (prices[list] ?? []).map((one) => [MARK, list, asName(one.name), ...figuresOf(one)]),
    ),
  ];
}
