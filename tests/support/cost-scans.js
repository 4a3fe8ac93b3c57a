// The cheapest design by brute force, to hold the searches to.
import { rowOf } from "./cases.js";
import { times } from "./random.js";

const MEASURED = [
  "thf-water",
  "water-acetic-acid",
  "methanol-ethanol-water",
  "water-dmf",
  "sour-depropanizer",
  "btx",
  "paper-1",
  "debutanizer",
  "deethanizer",
  "depropanizer-cold-feed",
];

/** Polar and not, cold and hot, with one feed or two. */
export const UNLIKE_COLUMNS = MEASURED.map((name) => [name, rowOf("measured-columns", name).case]);

const evenInLogs = (low, high, count) =>
  times(count, (n) => low * (high / low) ** (n / (count - 1)));

function leastCost(solver, column, multiples) {
  const costs = multiples.map((multiple) => solver.cost(column, { multiple }).cost);
  return Math.min(...costs.map((cost) => cost?.totalAnnualCost ?? Infinity));
}

/** From 1.01 to 3 times the minimum, and closest together near it. */
export function scanOfReflux(solver, column, count) {
  const multiples = evenInLogs(0.01, 2, count).map((excess) => 1 + excess);
  return leastCost(solver, column, multiples);
}

/**
 * From 5 kPa to 10,000, or to the first pressure above the case's that has no design. The three
 * best then get several multiples each.
 */
export function scanOfPressure(solver, column, count) {
  const scanned = [];
  for (const pressure of evenInLogs(5, 10_000, count)) {
    const total = leastCost(solver, { ...column, pressure }, [1.1]);
    if (total === Infinity && pressure > column.pressure) break;
    scanned.push({ pressure, total });
  }
  const multiples = [1.03, 1.05, 1.07, 1.1, 1.15, 1.2, 1.3];
  const leaders = scanned.toSorted((a, b) => a.total - b.total).slice(0, 3);
  return Math.min(
    ...leaders.map(({ pressure }) => leastCost(solver, { ...column, pressure }, multiples)),
  );
}
