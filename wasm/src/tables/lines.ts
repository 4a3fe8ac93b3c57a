// Sorts a located table's lines into properties of the streams and blocks of components.
import { findUnit } from "../base/units.js";
import { quoted } from "../model/diagnostics.js";
import type { Account, TableChoices } from "./account.js";
import { Blocks, type Line } from "./blocks.js";
import type { Heading } from "./headings.js";
import { bareLabel, labelOf, startsAPhase } from "./labels.js";
import { looksLikeUnit, measureIn, measuresAmount, type Measure } from "./measures.js";
import { holdsNumber, holdsUnits, isNumeric, type Layout } from "./layout.js";
import type { Rows } from "./rows.js";
import { filled, NO_CELL, shown, TableError, type Cell } from "./sheet.js";

type Property = Heading | "vapor" | "duty";

/** What the line's own words say comes before what its block's heading says. */
function combined(...measures: Measure[]): Measure {
  const { share, flows } = measures.find((one) => one.share ?? one.flows) ?? {};
  return { basis: measures.find(({ basis }) => basis)?.basis, share, flows };
}

function heatOf(cell: Cell): "vapor" | "duty" | undefined {
  const { key } = bareLabel(cell);
  if (/^vapor(boiled)?$/.test(key)) return "vapor";
  return /^(heat)?duty$/.test(key) ? "duty" : undefined;
}

