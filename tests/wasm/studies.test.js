import { expect, test } from "vitest";
import { codesOf, example } from "../support/cases.js";
import { givenLadder } from "../support/columns.js";
import { expectNear, ok, solver } from "../support/solver.js";

test("compare: Example 1 is best with its feeds swapped", () => {
  const { feedOrders, premixed, decomposition } = ok(solver.compare(example("ex1")));
  expect(feedOrders.map(({ order }) => order)).toEqual([
    ["F2", "F1"],
    ["F1", "F2"],
  ]);
  expectNear(
    [...feedOrders, premixed, decomposition].map(({ rmin }) => rmin),
    [1.683, 2.162, 1.914, 2.618],
    5e-4,
  );
  expectNear(decomposition.error, 2.618 / 2.162 - 1, 1e-3);
});

test("compare: all orders of 6 feeds are ranked", () => {
  const { feedOrders, allOrdersTried } = ok(solver.compare(givenLadder(solver, 3, 6)));
  const refluxes = feedOrders.map(({ rmin }) => rmin);
  expect(allOrdersTried).toBe(true);
  expect(new Set(feedOrders.map(({ order }) => order.join())).size).toBe(720);
  expect(refluxes).toEqual(refluxes.toSorted((a, b) => a - b));
});

test("compare: past 6 feeds it says that not all orders were tried", () => {
  const result = ok(solver.compare(givenLadder(solver, 3, 7)));
  expect(result.allOrdersTried).toBe(false);
  expect(codesOf(result)).toContain("some-orders");
  expect(result.feedOrders[0].rmin).toBeLessThanOrEqual(result.rmin);
});

const freeProducts = (edit) => example("ex3-free", edit);
test.each([
  ["q", "F1", 0, 1, (value) => (column) => (column.streams[1].q = value)],
  ["alpha", "n-heptane", 4, 7, (value) => (column) => (column.components[1].alpha = value)],
])("sweep: each point of %s is the solution of that case", (input, name, from, to, setTo) => {
  const { points } = ok(solver.sweep(freeProducts(), { input, name, from, to, points: 3 }));
  expect(points.map(({ value }) => value)).toEqual([from, (from + to) / 2, to]);
  for (const { value, rmin, controlling } of points) {
    const solution = solver.solve(freeProducts(setTo(value)));
    expectNear(rmin, solution.rmin, 1e-6);
    expect(controlling.stream).toBe(solution.controlling[0].stream);
  }
});

test("sweep: a feed's own flow gives the case's Rmin, and an impossible one gives none", () => {
  const column = example("ex1");
  const { points } = ok(
    solver.sweep(column, { input: "flow", name: "F1", from: -100, to: 100, points: 2 }),
  );
  expect(points[0].rmin).toBeNull();
  expectNear(points[1].rmin, solver.solve(column).rmin, 1e-9);
});

test("sweep: only a feed has a q to vary", () => {
  expect(codesOf(solver.sweep(example("ex1"), { input: "q", name: "D", from: 0, to: 1 }))).toEqual([
    "bad-sweep",
  ]);
});
