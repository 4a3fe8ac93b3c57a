// Finds the stream tables in a text or a workbook, and picks the one to read.
import { quoted } from "../model/diagnostics.js";
import type { Account, TableChoices } from "./account.js";
import { continues, join, outlineOf, turned, type Outline } from "./bands.js";
import { splitText } from "./delimited.js";
import { findLayout, withoutResults, type IsCompound, type Layout } from "./layout.js";
import { isPairRow } from "./pair-rows.js";
import { gridOf, partsOf } from "./parts.js";
import { isPriceRow } from "./price-rows.js";
import {
  addressesOf,
  annotationCells,
  filled,
  TableError,
  toGrid,
  type Cell,
  type Grid,
  type Sheet,
} from "./sheet.js";

export type TableSource = { text: string } | { sheets: Sheet[] };

/** Cells that are no part of the table that is read. */
export interface Elsewhere {
  rows: Grid;
  /** Why they are passed over. */
  why: string;
  far: "sheet" | "table";
}

export interface Found {
  delimiter?: string;
  layout: Layout;
  /** All of the table's own rows as the sheet has them, titles and notes too. */
  rows: Grid;
  /** Its sheets' names, comments and text boxes. */
  annotations: Cell[];
  elsewhere: Elsewhere[];
  /** The rows of pairs and prices on its sheets, and on those that hold no other table. */
  marked: Grid;
}

interface Search {
  choices: TableChoices;
  isCompound: IsCompound;
  account: Account;
}

interface Candidate {
  sheets: [Sheet, ...Sheet[]];
  outlines: Outline[];
  rows: Grid;
  annotations: Cell[];
  results: Grid;
}

type Ranked = Candidate & { rank: number; layout: Layout; repeated: Cell[] };

/** A grid is far larger than the cells of a sparse sheet, so only this many places are kept. */
const MOST_PLACES = 600_000;
const MOST_PARTS = 200;

function addParts(
  sheet: Sheet,
  grid: Grid,
  all: Candidate[],
  { isCompound, choices }: Search,
): void {
  const { inputs, results } = withoutResults(grid, isCompound);
  const parts = partsOf(inputs, isCompound);
  if (parts.length + all.length > MOST_PARTS)
    throw new TableError(
      `The file holds more than ${MOST_PARTS} tables. Keep the stream table alone.`,
    );
  const annotations = annotationCells(sheet, choices.cells);
  for (const part of parts) {
    const rows = gridOf(part);
    // A sheet's name may be all that tells its block from another's.
    const named = parts.length === 1 ? { ...part, tab: annotations[0] } : part;
    const ways = [named, turned(named)].map((one) => outlineOf(one, isCompound));
    const open = sheet.hidden
      ? []
      : all.filter(({ sheets, results }) => !sheets[0].hidden && results.length === 0);
    const homes = all.at(-1)?.sheets.includes(sheet) ? all.slice(-1) : open.toReversed();
    const [fit] = ways.flatMap((outline) =>
      homes
        .filter((home) => continues(home.outlines, outline, home.sheets.includes(sheet)))
        .map((home) => ({ home, outline })),
    );
    if (fit) {
      fit.home.outlines.push(fit.outline);
      fit.home.rows.push(...rows);
      if (fit.home.sheets.includes(sheet)) continue;
      fit.home.sheets.push(sheet);
      fit.home.annotations.push(...annotations);
    } else
      all.push({
        sheets: [sheet],
        outlines: ways.slice(0, 1),
        rows,
        annotations: [...annotations],
        results: [],
      });
  }
  all.at(-1)?.results.push(...results);
}

/** The lower the better. A list of compounds is a weaker sign than streams that say what they are. */
function ranked(candidate: Candidate, { isCompound }: Search): Ranked[] {
  const { grid, repeated } = join(candidate.outlines);
  const layout = findLayout(grid, isCompound);
  if (!layout) return [];
  const hasAmounts = candidate.outlines.some(
    (one) => one.part.header.length === 0 || one.amountsAcross.size * one.amountsDown.size > 0,
  );
  const faultsFromTheWorst = [
    !hasAmounts,
    candidate.sheets[0].hidden,
    !layout.byKinds,
    layout.body.filter((row) => filled(row).length > 1).length < 3,
  ];
  const rank = faultsFromTheWorst.reduce((total, fault) => 2 * total + Number(fault ?? false), 0);
  return [{ ...candidate, layout, repeated, rank }];
}

const nameOf = ({ name = "" }: Sheet): string => quoted(name);

function titleOf({ outlines: [first], rows }: Candidate, n: number): string {
  const titles = first?.part.titles.map(filled) ?? [];
  const title =
    titles.findLast((cells) => cells.length === 1 || /^(case|title)/i.test(cells[0]?.text ?? "")) ??
    titles.at(-1);
  const place = filled(first?.part.header ?? [])[0] ?? filled(rows[0] ?? [])[0];
  const words = title?.map(({ text }) => text).join(" ");
  return `${n + 1}: ${words ? quoted(words) : `from cell ${place?.address ?? ""}`}`;
}

