// Calls to the searches that once went wrong, and the rest of their kinds.
import { describe, expect, test } from "vitest";
import {
  codesOf,
  edited,
  example,
  faultCase,
  messagesOf,
  productsOf,
  reversed,
  rowOf,
  rowsOf,
  scaled,
  sum,
  totalsOf,
  withFlowsOf,
} from "../support/cases.js";
import { feedCase, randomSpecs } from "../support/columns.js";
import { knownColumn } from "../support/known-columns.js";
import { ethanolAndWater, keys } from "../support/named.js";
import { seeded, times } from "../support/random.js";
import { randomRealColumn } from "../support/real-columns.js";
import { expectNear, ok, solver } from "../support/solver.js";
import { expectMeetsCase } from "../support/specs.js";

const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const seeds = (count) => times(SCALE * count, (n) => n + 1);
const asReal = (column) => ({ ...column, model: "peng-robinson" });
const verdictOf = (result) => [
  result.status,
  result.diagnostics.find(({ severity }) => severity === "error")?.code,
];
const heatOf = (run) => (run.model === "constant-alpha" ? run.vreb : run.duties.reboiler);

/** Makes the call of a file, and holds its result to the case. */
function replay(name) {
  const { call, options, case: column } = faultCase(name);
  const result = ok(solver[call](column, options));
  expectMeetsCase(column, result);
  return { column, result };
}

describe("infeasible means that no column exists", () => {
  test("close boilers with a tight impurity get the stages that they need", () => {
    const { column, result } = replay("close-boilers-refused");
    const known = ok(solver.simulate(column, { reflux: 20, stages: 150, totals: { D: 40.4 } }));
    expect(known.compliance.met).toBe(true);
    expectNear(result.reflux, 5.02, 0.02);
    expectMeetsCase(column, ok(solver.design(column)));
  });

  test.each([
    ...seeds(30).map((seed) => ["constant α", seed, false]),
    ...seeds(8).map((seed) => ["a real mixture", seed, true]),
  ])("specs from a simulated column are met: %s, seed %i", (_, seed, real) => {
    const { column, run } = knownColumn(solver, seeded(seed), { real });
    const { reflux, stages } = ok(run);
    const least = ok(solver.leastVapor(column));
    const checked = ok(solver.check(column, { stages }));
    for (const found of [least, checked, ok(solver.design(column, { reflux }))])
      expectMeetsCase(column, found);
    expect(heatOf(checked)).toBeLessThan(1.005 * heatOf(run));
  });

  test("specs that long sections overshoot get shorter ones, and a warning", () => {
    const { column } = randomRealColumn(solver, 116);
    const least = ok(solver.leastVapor(column));
    expect(codesOf(least)).toContain("short-sections");
    expectMeetsCase(column, least);
  });

  test("a search that runs out of stages says that it gave up", () => {
    // Fenske's count is 4600.
    const column = { ...feedCase([1.002, 1], [50, 50], 1), specs: keys("A", "B", 0.99) };
    const least = solver.leastVapor(column);
    expect(verdictOf(least)).toEqual(["failed", "search-gave-up"]);
    expect(messagesOf(least)).toMatch(/one may exist.*more were still helping/);
    expect(verdictOf(solver.design(column))).toEqual(["failed", "search-gave-up"]);
  });

  test("too few stages are not taken for the azeotrope that they come near", () => {
    const short = { stages: [9, 2] };
    expect(verdictOf(solver.check(ethanolAndWater(0.89), short))).toEqual([
      "infeasible",
      "too-few-stages",
    ]);
    expect(verdictOf(solver.check(ethanolAndWater(0.95), short))).toEqual([
      "infeasible",
      "past-azeotrope",
    ]);
  });

  test("a reflux that dilutes a sidedraw is not advised upward", () => {
    const column = randomSpecs(seeded(85), solver, { components: [3, 5], sides: [2, 3] });
    expect(messagesOf(solver.design(column))).toMatch(/dilutes a sidedraw\. Lower the multiple/);
  });
});

