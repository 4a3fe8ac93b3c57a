// All that the figures of a sheet or a report rest on.
import { formatNumber, sum } from "../base/numbers.js";
import { inUnit } from "../base/quantities.js";
import { formatTemperature, PRESSURE_UNITS } from "../base/units.js";
import type { Case, Stream } from "./case.js";
import type { Appraisal } from "./cost-results.js";
import { endsOf } from "./ends.js";
import { listed } from "./explain.js";
import { mixtureRows } from "./mixture-words.js";
import { hasMurphree, isReal, MODEL_NAMES } from "./models.js";
import type { RoughSize, Simulation } from "./results.js";
import {
  LENGTH_UNITS,
  rounded,
  row,
  type SheetCell,
  type SheetTable,
  type SheetUnits,
} from "./sheet-table.js";
import type { Shell, Solver } from "./solver.js";
import { isFeed } from "./stream-kinds.js";

function phaseOf(q: number): string {
  const shown = `q = ${formatNumber(q, 4)}`;
  if (q === 1 || q === 0) return `saturated ${q ? "liquid" : "vapor"}, ${shown}`;
  if (q > 1 || q < 0) return `${q > 1 ? "subcooled liquid" : "superheated vapor"}, ${shown}`;
  return `${formatNumber(100 * (1 - q), 4)}% vapor by mole, ${shown}`;
}

function feedState(
  { temperature, vaporFraction, pressure }: Stream,
  q: number,
  units: SheetUnits,
): string {
  const stated = [
    temperature === undefined ? "" : formatTemperature(temperature, units.temperature),
    vaporFraction === undefined || pressure === undefined
      ? ""
      : `a vapor fraction of ${formatNumber(vaporFraction)}`,
    pressure === undefined
      ? ""
      : `${formatNumber(inUnit(pressure, "pressure", units.pressure))} ${units.pressure}`,
  ].filter(Boolean);
  return stated.length > 0 ? `${listed(stated)}; in the column, ${phaseOf(q)}` : phaseOf(q);
}

/** `q` is the one that was used. */
function streamRows(
  stream: Stream,
  q: number,
  { flowUnit }: Case,
  units: SheetUnits,
): SheetCell[][] {
  const { name, kind, coupled, vapor, duty, temperature } = stream;
  const coupling = `none: ${name} is a thermal coupling`;
  switch (kind) {
    case "distillate": {
      if (stream.condenser === "none") return row("Condenser", `none: ${name} leaves as vapor`);
      if (temperature !== undefined) {
        const held = `at ${formatTemperature(temperature, units.temperature)}`;
        const vent = `${formatNumber(100 * (1 - q), 4)}% of ${name} leaves as vapor`;
        return row("Condenser", `${held}, where ${q < 1 ? vent : "the reflux is subcooled"}`);
      }
      const partial = `partial: ${formatNumber(100 * (1 - q), 4)}% of ${name} leaves as vapor, and it is one more stage than those counted`;
      return row(
        "Condenser",
        coupled ? coupling : q < 1 ? partial : "total, with saturated reflux",
      );
    }
    case "bottoms":
      if (stream.reboiler === "none") return row("Reboiler", "none");
      return row("Reboiler", coupled ? coupling : "partial, and counted as the last stage");
    case "exchanger":
      return duty === undefined
        ? row(
            `Vapor that ${name} ${(vapor ?? 0) < 0 ? "condenses" : "boils"}`,
            Math.abs(vapor ?? 0),
            flowUnit,
            6,
          )
        : row(
            `Heat that ${name} ${duty < 0 ? "removes" : "adds"}`,
            inUnit(Math.abs(duty), "duty", units.duty),
            units.duty,
            6,
          );
    case "feed":
    case "sidedraw":
      return [
        ...row(
          `State of ${name}`,
          coupled ? `a thermal coupling, q = ${formatNumber(q, 4)}` : feedState(stream, q, units),
        ),
        ...row(`Flow of ${name}`, stream.free ? "free, at the typed composition" : undefined),
      ];
  }
}

function modelRows(column: Case, units: SheetUnits, solver: Solver): SheetCell[][] {
  const { model = "constant-alpha", components, streams, bottomPressure } = column;
  const real = isReal(model);
  const lookedUp = components.filter(({ alphaSource }) => alphaSource).map(({ name }) => name);
  const source =
    lookedUp.length === 0
      ? "typed"
      : `from the compound table${lookedUp.length < components.length ? ` for ${listed(lookedUp)}; the others typed` : ""}`;
  const matters =
    real ||
    lookedUp.length > 0 ||
    streams.some(({ temperature, pressure }) => temperature ?? pressure);
  const { murphree = 1 } = column;
  const facts = real || lookedUp.length > 0 ? solver.mixture(column) : undefined;
  const pressure = (name: string, value?: number): SheetCell[][] =>
    row(
      name,
      matters && value ? inUnit(value, "pressure", units.pressure) : undefined,
      units.pressure,
      6,
    );
  return [
    ...row(
      "Model",
      `${MODEL_NAMES[model]}, with ${real ? "an energy balance on each stage" : "constant molar overflow"}`,
    ),
    ...row("Relative volatilities", real ? undefined : source),
    ...(facts?.status === "ok" ? mixtureRows(column, facts, units) : []),
    ...pressure(
      bottomPressure ? "Pressure at the top" : "Pressure, throughout",
      column.pressure ?? PRESSURE_UNITS.atm,
    ),
    ...pressure(
      `Pressure at the ${endsOf(column).reboiler ? "reboiler" : "bottom"}`,
      bottomPressure,
    ),
    ...row(
      "Murphree vapor efficiency of each tray",
      murphree < 1 ? 100 * murphree : undefined,
      "%",
    ),
  ];
}

