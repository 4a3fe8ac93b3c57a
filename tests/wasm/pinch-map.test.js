// The pictures of the real column: the triangle, and the McCabe–Thiele diagram.
import { describe, expect, test } from "vitest";
import { codesOf, edited, example, rowOf, rowsOf } from "../support/cases.js";
import { keys, namedColumn } from "../support/named.js";
import { randomPolarColumn, randomRealColumn } from "../support/real-columns.js";
import { expectNear, expectPlainJson, ok, solver } from "../support/solver.js";

const real = (name) => rowOf("real-pinch", name).case;
const apart = (a, b) => Math.max(...a.map((x, i) => Math.abs(x - b[i])));
const nearest = (points, x) => Math.min(...points.map((point) => apart(point, x)));
const cross = (o, a, b) => (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0]);

/** How far a liquid lies outside a section's simplex; negative inside it. */
function outside({ edges: [into, outOf, third = []] }, x) {
  const outline = [...into.toReversed(), ...outOf, ...third];
  let [inside, least] = [false, Infinity];
  for (const [n, a] of outline.entries()) {
    const b = outline[(n + 1) % outline.length];
    if (a[1] > x[1] !== b[1] > x[1] && cross(x, a, b) / (b[1] - a[1]) > 0) inside = !inside;
    for (let t = 0; t <= 1; t += 0.001)
      least = Math.min(
        least,
        apart(
          a.map((from, i) => from + t * (b[i] - from)),
          x,
        ),
      );
  }
  return inside ? -least : least;
}

describe("the reference columns", () => {
  const rows = rowsOf("real-pinch").filter((row) => row.expect.pinches);
  test.each(rows)("$name", ({ case: column, expect: wanted }) => {
    const map = ok(solver.pinchMap(column));
    expectPlainJson(map);
    for (const [k, pinches] of wanted.pinches.entries()) {
      for (const { liquid, kind } of pinches) {
        const same = map.sections[k].pinches.filter((pinch) => pinch.kind === kind);
        expect(
          nearest(
            same.map((pinch) => pinch.liquid),
            liquid,
          ),
          `${k} ${kind}`,
        ).toBeLessThan(0.03);
      }
    }
    expectNear(
      map.azeotropes.map(({ liquid }) => liquid),
      wanted.azeotropes,
      0.03,
    );
  });
});

describe("at constant α", () => {
  test.each([
    ["ex1", undefined],
    ["ex1", 3],
    ["ex1-swapped", 2],
    ["ex2", undefined],
    ["ex2", 2.4],
  ])("%s at %s has the paper's simplices", (name, reflux) => {
    const map = ok(solver.pinchMap(example(name), { reflux }));
    const papers = ok(solver.sectionsAt(example(name), { reflux: map.reflux }));
    expect(map.rmin).toBe(solver.solve(example(name)).rmin);
    expect(map.azeotropes).toEqual([]);
    for (const [k, { vertices, vapor, liquid }] of papers.sections.entries()) {
      const { pinches, edges, ...flows } = map.sections[k];
      expectNear([flows.vapor, flows.liquid], [vapor, liquid], 1e-6);
      expect(pinches).toHaveLength(3);
      for (const pinch of pinches) expect(nearest(vertices, pinch.liquid)).toBeLessThan(1e-6);
      expect(edges.length).toBeGreaterThanOrEqual(2);
      for (const given of edges) {
        const edge = nearest(vertices, given[0]) < 1e-6 ? given : given.toReversed();
        const offLineTo = (vertex) =>
          Math.max(...edge.map((x) => Math.abs(cross(edge[0], vertex, x))));
        const others = vertices.filter((vertex) => apart(vertex, edge[0]) > 1e-6);
        expect(others).toHaveLength(2);
        expect(Math.min(...others.map(offLineTo))).toBeLessThan(1e-4);
      }
    }
  });
});

