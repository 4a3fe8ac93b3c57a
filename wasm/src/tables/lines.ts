// Sorts a located table's lines into properties of the streams and blocks of components. The rest
// is remarks.
import { findUnitOf, splitQuantity } from "../base/quantities.js";
import { findUnit, type FlowUnit } from "../base/units.js";
import { quoted } from "../model/diagnostics.js";
import type { Account, TableChoices } from "./account.js";
import { Blocks, sumsTo, type Line } from "./blocks.js";
import { holdsNumber, isNumeric } from "./figures.js";
import type { Heading } from "./headings.js";
import { bareLabel, phaseHeading } from "./labels.js";
import type { IsCompound, Layout } from "./layout.js";
import { emptyAmong, linesOf, type FullLine } from "./line-cells.js";
import { looksLikeUnit, measureIn, measuresAmount, unbracketed, type Measure } from "./measures.js";
import type { Rows } from "./rows.js";
import { combined, headsAmounts, inSection, sectionOf, type Section } from "./sections.js";
import { NO_CELL, TableError, type Cell } from "./sheet.js";
import { amountsIn } from "./statements.js";

type Property = Heading | "vapor" | "duty";

function heatOf(cell: Cell): "vapor" | "duty" | undefined {
  const { key } = bareLabel(cell);
  if (/^vapor(boiled)?$/.test(key)) return "vapor";
  return /^(heat)?duty$/.test(key) ? "duty" : undefined;
}

const STATES: readonly Heading[] = ["q", "state", "vaporFraction", "liquidFraction", "temperature"];
/** Their words are read as values. Those of any other line are remarks. */
const WORDY: readonly Heading[] = [
  ...STATES,
  "pressure",
  "coupled",
  "free",
  "noCondenser",
  "noReboiler",
  "condenserTemperature",
  "from",
  "to",
  "unit",
  "total",
  "composition",
];

export class Lines {
  /** Those of the block that is read. */
  readonly components: Line[];
  readonly totals: Line[] = [];
  /** Those that are not understood, but may give a stream's state or pressure. */
  readonly unclear: Record<"state" | "pressure", Line[]> = { state: [], pressure: [] };
  /** The labels of totals that have a unit and no figures. */
  readonly emptyTotals: Cell[] = [];

  private readonly properties = new Map<Property, Line>();
  private readonly blocks: Blocks;
  private section: Section = { measure: {}, unit: "", cells: [] };
  private phase?: ReturnType<typeof phaseHeading>;
  /** A gap lies between the last component and this line. */
  private isPast = false;
  private readonly layout: Layout;
  private readonly rows: Rows;
  private readonly account: Account;
  private readonly choices: TableChoices;
  private readonly isCompound: IsCompound;

  constructor(
    layout: Layout,
    rows: Rows,
    reader: { account: Account; choices: TableChoices; isCompound: IsCompound },
  ) {
    this.layout = layout;
    this.rows = rows;
    ({ account: this.account, choices: this.choices, isCompound: this.isCompound } = reader);
    this.blocks = new Blocks(this.isCompound);
    const lines = linesOf(layout, rows, this.isCompound);
    for (const { cell, unitCell, heading } of emptyAmong(lines)) {
      if (heading === "total") this.emptyTotals.push(cell);
      else this.account.useHeading([cell, unitCell], "an empty line");
    }
    for (const line of lines) this.sort(line);
    const block = this.blocks.choose(rows.streams, this.choices.basis, this.account);
    this.components = this.withoutProperties(block);
  }

  get(property: Property): Line | undefined {
    return this.properties.get(property);
  }

  /** Whether any line, read or not, has amounts of this kind. */
  gives({ basis, share }: Measure, unit?: FlowUnit): boolean {
    return [...this.blocks.lines, ...(share ? [] : this.totals)].some(
      (line) =>
        line.measure.basis === basis &&
        (!unit || !line.unit || findUnit(line.unit)?.name === unit.name),
    );
  }

