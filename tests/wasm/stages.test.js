import { expect, test } from "vitest";
import { edited, example, sum } from "../support/cases.js";
import { randomColumn } from "../support/columns.js";
import { seeded } from "../support/random.js";
import { binary } from "../support/samples.js";
import { expectNear, ok, solver } from "../support/solver.js";

test("random columns converge, with every stage in equilibrium", () => {
  const random = seeded(3);
  for (let n = 0; n < 200; n++) {
    const { column, reflux, stages } = randomColumn(random);
    const { liquid, vapor } = random.pick(ok(solver.simulate(column, { reflux, stages })).profile);
    const weights = liquid.map((x, i) => x * column.components[i].alpha);
    expectNear(
      vapor,
      weights.map((weight) => weight / sum(weights)),
      1e-9,
    );
  }
});

// Each count has its own compiled code, and a vectorizer can get the odd ones wrong.
test.each([5, 7, 9])("short columns of %i components converge", (count) => {
  const random = seeded(count);
  for (let n = 0; n < 400; n++) {
    const { column, reflux, stages } = randomColumn(random, {
      components: [count, count],
      sides: [1, 3],
      stages: [3, 7],
    });
    ok(solver.simulate(column, { reflux, stages }));
  }
});

test.each([
  ["ex1", 100, 2.162],
  ["ex1-swapped", 100, 1.683],
  ["ex3-table2", 40, 1.806],
])("check: %s with %i stages a section needs %f", (name, stages, reflux) => {
  expectNear(ok(solver.check(example(name), { stages })).reflux, reflux, 1e-3 * reflux);
});

test.each([
  ["ex1", 100, "agrees"],
  ["ex1", 10, "finite-stages"],
])("check: %s with %i stages: %s", (name, stages, verdict) => {
  expect(solver.check(example(name), { stages }).verdict).toBe(verdict);
});

test("check: fewer stages than Fenske's are too few at any reflux", () => {
  expect(solver.check(binary, { stages: 3 }).status).toBe("infeasible");
});

test.each([
  ["a binary", binary],
  ...["ex1", "ex1-swapped", "ex2"].map((name) => [name, example(name)]),
])("design: no stage of %s can be dropped", (_, column) => {
  const { stages, reflux, rmin } = ok(solver.design(column));
  const needed = (counts) => solver.check(column, { stages: counts }).reflux ?? Infinity;
  expectNear(reflux, 1.2 * rmin, 1e-12);
  expect(needed(stages)).toBeLessThanOrEqual(reflux * (1 + 1e-4));
  for (const k of stages.keys())
    expect(needed(stages.with(k, stages[k] - 1))).toBeGreaterThan(reflux);
});

test("design: Fenske, Gilliland and Kirkbride agree with a calculation by hand", () => {
  // Unequal keys in the feed, unequal products and unequal impurities, so that each factor counts.
  const column = edited(binary, ({ streams }) => {
    [streams[0].flows, streams[1].flows] = [
      [27, 0.7],
      [30, 70],
    ];
  });
  const { shortcut, rmin, reflux } = ok(solver.design(column));
  const fenske = Math.log((27 / 3) * (69.3 / 0.7)) / Math.log(2.5);
  const x = (reflux - rmin) / (reflux + 1);
  const y = 1 - Math.exp((((1 + 54.4 * x) / (11 + 117.2 * x)) * (x - 1)) / Math.sqrt(x));
  const aboveToBelow = ((70 / 30) * (72.3 / 27.7) * (3 / 72.3 / (0.7 / 27.7)) ** 2) ** 0.206;
  expect(shortcut.keys).toEqual(["light", "heavy"]);
  expectNear(rmin, (27 / 27.7 / 0.3 - (2.5 * 0.7) / 27.7 / 0.7) / 1.5, 1e-12);
  expectNear(shortcut.minimumStages, fenske, 1e-9);
  expectNear(shortcut.stages, (fenske + y) / (1 - y), 1e-9);
  expectNear(
    shortcut.stagesAboveFeed / (shortcut.stages - shortcut.stagesAboveFeed),
    aboveToBelow,
    1e-9,
  );
});

test("more reflux never needs more stages", () => {
  const totals = ok(solver.stageCurve(binary)).points.map(({ totalStages }) => totalStages);
  expect(totals).toEqual(totals.toSorted((a, b) => b - a));
  expect(totals[0]).toBeGreaterThan(totals.at(-1));
});
