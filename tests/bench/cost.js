import { rowOf } from "../support/cases.js";
import { scanOfPressure, scanOfReflux, UNLIKE_COLUMNS } from "../support/cost-scans.js";
import { microseconds, reported, timed, within } from "./timing.js";

export function costRows(solver) {
  const [debutanizer, splitter] = ["debutanizer", "c3-splitter"].map(
    (name) => rowOf("measured-columns", name).case,
  );
  const timeOf = (options) => microseconds(() => solver.cheapest(debutanizer, options));
  const against = (what, options, scan, count, margin) => {
    const excesses = UNLIKE_COLUMNS.map(([, column]) => {
      const { cost } = timed(() => solver.cheapest(column, options));
      return 100 * (cost.totalAnnualCost / scan(solver, column, count) - 1);
    });
    const worst = Math.max(...excesses);
    return {
      measure: `Over the best of ${count} ${what}, worst of ${excesses.length} columns`,
      result: `${worst.toFixed(2)}%`,
      target: `≤ ${margin}%`,
      met: worst <= margin,
    };
  };
  return [
    within("A debutanizer's cheapest reflux", timeOf({}), 1e6),
    within("Its cheapest pressure", timeOf({ pressure: true }), 5e6),
    reported("A propylene splitter's cheapest reflux", timed(() => solver.cheapest(splitter)).time),
    reported(
      "Its cheapest pressure",
      timed(() => solver.cheapest(splitter, { pressure: true })).time,
    ),
    against("multiples", {}, scanOfReflux, 100, 1),
    against("pressures", { pressure: true }, scanOfPressure, 200, 2),
  ];
}
