// Each stream's q, or the conditions that give it.
import { formatNumber, readNumber, sum } from "../base/numbers.js";
import { PRESSURE_UNITS } from "../base/units.js";
import type { Stream } from "../model/case.js";
import { quoted } from "../model/diagnostics.js";
import { asCompound, isCompound } from "../model/own-data.js";
import type { Solver } from "../model/solver.js";
import { isExchanger, isFeed } from "../model/stream-kinds.js";
import type { ComponentEntry, StreamEntry, Table } from "./entries.js";
import type { Heading } from "./headings.js";
import { isNumeric } from "./figures.js";
import { basesIn } from "./measures.js";
import type { Flows } from "./molar-flows.js";
import { NO_CELL, TableError, type Cell } from "./sheet.js";
import { STATES, type StreamCells } from "./stream-cells.js";
import { saysSaturated, stateOf } from "./words.js";

export type State = Pick<Stream, "q" | "temperature" | "vaporFraction" | "pressure">;

/** A simulator's saturated product may be this far from 0 or 1. */
const ROUNDING = 1e-3;

export class StreamStates {
  private readonly table: Table;
  private readonly components: readonly ComponentEntry[];
  private readonly solver: Solver;
  private readonly cells: StreamCells;

  constructor(cells: StreamCells, components: readonly ComponentEntry[], solver: Solver) {
    this.cells = cells;
    this.table = cells.table;
    this.components = components;
    this.solver = solver;
  }

  /** A share by mass is a molar one only at 0 and 1. */
  private refuseByMass(heading: Heading, stream: StreamEntry, value: number): void {
    const cell = this.cells.cellOf(heading, stream);
    const line = cell.source ? undefined : this.table.lines.get(heading);
    const words = [cell.text, line?.cell.text, line?.unit].join(" ");
    const isByMass =
      basesIn(words).some((basis) => basis !== "molar") ||
      (basesIn(words).length === 0 && this.cells.said.phasesByMass);
    if (isByMass && value !== 0 && value !== 1)
      throw TableError.at(
        cell,
        `a vapor or liquid fraction by mass or volume. Give that of ${stream.name} by mole, or its q.`,
      );
  }

  private vaporFraction(stream: StreamEntry): number | undefined {
    const heading = (
      ["vaporFraction", "liquidFraction", "massVaporFraction", "massLiquidFraction"] as const
    ).find((one) => /\d/.test(this.cells.cellOf(one, stream).text));
    if (!heading) return undefined;
    const cell = this.cells.cellOf(heading, stream);
    const liquid = heading === "liquidFraction" || heading === "massLiquidFraction";
    const value =
      this.cells.read(heading, "share", `${liquid ? "liquid" : "vapor"} fraction`, stream) ?? 0;
    this.refuseByMass(heading, stream, value);
    if (value < -1 || value > 2) {
      throw TableError.at(cell, "which is no fraction. Write it from 0 to 1, add “%”, or give q.");
    }
    return liquid ? 1 - value : value;
  }

  /** The word for its state: in a line of its own, in a remark, or beside its kind or name. */
  private word(stream: StreamEntry): Cell {
    const { rows, lines } = this.table;
    const heading = STATES.find((one) => this.cells.cellOf(one, stream).text);
    // Beside a line for q, a name is just a name.
    const labels = [
      rows.kindCell(stream.row),
      ...(lines.get("q") ? [] : [rows.nameCell(stream.row)]),
    ];
    return heading
      ? this.cells.cellOf(heading, stream)
      : (labels.find(({ text }) => stateOf(text) !== undefined) ?? NO_CELL);
  }

  /** Refuses a word or a remark that is at odds with the state that was read. */
  private refuseOthers(stream: StreamEntry, q: number): void {
    for (const heading of STATES) {
      const said = this.cells.said.of(stream, heading);
      for (const cell of [
        this.cells.ownCell(heading, stream),
        said && !said.remark.far ? said.cell : NO_CELL,
      ]) {
        const figure = cell.source ? readNumber(cell.text)?.value : undefined;
        const word = stateOf(
          cell.text.replace("subcooled", "liquid").replace("superheated", "vapor"),
        );
        const other =
          figure === undefined ? word : heading === "vaporFraction" ? 1 - figure : figure;
        const own = figure === undefined ? Math.min(1, Math.max(0, q)) : q;
        if (other !== undefined && Math.abs(other - own) > 0.02)
          throw TableError.at(
            cell,
            `but another cell gives ${stream.name} a q of ${formatNumber(q)}. Correct one, or clear it.`,
          );
      }
    }
  }

  /** Asks about a remark or a line that may give the state of a feed that has none. */
  private refuseUnclear(stream: StreamEntry): void {
    const { lines, account } = this.table;
    const { name, row } = stream;
    const fault = `may give the state of ${name}`;
    const line = lines.unclear.state.find(({ column }) => row[column]?.text);
    if (line)
      throw TableError.at(
        line.cell,
        `which ${fault}. Head the line “temperature”, or pass it over.`,
      );
    // A feed is a liquid anyway.
    const remark = this.cells.said.unplaced.find(
      (one) => one.is !== "state" || one.doubtful || !one.text.endsWith("liquid"),
    );
    if (!remark) return;
    const { cell, far } = remark;
    const remedy = `Write it like “${name} is saturated vapor” or “${name} at 80 °C”, or clear it.`;
    if (!far) throw TableError.at(cell, `which ${fault}. ${remedy}`);
    const message = `${quoted(cell.text)} in cell ${cell.address} ${fault}, and is passed over. Give its q if it is no saturated liquid.`;
    account.warn("passed-over", message);
  }

