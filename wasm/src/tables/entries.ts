// Reads the streams and components of a located table, with their numbers as written.
import { findUnitOf, inOwnUnit, splitQuantity } from "../base/quantities.js";
import { findUnit, type FlowUnit } from "../base/units.js";
import type { Constants, Stream, StreamKind } from "../model/case.js";
import { isExchanger, isFeed } from "../model/stream-kinds.js";
import type { Account, TableChoices } from "./account.js";
import type { Line } from "./blocks.js";
import type { CellNumbers } from "./cell-numbers.js";
import { labelOf, type Label } from "./labels.js";
import { isJustABasis, measureIn, measuresAmount, unbracketed, type Measure } from "./measures.js";
import type { Layout } from "./layout.js";
import type { Lines } from "./lines.js";
import type { Rows } from "./rows.js";
import { unknownFlowUnit, type SaidAmounts } from "./said-amounts.js";
import { NO_CELL, shown, TableError, type Cell } from "./sheet.js";
import { amountsIn } from "./statements.js";
import { meansNoValue } from "./words.js";

export interface Table {
  layout: Layout;
  rows: Rows;
  lines: Lines;
  numbers: CellNumbers;
  account: Account;
  choices: TableChoices;
}

export interface ComponentEntry extends Constants {
  name: string;
  line: Line;
  unit?: FlowUnit;
  alpha?: number;
  alphaFromTable: boolean;
  molarMass?: number;
  latentHeat?: number;
  /** The latent heat is in kJ/g so far. */
  heatByMass?: boolean;
}

export interface Total {
  value: number;
  unit?: FlowUnit;
  basis?: Measure["basis"];
  label: Cell;
  cell: Cell;
}

export interface StreamEntry {
  name: string;
  kind: StreamKind;
  row: Cell[];
  cell: Cell;
  unit?: FlowUnit;
  /** What its own name says of its amounts. */
  measure: Measure;
  /** Flows, or shares of the total, each with the unit in its cell. */
  amounts: (number | undefined)[];
  units: (FlowUnit | undefined)[];
  /** Its cells said that they are shares, and are fractions of 1 now. */
  percent: boolean;
  /** What the last printed digit of its amounts stands for. */
  lastDigit: number;
  /** What a remark says of its amounts alone. */
  said?: SaidAmounts;
  totals: Total[];
  vapor?: number;
  duty?: number;
  marks: Pick<Stream, "coupled" | "free" | "condenser" | "reboiler">;
}

/** Refuses a unit that is neither a flow nor a share. */
function flowUnit(text: string, cell: Cell, { choices }: Table): FlowUnit | undefined {
  const unit = findUnit(text);
  if (choices.flowUnit !== undefined || /^[-–—]*$/.test(text)) return undefined;
  if (unit ?? measureIn(text).share ?? isJustABasis(text)) return unit;
  throw unknownFlowUnit(cell, text);
}

export function readComponent(line: Line, table: Table): ComponentEntry {
  const { rows, numbers, account } = table;
  const { name, column } = line;
  const cell = (property: "alpha" | "alphaSource" | "molarMass" | "latentHeat"): Cell =>
    shown(rows.properties.get(property)?.[column]);
  const quantity = (
    property: "molarMass" | "latentHeat",
    words: string,
    own: string,
  ): { value: number; perMass?: boolean } | undefined => {
    const found = numbers.quantity(cell(property), property, `the ${words} of ${name}`, {
      unit: rows.unitOf(property),
      fallback: findUnitOf(property, own),
    });
    if (found) account.use(rows.labelCell(property), `the ${words}, in ${found.unit.name}`);
    return found && { value: inOwnUnit(found.value, found.unit), perMass: found.unit.perMass };
  };
  const heat = quantity("latentHeat", "latent heat", "kJ/mol");
  if (cell("alpha").text) account.use(rows.labelCell("alpha"), "α");
  return {
    name,
    line,
    unit: flowUnit(line.unit, line.cell, table),
    alpha: numbers.read(cell("alpha"), `the α of ${name}`),
    alphaFromTable: cell("alphaSource").text.toLowerCase() === "table",
    molarMass: quantity("molarMass", "molar mass", "g/mol")?.value,
    latentHeat: heat?.value,
    heatByMass: heat?.perMass,
  };
}

