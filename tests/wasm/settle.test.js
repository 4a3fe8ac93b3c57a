import { describe, expect, test } from "vitest";
import { codesOf, edited, example, faultCase, rowOf, rowsOf } from "../support/cases.js";
import { expectNear, ok, solver, withTickingClock } from "../support/solver.js";

const OPTIONS = {
  settle: {},
  solve: {},
  sectionsAt: { reflux: 3 },
  simulate: { reflux: 3, stages: 10 },
  check: { stages: 30 },
  design: { multiple: 1.5 },
  leastVapor: {},
  stageCurve: {},
  compare: {},
  sweep: { input: "q", name: "F1", from: 0, to: 1, points: 2 },
  rootDiagram: {},
  rootLanes: { reflux: 3 },
  mcCabeThiele: { reflux: 3 },
};

/** Its answer comes with warnings of the search, of the bounds and of the input. */
const loose = {
  version: 1,
  components: [
    { name: "light", alpha: 4 },
    { name: "heavy", alpha: 1 },
  ],
  streams: [
    { name: "D", kind: "distillate" },
    { name: "F1", kind: "feed", flows: [60, 40], q: 0.5 },
    { name: "idle", kind: "feed", flows: [0, 0] },
    { name: "B", kind: "bottoms" },
  ],
  specs: [{ stream: "D", component: "light", measure: "recovery", min: 0.5 }],
};

test("every call on a case is listed here", () => {
  const others = [
    "volatilities",
    "flash",
    "latentHeats",
    "mixture",
    "pairCurve",
    "pinchMap",
    "residueMap",
    "cuts",
    "roughSize",
    "cost",
    "cheapest",
    "usualEconomics",
    "stagesOfTrays",
    "arrangements",
    "arrangement",
    "splitAt",
    "compounds",
    "findCompound",
    "matchCompound",
  ];
  expect(Object.keys(solver).sort()).toEqual([...Object.keys(OPTIONS), ...others].sort());
});

describe.each(Object.entries(OPTIONS))("%s", (call, options) => {
  test("carries the settled case's warnings", () => {
    const warnings = codesOf(solver.solve(loose));
    expect(warnings).toEqual(["empty-stream", "loose-specs", "dry-section"]);
    expect(codesOf(solver[call](loose, options)).slice(0, 3)).toEqual(warnings);
  });

  test("gives the same for the settled case", () => {
    const { case: settled } = ok(solver.settle(loose));
    expect(solver[call](settled, options)).toEqual(solver[call](loose, options));
  });

  test("does not search when it has no time", () => {
    expect(codesOf(solver[call](loose, { ...options, timeLimit: 0 }))).toContain("no-column-found");
  });
});

test.each(["solve", "sectionsAt", "rootDiagram", "mcCabeThiele"])(
  "%s needs no time for a settled case, even one that went through JSON",
  (call) => {
    const settled = JSON.parse(JSON.stringify(ok(solver.settle(loose)).case));
    ok(solver[call](settled, { ...OPTIONS[call], timeLimit: 0 }));
  },
);

test.each(["solve", "sectionsAt", "rootDiagram", "simulate", "check", "design"])(
  "%s gives its search as long as it is allowed",
  (call) => {
    // At ten seconds a tick, this search takes far longer than any call's own limit.
    const run = (timeLimit) =>
      withTickingClock(
        () => solver[call](example("ex3-free"), { ...OPTIONS[call], timeLimit }),
        10_000,
      );
    expect(run(undefined).status).toBe("failed");
    expect(codesOf(ok(run(1e9)))).toEqual([]);
  },
);

test.each([
  ["a feed", (column) => (column.streams[1].flows[1] = 35)],
  ["a q", (column) => (column.streams[1].q = 0.5)],
  ["an α", (column) => (column.components[1].alpha = 4)],
  ["a spec", (column) => (column.specs = [{ stream: "D", measure: "flow", max: 35 }])],
  ["the flows that were found", (column) => column.settled.flows[0].reverse()],
  ["the shape of the settlement", (column) => column.settled.flows.pop()],
  ["the settlement, for nonsense", (column) => (column.settled = { flows: "many" })],
])("a settled case is searched again after a change of %s", (_, edit) => {
  const changed = edited(ok(solver.settle(example("ex3-free"))).case, edit);
  expect(ok(solver.solve(changed))).toEqual(solver.solve({ ...changed, settled: undefined }));
});

test("a settled case is searched again after a change of a molar mass that a spec needs", () => {
  const column = edited(loose, (copy) => {
    copy.components[0].molarMass = 20;
    copy.specs = [
      { stream: "D", component: "light", measure: "flow", basis: "mass", min: 1000 },
      { stream: "D", component: "light", measure: "purity", min: 0.95 },
    ];
  });
  const settled = ok(solver.settle(column)).case;
  const heavier = edited(settled, ({ components }) => (components[0].molarMass = 25));
  const lightOverhead = (of) => ok(solver.solve(of)).streams[0].flows[0];
  expectNear([settled, heavier].map(lightOverhead), [1000 / 20, 1000 / 25], 1e-6);
});

test("a case with no free flows is settled as it is", () => {
  expect(ok(solver.settle(example("ex1"))).case).toEqual(example("ex1"));
});

test("the search tells its work, and why it stopped", () => {
  const { search } = ok(solver.solve(example("ex3-free")));
  expect(search).toMatchObject({ stop: "finished", openBranches: 0 });
  expect(search.linearPrograms).toBeGreaterThan(10);
  expect(solver.solve(example("ex1")).search).toBeUndefined();

  const column = rowsOf("double-root")[0].case;
  const tries = withTickingClock(() =>
    [0.03, 0.1, 0.3, 1].map((timeLimit) => solver.solve(column, { timeLimit })),
  );
  const hurried = tries.find(({ status }) => status === "ok");
  expect(hurried.search.stop).toBe("time-limit");
  expect(hurried.search.openBranches).toBeGreaterThan(0);
  expect(hurried.search.linearPrograms).toBeLessThan(solver.solve(column).search.linearPrograms);
});

test("feed orders that tie in Rmin rank by vapor", () => {
  const { feedOrders } = ok(solver.compare(faultCase("tied-orders")));
  expect(feedOrders.slice(0, 2).map(({ order }) => order.join())).toEqual(["F0,F1,F2", "F1,F0,F2"]);
  expectNear(
    feedOrders.map(({ vrebMin }) => vrebMin),
    [97.45, 114.86, 173.57, 173.57, 448.09, 448.09],
    0.01,
  );
});

test("a reflux is at Rmin, below it or below the floor to within rounding", () => {
  const { rmin, floor } = solver.solve(example("ex1"));
  const at = (reflux) => {
    const { atRmin, belowFloor, unmet } = ok(solver.sectionsAt(example("ex1"), { reflux }));
    return { atRmin, belowFloor, fails: unmet.length > 0 };
  };
  expect(at(rmin - 1e-12)).toEqual({ atRmin: true, belowFloor: false, fails: false });
  expect(at(rmin + 1e-7)).toEqual({ atRmin: false, belowFloor: false, fails: false });
  expect(at(rmin - 1e-7)).toEqual({ atRmin: false, belowFloor: false, fails: true });
  expect(at(floor - 1e-7)).toEqual({ atRmin: false, belowFloor: true, fails: true });
});

test.each(["design", "compare"])("%s says that a section runs dry", (call) => {
  expect(codesOf(solver[call](rowOf("given-products", "given-products-21").case))).toContain(
    "dry-section",
  );
});
