// The column's pressures, and each stream's q or the conditions that give it.
import { sum } from "../base/numbers.js";
import { findUnitOf, inOwnUnit, type Dimension } from "../base/quantities.js";
import { PRESSURE_UNITS } from "../base/units.js";
import type { Stream } from "../model/case.js";
import type { Solver } from "../model/solver.js";
import { isExchanger, isFeed, placeOf } from "../model/stream-kinds.js";
import type { ComponentEntry, StreamEntry, Table } from "./entries.js";
import type { Heading } from "./headings.js";
import { isNumeric } from "./layout.js";
import type { Flows } from "./molar-flows.js";
import { NO_CELL, shown, TableError, type Cell } from "./sheet.js";
import { meansNoValue, saysSaturated, stateOf } from "./words.js";

export type State = Pick<Stream, "q" | "temperature" | "vaporFraction" | "pressure">;

/** A simulator's saturated product may be this far from 0 or 1. */
const ROUNDING = 1e-3;

export class StreamStates {
  private readonly table: Table;
  private readonly components: readonly ComponentEntry[];
  private readonly solver: Solver;

  constructor(table: Table, components: readonly ComponentEntry[], solver: Solver) {
    this.table = table;
    this.components = components;
    this.solver = solver;
  }

  private cellOf(heading: Heading, row: Cell[]): Cell {
    const cell = shown(row[this.table.lines.get(heading)?.column ?? -1]);
    return meansNoValue(cell.text) ? NO_CELL : cell;
  }

  private read(
    heading: Heading,
    dimension: Dimension,
    what: string,
    { row, name }: StreamEntry,
  ): number | undefined {
    const { lines, layout, numbers, account } = this.table;
    const line = lines.get(heading);
    if (!line) return undefined;
    const beside = layout.body.map((other) => other[line.column]?.text ?? "");
    const found = numbers.quantity(this.cellOf(heading, row), dimension, `the ${what} of ${name}`, {
      unit: line.unit || (beside.find((text) => findUnitOf(dimension, text)) ?? ""),
      fallback: dimension === "share" ? { name: "", size: 1 } : undefined,
    });
    if (found) account.use(line.cell, `the ${what}${found.unit.name && `, in ${found.unit.name}`}`);
    return found && inOwnUnit(found.value, found.unit);
  }

  private pressureOf(stream?: StreamEntry): number | undefined {
    return stream && this.read("pressure", "pressure", "pressure", stream);
  }

  /** A feed's pressure is that of the line before the column, so it serves only as a last resort. */
  columnPressures(streams: StreamEntry[], orAFeeds: boolean): { top?: number; bottom?: number } {
    const at = (place: string): StreamEntry | undefined =>
      streams.find(({ kind }) => placeOf(kind) === place);
    const [top, bottom] = [this.pressureOf(at("top")), this.pressureOf(at("bottom"))];
    if (top !== undefined && bottom !== undefined && bottom < top) {
      const message =
        "The distillate's pressure is above that of the bottoms, as it would be after a pump, so the column's is taken from the bottoms. Give the column's pressure if that is not right.";
      this.table.account.warn("pressure-assumed", message);
      return { top: bottom };
    }
    if (top !== undefined && bottom !== undefined && bottom > 1.5 * top + 50) {
      const message =
        "The bottoms' pressure is far above the distillate's, as it would be after a pump, so it is passed over. Give a bottom pressure if the column has that drop.";
      this.table.account.warn("pressure-assumed", message);
      return { top };
    }
    if (top !== undefined) return { top, bottom: bottom === top ? undefined : bottom };
    if (bottom !== undefined || !orAFeeds) return { top: bottom };
    const other = streams.find(({ row }) => this.cellOf("pressure", row).text);
    const message = `No end product has a pressure, so the column's is taken from ${other?.name ?? ""}. Give the column's pressure if it is another.`;
    if (other) this.table.account.warn("pressure-assumed", message);
    return { top: this.pressureOf(other) };
  }

  private vaporFraction(stream: StreamEntry): number | undefined {
    const { row, name } = stream;
    const heading = (["vaporFraction", "liquidFraction", "massVaporFraction"] as const).find(
      (one) => /\d/.test(this.cellOf(one, row).text),
    );
    if (!heading) return undefined;
    const cell = this.cellOf(heading, row);
    const liquid = heading === "liquidFraction";
    const value =
      this.read(heading, "share", `${liquid ? "liquid" : "vapor"} fraction`, stream) ?? 0;
    if (heading === "massVaporFraction" && value !== 0 && value !== 1) {
      throw TableError.at(
        cell,
        `a vapor fraction by mass. Give that of ${name} by mole, or its q.`,
      );
    }
    if (value < -1 || value > 2) {
      throw TableError.at(cell, "which is no fraction. Write it from 0 to 1, add “%”, or give q.");
    }
    return liquid ? 1 - value : value;
  }

