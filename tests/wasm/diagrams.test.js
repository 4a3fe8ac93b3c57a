// The geometry behind the root lanes and the staircase, held against the bounds and real stages.
import { describe, expect, test } from "vitest";
import { CASES } from "../released/requests.js";
import { codesOf, example, sum } from "../support/cases.js";
import { givenLadder } from "../support/columns.js";
import { ok, solver } from "../support/solver.js";

const overlap = (above, below) =>
  Math.max(
    -Infinity,
    ...above.flatMap(([a, b]) => below.map(([c, d]) => Math.min(b, d) - Math.max(a, c))),
  );
const depthIn = (ranges, root) => overlap(ranges, [[root, root]]);

/** How far the boxes beside the controlling stream are from parting; negative once they have. */
function marginAt(column, multiple) {
  const { rmin, controlling, sections, streams } = ok(solver.solve(column));
  const [{ stream, theta, kind }] = controlling;
  const { poles, ranges } = ok(solver.rootLanes(column, { reflux: multiple * rmin }));
  const lane = poles.findLastIndex((pole) => pole < theta);
  const k = sections.findIndex(({ to }) => to === stream);
  const [above, below] = [ranges[k][lane], ranges[k + 1][lane]];
  if (kind === "feed") return overlap(above, below);
  const root = streams[k + 1].roots[lane];
  return Math.min(depthIn(above, root), depthIn(below, root));
}

describe.each([
  ["Example 1", example("ex1")],
  ["Example 2", example("ex2")],
  ["Example 3", CASES.ex3],
  ["six components", givenLadder(solver, 6, 1)],
  ["twenty components", givenLadder(solver, 20, 1)],
])("the root lanes of %s", (_, column) => {
  test("part below Rmin, touch at it, and meet above it", () => {
    expect(marginAt(column, 0.99)).toBeLessThan(-1e-6);
    expect(Math.abs(marginAt(column, 1))).toBeLessThan(1e-6);
    expect(marginAt(column, 1.05)).toBeGreaterThanOrEqual(0);
  });

  test("end at the sections' roots", () => {
    const reflux = 1.3 * solver.solve(column).rmin;
    const { poles, ranges } = ok(solver.rootLanes(column, { reflux }));
    const { sections } = ok(solver.sectionsAt(column, { reflux }));
    ranges.forEach((lanes, k) => {
      const known = [...poles, ...sections[k].roots];
      for (const end of lanes.flat(2))
        expect(Math.min(...known.map((root) => Math.abs(root / end - 1)))).toBeLessThan(1e-8);
    });
  });
});

test("every stage of a column lies in its section's boxes", () => {
  const [column, reflux] = [example("ex1"), 2.7];
  const run = ok(solver.simulate(column, { reflux, stages: 8 }));
  const streams = column.streams.map((stream, s) => ({ ...stream, flows: run.streams[s].flows }));
  const liquids = run.profile.map(({ liquid }) => liquid);
  const lanes = ok(solver.rootLanes({ ...column, streams }, { reflux, liquids }));
  expect(lanes.liquidRoots).toHaveLength(24);
  lanes.liquidRoots.forEach((roots, n) => {
    roots.forEach((root, lane) => {
      expect(depthIn(lanes.ranges[Math.floor(n / 8)][lane], root)).toBeGreaterThan(-1e-7);
    });
  });
});

test("a liquid of another case is refused", () => {
  const lanes = solver.rootLanes(example("ex1"), { reflux: 3, liquids: [[0.5, 0.5]] });
  expect(codesOf(lanes)).toEqual(["bad-liquid"]);
});

describe("the staircase", () => {
  const column = CASES.binary;
  const { rmin } = solver.solve(column);
  const stepsAt = (multiple) =>
    ok(solver.mcCabeThiele(column, { reflux: multiple * rmin })).staircase.stages;

  test.each([1.1, 1.5, 3])("has the design's stages at %f times Rmin", (multiple) => {
    expect(stepsAt(multiple)).toBe(sum(ok(solver.design(column, { multiple })).stages));
  });

  test.each([0.8, 1])("stalls at %f times Rmin", (multiple) => {
    expect(stepsAt(multiple)).toBeNull();
  });
});

test("duties follow the reflux", () => {
  const column = example("ex1", (copy) => {
    copy.flowUnit = "mol/s";
    for (const component of copy.components) component.latentHeat = 30;
  });
  const { duties } = ok(solver.sectionsAt(column, { reflux: 3 }));
  expect(duties.condenser).toBeCloseTo(4 * sum(column.streams[0].flows) * 30, 6);
});

describe("the stages of an existing column", () => {
  const stagesOf = (options) => solver.stagesOfTrays(example("ex1"), { trays: 30, ...options });

  test.each([
    [1, [10, 8, 13]],
    [0.7, [7, 5, 10]],
  ])("at an efficiency of %f", (efficiency, stages) => {
    expect(ok(stagesOf({ streamTrays: [10, 18], efficiency })).stages).toEqual(stages);
  });

  test.each([[[18, 10]], [[10, 31]]])(
    "name the stream that is out of place in %j",
    (streamTrays) => {
      expect(stagesOf({ streamTrays }).diagnostics[0].message).toMatch(/^F2 is on tray/);
    },
  );
});
