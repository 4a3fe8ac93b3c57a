// Reads the stream table among a file's sheets, and gives an account of it.
import { findUnit } from "../base/units.js";
import { canonicalCase } from "../model/canonical-case.js";
import type { Case } from "../model/case.js";
import { error, invalid, quoted } from "../model/diagnostics.js";
import type { Result } from "../model/results.js";
import { parseCase } from "../model/schema.js";
import type { Solver } from "../model/solver.js";
import { withMissingAlphas, type LookUpOptions } from "../model/with-volatilities.js";
import { Account, type TableAccount, type TableChoices } from "./account.js";
import { CellNumbers } from "./cell-numbers.js";
import { findTable, type Found, type TableSource } from "./find-table.js";
import { Lines } from "./lines.js";
import { accountForTheRest, marginsOf } from "./margins.js";
import { compoundTest } from "./names.js";
import { Rows } from "./rows.js";
import { TableError } from "./sheet.js";
import { toCase, type Understood } from "./to-case.js";

/** There is an account wherever a table was found, even if it could not be read. */
export type WithAccount<Value> = Result<Value> & { account?: TableAccount };

export interface TableOptions extends LookUpOptions {
  choices?: TableChoices;
}

/** All but the look-up of α, which may take long. */
export function understandTable(
  source: TableSource,
  solver: Solver,
  { choices = {}, pressure }: TableOptions,
): WithAccount<Understood> {
  if (choices.flowUnit !== undefined && !findUnit(choices.flowUnit))
    return invalid(
      "bad-unit",
      `${quoted(choices.flowUnit)} is no known flow unit. Give one such as kmol/h or kg/h.`,
    );
  const account = new Account();
  const isCompound = compoundTest(solver);
  let found: Found | undefined;
  try {
    found = findTable(source, { choices, isCompound, account });
    if (!found) {
      return invalid(
        "no-table",
        "No case, link or stream table was found. A table needs a line of component names and a line of numbers for each stream, best with a line headed “kind” that calls each distillate, feed, sidedraw or bottoms.",
      );
    }
    const { layout, delimiter, marked } = found;
    const numbers = new CellNumbers(
      [...layout.body, ...layout.specs, ...marked].flat(),
      delimiter,
      account,
    );
    const rows = new Rows(layout, account);
    const lines = new Lines(layout, rows, { account, choices, isCompound });
    const table = { layout, rows, lines, numbers, account, choices };
    const phrases = marginsOf(found, table);
    const understood = toCase(table, { phrases, marked }, solver, pressure);
    accountForTheRest(found, phrases, table);
    const unused = [...(choices.names?.keys() ?? [])].find(
      (name) =>
        account.table.names.every((one) => one.name !== name) &&
        lines.components.every((line) => line.name !== name),
    );
    if (unused !== undefined)
      throw new TableError(`The table has no component ${quoted(unused)} to rename or leave out.`);
    return {
      status: "ok",
      diagnostics: account.diagnostics,
      account: account.finished(),
      ...understood,
    };
  } catch (thrown) {
    if (!(thrown instanceof TableError)) throw thrown;
    const { cell, message, question } = thrown;
    account.table.question = question;
    account.table.fault = cell?.text ? { address: cell.address, text: cell.text } : undefined;
    const diagnostics = [error("bad-table", message), ...account.diagnostics];
    return {
      status: "invalid",
      diagnostics,
      ...((found ?? question) && { account: account.finished() }),
    };
  }
}

export function readTable(
  source: TableSource,
  solver: Solver,
  { choices, ...lookUp }: TableOptions,
): WithAccount<{ column: Case } & Pick<Understood, "units" | "massUnit">> {
  const read = understandTable(source, solver, { choices, pressure: lookUp.pressure });
  if (read.status !== "ok") return read;
  const { account, column, addresses, units, massUnit } = read;
  const completed = withMissingAlphas(column, solver, lookUp);
  const notes = completed.diagnostics.map((note) => {
    const address = addresses[column.components.findIndex(({ name }) => name === note.component)];
    const place =
      address && note.code === "unknown-compound"
        ? `Cell ${address} has no α under the heading “alpha”. `
        : "";
    return { ...note, message: place + note.message };
  });
  if (completed.status !== "ok")
    return { ...completed, diagnostics: [...notes, ...read.diagnostics], account };
  const parsed = parseCase(completed.column);
  if (parsed.status !== "ok") return { ...parsed, account };
  const diagnostics = [...read.diagnostics, ...notes, ...parsed.diagnostics];
  return {
    status: "ok",
    diagnostics,
    column: canonicalCase(parsed.column),
    units,
    massUnit,
    account,
  };
}