/** A line with an α is a component, even if it is called P, "energy" or "xylene m/p". */
function asComponent(line: Line): Line {
  const { cell, column, heading, measure } = line;
  const own = labelOf(cell).unit;
  if (heading === "total" || /^(#|no\.?|index|row|unnamed.*)$/i.test(cell.text)) return line;
  const describesAmounts = own ? measuresAmount(own) : measure.share && !line.ofAPhase;
  if (!heading && describesAmounts) return line;
  return { cell, column, name: cell.text, unit: own ? "" : line.unit, measure: {} };
}

export class Lines {
  /** Those of the block that is read. */
  readonly components: Line[];
  readonly totals: Line[] = [];

  private readonly properties = new Map<Property, Line>();
  private readonly blocks = new Blocks();
  /** What the last heading says of the components below it. */
  private section: { measure: Measure; unit: string } = { measure: {}, unit: "" };
  private inPhase = false;
  private readonly layout: Layout;
  private readonly rows: Rows;
  private readonly account: Account;
  private readonly choices: TableChoices;
  private readonly isCompound: (name: string) => boolean;

  constructor(
    layout: Layout,
    rows: Rows,
    reader: { account: Account; choices: TableChoices; isCompound: (name: string) => boolean },
  ) {
    this.layout = layout;
    this.rows = rows;
    ({ account: this.account, choices: this.choices, isCompound: this.isCompound } = reader);
    const { header, above = [], nameColumn, kindColumn } = layout;
    const units = rows.properties.get("unit") ?? (holdsUnits(above) ? above : []);
    for (const [column, cell] of header.entries()) {
      if (units !== above) this.followHeading(above[column] ?? NO_CELL);
      if (column === nameColumn || column === kindColumn) continue;
      const label = labelOf(cell);
      const beside = shown(units[column]).text.replace(/^[([](.*)[)\]]$/, "$1");
      const unit = [label.unit, beside].find((text) => !/^[-–—]*$/.test(text)) ?? "";
      this.sort({ ...label, unit, column, cell });
    }
    this.components = this.blocks.choose(rows.streams, this.choices.basis, this.account);
  }

  get(property: Property): Line | undefined {
    return this.properties.get(property);
  }

  private followHeading(cell: Cell): void {
    const { heading, measure, unit } = labelOf(cell);
    if (heading === "total" || heading === "composition") this.startBlock(measure, unit);
  }

  private startBlock(measure: Measure, unit: string): void {
    this.section = { measure: combined(measureIn(unit), measure), unit };
    this.blocks.start();
  }

  private sort(given: Line): void {
    const { cell, column } = given;
    const cells = filled(this.rows.streams.map((row) => row[column] ?? NO_CELL));
    const alpha = this.rows.properties.get("alpha")?.[column] ?? NO_CELL;
    // A line of units has no heading, and gives "-" for α.
    const hasAlpha = cell.text ? alpha.text !== "" : isNumeric(alpha);
    const line = isNumeric(alpha) ? asComponent(given) : given;
    const { heading } = line;
    const heat = this.rows.exchanges && !hasAlpha ? heatOf(cell) : undefined;
    if (startsAPhase(cell) && !cells.some(isNumeric)) this.inPhase = true;
    if (this.inPhase || line.ofAPhase) {
      if (cells.some(holdsNumber)) this.account.passOver(cell, "it is about one phase");
    } else if (heat) {
      this.properties.set(heat, { ...line, unit: bareLabel(cell).unit || line.unit });
    } else if (!cell.text) {
      this.sortUnlabelled(line, cells, hasAlpha);
    } else if (heading) {
      this.sortProperty(line, heading, cells);
    } else if (hasAlpha || cells.some(holdsNumber) || this.isCompound(line.name)) {
      this.sortComponent(line, hasAlpha || this.isCompound(line.name));
    } else if (cells.length > 0) {
      this.account.passOver(cell, "it has no numbers");
      const message = `${quoted(cell.text)} in cell ${cell.address} has no numbers, and is passed over.`;
      this.account.warn("passed-over", message);
    } else if (/\b(flows?|frac(tion)?s?|composition|percent)\b|%/i.test(cell.text)) {
      this.startBlock(measureIn(cell.text), line.unit);
    }
  }

  private sortUnlabelled({ cell, column }: Line, cells: Cell[], hasAlpha: boolean): void {
    if (hasAlpha) throw TableError.at(cell, "so this component has no name. Add it.");
    const first = cells.find(isNumeric);
    const counts = cells.every((other, n) => Number(other.text) > Number(cells[n - 1]?.text ?? -1));
    if (!first) return;
    if (column >= this.layout.nameColumn || !counts)
      throw TableError.at(first, "under no heading. Name its component, or clear it.");
    this.account.passOver(first, "it numbers the streams");
  }

  private sortProperty(line: Line, heading: Heading, cells: Cell[]): void {
    const hasValues = cells.some(holdsNumber);
    if (heading === "total" || heading === "composition") {
      // Beside its values, "Mass Flow" may be just one of several totals.
      if (heading === "composition" || !hasValues || /flows\b/i.test(line.name))
        this.startBlock(line.measure, line.unit);
      const measure = combined(measureIn(line.unit), line.measure);
      if (hasValues && measure.share === undefined) this.totals.push({ ...line, measure });
      if (hasValues) this.account.passOver(line.cell, "another total serves");
      if (hasValues && measure.share) this.account.passOver(line.cell, "it sums the fractions");
      return;
    }
    // Even an empty line for q decides what a vapor fraction beside it is.
    if (cells.length === 0 && heading !== "q") return;
    const again = this.properties.has(heading) && heading !== "other";
    if (!again) this.properties.set(heading, line);
    if (hasValues || (heading !== "other" && cells.length > 0))
      this.account.passOver(line.cell, again ? "an earlier line gives it" : "it is not needed");
  }

  private sortComponent(given: Line, sure: boolean): void {
    const { cell, name } = given;
    if (this.choices.names?.get(name) === null) {
      this.account.passOver(cell, "you left it out");
      this.account.table.names.push({ name, candidates: [] });
      return;
    }
    const own = combined(measureIn(given.unit), given.measure);
    const isAmount = findUnit(given.unit) ?? own.share ?? given.measure.flows;
    if (given.unit && !isAmount && !sure && (looksLikeUnit(given.unit) || given.unit.length < 4)) {
      this.account.passOver(cell, `it is not understood, and ${given.unit} is no flow`);
      const message = `${quoted(cell.text)} in cell ${cell.address} is not understood, and is passed over. If it is a component, give it a unit of flow.`;
      this.account.warn("passed-over", message);
      return;
    }
    const inherits = own.flows ? this.section.measure.flows : !own.share;
    const line = {
      ...given,
      unit: given.unit || (inherits ? this.section.unit : ""),
      measure: combined(own, this.section.measure),
    };
    this.blocks.add(line, given.measure.basis !== undefined);
  }
}