  /** Lines with unknown names are no components if the streams add up only without them. */
  private withoutProperties(block: Line[]): Line[] {
    const { rows, choices, account } = this;
    const isKnown = ({ name, column }: Line): boolean =>
      this.isCompound(name) ||
      Boolean(choices.names?.has(name)) ||
      (["alpha", "boilingPoint", "antoineA"] as const).some(
        (key) => rows.properties.get(key)?.[column]?.text,
      );
    const known = block.filter(isKnown);
    const addsUp = (lines: Line[]): boolean =>
      this.totals.some(({ column }) => sumsTo(lines, column, rows.streams));
    if (known.length < 2 || addsUp(block) || !addsUp(known)) return block;
    for (const { cell } of block.filter((line) => !known.includes(line)))
      account.passOver(cell, "the components make the total without it");
    return known;
  }

  /** Gives whether the line starts a block. */
  private followHeading(line: Line, beside: Cell[] = []): boolean {
    const section = sectionOf(line, beside);
    if (!section) return false;
    this.section = section;
    this.blocks.start();
    if (this.phase === "until a block") this.phase = undefined;
    return true;
  }

  /** A line of words may head a phase or a block. Gives whether it heads a block. */
  private followWords(line: FullLine): boolean {
    const { cell, cells, heading } = line;
    const phase = phaseHeading(cell);
    if (phase) this.phase = phase === "none" ? undefined : phase;
    const areOneUnit =
      heading !== "other" && cells.every(({ text }) => text === cells[0]?.text && amountsIn(text));
    const mayHead = cell.text && heading !== "unit" && (cells.length === 0 || areOneUnit);
    return !phase && Boolean(mayHead) && this.followHeading(line, cells);
  }

  private claim({ cell, column, unitCell }: FullLine, cells: Cell[]): void {
    const properties = [...this.rows.properties.values()].map((row) => row[column] ?? NO_CELL);
    this.account.claim(cell, unitCell, ...cells, ...properties);
  }

  private sort(line: FullLine): void {
    const { cell, cells, heading, hasAlpha } = line;
    const isKnown = hasAlpha || (!heading && this.isCompound(line.name));
    const hasFigures = cells.some(holdsNumber);
    const heat = this.rows.exchanges && !hasAlpha ? heatOf(cell) : undefined;
    this.isPast ||= this.blocks.hasAny && line.followsAGap;
    if (line.over) this.followHeading(line.over);
    const heads = !isKnown && !hasFigures && this.followWords(line);
    if (this.phase ?? line.ofAPhase) {
      this.claim(line, hasFigures ? cells : []);
      this.account.passOver(cell.text ? cell : (cells[0] ?? cell), "it is about one phase");
    } else if (heat) {
      this.claim(line, cells);
      this.account.use(cell, "an exchanger's heat");
      this.properties.set(heat, { ...line, unit: bareLabel(cell).unit || line.unit });
    } else if (!cell.text) {
      this.sortUnlabelled(line);
    } else if (heads || (line.isSetting && !isKnown)) {
      return;
    } else if (headsAmounts(line) && hasFigures) {
      this.sortTotal(line);
    } else if (heading) {
      const areUnits = cells.every(({ text }) => amountsIn(text));
      this.sortProperty(line, !headsAmounts(line) ? heading : areUnits ? "unit" : "other");
    } else if (isKnown || (hasFigures && !this.isScratch(line))) {
      this.claim(line, cells);
      this.sortComponent(line, isKnown);
    }
  }

  /** A line that is mostly words is no component, nor one after a gap that gives only some streams. */
  private isScratch({ cell, cells }: FullLine): boolean {
    const figures = cells.filter(isNumeric).length;
    const words = cells.filter((one) => !isNumeric(one) && !/^(trace|free|\W*)$/i.test(one.text));
    if (this.blocks.hasAny && words.length >= figures && words.length > 0) return true;
    const isScratch = this.isPast && figures < Math.min(3, this.rows.streams.length);
    const message = `${quoted(cell.text)} in cell ${cell.address} stands apart from the components, and is passed over. Move it up to them if it is one.`;
    if (isScratch && figures > 1) this.account.warn("passed-over", message);
    return isScratch;
  }