function readAmount(
  cell: Cell,
  kind: StreamKind,
  what: string,
  table: Table,
): { value?: number; unit?: FlowUnit; share?: Measure } {
  table.account.markRead(cell);
  if (cell.merged && /^[\d.]/.test(cell.merged.text)) {
    throw TableError.at(
      cell.merged,
      `merged over ${what}, so it may be that of each or of all together. Unmerge it, and fill in each cell.`,
    );
  }
  const dash = /^[-–—]+$/.test(cell.text);
  const hasNoFreeFlow = isFeed(kind) || isExchanger(kind);
  if (hasNoFreeFlow ? dash : /^(free|\?|null|<empty>)$/i.test(cell.text)) return {};
  if (/^(trace|tr\.?)$/i.test(cell.text)) {
    table.account.warn("trace", "Each cell that says “trace” is read as 0.");
    return { value: 0 };
  }
  if (dash) {
    throw TableError.at(
      cell,
      "which may mean none or not known. Write 0, or clear it to leave it free.",
    );
  }
  const { number, unit } = splitQuantity(cell.text);
  if (!measuresAmount(unit))
    return {
      value: table.numbers.read(cell, what),
      share: cell.text.endsWith("%") ? {} : undefined,
    };
  const value = table.numbers.read(cell, what, number) ?? 0;
  const share = measureIn(unit);
  if (typeof share.share !== "number") return { value, unit: flowUnit(unit, cell, table) };
  return { value: value * share.share, share: { basis: share.basis } };
}

/** Of the longest figure, since a spreadsheet drops the zeros at the end of the others. */
function lastDigitOf(amounts: { value?: number }[]): number {
  const decimals = amounts.map(
    ({ value = 0 }) =>
      /\.(\d*)/.exec(value.toPrecision(12).replace(/0*(e.*)?$/, ""))?.[1]?.length ?? 0,
  );
  return 10 ** -Math.max(0, ...decimals);
}

function readHeat(row: Cell[], name: string, table: Table): Pick<StreamEntry, "vapor" | "duty"> {
  const { lines, numbers, account } = table;
  const [vapor, duty] = [lines.get("vapor"), lines.get("duty")];
  if (vapor?.unit) {
    throw TableError.at(
      vapor.cell,
      "but a vapor is in the table's molar unit. Convert it, and head it “vapor”.",
    );
  }
  const at = (line?: Line): Cell => {
    const cell = row[line?.column ?? -1] ?? NO_CELL;
    return meansNoValue(cell.text) ? NO_CELL : cell;
  };
  const heat = numbers.quantity(at(duty), "duty", `the duty of ${name}`, {
    unit: duty?.unit ?? "",
    fallback: findUnitOf("duty", "kW"),
  });
  if (duty && heat) account.use(duty.cell, `an exchanger's duty, in ${heat.unit.name}`);
  if (vapor && at(vapor).text) account.use(vapor.cell, "the vapor that an exchanger boils");
  return {
    vapor: numbers.read(at(vapor), `the vapor of ${name}`),
    duty: heat && inOwnUnit(heat.value, heat.unit),
  };
}

const MARKS = {
  coupled: "whether a stream is a thermal coupling",
  free: "whether a feed's flow is to be found",
  noCondenser: "whether the column lacks a condenser",
  noReboiler: "whether the column lacks a reboiler",
};

function isMarked(
  mark: keyof typeof MARKS,
  row: Cell[],
  { lines, account }: Table,
): true | undefined {
  const line = lines.get(mark);
  if (!line) return undefined;
  const cell = row[line.column] ?? NO_CELL;
  account.markRead(cell);
  account.use(line.cell, MARKS[mark]);
  if (/^(yes|true|1|x)$/i.test(cell.text)) return true;
  if (meansNoValue(cell.text) || /^(no|false|0)$/i.test(cell.text)) return undefined;
  throw TableError.at(cell, `under “${line.name.toLowerCase()}”. Write yes or no.`);
}