describe("a design does not buy stages with distillate", () => {
  /** Its heat, over what the minimum's products need at its reflux. */
  function heatRatio(column, design) {
    const least = ok(
      design.model === "constant-alpha" ? solver.solve(column) : solver.leastVapor(column),
    );
    const options = { reflux: design.reflux, stages: least.stages ?? 40, totals: totalsOf(least) };
    return heatOf(design) / heatOf(ok(solver.simulate(column, options)));
  }

  test("of three alcohols", () => {
    const { column, result } = replay("design-buys-distillate");
    expectNear(result.duties.reboiler / 1349, 1, 0.05);
    expectNear(heatRatio(column, result), 1, 0.05);
    expect(codesOf(result)).toEqual(["better-model"]);
  });

  const withSidedraw = (columns) =>
    columns.filter(({ streams }) => streams.some(({ kind }) => kind === "sidedraw"));

  test.each([
    [
      "constant α",
      () =>
        seeds(30).map((seed) =>
          randomSpecs(seeded(seed), solver, { components: [3, 4], sides: [2, 2] }),
        ),
    ],
    [
      "real mixtures",
      () => [...seeds(14), 111].map((seed) => randomRealColumn(solver, seed).column),
    ],
  ])("of random columns with a sidedraw: %s", (_, columnsOf) => {
    const columns = withSidedraw(columnsOf());
    const ratios = columns
      .map((column) => [column, solver.design(column)])
      .filter(([, design]) => design.status === "ok" && !codesOf(design).includes("boil-up"))
      .map(([column, design]) => heatRatio(column, design));
    expect(ratios.length).toBeGreaterThan(0.7 * columns.length);
    expectNear(
      ratios,
      ratios.map(() => 1),
      0.05,
    );
  });

  test("but below Rmin only more of it will do, and the design says so", () => {
    const column = example("ex3-free");
    const design = ok(solver.design(column, { reflux: 0.8 * solver.solve(column).rmin }));
    expect(messagesOf(design)).toMatch(/no column was found with the 44\.24 of D/);
    expect(design.compliance.met).toBe(true);
  });
});

test("a design holds an exact recovery from the side that costs vapor", () => {
  for (const { case: column } of rowsOf("key-recoveries").slice(6, 10))
    expect(ok(solver.design(column, { multiple: 1.3 })).compliance.met).toBe(true);
});

describe("total reflux needs Fenske's count", () => {
  const { case: column } = faultCase("total-reflux");
  const typed = withFlowsOf(column, solver.solve(column));

  test("of 6.4, so 7 stages", () => {
    const { result } = replay("total-reflux");
    expectNear(result.shortcut.minimumStages, 6.43, 0.01);
    expect(sum(result.stages)).toBe(7);
  });

  test("of a real mixture whose eighth stage saves nine tenths of the reflux", () => {
    expect(sum(ok(solver.design(asReal(column), { reflux: 100 })).stages)).toBe(7);
  });

  test.each([1e5, 1e7, 1e9])("at a reflux ratio of %d", (reflux) => {
    for (const stated of [column, typed, asReal(column)]) {
      const { stages, streams } = ok(solver.design(stated, { reflux }));
      expect(sum(stages)).toBe(7);
      const [top, bottom] = productsOf({ streams }).map(({ flows }) => flows);
      expectNear(
        top.map((flow, i) => flow + bottom[i]),
        [270, 180],
        1e-2,
      );
      if (!stated.model) expectNear(top[0] / top[1] / (bottom[0] / bottom[1]) / 2.5 ** 7, 1, 1e-3);
    }
  });

  test("and where that is too many, more reflux is not advised", () => {
    const close = { ...feedCase([1.002, 1], [50, 50], 1), specs: keys("A", "B", 0.99) };
    expect(messagesOf(solver.design(close, { reflux: 1e8 }))).toMatch(
      /as good as total reflux\. Lower/,
    );
  });
});

describe.each([
  ["constant α", faultCase("stripper")],
  ["a real mixture", asReal(faultCase("stripper"))],
])("a stripper needs no reflux: %s", (_, stripper) => {
  test("it is designed, checked and rated so", () => {
    const design = ok(solver.design(stripper, { reflux: 0 }));
    expect([design.reflux, design.stages[0]]).toEqual([0, 1]);
    expectMeetsCase(stripper, design);
    expectNear(heatOf(design) / heatOf(ok(solver.leastVapor(stripper))), 1, 0.05);

    const checked = ok(solver.check(stripper, { stages: [1, 8] }));
    expect(checked.reflux).toBe(0);
    expectMeetsCase(stripper, checked);
  });

  test("stages above its feed change nothing", () => {
    const [bare, topped] = [1, 4].map((top) => ok(solver.check(stripper, { stages: [top, 8] })));
    expectNear([topped.reflux, heatOf(topped) / heatOf(bare)], [0, 1], 1e-4);
  });
});

