import { readNumber } from "../base/numbers.js";
import {
  asGauge,
  EXAMPLE_UNITS,
  findUnitOf,
  splitQuantity,
  type Dimension,
  type Unit,
} from "../base/quantities.js";
import { quoted } from "../model/diagnostics.js";
import type { Account } from "./account.js";
import { joinedUnit } from "./conditions.js";
import { useRemark, type Remark } from "./remarks.js";
import { TableError, type Cell } from "./sheet.js";

/** Reads a table's numbers, and settles from all of them what "1,234" and "1.234" mean. */
export class CellNumbers {
  /** The name of the first unit that was read, of each dimension. */
  readonly units: Partial<Record<Dimension, string>> = {};

  /** Remarks that give a dimension's unit, or say that pressures are gauge. */
  readonly remarks: Remark[] = [];

  private readonly marks = new Set<string>();
  private readonly delimiter: string | undefined;
  private readonly account: Account;

  constructor(cells: readonly Cell[], delimiter: string | undefined, account: Account) {
    this.delimiter = delimiter;
    this.account = account;
    for (const { text, number } of cells) {
      const mark =
        text && number === undefined ? readNumber(splitQuantity(text).number)?.mark : undefined;
      if (mark) this.marks.add(mark);
    }
  }

  /** Gives nothing for an empty cell. `what` names the quantity for a message. */
  read(cell: Cell, what: string, text = cell.text): number | undefined {
    this.account.markRead(cell);
    if (text === "" || (cell.number !== undefined && !splitQuantity(text).unit)) return cell.number;
    const written = readNumber(text);
    if (!written) {
      throw TableError.at(cell, `which is no number. Enter ${what} there as a plain number.`);
    }
    if (!written.grouped) return written.value;

    const { mark, value: thousands } = written.grouped;
    const usual = this.delimiter === ";" ? "," : ".";
    const [proved = usual] = this.marks;
    if (this.marks.size < 2 && proved === mark) return written.value;
    if (this.marks.size !== 1) {
      throw TableError.at(
        cell,
        `which may mean ${written.value} or ${thousands}. Write it as ${text}0 or as ${thousands}.`,
      );
    }
    this.account.warn(
      "thousands",
      `Cell ${cell.address} holds ${cell.text}, and was read as ${thousands}, since other cells have “${proved}” as their decimal mark. Correct it if it means ${written.value}.`,
    );
    return thousands;
  }

  /** For quantities whose units are not to become those of the column. */
  aside<Value>(read: () => Value): Value {
    const { pressure, temperature } = this.units;
    const value = read();
    Object.assign(this.units, { pressure, temperature });
    return value;
  }

  /** The unit that remarks give to the figures that have none. */
  saidUnit(dimension: Dimension): Unit | undefined {
    const all = this.remarks.flatMap((one) =>
      one.is === dimension && one.unit ? [{ ...one, unit: one.unit }] : [],
    );
    const [first] = all;
    const other = all.find(
      ({ unit, far, doubtful }) =>
        (unit.name !== first?.unit.name && far === first?.far) || doubtful,
    );
    if (other)
      throw TableError.at(
        other.cell,
        "and it is not clear which figures have that unit. Write the unit beside them.",
      );
    if (first) useRemark(first, `a unit, ${first.unit.name}`, this.account);
    return first?.unit;
  }

  /** Gauge, if it does not say and a remark does. */
  private withKind(unit: Unit): Unit {
    const said = this.remarks.find(
      (one) => one.is === "gauge" || (one.is === "pressure" && one.unit?.zero),
    );
    if (!said || unit.zero !== undefined) return unit;
    const isOther = said.is === "pressure" && said.unit?.size !== unit.size;
    if (said.far && isOther) return unit;
    if (said.doubtful || isOther)
      throw TableError.at(
        said.cell,
        `which may mean that pressures in ${unit.name} are gauge. Mark them as gauge or absolute, or clear it.`,
      ).settledBy("pressure");
    useRemark(said, "a sign that pressures are gauge", this.account);
    return asGauge(unit);
  }

  /** A number with the unit that follows it, or else with that of its line. */
  quantity(
    cell: Cell,
    dimension: Dimension,
    what: string,
    line: { unit: string; fallback?: Unit },
  ): { value: number; unit: Unit } | undefined {
    const parts = splitQuantity(cell.text);
    const value = this.read(cell, what, parts.number);
    if (value === undefined) return undefined;
    if (cell.text.endsWith("%") && parts.unit === "") {
      if (dimension === "share") return { value, unit: { name: "%", size: 1 } };
      throw TableError.at(cell, `a percentage. Enter ${what} there as a plain number.`);
    }
    const written =
      dimension === "pressure" ? joinedUnit(parts.unit, line.unit) : parts.unit || line.unit;
    const plain = written
      ? findUnitOf(dimension, written)
      : (this.saidUnit(dimension) ?? line.fallback);
    const unit = plain && dimension === "pressure" ? this.withKind(plain) : plain;
    if (unit) this.units[dimension] ??= unit.name;
    if (unit) return { value, unit };
    const fault = written ? `in ${quoted(written)}, which is no unit for ${what}` : "with no unit";
    throw TableError.at(cell, `${fault}. Write it with ${EXAMPLE_UNITS[dimension]}.`);
  }
}
