// Finds the stream table in a text, or among a workbook's sheets.
import { LIMITS } from "../base/limits.js";
import { quoted } from "../model/diagnostics.js";
import type { Account, TableChoices } from "./account.js";
import { continues, joinBands } from "./bands.js";
import { splitText } from "./delimited.js";
import { findLayout, type Layout } from "./layout.js";
import { TableError, toGrid, type Grid, type Sheet } from "./sheet.js";

export type TableSource = { text: string } | { sheets: Sheet[] };

export interface Found {
  sheet: Sheet;
  layout: Layout;
}

interface Search {
  choices: TableChoices;
  isCompound: (name: string) => boolean;
  account: Account;
}

function layoutIn(grid: Grid, { isCompound }: Search): Layout | undefined {
  const joined = joinBands(grid, LIMITS.tableColumns);
  if (!joined) throw TableError.tooLarge();
  return findLayout(joined, isCompound);
}

/** The first way to split a text that gives a table. */
function findInText(text: string, search: Search): Found | undefined {
  for (const sheet of splitText(text)) {
    const layout = layoutIn(toGrid(sheet, search.choices.cells), search);
    if (layout) return { sheet, layout };
  }
  return undefined;
}

/** Best first. No grid is kept, since one of a sparse sheet is far larger than its cells. */
function sheetsWithTables(sheets: Sheet[], search: Search): Sheet[] {
  const ranked = sheets.flatMap((sheet) => {
    const grid = toGrid(sheet, search.choices.cells);
    // A list of compounds is a weaker sign than streams that say what they are.
    const strong = layoutIn(grid, { ...search, isCompound: () => false }) !== undefined;
    if (!strong && !layoutIn(grid, search)) return [];
    return { sheet, rank: (strong ? 0 : 1) + (sheet.hidden ? 2 : 0) };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ sheet }) => sheet);
}

const nameOf = ({ name = "" }: Sheet): string => quoted(name);

function findInBook(sheets: Sheet[], search: Search): Found | undefined {
  const { choices, account } = search;
  const [fitting, long] = [
    sheets.filter(({ cells }) => cells),
    sheets.filter(({ cells }) => !cells),
  ];
  const tables = sheetsWithTables(fitting, search);
  const sheet = tables.find(({ name }) => name === (choices.sheet ?? name));
  if (!sheet && choices.sheet !== undefined)
    throw new TableError(
      `The workbook has no sheet ${quoted(choices.sheet)} with a stream table. Pick another.`,
    );
  if (!sheet && long.length > 0) throw TableError.tooLarge();
  if (!sheet) return undefined;

  let grid = toGrid(sheet, choices.cells);
  const joined = [sheet];
  for (const other of fitting.filter((one) => one !== sheet && !one.hidden)) {
    const more = toGrid(other, choices.cells);
    if (!continues(grid, more)) continue;
    grid = [...grid, ...more];
    joined.push(other);
  }
  const others = tables.filter((other) => !joined.includes(other));
  if (others.length > 0) account.table.sheets = [sheet, ...others].map(({ name = "" }) => name);
  if (sheet.hidden)
    account.warn("hidden", `The stream table was read from the hidden sheet ${nameOf(sheet)}.`);
  for (const other of choices.sheet === undefined ? others : [])
    account.warn(
      "passed-over",
      `${other.hidden ? "The hidden sheet" : "Sheet"} ${nameOf(other)} holds a stream table too. Only ${nameOf(sheet)} was read.`,
    );
  for (const other of long)
    account.warn(
      "passed-over",
      `Sheet ${nameOf(other)} is too large for a stream table, and is passed over.`,
    );
  const layout = layoutIn(grid, search);
  return layout && { sheet, layout };
}

export function findTable(source: TableSource, search: Search): Found | undefined {
  if ("sheets" in source) return findInBook(source.sheets, search);
  if (search.choices.sheet !== undefined)
    throw new TableError(
      `The file is text, and has no sheet ${quoted(search.choices.sheet)}. Leave that out.`,
    );
  return findInText(source.text, search);
}
