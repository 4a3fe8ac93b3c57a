// The commands on what a design costs, and on the cheapest one.
import type { Case } from "../model/case.js";
import type { Cheapest, CostedDesign } from "../model/cost-results.js";
import {
  aboutTheCheapest,
  aboutTheMargin,
  aboutThePressure,
  against,
  dollars,
} from "../model/cost-words.js";
import { formatReflux } from "../base/numbers.js";
import { endsOf, USUAL_MULTIPLE } from "../model/ends.js";
import type { Result } from "../model/results.js";
import type { Solver } from "../model/solver.js";
import { calculation, whenOk, withLevelFlags, withSheetFlags, type Options } from "./commands.js";
import { withPriceFlag } from "./prices.js";
import { designReport, sheetTable, type WithSheet } from "./reports.js";
import { unitsOf, withSheet } from "./size.js";
import { paragraphs, table } from "./text-table.js";

/** The case that a design is of. */
function caseOf({ pressure, bottomPressure }: Partial<Cheapest>, column: Case): Case {
  return pressure === undefined ? column : { ...column, pressure, bottomPressure };
}

function withCostSheet<Found extends CostedDesign & Partial<Cheapest>>(
  found: Result<Found>,
  solver: Solver,
  column: Case,
  options: Options & { tableMassUnit?: string },
): Promise<Result<Found & WithSheet>> | Result<never> {
  if (found.status !== "ok") return found;
  const multiple = found.multiple ?? options.multiple ?? USUAL_MULTIPLE;
  return withSheet(found, solver, caseOf(found, column), {
    ...options,
    multiple,
    appraisal: found,
  });
}

function costReport(found: CostedDesign & WithSheet, column: Case): string {
  const { cost } = found.sheet;
  return paragraphs(
    cost && `${cost.brief}\n${cost.detail}`,
    cost && sheetTable(cost.totals),
    cost && sheetTable(cost.parts, 3),
    cost?.heatPump?.words,
    cost?.heatPump && sheetTable(cost.heatPump.parts, 3),
    cost && sheetTable(cost.prices, Infinity),
    designReport(found, column),
  );
}

function curveLines({ curve, cost, multiple }: Cheapest, column: Case): string {
  const { condenser } = endsOf(column);
  const rows = curve.map((point) => [
    point.multiple.toFixed(3),
    ...(condenser ? [formatReflux(point.reflux)] : []),
    String(point.totalStages),
    ...[point.yearlyCapital, point.running].map(dollars),
    point.multiple === multiple
      ? "the least"
      : against(point.totalAnnualCost, cost.totalAnnualCost),
  ]);
  const headings = [
    "Multiple",
    ...(condenser ? ["Reflux"] : []),
    "Stages",
    "Capital",
    "Running",
    "Total",
  ];
  return `Each design, with its cost a year\n${table([headings, ...rows], 0)}`;
}

function cheapestReport(found: Cheapest & WithSheet, column: Case, options: Options): string {
  const units = unitsOf(column, options);
  const choices = [
    ...(found.pressure === undefined ? [] : [aboutThePressure(found, units)]),
    aboutTheCheapest(found, column, units),
  ];
  return paragraphs(
    ...choices.map(({ brief, detail }) => `${brief}\n${detail}`),
    aboutTheMargin(found, column),
    curveLines(found, column),
    costReport(found, caseOf(found, column)),
  );
}

export function addCostCommands(): void {
  const cost = calculation(
    "cost",
    "print a design's cost, its CO₂ and any heat pump, and then its sheet",
    (solver, column, options, { massUnit: tableMassUnit }) =>
      withCostSheet(solver.cost(column, options), solver, column, { ...options, tableMassUnit }),
    whenOk(costReport),
  );
  withSheetFlags(withPriceFlag(withLevelFlags(cost)));

  const cheapest = calculation(
    "cheapest",
    "find the reflux of least cost a year, and if asked the pressure",
    (solver, column, options, { massUnit: tableMassUnit }) => {
      const found = solver.cheapest(column, { ...options, pressure: options.searchPressure });
      return withCostSheet(found, solver, column, { ...options, tableMassUnit });
    },
    whenOk(cheapestReport),
  ).option("--search-pressure", "find the cheapest pressure too");
  withSheetFlags(withPriceFlag(cheapest));
}