function pickSheet(tables: Ranked[], { choices, account }: Search): Sheet | undefined {
  const best = tables.toSorted((a, b) => a.rank - b.rank);
  const table = best.find(({ sheets }) =>
    sheets.some(({ name }) => name === (choices.sheet ?? name)),
  );
  if (!table && choices.sheet !== undefined)
    throw new TableError(
      `The workbook has no sheet ${quoted(choices.sheet)} with a stream table. Pick another.`,
    );
  if (!table) return undefined;
  const [sheet] = table.sheets;
  // What minreflux adds to an export is no rival to its inputs.
  const rivals = best.filter(({ layout }) => layout.byKinds || !table.layout.isExport);
  const others = [...new Set(rivals.map(({ sheets }) => sheets[0]))].filter(
    (one) => !table.sheets.includes(one),
  );
  if (others.length > 0) account.table.sheets = [sheet, ...others].map(({ name = "" }) => name);
  if (sheet.hidden)
    account.warn("hidden", `The stream table was read from the hidden sheet ${nameOf(sheet)}.`);
  for (const other of choices.sheet === undefined ? others : [])
    account.warn(
      "passed-over",
      `${other.hidden ? "The hidden sheet" : "Sheet"} ${nameOf(other)} holds a stream table too. Only ${nameOf(sheet)} was read.`,
    );
  return sheet;
}

function pickTable(tables: Ranked[], { choices, account }: Search): Ranked | undefined {
  const titles = tables.map(titleOf);
  if (tables.length > 1) account.table.tables = titles;
  const best = tables.filter(({ rank }) => tables.every((other) => rank <= other.rank));
  const table = choices.table === undefined ? best[0] : tables[choices.table - 1];
  if (!table || (choices.table === undefined && best.length > 1)) {
    const fault = table ? "several stream tables" : `no table ${choices.table ?? ""}`;
    throw new TableError(
      `The sheet holds ${fault}. Pick one of these. ${titles.slice(0, 12).join("; ")}.`,
    ).settledBy("table");
  }
  if (tables.length > 1) account.table.table = tables.indexOf(table) + 1;
  if (tables.length > 1 && choices.table === undefined)
    account.warn(
      "passed-over",
      `Only table ${titles[tables.indexOf(table)] ?? ""} was read. The others on its sheet look less like a column's.`,
    );
  return table;
}

const isMarked = (row: Cell[]): boolean => isPairRow(row) || isPriceRow(row);

function findInSheets(sheets: Sheet[], search: Search): Found | undefined {
  const { choices, account } = search;
  const all: Candidate[] = [];
  const long: Sheet[] = [];
  const markedRows = new Map<Sheet, Grid>();
  let places = 0;
  for (const sheet of sheets) {
    const grid = sheet.cells && toGrid(sheet, choices.cells);
    const size = (grid?.length ?? 0) * (grid?.[0]?.length ?? 0);
    if (!grid || (places + size > MOST_PLACES && sheet.name !== choices.sheet)) long.push(sheet);
    else if (size > 0) {
      markedRows.set(sheet, grid.filter(isMarked));
      const rest = grid.filter((row) => !isMarked(row));
      if (rest.length > 0) addParts(sheet, rest, all, search);
    }
    if (!long.includes(sheet)) places += size;
  }
  const tables = all.flatMap((candidate) => ranked(candidate, search));
  const sheet = pickSheet(tables, search);
  if (!sheet && long.length > 0) throw TableError.tooLarge();
  const table =
    sheet &&
    pickTable(
      tables.filter((one) => one.sheets.includes(sheet)),
      search,
    );
  if (!table) return undefined;
  for (const other of long)
    account.warn(
      "passed-over",
      `Sheet ${nameOf(other)} is too large for a stream table, and is passed over.`,
    );
  const addresses = new Set(choices.cells?.size ? sheets.flatMap(addressesOf) : []);
  const missing = [...(choices.cells?.keys() ?? [])].find((address) => !addresses.has(address));
  if (missing !== undefined)
    throw new TableError(
      `The file has no filled cell ${missing} to retype. Name one as the account does.`,
    );
  account.claim(...table.repeated);
  const [start] = table.results.flatMap(filled);
  if (start && table.layout.isExport) account.use(start, "the end of an export's inputs");
  const elsewhere = all
    .filter(({ rows }) => rows !== table.rows && !table.layout.isExport)
    .map(({ rows, sheets: [own] }): Elsewhere => {
      const isTable = tables.some((one) => one.rows === rows);
      const where = table.sheets.includes(own) ? "this part of the sheet" : `sheet ${nameOf(own)}`;
      return {
        rows,
        far: isTable || own.hidden ? "table" : "sheet",
        why: `${where} ${isTable ? "is another table" : "holds no streams of this table"}`,
      };
    });
  if (start && !table.layout.isExport)
    elsewhere.push({ rows: table.results, far: "sheet", why: "what follows is no input" });
  const { layout, rows, annotations } = table;
  const isOurs = (one: Sheet): boolean =>
    table.sheets.includes(one) ||
    !(one.hidden ?? tables.some(({ sheets: own }) => own.includes(one)));
  const marked = [...markedRows].flatMap(([one, own]) => (isOurs(one) ? own : []));
  return { delimiter: sheet.delimiter, layout, rows, annotations, elsewhere, marked };
}

export function findTable(source: TableSource, search: Search): Found | undefined {
  if ("sheets" in source) return findInSheets(source.sheets, search);
  if (search.choices.sheet !== undefined)
    throw new TableError(
      `The file is text, and has no sheet ${quoted(search.choices.sheet)}. Leave that out.`,
    );
  // The first way to split it that gives a table.
  for (const sheet of splitText(source.text)) {
    const found = findInSheets([sheet], search);
    if (found) return found;
  }
  return undefined;
}
