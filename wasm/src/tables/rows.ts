// Sorts a located table's body into streams and properties of the components.
import { quoted } from "../model/diagnostics.js";
import { isExchanger } from "../model/stream-kinds.js";
import type { Account } from "./account.js";
import type { Heading } from "./headings.js";
import { headingOf, labelOf, settingOf } from "./labels.js";
import { looksLikeUnit } from "./measures.js";
import { holdsNumber, holdsUnits, isNumeric, type Layout } from "./layout.js";
import { filled, NO_CELL, shown, TableError, type Cell, type Grid } from "./sheet.js";
import { kindOf } from "./words.js";

const PROPERTIES: readonly Heading[] = ["alpha", "alphaSource", "molarMass", "latentHeat", "unit"];

export class Rows {
  /** Of this column or not. */
  readonly streams: Grid = [];
  readonly properties = new Map<Heading, Cell[]>();
  /** Remarks and settings. */
  readonly notes: Grid = [];
  readonly exchanges: boolean;

  private readonly layout: Layout;
  private readonly labels = new Map<Heading, Cell>();

  constructor(layout: Layout, account: Account) {
    this.layout = layout;
    for (const row of layout.body) this.sort(row, account);
    this.exchanges = this.streams.some((row) => isExchanger(kindOf(this.kindCell(row).text)));
  }

  nameCell(row: Cell[]): Cell {
    return row[this.layout.nameColumn] ?? NO_CELL;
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

  labelCell(property: Heading): Cell {
    return this.labels.get(property) ?? NO_CELL;
  }

  /** The unit of a property of the components, in its label or beside it. */
  unitOf(property: Heading): string {
    const beside = this.properties.get(property)?.find(({ text }) => looksLikeUnit(text));
    return labelOf(this.labelCell(property)).unit || (beside?.text ?? "");
  }

  private sort(row: Cell[], account: Account): void {
    const [cell, name] = [this.kindCell(row), this.nameCell(row)];
    const label = [cell, name].find(headingOf) ?? name;
    const heading = kindOf(cell.text) ? undefined : headingOf(label);
    const hasNumbers = row.some((other) => other !== name && isNumeric(other));
    const hasFigures = row.some((other) => other !== name && holdsNumber(other));
    const isHeader = row.every((other, n) => other.text === this.layout.header[n]?.text);
    // The only stream of a list may be headed by what it holds, as in "mole fraction".
    const holdsAmounts =
      (heading === "total" || heading === "composition") &&
      hasNumbers &&
      !/^(grand )?(total|sum|σ)/i.test(label.text);
    if (heading && PROPERTIES.includes(heading)) {
      if (this.properties.has(heading)) throw TableError.at(label, "a second time. Keep one.");
      this.properties.set(heading, row);
      this.labels.set(heading, label);
    } else if (
      kindOf(cell.text) ??
      (holdsAmounts && !this.layout.body.some((other) => kindOf(this.kindCell(other).text)))
    ) {
      this.streams.push(row);
    } else if (
      settingOf(label) &&
      filled(row)[0] === label &&
      filled(row).length <= 3 &&
      !isHeader &&
      hasFigures
    ) {
      this.notes.push(row);
    } else if (heading ?? isHeader) {
      if (hasFigures && !isHeader) account.passOver(label, "it is no stream");
    } else if (!hasNumbers && !cell.text && holdsUnits(row)) {
      this.properties.set("unit", row);
    } else if (filled(row).length === 1) {
      this.notes.push(row);
    } else if (hasNumbers || cell !== name) {
      this.streams.push(row);
    } else if (row.some(({ text }) => /\d/.test(text))) {
      const first = filled(row)[0] ?? label;
      account.passOver(first, "it is not understood");
      const message = `The line of ${quoted(first.text)} in cell ${first.address} holds figures, but is no stream, and is passed over. If it is one, give its kind.`;
      account.warn("passed-over", message);
    }
  }
}