/** `streams` are those of a result, which has the q of each. */
export function caseAssumptions(
  column: Case,
  streams: readonly { q: number }[],
  units: SheetUnits,
  solver: Solver,
): SheetTable {
  return {
    caption: "Assumptions",
    headings: ["Assumption", "Value", "Unit"],
    rows: [
      ...modelRows(column, units, solver),
      ...column.streams.flatMap((stream, s) =>
        streamRows(stream, streams[s]?.q ?? 1, column, units),
      ),
    ],
  };
}

/** What the user gave of an existing column. */
export interface Existing extends Omit<Shell, "duties"> {
  trays?: number;
  /** Of each stream between the two ends. */
  streamTrays?: number[];
  /** The molar totals that its products were held to. */
  totals?: Record<string, number>;
}

export interface SizedRun extends Existing {
  column: Case;
  run: Simulation & { rmin?: number | null };
  size?: RoughSize;
  /** Of its minimum, for a design that is not made at a reflux ratio. */
  multiple?: number;
  /** Of a design that has a cost. */
  appraisal?: Appraisal;
}

export function runAssumptions(
  { column, run, size, trays, streamTrays = [], totals = {}, ...shell }: SizedRun,
  units: SheetUnits,
  solver: Solver,
): SheetTable {
  const table = caseAssumptions(column, run.streams, units, solver);
  const { efficiency, spacing, flooding } = size?.assumed ?? {};
  const { requirements = [], trace } = run.compliance ?? {};
  const hasZero = requirements.some(
    ({ typed, measure, min, max }) =>
      max === 0 || (typed ? measure === "purity" : measure !== "flow" && min === 1),
  );
  const limit = (end: string, duty?: number): SheetCell[][] =>
    row(`${end} duty, at most`, duty && inUnit(duty, "duty", units.duty), units.duty);
  const rows = [
    ...row("Trays, as given", trays),
    ...streamTrays.flatMap((tray, n) =>
      row(`Tray of ${column.streams[n + 1]?.name ?? ""}, from the top`, tray),
    ),
    ...row("Stages in each section", run.stages.join(" + ")),
    ...Object.entries(totals).flatMap(([name, total]) =>
      row(`Total of ${name}, held at`, total, column.flowUnit, 6),
    ),
    ...row(
      "Diameter, as given",
      shell.diameter && shell.diameter / LENGTH_UNITS[units.length],
      units.length,
    ),
    ...limit("Condenser", shell.condenserLimit),
    ...limit("Reboiler", shell.reboilerLimit),
    ...row(
      "Tray efficiency",
      hasMurphree(column) ? undefined : efficiency && 100 * efficiency,
      "%",
    ),
    ...row("Tray spacing", spacing && spacing / LENGTH_UNITS[units.length], units.length),
    ...row("Share of flooding", flooding && 100 * flooding, "%"),
    ...row("A zero in a product means below", hasZero ? trace : undefined, "mole fraction"),
  ];
  return { ...table, rows: [...table.rows, ...rows] };
}

/** A row for each component, so that many of them fit on paper. */
export function feedTable({ column, run }: SizedRun): SheetTable {
  const feeds = run.streams.filter(({ kind }) => isFeed(kind));
  const properties = (
    [
      ["α", "alpha"],
      ["Latent heat, kJ/mol", "latentHeat"],
      ["Molar mass, g/mol", "molarMass"],
    ] as const
  ).filter(
    ([, key]) =>
      (key === "molarMass" || !isReal(run.model)) &&
      column.components.some((own) => own[key] !== undefined),
  );
  return {
    caption: "Feeds and components",
    headings: [
      "Component",
      ...feeds.map(({ name }) => `${name}, ${column.flowUnit ?? "moles"}`),
      ...properties.map(([heading]) => heading),
    ],
    rows: [
      ...column.components.map((component, i) => [
        component.name,
        ...feeds.map(({ flows }) => rounded(flows[i] ?? 0, 6)),
        ...properties.map(([, key]) => component[key] ?? ""),
      ]),
      ["Total", ...feeds.map(({ flows }) => rounded(sum(flows), 6)), ...properties.map(() => "")],
    ],
  };
}
