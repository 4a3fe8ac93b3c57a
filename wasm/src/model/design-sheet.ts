// A stage-by-stage column as the tables that a designer hands on, in the designer's units.
import { sum } from "../base/numbers.js";
import { inUnit } from "../base/quantities.js";
import { conversionFactor, findUnit, PRESSURE_UNITS } from "../base/units.js";
import { feedTable, runAssumptions, type SizedRun } from "./assumptions.js";
import { knownMolarMass } from "./own-data.js";
import { isReal, MODEL_NAMES } from "./models.js";
import type { Diagnostic, StageCurve, StagedStream } from "./results.js";
import {
  degrees,
  LENGTH_UNITS,
  rounded,
  row,
  type SheetCell,
  type SheetTable,
  type SheetUnits,
} from "./sheet-table.js";
import type { Solver } from "./solver.js";
import { curveTable, profileTable, shortcutTable, vaporTable } from "./stage-tables.js";
import { isExchanger, isProduct } from "./stream-kinds.js";
import { verdictOn, type Verdict } from "./verdict.js";

function figures({ column, run, size }: SizedRun, units: SheetUnits): SheetTable {
  const real = isReal(run.model);
  const duty = (name: string, value?: number): SheetCell[][] =>
    row(name, value && inUnit(value, "duty", units.duty), units.duty);
  const length = (name: string, value?: number | null): SheetCell[][] =>
    row(name, value && value / LENGTH_UNITS[units.length], units.length, 2);
  const pressure = (name: string, value?: number): SheetCell[][] =>
    row(
      name,
      real && value ? inUnit(value, "pressure", units.pressure) : undefined,
      units.pressure,
      5,
    );
  const rows = [
    ...row("Reflux ratio", run.reflux),
    ...row(
      real ? "Times the real minimum" : "Times Rmin",
      run.rmin && run.rmin > 1e-6 ? run.reflux / run.rmin : undefined,
      "",
      3,
    ),
    ...row("Stages, with the reboiler", run.profile.length),
    ...row("Trays", size?.trays),
    ...length("Height, roughly", size?.height),
    ...length("Diameter, roughly", size?.diameter),
    ...duty("Reboiler duty", run.duties?.reboiler),
    ...duty("Condenser duty", run.duties?.condenser),
    ...row("Reboiler vapor", run.vreb, column.flowUnit, 5),
    ...row(
      "Condenser temperature",
      degrees(run.streams[0]?.temperature, units),
      units.temperature,
      5,
    ),
    ...row(
      "Reboiler temperature",
      degrees(run.streams.at(-1)?.temperature, units),
      units.temperature,
      5,
    ),
    ...pressure("Top pressure", column.pressure ?? PRESSURE_UNITS.atm),
    ...pressure("Bottom pressure", column.bottomPressure),
  ];
  return {
    caption: `The column, by ${MODEL_NAMES[run.model]}`,
    headings: ["Figure", "Value", "Unit"],
    rows,
  };
}

function places({ column, run, size, streamTrays }: SizedRun, units: SheetUnits): SheetTable {
  const real = isReal(run.model);
  const last = run.streams.length - 1;
  const rows = run.streams.map(({ name, kind, stage, flows, temperature }, s) => {
    const tray =
      stage && (streamTrays?.[s - 1] ?? size?.trayOfStage[stage - 1] ?? (size && "reboiler"));
    return [
      name,
      stage ?? (s === last ? "reboiler" : s === 0 ? "condenser" : ""),
      tray ?? "",
      isExchanger(kind) ? "" : rounded(sum(flows), 5),
      ...(real ? [degrees(temperature, units)] : []),
    ];
  });
  return {
    caption: "Streams, with stages and trays counted from the top",
    headings: [
      "Stream",
      "Stage",
      "Tray",
      column.flowUnit ?? "Molar flow",
      ...(real ? [units.temperature] : []),
    ],
    rows,
  };
}

