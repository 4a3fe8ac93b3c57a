// What is built around a stage-by-stage column: its trays, its size and its sheet.
import type { Case } from "../model/case.js";
import type { Existing } from "../model/assumptions.js";
import type { Appraisal } from "../model/cost-results.js";
import { designSheet, sheetRows, type DesignSheet } from "../model/design-sheet.js";
import { invalid, warning } from "../model/diagnostics.js";
import { hasMurphree, isReal } from "../model/models.js";
import type { Result, RoughSize, Simulation, StageCurve } from "../model/results.js";
import { usualUnits, type SheetUnits } from "../model/sheet-table.js";
import type { Shell, Solver, Trays } from "../model/solver.js";
import { spreadsheet } from "../scripting/writing.js";
import { formatOf, save } from "./saving.js";

export interface Sized {
  size?: RoughSize;
}

export interface SizeFlags extends Trays, Omit<Shell, "duties"> {
  stages?: number[];
  trays?: number;
  tray?: Record<string, number>;
}

/** From --stages, or from the trays of an existing column. */
export function stagesOf(
  solver: Solver,
  column: Case,
  { stages, trays, tray = {}, efficiency }: SizeFlags,
): Result<Existing & { stages: number[] }> {
  if (stages) return { status: "ok", diagnostics: [], stages };
  const names = column.streams.slice(1, -1).map(({ name }) => name);
  const streamTrays = names.flatMap((name) =>
    Object.hasOwn(tray, name) ? (tray[name] ?? []) : [],
  );
  if (
    trays !== undefined &&
    streamTrays.length === names.length &&
    Object.keys(tray).length === names.length
  ) {
    const found = solver.stagesOfTrays(column, { trays, streamTrays, efficiency });
    return found.status === "ok" ? { ...found, trays, streamTrays } : found;
  }
  return invalid(
    "bad-trays",
    `Give --stages, or --trays and one --tray NAME=N for each of ${names.join(", ")}.`,
  );
}

/** A real mixture always gets its rough size, and any other when a flag asks for it. */
export function withSize<Run extends Simulation>(
  run: Result<Run>,
  solver: Solver,
  column: Case,
  { efficiency, spacing, flooding, trays, diameter, condenserLimit, reboilerLimit }: SizeFlags,
  always = false,
): Result<Run & Sized> {
  const hasShell = (diameter ?? condenserLimit ?? reboilerLimit) !== undefined;
  const asked = hasShell || (efficiency ?? spacing ?? flooding ?? trays) !== undefined;
  if (run.status !== "ok" || !(always || asked || isReal(column.model))) return run;
  const sized = solver.roughSize(column, {
    profile: run.profile,
    efficiency,
    spacing,
    flooding,
    trays,
    ...(hasShell && { diameter, condenserLimit, reboilerLimit, duties: run.duties }),
  });
  if (sized.status !== "ok") return sized;
  const { status, diagnostics, ...size } = sized;
  // The notes are about the diameter, which constant α never gives.
  const notes = hasShell || flooding !== undefined || isReal(column.model) ? diagnostics : [];
  if (efficiency !== undefined && hasMurphree(column)) {
    const message =
      "--efficiency is passed over, since Murphree trays are each a stage. Leave it out.";
    notes.push(warning("unused-flag", message));
  }
  return { ...run, status, diagnostics: [...run.diagnostics, ...notes], size };
}

export type UnitFlags = {
  [Key in Exclude<keyof SheetUnits, "flow"> as `${Key}Unit`]?: SheetUnits[Key];
};

export interface SheetRequest extends UnitFlags {
  /** The unit of the table which the case came from, if that was by mass. */
  tableMassUnit?: string;
  out?: string;
  existing?: Existing;
  /** That of a design. */
  multiple?: number;
  appraisal?: Appraisal;
  /** Asked for only if the sheet is saved. */
  curve?: () => Result<StageCurve>;
}

export function unitsOf({ flowUnit }: Case, flags: SheetRequest): SheetUnits {
  const usual = usualUnits(flowUnit);
  return {
    duty: flags.dutyUnit ?? usual.duty,
    length: flags.lengthUnit ?? usual.length,
    temperature: flags.temperatureUnit ?? usual.temperature,
    pressure: flags.pressureUnit ?? usual.pressure,
    mass: flags.massUnit ?? flags.tableMassUnit ?? usual.mass,
    flow: flags.tableMassUnit,
  };
}

/** Adds the sheet, and saves all of it if a file is named. */
export async function withSheet<Run extends Simulation & Sized>(
  run: Result<Run>,
  solver: Solver,
  column: Case,
  request: SheetRequest,
): Promise<Result<Run & { sheet: DesignSheet }>> {
  if (run.status !== "ok") return run;
  const { out, existing, multiple, appraisal } = request;
  const [sized, units] = [
    { column, run, size: run.size, multiple, appraisal, ...existing },
    unitsOf(column, request),
  ];
  const made = { ...run, sheet: designSheet(sized, units, solver) };
  if (out === undefined) return made;
  const curve = request.curve?.();
  const diagnostics = [...run.diagnostics, ...(curve?.diagnostics ?? [])];
  const rows = sheetRows(
    {
      ...sized,
      title: column.title,
      diagnostics,
      curve: curve?.status === "ok" ? curve : undefined,
    },
    units,
    solver,
  );
  const saved = await save(out, { ...made, file: await spreadsheet(formatOf(out), rows) });
  return saved.status === "ok" ? made : saved;
}
