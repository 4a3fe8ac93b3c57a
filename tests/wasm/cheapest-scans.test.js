// The benchmark has finer scans.
import { describe, expect, test } from "vitest";
import { scanOfPressure, scanOfReflux, UNLIKE_COLUMNS } from "../support/cost-scans.js";
import { ok, solver } from "../support/solver.js";

const leastOf = (column, options) => ok(solver.cheapest(column, options)).cost.totalAnnualCost;

/** A scan may miss the best by a step, but not by more. */
function expectAsCheap(found, scanned, margin) {
  expect(found / scanned).toBeLessThan(1 + margin);
  expect(found / scanned).toBeGreaterThan(0.9);
}

describe.each(UNLIKE_COLUMNS)("%s", (_, column) => {
  test("is within 1% of a scan of the reflux", () => {
    expectAsCheap(leastOf(column), scanOfReflux(solver, column, 30), 0.01);
  });

  test("is within 2% of a scan of the pressure", () => {
    expectAsCheap(leastOf(column, { pressure: true }), scanOfPressure(solver, column, 50), 0.02);
  });
});