function products(
  caption: string,
  { column, run }: SizedRun,
  unit: string,
  factors: number[],
): SheetTable {
  const made = run.streams.filter(({ kind }) => isProduct(kind));
  const amountsOf = ({ flows }: StagedStream): number[] =>
    flows.map((flow, i) => flow * (factors[i] ?? 1));
  const cells = (pick: (amounts: number[]) => number): SheetCell[] =>
    made.map(amountsOf).flatMap((amounts) => {
      const share = sum(amounts) > 0 ? pick(amounts) / sum(amounts) : 0;
      // Below a part in a million million, a simulated flow is rounding.
      const digits = share < 1e-4 ? 2 : 5;
      return share < 1e-12
        ? [0, 0]
        : [rounded(pick(amounts), digits), rounded(100 * share, digits)];
    });
  return {
    caption,
    headings: ["Component", ...made.flatMap(({ name }) => [`${name}, ${unit}`, `${name}, %`])],
    rows: [
      ...column.components.map(({ name }, i) => [name, ...cells((amounts) => amounts[i] ?? 0)]),
      ["Total", ...cells(sum)],
    ],
  };
}

export interface DesignSheet {
  /** The results. */
  tables: SheetTable[];
  /** What the sheet lacks, and how to get it. */
  gaps: string[];
  /** Unset if the case asks nothing of its products. */
  verdict?: Verdict;
  shortcut?: SheetTable;
  assumptions: SheetTable;
  feeds: SheetTable;
}

export function designSheet(sized: SizedRun, units: SheetUnits, solver: Solver): DesignSheet {
  const { column, run } = sized;
  const [molar, mass] = [findUnit(column.flowUnit ?? ""), findUnit(units.mass)];
  const factors = column.components.map((component) => {
    const molarMass = component.molarMass ?? knownMolarMass(component, solver) ?? NaN;
    return molar && mass ? conversionFactor(molar, mass, molarMass) : molarMass;
  });
  const weighed = factors.every(Number.isFinite);
  const tables = [
    figures(sized, units),
    places(sized, units),
    products("Products by mole", sized, column.flowUnit ?? "moles", []),
    ...(weighed ? [products("Products by mass", sized, units.mass, factors)] : []),
  ];
  const gaps = [
    !isReal(run.model) &&
      "Temperatures and the diameter need a real mixture: name its compounds, and choose a model.",
    !run.duties && `Duties need ${molar ? "each component's latent heat" : "a known flow unit"}.`,
    !weighed && "Products by mass need each component's molar mass.",
  ];
  return {
    tables,
    gaps: gaps.filter((gap) => gap !== false),
    verdict: run.compliance ? verdictOn(run.compliance, column, units) : undefined,
    shortcut: shortcutTable(run),
    assumptions: runAssumptions(sized, units, solver),
    feeds: feedTable(sized),
  };
}

export interface SheetFile extends SizedRun {
  title?: string;
  curve?: StageCurve;
  /** What the calls behind the sheet had to say. */
  diagnostics: Diagnostic[];
}

/** The whole sheet for a spreadsheet, with its tables one below the other. */
export function sheetRows(file: SheetFile, units: SheetUnits, solver: Solver): SheetCell[][] {
  const { title, column, run, curve, diagnostics } = file;
  const { verdict, tables, shortcut, assumptions, feeds, gaps } = designSheet(file, units, solver);
  const notes = [...new Set(diagnostics.map(({ message }) => message)), ...gaps];
  const rowsOf = (table?: SheetTable): SheetCell[][] =>
    table?.rows.length ? [[], [table.caption], table.headings, ...table.rows] : [];
  const kind = "shortcut" in run ? "Design sheet" : "Rating";
  return [
    [title ? `${title}: ${kind.toLowerCase()}` : kind],
    ...(verdict ? [[verdict.brief], [verdict.detail]].filter(([text]) => text) : []),
    ...[verdict?.table, ...tables, assumptions, feeds].flatMap(rowsOf),
    ...(notes.length > 0 ? [[], ["Notes"], ...notes.map((note) => [note])] : []),
    ...[
      shortcut,
      curve && curveTable(curve),
      profileTable(column, run, units),
      vaporTable(column, run),
    ].flatMap(rowsOf),
  ];
}
