import { expect, test } from "vitest";
import {
  codesOf,
  edited,
  example,
  longColumnMiss,
  messagesOf,
  productsOf,
  rowsOf,
} from "../support/cases.js";
import { ladder, randomSpecs } from "../support/columns.js";
import { seeded, times } from "../support/random.js";
import { expectNear, ok, solver, withTickingClock } from "../support/solver.js";

const recovery = (stream, component, min) => ({ stream, component, measure: "recovery", min });

test("Example 3 ends at the sharpest of its optimal products", () => {
  const { vrebMin, streams } = ok(solver.solve(example("ex3-free")));
  const [distillate, , sidedraw, , bottoms] = streams.map(({ flows }) => flows);
  expectNear(vrebMin, 71.873, 5e-4);
  // The paper prints 14.23, a point just inside the flat optimum.
  expectNear(distillate[1], 14.2407, 1e-4);
  expectNear([sidedraw[1], sidedraw[2], bottoms[2]], [55.76, 48.94, 21.06], 5e-3);
});

test("specs that clash are named, and the others are not", () => {
  const specs = [recovery("D", "C0", 0.9), recovery("B", "C2", 0.9), recovery("B", "C0", 0.5)];
  const result = solver.solve({ ...ladder(3, 1), specs });
  expect(result.status).toBe("infeasible");
  expect(messagesOf(result)).toMatch(/C0.*\bD\b.*C0.*\bB\b/s);
  expect(messagesOf(result)).not.toContain("C2");
});

test("specs that ask for no separation bring a warning", () => {
  const result = ok(solver.solve({ ...ladder(3, 1), specs: [recovery("D", "C0", 0.5)] }));
  expect(codesOf(result)).toContain("loose-specs");
});

test("a search that runs out of time returns its best column, unproved", () => {
  const column = rowsOf("double-root")[0].case;
  const best = solver.solve(column);
  const tries = withTickingClock(() =>
    times(12, (n) => solver.solve(column, { timeLimit: (2 ** n - 1) / 1000 })),
  );
  expect(tries[0].status).toBe("failed");
  const hurried = tries.find(({ status }) => status === "ok");
  expect(hurried.proved).toBe(false);
  expect(codesOf(hurried)).toContain("unproved");
  expect(hurried.vrebMin).toBeGreaterThanOrEqual(best.vrebMin * (1 - 1e-4));
  expect(hurried.vrebMin * (1 - hurried.gap)).toBeLessThanOrEqual(best.vrebMin);
  const [, percent] = /up to (\S+)% less vapor/.exec(messagesOf(hurried));
  expect(Number(percent)).toBe(Number((100 * hurried.gap).toPrecision(2)));
});

test.each(rowsOf("given-products"))("$name has an answer with any one component cleared", (row) => {
  for (const [i, { name }] of row.case.components.entries()) {
    const column = edited(row.case, (copy) => {
      for (const { flows } of productsOf(copy)) if (flows) flows[i] = null;
    });
    const result = ok(solver.solve(column, { timeLimit: 30 }));
    if (longColumnMiss(solver, column, result) > 0.01)
      expect(codesOf(result), name).toContain("over-specified");
  }
});

test("long sections make the products of random specs, unless it says that they are over-specified", () => {
  const random = seeded(4);
  let excused = 0;
  for (let n = 0; n < 30; n++) {
    const column = randomSpecs(random, solver, { components: [2, 4], sides: [1, 3] });
    const result = ok(solver.solve(column));
    const made = longColumnMiss(solver, column, result) <= 0.01;
    if (made) continue;
    expect(codesOf(result), JSON.stringify(column)).toContain("over-specified");
    excused++;
  }
  expect(excused).toBeLessThanOrEqual(1);
});
