// A stage-by-stage column as the tables that a designer hands on, in the designer's units.
import { sum } from "../base/numbers.js";
import { inUnit } from "../base/quantities.js";
import { conversionFactor, findUnit, PRESSURE_UNITS } from "../base/units.js";
import { feedTable, runAssumptions, type SizedRun } from "./assumptions.js";
import { costSheet, type CostSheet } from "./cost-sheet.js";
import { endsOf, leverName, leverOf, type Ends } from "./ends.js";
import { knownMolarMass } from "./own-data.js";
import { isReal, MODEL_NAMES } from "./models.js";
import type { Diagnostic, Simulation, StageCurve } from "./results.js";
import {
  degrees,
  LENGTH_UNITS,
  rounded,
  row,
  type SheetCell,
  type SheetTable,
  type SheetUnits,
} from "./sheet-table.js";
import { aboutTheRoom, floodTable, roomOf } from "./shell-words.js";
import type { Solver } from "./solver.js";
import { curveTable, profileTable, shortcutTable, stagesName, vaporTable } from "./stage-tables.js";
import { isExchanger, isProduct } from "./stream-kinds.js";
import { verdictOn, type Verdict } from "./verdict.js";

const scaled = (flows: number[], factors: number[]): number[] =>
  flows.map((flow, i) => flow * (factors[i] ?? 1));

/** Each with its name, in K. Constant α has none. */
export function endTemperatures(ends: Ends, { streams }: Simulation): [string, number][] {
  const both = [
    [ends.condenser ? "Condenser" : "Top", streams[0]?.temperature],
    [ends.reboiler ? "Reboiler" : "Bottom", streams.at(-1)?.temperature],
  ] as const;
  return both.flatMap(([end, kelvin]) => (kelvin ? [[`${end} temperature`, kelvin]] : []));
}

function figures(sized: SizedRun, units: SheetUnits, masses?: number[]): SheetTable {
  const { column, run, size, multiple } = sized;
  const [real, ends, room] = [isReal(run.model), endsOf(column), roomOf(sized)];
  const free = run.streams.find(({ name }) => name === ends.free);
  const vented = run.streams[0]?.vaporFlows;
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
  const byReflux = leverOf(ends) === "reflux";
  const rows = [
    ...(free
      ? [
          ...row(`Flow of ${free.name}`, sum(free.flows), column.flowUnit, 5),
          ...row(`${free.name}, by mass`, masses && sum(scaled(free.flows, masses)), units.mass, 5),
        ]
      : []),
    ...row(`Times the least ${leverName(ends)}`, byReflux ? undefined : multiple, "", 3),
    ...row("Reflux ratio", ends.condenser ? run.reflux : undefined),
    ...row(
      real ? "Times the real minimum" : "Times Rmin",
      byReflux && run.rmin && run.rmin > 1e-6 ? run.reflux / run.rmin : undefined,
      "",
      3,
    ),
    ...row(stagesName(ends), run.profile.length),
    ...row("Trays", size?.trays),
    ...length("Height, roughly", size?.height),
    ...length(room ? "Diameter that it needs" : "Diameter, roughly", size?.diameter),
    ...row("Largest feed, roughly", room?.largestFeed, column.flowUnit),
    ...row("Limited by", room?.limit),
    ...duty("Reboiler duty", ends.reboiler ? run.duties?.reboiler : undefined),
    ...duty("Condenser duty", ends.condenser ? run.duties?.condenser : undefined),
    ...row("Reboiler vapor", ends.reboiler ? run.vreb : undefined, column.flowUnit, 5),
    ...row("Gas vented", vented && sum(vented), column.flowUnit, 5),
    ...endTemperatures(ends, run).flatMap(([name, kelvin]) =>
      row(name, degrees(kelvin, units), units.temperature, 5),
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
  const { condenser, reboiler } = endsOf(column);
  const [top, bottom] = [condenser ? "condenser" : 1, reboiler ? "reboiler" : run.profile.length];
  const rows = run.streams.map(({ name, kind, stage, flows, temperature }, s) => {
    const tray =
      stage && (streamTrays?.[s - 1] ?? size?.trayOfStage[stage - 1] ?? (size && "reboiler"));
    return [
      name,
      stage ?? (s === last ? bottom : s === 0 ? top : ""),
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
  const made = run.streams
    .filter(({ kind }) => isProduct(kind))
    .flatMap(({ name, flows, vaporFlows }) => [
      { name, flows },
      ...(vaporFlows ? [{ name: `Of ${name}, vented`, flows: vaporFlows }] : []),
    ]);
  const cells = (pick: (amounts: number[]) => number): SheetCell[] =>
    made.flatMap(({ flows }) => {
      const amounts = scaled(flows, factors);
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
  /** These two are for an existing shell. */
  room?: ReturnType<typeof aboutTheRoom>;
  flood?: SheetTable;
  cost?: CostSheet;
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
    figures(sized, units, weighed ? factors : undefined),
    places(sized, units),
    products("Products by mole", sized, column.flowUnit ?? "moles", []),
    ...(weighed ? [products("Products by mass", sized, units.mass, factors)] : []),
  ];
  const { condenser, reboiler } = endsOf(column);
  const gaps = [
    !isReal(run.model) &&
      "Temperatures and the diameter need a real mixture: name its compounds, and choose a model.",
    !run.duties &&
      (condenser || reboiler) &&
      `Duties need ${molar ? "each component's latent heat" : "a known flow unit"}.`,
    !weighed && "Products by mass need each component's molar mass.",
  ];
  return {
    tables,
    gaps: gaps.filter((gap) => gap !== false),
    verdict: run.compliance ? verdictOn(run.compliance, column, units) : undefined,
    shortcut: shortcutTable(run),
    room: aboutTheRoom(sized),
    flood: floodTable(sized),
    cost: sized.appraisal && costSheet(sized.appraisal, column, units, solver),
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
  const made = designSheet(file, units, solver);
  const { verdict, room, tables, shortcut, flood, cost, assumptions, feeds, gaps } = made;
  const notes = [...new Set(diagnostics.map(({ message }) => message)), ...gaps];
  const rowsOf = (table?: SheetTable): SheetCell[][] =>
    table?.rows.length ? [[], [table.caption], table.headings, ...table.rows] : [];
  const linesOf = (...texts: (string | undefined)[]): SheetCell[][] =>
    texts.flatMap((text) => (text ? [[text]] : []));
  const kind = "shortcut" in run ? "Design sheet" : "Rating";
  return [
    [title ? `${title}: ${kind.toLowerCase()}` : kind],
    ...linesOf(verdict?.brief, verdict?.detail, room?.brief, room?.detail),
    ...[verdict?.table, ...tables].flatMap(rowsOf),
    ...(cost ? [[], ...linesOf(cost.brief, cost.detail, cost.heatPump?.words)] : []),
    ...[cost?.totals, cost?.parts, cost?.heatPump?.parts].flatMap(rowsOf),
    ...[assumptions, cost?.prices, feeds].flatMap(rowsOf),
    ...(notes.length > 0 ? [[], ["Notes"], ...notes.map((note) => [note])] : []),
    ...[
      shortcut,
      flood,
      curve && curveTable(curve, endsOf(column)),
      profileTable(column, run, units),
      vaporTable(column, run),
    ].flatMap(rowsOf),
  ];
}
