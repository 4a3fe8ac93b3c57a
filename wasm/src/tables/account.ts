// What the reader made of each line of a table, and what the user may choose instead.
import type { StreamKind } from "../model/case.js";
import { warning } from "../model/diagnostics.js";
import type { Diagnostic } from "../model/results.js";
import type { Basis } from "./measures.js";
import type { Cell } from "./sheet.js";

export interface TableChoices {
  sheet?: string;
  /** The column's streams, from top to bottom. All others are left out. */
  streams?: { name: string; kind: StreamKind }[];
  /** Which block of amounts to read, or what unlabelled ones are. */
  basis?: Basis;
  /** In place of the table's own. */
  flowUnit?: string;
  /** For a component's name in the table: the name to use, or null to pass its line over. */
  names?: ReadonlyMap<string, string | null>;
  /** The text to read in place of a cell's, by its address. */
  cells?: ReadonlyMap<string, string>;
}

export interface LineAccount {
  address: string;
  label: string;
  used: boolean;
  /** As what, or why not. */
  note: string;
}

export interface TableAccount {
  /** A workbook's sheets that hold a table, if several do. The first one was read. */
  sheets: string[];
  /** The column's from top to bottom, and then the others, which have no kind. */
  streams: { name: string; kind?: StreamKind }[];
  /** The components whose names are no compound's, with the compounds that they may mean. */
  names: { name: string; taken?: string; candidates: string[] }[];
  lines: LineAccount[];
  /** The cell that stopped the reading. */
  fault?: { address: string; text: string };
}

const MOST_WARNINGS = 50;

export class Account {
  readonly table: TableAccount = { sheets: [], streams: [], names: [], lines: [] };
  readonly diagnostics: Diagnostic[] = [];
  private readonly byCell = new Map<Cell, LineAccount>();

  /** A later word on a line replaces an earlier one. */
  private note(label: Cell, used: boolean, note: string): void {
    const line = { address: label.address, label: label.text, used, note };
    const before = this.byCell.get(label);
    if (before) Object.assign(before, line);
    else this.table.lines.push(line);
    this.byCell.set(label, before ?? line);
  }

  use(label: Cell, as: string): void {
    this.note(label, true, as);
  }

  passOver(label: Cell, why: string): void {
    this.note(label, false, why);
  }

  /** With its lines in the table's order. */
  finished(): TableAccount {
    const place = ({ address }: LineAccount): string =>
      address.replace(/^([A-Z]+)(\d+)(.*)$/s, (_, column: string, row: string, sheet: string) =>
        [sheet, row.padStart(7, "0"), column.padStart(3, "0")].join(" "),
      );
    return {
      ...this.table,
      lines: this.table.lines.toSorted((a, b) => (place(a) < place(b) ? -1 : 1)),
    };
  }

  isUsed(label: Cell): boolean {
    return this.byCell.get(label)?.used ?? false;
  }

  warn(code: string, message: string): void {
    const isNew = this.diagnostics.every((other) => other.message !== message);
    if (isNew && this.diagnostics.length < MOST_WARNINGS)
      this.diagnostics.push(warning(code, message));
  }
}

/** Nothing in it was passed over or is in doubt, so there is nothing to review. */
export function isPlain({ lines }: TableAccount, diagnostics: readonly Diagnostic[]): boolean {
  return (
    diagnostics.every(({ code }) => code === "alpha-from-table") && lines.every(({ used }) => used)
  );
}
