import { rowsOf, totalsOf } from "../support/cases.js";
import { median, timed, within } from "./timing.js";

const TARGET = 50_000;

/** The times of what the page's Rating tab asks of a column, for the stages and totals of a run. */
function rate(solver, column, run) {
  const [stages, totals] = [run.stages, totalsOf(run)];
  return {
    rating: timed(() => solver.simulate(column, { reflux: run.reflux, stages, totals })).time,
    check: timed(() => solver.check(column, { stages, totals })).time,
  };
}

export function ratingRows(solver) {
  const ideal = rowsOf("rating").map(({ case: column, best }) => {
    const { case: settled } = solver.settle(column);
    const run = solver.check(settled, { stages: best.stages });
    return { ...rate(solver, column, run), settled: rate(solver, settled, run).check };
  });
  const real = [...rowsOf("measured-columns"), ...rowsOf("real-mixtures")]
    .filter((row) => !row.simulate)
    .map(({ case: column }) => rate(solver, column, solver.design(column)));
  return [
    ["Rating at constant α", ideal, "rating"],
    ["Its check, settled case", ideal, "settled"],
    ["Its check, with settling", ideal, "check"],
    ["Rating of a real mixture", real, "rating"],
    ["Its check, with the real minimum", real, "check"],
  ].map(([measure, rows, key]) => within(measure, median(rows.map((row) => row[key])), TARGET));
}
