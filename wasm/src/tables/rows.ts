// Sorts a located table's body into streams and properties of the components. The rest is remarks.
import { splitQuantity } from "../base/quantities.js";
import { quoted } from "../model/diagnostics.js";
import { isExchanger, isFeed } from "../model/stream-kinds.js";
import type { Account } from "./account.js";
import { constantIn, type ConstantLine } from "./constants.js";
import { holdsNumber, holdsUnits, isNumeric } from "./figures.js";
import type { Heading } from "./headings.js";
import { headingOf, labelOf, settingOf } from "./labels.js";
import type { Layout } from "./layout.js";
import { looksLikeUnit, measureIn, measuresAmount, unbracketed } from "./measures.js";
import { areNeighbors, filled, NO_CELL, shown, TableError, type Cell, type Grid } from "./sheet.js";
import { statementsIn } from "./statements.js";
import { kindOf } from "./words.js";

const PROPERTIES: readonly Heading[] = ["alpha", "alphaSource", "molarMass", "latentHeat", "unit"];

type Property = Heading | ConstantLine;

export class Rows {
  /** Of this column or not. */
  readonly streams: Grid = [];
  readonly properties = new Map<Property, Cell[]>();
  readonly exchanges: boolean;
  /** The line that has the kinds is headed so, and is not just a second line of names. */
  readonly statesKinds: boolean;

  private readonly layout: Layout;
  private readonly account: Account;
  private readonly labels = new Map<Property, Cell>();
  private readonly hasKinds: boolean;
  /** A gap has ended the table, so what follows may be a scratch sum or a box of notes. */
  private isPast = false;

  constructor(layout: Layout, account: Account) {
    this.layout = layout;
    this.account = account;
    const heading = headingOf(layout.header[layout.kindColumn ?? -1] ?? NO_CELL);
    this.statesKinds = layout.kindColumn !== undefined && heading !== "name" && heading !== "other";
    this.hasKinds = layout.body.some((row) => kindOf(this.kindCell(row).text));
    const body = layout.body.filter((row) => filled(row).length > 0);
    for (const [n, row] of body.entries()) {
      this.isPast ||= this.streams.length > 1 && !areNeighbors(body[n - 1]?.[0], row[0]);
      this.sort(row);
    }
    this.exchanges = this.streams.some((row) => isExchanger(kindOf(this.kindCell(row).text)));
  }

  nameCell(row: Cell[]): Cell {
    return row[this.layout.nameColumn] ?? NO_CELL;
  }

  /** The cell that stands for a stream in the account. */
  headCell(row: Cell[]): Cell {
    return filled([this.nameCell(row), ...row])[0] ?? NO_CELL;
  }

  /** The cell under "kind", which may be empty. */
  statedKind(row: Cell[]): Cell | undefined {
    const { kindColumn } = this.layout;
    return kindColumn === undefined ? undefined : shown(row[kindColumn]);
  }

  kindCell(row: Cell[]): Cell {
    const stated = this.statedKind(row);
    return stated?.text ? stated : this.nameCell(row);
  }

  labelCell(property: Property): Cell {
    return this.labels.get(property) ?? NO_CELL;
  }

  /** The unit of a property of the components, in its label or beside it. */
  unitOf(property: Property): string {
    const beside = this.properties.get(property)?.find(({ text }) => looksLikeUnit(text));
    return labelOf(this.labelCell(property)).unit || (beside?.text ?? "");
  }

  /** The figures that may be flows or shares. */
  private amountsIn(row: Cell[]): Cell[] {
    const { header, nameColumn, kindColumn } = this.layout;
    const isAmount = (cell: Cell): boolean => {
      const { unit } = splitQuantity(cell.text);
      return isNumeric(cell) && (unit === "" || measuresAmount(unit));
    };
    return row.filter(
      (cell, n) => n !== nameColumn && n !== kindColumn && header[n]?.text && isAmount(cell),
    );
  }

  /** Such as "Feed: saturated vapor", which has the word of a kind but is no stream. */
  private isRemark(row: Cell[]): boolean {
    const cells = filled(row);
    const isInLine = (cell: Cell): boolean =>
      headingOf(this.layout.header[row.indexOf(cell)] ?? NO_CELL) !== undefined;
    const [label = NO_CELL, ...rest] = cells;
    if (
      cells.length > 3 ||
      label.literal ||
      (label !== this.statedKind(row) && kindOf(this.statedKind(row)?.text ?? ""))
    )
      return false;
    if (rest.length === 0 && !kindOf(label.text)) return true;
    const speaks = statementsIn(cells.map(({ text }) => text.slice(0, 80)).join(" ")).length > 0;
    // A product may be listed with no flows, but a feed may not.
    if (speaks && isFeed(kindOf(label.text)) && this.amountsIn(row).length === 0) return true;
    if (rest.length === 0) return /[:=]/.test(label.text);
    if (this.amountsIn(row).length > 0)
      return (
        !kindOf(label.text) && rest.some(({ text }) => looksLikeUnit(text) && !measuresAmount(text))
      );
    const isTwice = this.streams.some((other) => this.nameCell(other).text === label.text);
    if (
      kindOf(label.text) &&
      !isTwice &&
      (rest.every(isInLine) || !rest.some(({ text }) => statementsIn(text).length > 0))
    )
      return false;
    return speaks || rest.some(holdsNumber);
  }