describe("a real column's triangle", () => {
  const column = real("paper-1-swapped");
  const minimum = ok(solver.leastVapor(column));
  const at = (times) => ok(solver.pinchMap(column, { minimum, reflux: times * minimum.reflux }));

  test("has simplices that touch at the minimum, part below it and overlap above it", () => {
    const gap = ({ sections: [, upper, lower] }) => outside(upper, lower.edges[1].at(-1));
    expect(Math.abs(gap(at(1)))).toBeLessThan(0.002);
    expect(gap(at(0.9))).toBeGreaterThan(0.01);
    expect(gap(at(1.1))).toBeLessThan(-0.005);
  });

  test("is the same whether the minimum is given or sought", () => {
    expect(ok(solver.pinchMap(column)).sections).toEqual(at(1).sections);
  });

  test.each([
    ["a pressure drop", (it) => Object.assign(it, { pressure: 30, bottomPressure: 45 })],
    ["a partial condenser", ({ streams }) => (streams[0].q = 0.3)],
    ["a cold feed", ({ streams }) => Object.assign(streams[1], { q: 1, temperature: 300 })],
    [
      "an exchanger",
      ({ streams }) => streams.splice(3, 0, { name: "X", kind: "exchanger", duty: 90 }),
    ],
    ["a boiler", ({ streams }) => streams.splice(3, 0, { name: "X", kind: "exchanger", vapor: 9 })],
  ])("has the flows of the column itself, with %s", (_, change) => {
    const changed = edited(column, change);
    const run = ok(solver.leastVapor(changed));
    const { sections } = ok(solver.pinchMap(changed, { minimum: run }));
    for (const { section, first, last } of run.pinches.filter(({ flattest }) => flattest)) {
      const { vaporFlow } = run.profile[Math.floor((first + last) / 2) - 1];
      expectNear(sections[section].vapor / vaporFlow, 1, changed.bottomPressure ? 0.005 : 0.001);
    }
  });

  test("bends where the mixture is far from ideal", () => {
    const [{ edges }] = ok(solver.pinchMap(real("methanol-ethanol-water"))).sections;
    const bends = edges.flatMap((edge) =>
      edge.map((x) => Math.abs(cross(edge[0], edge.at(-1), x))),
    );
    expect(Math.max(...bends)).toBeGreaterThan(0.02);
  });

  test("has a boundary from a saddle azeotrope to the heaviest corner", () => {
    const { boundaries, azeotropes, residueCurves, corners } = ok(
      solver.pinchMap(real("acetone-chloroform-benzene")),
    );
    expect(corners).toEqual(["benzene", "chloroform", "acetone"]);
    expectNear(azeotropes[0].temperature, 337.6, 1);
    expect(boundaries).toHaveLength(1);
    expectNear([boundaries[0][0], boundaries[0].at(-1)], [azeotropes[0].liquid, [0, 0, 1]], 0.01);
    expect(new Set(residueCurves.map(([cold]) => Math.round(cold[0])))).toEqual(new Set([0, 1]));
  });

  test("names the boundary that stops a column, and still has its residue curves", () => {
    const lean = edited(
      real("acetone-chloroform-benzene"),
      ({ streams }) => (streams[1].flows[2] = 10),
    );
    const found = solver.leastVapor(lean);
    expect([found.status, codesOf(found)[0]]).toEqual(["infeasible", "past-boundary"]);
    expect(ok(solver.residueMap(lean)).boundaries).toHaveLength(1);
  });

  test("is not drawn for a gas that hardly dissolves", () => {
    const flows = { hydrogen: 2, propane: 50, "n-butane": 48 };
    const wet = namedColumn(flows, keys("propane", "n-butane"), {
      pressure: 1500,
      topQ: 0,
      feed: { q: 0.9 },
    });
    expect(codesOf(solver.pinchMap(wet))).toContain("no-pinch-map");
  });

  test("finds the azeotrope of acetone, chloroform and methanol together", () => {
    const flows = { acetone: 5, chloroform: 5, methanol: 90 };
    const specs = [{ stream: "B", component: "methanol", measure: "purity", min: 0.99 }];
    const map = ok(
      solver.pinchMap(
        namedColumn(flows, [...specs, keys("", "methanol", 0.8)[1]], { model: "nrtl" }),
      ),
    );
    const [ternary] = map.azeotropes.filter(({ liquid }) => Math.min(...liquid) > 0);
    expect(map.azeotropes).toHaveLength(4);
    expectNear(ternary.liquid, [0.32, 0.23, 0.45], 0.06);
    expect(map.boundaries).toHaveLength(4);
  });

  test("is refused for another count of components, or another case's minimum", () => {
    expect(codesOf(solver.pinchMap(real("propane-11")))).toContain("not-ternary");
    expect(codesOf(solver.pinchMap(column, { reflux: -1 }))).toContain("bad-reflux");
    expect(codesOf(solver.pinchMap(real("benzene-0"), { minimum }))).toContain("bad-minimum");
    for (const broken of [{ stages: [-1, 2, 3] }, { streams: [] }, { profile: [] }])
      expect(solver.pinchMap(column, { minimum: { ...minimum, ...broken } }).status).toBe(
        "invalid",
      );
  });
});

describe("a real binary's diagram", () => {
  const binaries = [randomRealColumn, randomPolarColumn].flatMap((make) =>
    Array.from({ length: 60 }, (_, seed) => make(solver, seed).column).filter(
      (column) => column?.components.length === 2,
    ),
  );
  const tangent = real("ethanol-tangent");
  const dropped = { ...tangent, pressure: 30, bottomPressure: 50 };

  test.each([tangent, dropped, ...binaries])(
    "touches its curve at the real minimum (%#)",
    (column) => {
      const minimum = ok(solver.leastVapor(column));
      const { pinch } = ok(solver.mcCabeThiele(column, { minimum, reflux: minimum.reflux })).real;
      const [{ kind, share }] = minimum.controlling;
      // Feeds that pass through unchanged have nothing to touch.
      if (!pinch) expect(kind).toBe("dry");
      expectNear(((pinch?.reflux ?? 0) + 1) / (minimum.reflux + 1), 1, 0.005);
      if (kind !== "dry" && share > 0.9) expect(pinch.tangent).toBe(kind === "section");
    },
  );

  test("needs no minimum to do so, and its lines bend", () => {
    const { pinch, operatingCurves } = ok(solver.mcCabeThiele(tangent, { reflux: 2.5 })).real;
    const [line] = operatingCurves;
    expectNear(pinch.reflux / solver.leastVapor(tangent).reflux, 1, 0.005);
    expect(Math.abs(cross(line[0], line.at(-1), line[line.length >> 1]))).toBeGreaterThan(1e-4);
  });
});