function readTotals(row: Cell[], name: string, table: Table): Total[] {
  const usable = ({ unit, measure }: Line): boolean =>
    measure.basis !== "volume" && (unit === "" || findUnit(unit) !== undefined);
  const { totals } = table.lines;
  // One in an unknown unit is refused only where no other serves.
  return (totals.some(usable) ? totals.filter(usable) : totals).flatMap((line) => {
    const cell = row[line.column] ?? NO_CELL;
    if (meansNoValue(cell.text)) return [];
    const {
      value,
      unit: own,
      share,
    } = readAmount(cell, "feed", `the total flow of ${name}`, table);
    if (share) return [];
    const unit = own ?? flowUnit(line.unit, line.cell, table);
    const basis = unit?.basis ?? line.measure.basis;
    return value === undefined ? [] : [{ value, unit, basis, label: line.cell, cell }];
  });
}

/** Beside a stated kind, only a unit is split from a stream's name. */
function streamLabel(row: Cell[], rows: Rows): Label {
  const cell = rows.nameCell(row);
  const label = labelOf(cell);
  const unit = measuresAmount(label.unit) ? label.unit : "";
  const describes =
    !rows.statedKind(row)?.text &&
    (label.measure.share ?? label.measure.flows ?? label.measure.basis);
  if (!unit && !describes) return { name: cell.text, unit, measure: {} };
  return { ...label, unit, name: label.heading ? cell.text : label.name };
}

/** Its name in the table, or its place there. */
export function nameOf(row: Cell[], { rows }: Pick<Table, "rows">): string {
  const place = (): string =>
    rows.streams.length > 1 ? `stream ${rows.streams.indexOf(row) + 1}` : "feed";
  return streamLabel(row, rows).name || place();
}

export function readStream(
  row: Cell[],
  kind: StreamKind,
  components: readonly ComponentEntry[],
  table: Table,
): StreamEntry {
  const { rows, lines, account } = table;
  const name = nameOf(row, table);
  const cell = rows.headCell(row);
  const label = streamLabel(row, rows);
  const stated = shown(row[lines.get("unit")?.column ?? -1]);
  account.markRead(stated);
  const ownName = measuresAmount(label.name) && !rows.statedKind(row)?.text ? label.name : "";
  const written = unbracketed(stated.text);
  const unit = label.unit || ownName || (amountsIn(written)?.unit ?? "") || written;
  const cells = components.map(({ line }) => row[line.column] ?? NO_CELL);
  const amounts = cells.map((flow, i) =>
    readAmount(flow, kind, `the flow of ${components[i]?.name ?? ""} in ${name}`, table),
  );
  const measure = unit ? measureIn(unit) : label.measure;
  const bases = amounts.flatMap(({ share }) => share?.basis ?? []);
  if (new Set(bases).size > 1)
    throw TableError.at(
      cell,
      "whose shares are not all on one basis. Give all by mole, or all by mass.",
    );
  return {
    name,
    kind,
    row,
    cell,
    unit: flowUnit(unit, stated.text ? stated : cell, table),
    measure: { ...measure, basis: bases[0] ?? measure.basis ?? label.measure.basis },
    amounts: amounts.map(({ value }) => value),
    units: amounts.map((amount) => amount.unit),
    percent: amounts.some(({ share }) => share),
    lastDigit: lastDigitOf(amounts),
    totals: readTotals(row, name, table),
    ...readHeat(row, name, table),
    marks: {
      coupled: isMarked("coupled", row, table),
      free: isMarked("free", row, table),
      condenser: isMarked("noCondenser", row, table) && "none",
      reboiler: isMarked("noReboiler", row, table) && "none",
    },
  };
}
