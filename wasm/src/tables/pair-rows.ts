// A table's rows of the user's own pairs: "pair", two names, and then labels, each with its figure.
import { kelvinOfEnergy } from "../base/forms.js";
import { findUnitOf, inOwnUnit } from "../base/quantities.js";
import type { NrtlParameters, Pair } from "../model/case.js";
import type { Table } from "./entries.js";
import { bareLabel } from "./labels.js";
import { filled, NO_CELL, TableError, type Cell, type Grid } from "./sheet.js";

/** With the names that Aspen Plus has for NRTL's. */
const KEYS = {
  kij: /^k(ij|12)$/,
  a12: /^a(12|ij)$/,
  b12: /^b(12|ij)$/,
  a21: /^a(21|ji)$/,
  b21: /^b(21|ji)$/,
  alpha: /^((alpha|α)(12|ij)?|cij)$/,
  x: /^x1?$/,
  y: /^y1?$/,
  temperature: /^t(emp(erature)?)?$/,
  pressure: /^p(ressure)?$/,
};

type Key = keyof typeof KEYS;

const keyIn = (label: Cell): Key | undefined =>
  (Object.keys(KEYS) as Key[]).find((key) => KEYS[key].test(bareLabel(label).key));

export function isPairRow(row: Cell[]): boolean {
  const [first, , , label] = filled(row);
  return first?.text.toLowerCase() === "pair" && !first.literal && !!label && !!keyIn(label);
}

function figuresIn(cells: Cell[], { numbers }: Table): Partial<Record<Key, number>> {
  const figures: Partial<Record<Key, number>> = {};
  for (let n = 0; n < cells.length; n += 2) {
    const [label = NO_CELL, cell] = cells.slice(n);
    const [key, { unit }] = [keyIn(label), bareLabel(label)];
    if (!key || !cell) {
      throw TableError.at(
        label,
        "where a pair has a label and then its figure. The labels are kij; a12, b12, a21, b21 and alpha; or x, y, temperature and pressure.",
      );
    }
    const dimension = key === "temperature" || key === "pressure" ? key : undefined;
    const quantity =
      dimension && numbers.aside(() => numbers.quantity(cell, dimension, `the ${key}`, { unit }));
    const value = quantity
      ? inOwnUnit(quantity.value, quantity.unit)
      : (numbers.read(cell, key) ?? NaN);
    // DECHEMA's A12 and A21 are energies.
    const energy = /^a\d/.test(key) ? kelvinOfEnergy(value, unit) : undefined;
    const isPlain = !unit || (key.startsWith("b") && findUnitOf("temperature", unit)?.name === "K");
    if (!dimension && energy === undefined && !isPlain)
      throw TableError.at(
        label,
        "whose unit is not taken there. Only b is in K, and A in cal/mol or J/mol.",
      );
    const place = energy === undefined ? key : (key.replace("a", "b") as Key);
    if (place in figures) throw TableError.at(label, "a second time. Keep one.");
    figures[place] = energy ?? value;
  }
  return figures;
}

/** Each row of a pair's points has one of them. `nameOf` gives a component's name in the case. */
export function readPairs(rows: Grid, table: Table, nameOf: (text: string) => string): Pair[] {
  const pairs: Pair[] = [];
  for (const row of rows) {
    const [mark = NO_CELL, first = NO_CELL, second = NO_CELL, ...rest] = filled(row);
    const between: Pair["between"] = [nameOf(first.text), nameOf(second.text)];
    const { kij, x, y, temperature, pressure, ...nrtl } = figuresIn(rest, table);
    const isPoint = (x ?? y ?? temperature ?? pressure) !== undefined;
    const isNrtl = Object.keys(nrtl).length > 0;
    if (isPoint && x === undefined) throw TableError.at(mark, "but its point has no x. Add it.");
    if (isNrtl && nrtl.alpha === undefined)
      throw TableError.at(mark, "but NRTL's alpha is missing. Add it; 0.3 is usual.");
    const same = pairs.find((pair) => pair.between.every((name, n) => name === between[n]));
    const pair: Pair = isPoint && same?.points ? same : { between };
    if (pair !== same) pairs.push(pair);
    Object.assign(pair, kij !== undefined && { kij });
    if (isNrtl) pair.nrtl = { a12: 0, b12: 0, a21: 0, b21: 0, ...nrtl } as NrtlParameters;
    if (x !== undefined) (pair.points ??= []).push({ x, y, temperature, pressure });
    if (pair !== same) table.account.use(mark, `data of the pair ${between.join(" and ")}`);
  }
  return pairs;
}