  private sortUnlabelled(line: FullLine): void {
    const { cell, column, cells, hasAlpha } = line;
    const { streams } = this.rows;
    if (hasAlpha) throw TableError.at(cell, "so this component has no name. Add it.");
    const areUnits = cells.every((one) => !isNumeric(one) && measuresAmount(unbracketed(one.text)));
    if (areUnits && cells.length >= Math.min(2, streams.length)) this.sortProperty(line, "unit");
    const first = cells.find(isNumeric);
    if (!first || this.isPast) return;
    const counts = cells.every((other, n) => Number(other.text) > Number(cells[n - 1]?.text ?? -1));
    const isSum = sumsTo(this.blocks.last, column, streams);
    if (!isSum && (column >= this.layout.nameColumn || !counts))
      throw TableError.at(first, "under no heading. Name its component, or clear it.");
    this.account.claim(...cells);
    const why = isSum ? "it sums the components" : "it numbers the streams";
    this.account.passOver(first, why, cells.slice(1));
  }

  private sortTotal(line: FullLine): void {
    this.claim(line, line.cells);
    // Beside its values, "Mass Flow" may be just one of several totals.
    if (line.heading === "composition" || /flows\b/i.test(line.name)) this.followHeading(line);
    const measure = combined(measureIn(line.unit), line.measure);
    if (measure.share === undefined) this.totals.push({ ...line, measure });
    this.account.passOver(
      line.cell,
      measure.share ? "it sums the fractions" : "another total serves",
    );
  }

  private sortProperty(line: FullLine, heading: Heading): void {
    const { account } = this;
    const { cell, cells } = line;
    const again = this.properties.has(heading) && heading !== "other";
    // Such as "Pressure, gauge" under the table.
    const isLegend =
      (again || heading === "pressure" || heading === "temperature") && !cells.some(holdsNumber);
    // Even an empty line for q decides what a vapor fraction beside it is.
    if (isLegend || (cells.length === 0 && heading !== "q")) return;
    this.claim(line, WORDY.includes(heading) ? cells : cells.filter(isNumeric));
    if (!again) this.properties.set(heading, line);
    else if (heading === "pressure") this.unclear.pressure.push(line);
    else if (STATES.includes(heading)) this.unclear.state.push(line);
    if (cells.length === 0) account.use(cell, "q");
    else if (heading === "unit")
      account.use(cell.text ? cell : (cells[0] ?? cell), "each stream's unit");
    else account.passOver(cell, again ? "an earlier line gives it" : "it is not needed");
  }

  /** Passes over a line with an unknown name, if its unit is no amount's. */
  private isNoAmount(line: FullLine): boolean {
    const { cell, cells, unit, measure } = line;
    const written = unit || bareLabel(cell).unit || splitQuantity(cells[0]?.text ?? "").unit;
    const isAmount = findUnit(unit) ?? measureIn(unit).share ?? measure.share ?? measure.flows;
    const message = `${quoted(cell.text)} in cell ${cell.address} is not understood, and is passed over. If it is a component, give it a unit of flow.`;
    if (findUnitOf("pressure", written)) this.unclear.pressure.push(line);
    else if (findUnitOf("temperature", written)) this.unclear.state.push(line);
    else if (unit && !isAmount && (looksLikeUnit(unit) || unit.length < 4))
      this.account.warn("passed-over", message);
    else return false;
    this.account.passOver(cell, `it is not understood, and ${written} is no flow`);
    return true;
  }

  private sortComponent(line: FullLine, isKnown: boolean): void {
    const { account, section } = this;
    if (this.choices.names?.get(line.name) === null) {
      account.passOver(line.cell, "you left it out");
      account.table.names.push({ name: line.name, candidates: [] });
    } else if (isKnown || !this.isNoAmount(line)) {
      const unit = section.unit && `, in ${section.unit}`;
      account.useHeading(section.cells.splice(0), `the heading of a block${unit}`);
      this.isPast = false;
      this.blocks.add(inSection(line, section), line.measure.basis !== undefined);
    }
  }
}
