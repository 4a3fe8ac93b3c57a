// What is built around a stage-by-stage column: its trays, its size and its sheet.
import type { Case } from "../model/case.js";
import {
  designSheet,
  usualUnits,
  type DesignSheet,
  type SheetUnits,
} from "../model/design-sheet.js";
import { invalid } from "../model/diagnostics.js";
import { isReal } from "../model/models.js";
import type { Result, RoughSize, Simulation } from "../model/results.js";
import type { Solver, Trays } from "../model/solver.js";

export interface Sized {
  size?: RoughSize;
}

export interface SizeFlags extends Trays {
  stages?: number[];
  trays?: number;
  tray?: Record<string, number>;
}

/** From --stages, or from the trays of an existing column. */
export function stagesOf(
  solver: Solver,
  column: Case,
  { stages, trays, tray = {}, efficiency }: SizeFlags,
): Result<{ stages: number[] }> {
  if (stages) return { status: "ok", diagnostics: [], stages };
  const names = column.streams.slice(1, -1).map(({ name }) => name);
  const streamTrays = names.flatMap((name) =>
    Object.hasOwn(tray, name) ? (tray[name] ?? []) : [],
  );
  if (
    trays !== undefined &&
    streamTrays.length === names.length &&
    Object.keys(tray).length === names.length
  )
    return solver.stagesOfTrays(column, { trays, streamTrays, efficiency });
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
  { efficiency, spacing, flooding, trays }: SizeFlags,
  always = false,
): Result<Run & Sized> {
  const asked = (efficiency ?? spacing ?? flooding ?? trays) !== undefined;
  if (run.status !== "ok" || !(always || asked || isReal(column.model))) return run;
  const sized = solver.roughSize(column, {
    profile: run.profile,
    efficiency,
    spacing,
    flooding,
    trays,
  });
  if (sized.status !== "ok") return sized;
  const { status, diagnostics, ...size } = sized;
  // The notes are about the diameter, which constant α never gives.
  const notes = flooding !== undefined || isReal(column.model) ? diagnostics : [];
  return { ...run, status, diagnostics: [...run.diagnostics, ...notes], size };
}

export type UnitFlags = { [Key in keyof SheetUnits as `${Key}Unit`]?: SheetUnits[Key] };

/** `massUnit` is the flag's, or else that of the table which the case came from. */
export function withSheet<Run extends Simulation & Sized>(
  run: Result<Run>,
  solver: Solver,
  column: Case,
  flags: UnitFlags,
): Result<Run & { sheet: DesignSheet }> {
  if (run.status !== "ok") return run;
  const usual = usualUnits(column.flowUnit);
  const units = {
    duty: flags.dutyUnit ?? usual.duty,
    length: flags.lengthUnit ?? usual.length,
    temperature: flags.temperatureUnit ?? usual.temperature,
    pressure: flags.pressureUnit ?? usual.pressure,
    mass: flags.massUnit ?? usual.mass,
  };
  return { ...run, sheet: designSheet({ column, run, size: run.size }, units, solver) };
}