describe("ties are broken the same way always", () => {
  function expectUnmoved(column) {
    const [stated, ...others] = [column, reversed(column), scaled(column, 3.7)].map((same) =>
      ok(solver.leastVapor(same)),
    );
    for (const { reflux } of others) expectNear((reflux + 1) / (stated.reflux + 1), 1, 1e-3);
  }

  test("of equal duties, the least reflux wins", () => {
    const { column, result } = replay("order-moves-reflux");
    expectNear([result.reflux, result.duties.reboiler / 422.8], [0, 1], 1e-3);
    expectUnmoved(column);
    ok(solver.simulate(column, { reflux: 0, stages: result.stages, totals: totalsOf(result) }));
  });

  test.each(seeds(10))("a real minimum, seed %i", (seed) => {
    expectUnmoved(randomRealColumn(solver, seed).column);
  });

  test.each(seeds(10))("a minimum at constant α, seed %i", (seed) => {
    expectUnmoved(randomSpecs(seeded(seed), solver, { components: [2, 4], sides: [1, 2] }));
  });
});

test("a real minimum finds the totals that only long sections favor", () => {
  // Short sections send 1-nonene to the lower of two sidedraws, which takes 8% more vapor.
  const { column } = randomRealColumn(solver, 84);
  const least = ok(solver.leastVapor(column));
  expect(least.vreb).toBeLessThan(556);
  expectMeetsCase(column, least);
});

describe("a side exchanger goes as near the feed as two more stages pay for", () => {
  /** Beside its own end it would spare at most two stages, and a stage nearer the feed is too near. */
  function expectServes(column, design, outer) {
    const inner = 1;
    const meets = (stages) => solver.check(column, { stages }).reflux <= design.reflux;
    const shifted = (toward, fewer = 0) =>
      edited(design.stages, (stages) => {
        stages[inner] -= toward + fewer;
        stages[outer] += toward;
      });
    expect(design.stages[outer]).toBeGreaterThan(3);
    expect(meets(shifted(1 - design.stages[outer], 3))).toBe(false);
    if (design.stages[inner] > 1) expect(meets(shifted(1))).toBe(false);
  }

  test("a reboiler, with its temperature", () => {
    const { column, result } = replay("side-reboiler");
    const [, , exchanger, bottoms] = result.streams;
    expect(exchanger.temperature).toBe(result.profile[exchanger.stage - 1].temperature);
    expect(bottoms.temperature - exchanger.temperature).toBeGreaterThan(8);
    expect(sum(result.stages)).toBeLessThanOrEqual(26);
    expectServes(column, result, 2);
    // Just under the feed, this much heat would need more reflux however long the column.
    expect(ok(solver.check(column, { stages: [60, 1, 60] })).reflux).toBeGreaterThan(result.reflux);
  });

  test("a smaller reboiler, just under the feed", () => {
    const column = edited(faultCase("side-reboiler").case, ({ streams }) => (streams[2].duty = 80));
    const [, feed, exchanger] = ok(solver.design(column)).streams;
    expect(exchanger.stage).toBe(feed.stage + 1);
  });

  test("a condenser", () => {
    const column = edited(faultCase("side-reboiler").case, ({ streams }) => {
      streams.splice(1, 0, { ...streams.splice(2, 1)[0], duty: -150 });
    });
    const design = ok(solver.design(column));
    expectMeetsCase(column, design);
    expect(design.streams[1].temperature - design.streams[0].temperature).toBeGreaterThan(8);
    expectServes(column, design, 0);
  });

  test("with typed products at constant α", () => {
    const column = rowOf("exchangers", "side-reboiler").case;
    const design = ok(solver.design(column));
    expect(design.compliance.met).toBe(true);
    expect(design.stages.at(-1)).toBeGreaterThan(design.stages.at(-2));
  });
});
