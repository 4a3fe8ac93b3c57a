// Reads one cell at a time, and collects what is wrong with them.
import {
  error,
  EXAMPLE_UNITS,
  findUnit,
  findUnitOf,
  inOwnUnit,
  quoted,
  readNumber,
  warning,
  type Diagnostic,
  type Dimension,
} from "#model";
import { isEmpty, partsOf, shownText, type Cell } from "./cell.js";
import { flowScale, flowUnitNamed } from "./scales.js";

/** Where a cell is, and its name at the start of a sentence. */
export interface Place {
  path: string;
  subject: string;
}

export interface TypedFlow {
  value: number;
  unit: string;
}

export class CellReader {
  readonly diagnostics: Diagnostic[] = [];

  refuse(code: string, message: string, path: string): void {
    this.diagnostics.push(error(code, message, path));
  }

  number(text: string, { path, subject }: Place): number | undefined {
    if (isEmpty(text)) return undefined;
    const written = readNumber(text);
    if (!written) {
      const message = `${subject} is ${quoted(text)}, which is no number. Write it like 12.5, 12,5 or 1e-3.`;
      this.refuse("not-a-number", message, path);
    } else if (
      written.grouped?.mark === "," &&
      !/^(components\.\d+\.(?!criticalPressure)|pairs)/.test(path)
    ) {
      const message = `${subject}, ${text}, is read as ${written.value}. For ${written.grouped.value}, leave out the comma.`;
      this.diagnostics.push(warning("decimal-comma", message, path));
    }
    return written?.value;
  }

  /** With its unit, which is `usual` unless the cell has its own. */
  flow(cell: Cell, place: Place, usual: string): TypedFlow | undefined {
    const { number, unit } = partsOf(cell, usual);
    const hasUnit = unit === usual || flowUnitNamed(unit);
    const value = this.number(hasUnit ? number : shownText(cell), place);
    if (value === undefined) return undefined;
    if (unit === usual || flowUnitNamed(usual)) return { value, unit };
    this.cannotConvert(cell, place, usual);
    return undefined;
  }

  /** Of a flow that is of no one component, and so cannot go between mass and moles. */
  flowIn(cell: Cell, place: Place, unit: string): number | undefined {
    const typed = this.flow(cell, place, unit);
    const value = typed && flowScale(unit).convert(typed.value, typed.unit);
    if (!Number.isNaN(value)) return value;
    this.cannotConvert(cell, place, unit);
    return undefined;
  }

  /** In the dimension's own unit. A latent heat by mass needs the molar `mass`. */
  quantity(
    cell: Cell,
    place: Place,
    { of, unit: usual = "", mass }: { of: Dimension; unit?: string; mass?: number },
  ): number | undefined {
    if (isEmpty(cell)) return undefined;
    const parts = partsOf(cell, usual);
    const unit = findUnitOf(of, parts.unit);
    const isQuantity = readNumber(parts.number) && (unit ?? parts.unit === usual);
    if (!isQuantity || (unit?.perMass && !mass)) {
      const remedy = isQuantity
        ? "which needs the molar mass. Enter that too."
        : `which is no number. Write it like 12.5 or 12,5, alone or with ${EXAMPLE_UNITS[of]}.`;
      const message = `${place.subject} is ${quoted(shownText(cell))}, ${remedy}`;
      this.refuse("not-a-number", message, place.path);
      return undefined;
    }
    const value = this.number(parts.number, place);
    if (value === undefined || !unit) return value;
    return inOwnUnit(value, unit) * (unit.perMass ? (mass ?? 1) : 1);
  }

  private cannotConvert(cell: Cell, { path, subject }: Place, unit: string): void {
    const remedy = findUnit(unit) ? `Enter it in ${unit}` : "Choose the column's flow unit";
    const message = `${subject}, ${quoted(shownText(cell, flowScale(unit)))}, cannot be converted. ${remedy}.`;
    this.refuse("bad-unit", message, path);
  }
}