  /** The word for its state, beside its kind or in a line of its own. */
  private word({ row }: StreamEntry): Cell {
    const cells = (["q", "vaporFraction", "liquidFraction", "state"] as const).map((heading) =>
      this.cellOf(heading, row),
    );
    const kind = this.table.rows.kindCell(row);
    return cells.find(({ text }) => text) ?? (stateOf(kind.text) === undefined ? NO_CELL : kind);
  }

  private statedQ(stream: StreamEntry): number | undefined {
    const { lines, numbers, account } = this.table;
    const byFraction = (["vaporFraction", "liquidFraction"] as const).some((one) =>
      isNumeric(this.cellOf(one, stream.row)),
    );
    const heading = (byFraction ? (["q"] as const) : (["q", "state"] as const)).find((one) =>
      isNumeric(this.cellOf(one, stream.row)),
    );
    const line = heading && lines.get(heading);
    if (!heading || !line) return undefined;
    const cell = this.cellOf(heading, stream.row);
    if (/quality/i.test(line.cell.text)) {
      throw TableError.at(
        cell,
        "and quality may mean liquid or vapor. Head it “q” or “vapor fraction”.",
      );
    }
    account.use(line.cell, "q");
    const percent = line.unit === "%" && !cell.text.endsWith("%");
    return (numbers.read(cell, `the q of ${stream.name}`) ?? 1) / (percent ? 100 : 1);
  }

  /** Whether the property model finds the stated phase at this temperature too. */
  private agrees(flows: Flows, { temperature, pressure }: State, vapor: number): boolean {
    const feed = flows.map((flow) => flow ?? 0);
    const total = sum(feed);
    const found = this.solver.flash(
      { components: this.components.map(({ name }) => ({ name })) },
      {
        fractions: feed.map((flow) => flow / total),
        temperature,
        pressure: pressure ?? PRESSURE_UNITS.atm,
      },
    );
    return found.status !== "ok" || found.vaporFraction === vapor;
  }

  stateOf(stream: StreamEntry, flows: Flows, columnPressure: number | undefined): State {
    const { name, kind, row } = stream;
    const { account, lines } = this.table;
    const solids = this.cellOf("solidFraction", row);
    if (/^[^e]*[1-9]/i.test(solids.text)) {
      const message = `Cell ${solids.address} says that ${name} holds solids. They are taken as liquid: leave out any component that does not boil.`;
      account.warn("solids", message);
    }
    const q = this.statedQ(stream);
    if (q !== undefined || isExchanger(kind)) return { q };
    const word = this.word(stream);
    const byWord = stateOf(word.text);
    const fraction = this.vaporFraction(stream);
    const vapor = fraction ?? (byWord === undefined ? undefined : 1 - byWord);
    const state = lines.get("state") ?? lines.get("q");
    if (state && fraction === undefined && byWord !== undefined)
      account.use(state.cell, "the phase");

    const unknown = this.components.find(
      (one, i) => flows[i] && !this.solver.findCompound(one.name),
    );
    const isPhase =
      vapor === undefined || ((vapor === 0 || vapor === 1) && !saysSaturated(word.text));
    const hasTemperature =
      isFeed(kind) && isPhase && /\d/.test(this.cellOf("temperature", row).text);
    if (hasTemperature && unknown) {
      const message = `The temperature of ${name} is passed over, since ${unknown.name} is no compound of the table, and it is taken as saturated. Give its q if it is not.`;
      account.warn("passed-over", message);
    }
    const flashes = isFeed(kind) && !unknown;
    // Beside a line for q, a vapor fraction is not just the table's way to give one.
    const kept = isFeed(kind) && fraction !== undefined && lines.get("q") !== undefined;
    const pressure =
      kept || (flashes && (hasTemperature || fraction !== undefined))
        ? this.pressureOf(stream)
        : undefined;
    if (hasTemperature && flashes) {
      const temperature = this.read("temperature", "temperature", "temperature", stream);
      // Near its boiling point, a model's small error would turn a liquid into part vapor.
      if (
        vapor === undefined ||
        this.agrees(flows, { temperature, pressure: pressure ?? columnPressure }, vapor)
      )
        return { temperature, pressure };
      account.use(lines.get("temperature")?.cell ?? NO_CELL, `a sign that ${name} is saturated`);
    }
    if (vapor === undefined) {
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
