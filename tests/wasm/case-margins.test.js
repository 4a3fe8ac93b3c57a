// What a case's own flows may miss by, from both sides.
import { expect, test } from "vitest";
import { codesOf, edited } from "../support/cases.js";
import { feedCase } from "../support/columns.js";
import { expectNear, ok, solver } from "../support/solver.js";

const withProducts = (top, bottoms) =>
  edited(feedCase([2.5, 1], [100, 100], 1), ({ streams }) => {
    [streams[0].flows, streams[2].flows] = [top, bottoms];
  });

test.each([94.5, 95.5])("a balance that %f misses by 0.5% is closed in that flow", (flow) => {
  const result = ok(solver.solve(withProducts([flow, 5], [5, 95])));
  expect(codesOf(result)).toEqual(["balance-adjusted"]);
  expectNear(result.streams[0].flows, [95, 5], 1e-12);
});

test.each([94.49, 95.51])("a balance that %f misses by more is refused", (flow) => {
  expect(codesOf(solver.solve(withProducts([flow, 5], [5, 95])))).toEqual(["balance"]);
});

test.each([
  [[95, 5], "A", "purity", "min", 0.95, 0.950001],
  [[95, 5], "A", "recovery", "max", 0.95, 0.949999],
  [[95, 5], "B", "flow", "max", 5, 4.99999],
  [[99.9998, 0.0002], "B", "purity", "max", 2e-6, 1.999e-6],
])("%j meets %s's %s %s of %f, and breaks %f", (top, component, measure, side, met, broken) => {
  const codesAt = (limit) => {
    const specs = [{ stream: "D", component, measure, [side]: limit }];
    return codesOf(solver.solve({ ...withProducts(top), specs }));
  };
  expect([codesAt(met), codesAt(broken)]).toEqual([[], ["spec-broken"]]);
});