  private statedQ(stream: StreamEntry): number | undefined {
    const { lines, numbers } = this.table;
    const byFraction = (["vaporFraction", "liquidFraction"] as const).some((one) =>
      isNumeric(this.cells.cellOf(one, stream)),
    );
    const heading = (byFraction ? (["q"] as const) : (["q", "state"] as const)).find((one) =>
      isNumeric(this.cells.cellOf(one, stream)),
    );
    if (!heading) return undefined;
    const cell = this.cells.cellOf(heading, stream);
    const line = cell.source ? undefined : lines.get(heading);
    if (/quality/i.test(line?.cell.text ?? "")) {
      throw TableError.at(
        cell,
        "and quality may mean liquid or vapor. Head it “q” or “vapor fraction”.",
      );
    }
    this.cells.use(heading, stream, "q");
    const percent = line?.unit.includes("%") && !cell.text.endsWith("%");
    const q = (numbers.read(cell, `the q of ${stream.name}`) ?? 1) / (percent ? 100 : 1);
    this.refuseByMass(heading, stream, q);
    return q;
  }

  /** Whether the property model finds the stated phase at this temperature too. */
  private agrees(flows: Flows, { temperature, pressure }: State, vapor: number): boolean {
    const feed = flows.map((flow) => flow ?? 0);
    const total = sum(feed);
    const found = this.solver.flash(
      { components: this.components.map(asCompound) },
      {
        fractions: feed.map((flow) => flow / total),
        temperature,
        pressure: pressure ?? PRESSURE_UNITS.atm,
      },
    );
    return found.status !== "ok" || found.vaporFraction === vapor;
  }

  stateOf(stream: StreamEntry, flows: Flows, columnPressure: number | undefined): State {
    const { name, kind } = stream;
    const { account, lines } = this.table;
    const solids = this.cells.cellOf("solidFraction", stream);
    if (/^[^e]*[1-9]/i.test(solids.text)) {
      const message = `Cell ${solids.address} says that ${name} holds solids. They are taken as liquid: leave out any component that does not boil.`;
      account.warn("solids", message);
    }
    const q = this.statedQ(stream);
    if (q !== undefined) this.refuseOthers(stream, q);
    if (q !== undefined || isExchanger(kind)) return { q };
    const word = this.word(stream);
    const byWord = stateOf(word.text);
    const fraction = this.vaporFraction(stream);
    const vapor = fraction ?? (byWord === undefined ? undefined : 1 - byWord);
    const worded = STATES.find((one) => word.text && this.cells.cellOf(one, stream) === word);
    if (worded && fraction === undefined) this.cells.use(worded, stream, "the phase");
    if (vapor !== undefined) this.refuseOthers(stream, 1 - vapor);

    const unknown = this.components.find((one, i) => flows[i] && !isCompound(one, this.solver));
    const isPhase =
      vapor === undefined || ((vapor === 0 || vapor === 1) && !saysSaturated(word.text));
    const hasTemperature =
      isFeed(kind) && isPhase && /\d/.test(this.cells.cellOf("temperature", stream).text);
    if (hasTemperature && unknown) {
      const message = `The temperature of ${name} is passed over, since ${unknown.name} is no compound of the table, and it is taken as saturated. Give its q if it is not.`;
      account.warn("passed-over", message);
    }
    const flashes = isFeed(kind) && !unknown;
    // Beside a line for q, a vapor fraction is not just the table's way to give one.
    const kept = isFeed(kind) && fraction !== undefined && lines.get("q") !== undefined;
    const pressure =
      kept || (flashes && (hasTemperature || fraction !== undefined))
        ? this.cells.pressureOf(stream)
        : undefined;
    if (hasTemperature && flashes) {
      const temperature = this.cells.read("temperature", "temperature", "temperature", stream);
      // Near its boiling point, a model's small error would turn a liquid into part vapor.
      if (
        vapor === undefined ||
        this.agrees(flows, { temperature, pressure: pressure ?? columnPressure }, vapor)
      )
        return { temperature, pressure };
      this.cells.use("temperature", stream, `a sign that ${name} is saturated`);
    }
    if (vapor === undefined) {
      if (!word.text && isFeed(kind) && !hasTemperature) this.refuseUnclear(stream);
      if (!word.text) return {};
      throw TableError.at(
        word,
        `which gives no liquid fraction for ${name}. Write saturated liquid, saturated vapor, or q as a number: above 1 if subcooled, below 0 if superheated.`,
      );
    }
    // With no temperature, a liquid under pressure may as well be cold, and is not let down.
    const letDown =
      pressure !== undefined &&
      pressure !== columnPressure &&
      (hasTemperature || (vapor > 0 && vapor < 1));
    if (kept || letDown) return { vaporFraction: vapor, pressure };
    const saturated = !isFeed(kind) && Math.abs(vapor - Math.round(vapor)) < ROUNDING;
    return { q: Number((1 - (saturated ? Math.round(vapor) : vapor)).toPrecision(15)) };
  }
}