  private sortProperty(row: Cell[], heading: Property, label: Cell): void {
    const values = filled(row).filter((cell) => cell !== label);
    // "Units, kg/h" under the table is a setting.
    const isSetting =
      heading === "unit" &&
      values.length === 1 &&
      this.streams.length > 0 &&
      !this.layout.streamsInColumns;
    if (
      isSetting ||
      (heading === "unit" &&
        row.indexOf(values[0] ?? NO_CELL) === this.layout.kindColumn &&
        values.length === 1)
    )
      return;
    if (this.properties.has(heading)) throw TableError.at(label, "a second time. Keep one.");
    this.properties.set(heading, row);
    this.labels.set(heading, label);
    this.account.claim(
      label,
      ...values.filter((cell) => heading !== "unit" && looksLikeUnit(cell.text)),
    );
    if (label.text)
      this.account.use(label, heading === "unit" ? "the units" : "a property of the components");
  }

  /** A stream may have two lines under one name, as flows and as shares. The flows are read. */
  private joinsTheLast(row: Cell[]): boolean {
    const last = this.streams.at(-1);
    const unitAt = (one: Cell[]): number =>
      one.findIndex((cell) => !isNumeric(cell) && measuresAmount(unbracketed(cell.text)));
    const name = shown(this.nameCell(row)).text;
    if (!last || !this.nameCell(last).text || (name && name !== this.nameCell(last).text))
      return false;
    if (this.amountsIn(row).length === 0 || this.statedKind(row)?.text) return false;
    const at = Math.max(unitAt(row), unitAt(last));
    const [unit = NO_CELL, lastUnit = NO_CELL] = [row[at], last[at]];
    if (
      ![unit, lastUnit].every((cell) => cell.text && !isNumeric(cell)) ||
      unit.text === lastUnit.text
    )
      return false;
    const isBetter = measureIn(unit.text).flows && !measureIn(lastUnit.text).flows;
    const passed = isBetter ? [...last] : row;
    for (const [n, cell] of row.entries()) {
      const heading = headingOf(this.layout.header[n] ?? NO_CELL);
      const isAmount =
        n === at || (n !== this.layout.nameColumn && (!heading || heading === "total"));
      if (isAmount ? isBetter : !last[n]?.text) last[n] = cell;
    }
    this.account.claim(
      ...passed.filter((cell) => isNumeric(cell) || cell === passed[at]),
      this.nameCell(row),
    );
    this.account.passOver(passed[at] ?? NO_CELL, `another line gives ${this.nameCell(last).text}`);
    return true;
  }

  private sort(row: Cell[]): void {
    const { account, layout } = this;
    const [cell, name] = [this.kindCell(row), this.nameCell(row)];
    const label = [cell, name].find(headingOf) ?? name;
    const heading = kindOf(cell.text) ? undefined : headingOf(label);
    const constant = kindOf(this.statedKind(row)?.text ?? "") ? undefined : constantIn(name);
    const amounts = this.amountsIn(row);
    // The only stream of a list may be headed by what it holds, as in "mole fraction".
    const isTheList =
      (heading === "total" || heading === "composition") &&
      !this.hasKinds &&
      amounts.length > 0 &&
      !/^(grand )?(total|sum|σ)/i.test(label.text);
    const isScratch = this.isPast && !kindOf(cell.text) && (amounts.length < 2 || !name.text);
    if (row.every((other, n) => other.text === layout.header[n]?.text)) {
      account.claim(...row);
    } else if (constant) {
      this.sortProperty(row, constant, name);
    } else if (heading && PROPERTIES.includes(heading)) {
      this.sortProperty(row, heading, label);
    } else if (heading && !isTheList) {
      if (
        amounts.length === 0 ||
        (filled(row).length <= 3 && (settingOf(label) ?? !["total", "other"].includes(heading)))
      )
        return;
      // The label of a sum over the streams may give their unit.
      account.claim(...(heading === "total" ? [] : [label]), ...row.filter(isNumeric));
      account.passOver(label, "it is no stream");
    } else if (
      !cell.text &&
      holdsUnits(row) &&
      !this.properties.has("unit") &&
      !(isScratch && filled(row).length < 2)
    ) {
      this.sortProperty(row, "unit", NO_CELL);
    } else if (this.joinsTheLast(row) || isScratch || this.isRemark(row)) {
      return;
    } else if (
      kindOf(cell.text) ??
      (row.some((other) => other !== name && isNumeric(other)) || cell !== name)
    ) {
      this.streams.push([...row]);
    } else if (row.some((other) => other !== name && /(^|\s)\d/.test(other.text)) && name.text) {
      const message = `The line of ${quoted(name.text)} in cell ${name.address} holds figures, but is no stream, and is passed over. If it is one, give its kind.`;
      account.warn("passed-over", message);
    }
  }
}
