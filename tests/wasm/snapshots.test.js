// Whole plots, with coordinates to a tenth of a pixel. After a change that is meant, renew them
// with `npm run test:package -- snapshots --update`, and look at the files.
import { h } from "preact";
import { expect, test } from "vitest";
import { drawPlot } from "../../wasm/src/scripting/plot.tsx";
import { REFLUX_GAUGE } from "../../wasm/src/model/ends.ts";
import { TxyDiagram, XyDiagram } from "../../wasm/src/plots/pair-diagram.tsx";
import { PinchDiagram } from "../../wasm/src/plots/pinch-diagram.tsx";
import { sceneAtRmin } from "../../wasm/src/plots/scene.ts";
import { SweepPlot } from "../../wasm/src/plots/sweep-plot.tsx";
import { toSvg } from "../../wasm/src/plots/to-svg.ts";
import { CASES } from "../released/requests.js";
import { rowOf } from "../support/cases.js";
import { ethanolAndWater, mixtureOf } from "../support/named.js";
import { ok, solver } from "../support/solver.js";

const expectSnapshot = (svg, name) =>
  expect(svg.replace(/<(?!\/)/g, "\n<").trimStart()).toMatchFileSnapshot(
    `../snapshots/${name}.svg`,
  );

test.each([
  ["triangle", "ex1", "pinch"],
  ["triangle-below-rmin", "ex2", "pinch", 2.2],
  ["tetrahedron", "ex3", "pinch"],
  ["lanes", "keys", "pinch"],
  ["lanes-below-rmin", "ex1", "lanes", 2.13],
  ["mccabe-thiele", "binary", "pinch", 2],
  ["column", "binary", "column"],
  ["bounds", "ex1", "bounds", 1.8],
  ["roots", "ex2", "roots"],
  ["profile", "ex1", "profile"],
  ["stages", "oneFeed", "stages"],
  ["vmin", "ex3", "vmin"],
  ["arrangement", "ex3", "arrangement"],
])("%s", async (name, column, kind, reflux) => {
  const { svg } = ok(drawPlot(solver, CASES[column], { kind, reflux }));
  await expectSnapshot(svg, name);
});

test.each([
  ["tangent-pinch", 0.87],
  ["past-the-azeotrope", 0.97],
])("%s", async (name, purity) => {
  const drawn = drawPlot(solver, ethanolAndWater(purity), { kind: "pinch" });
  await expectSnapshot(ok(drawn).svg, name);
});

test.each([
  ["real-triangle", "methanol-ethanol-water"],
  ["real-triangle-below-rmin", "acetone-chloroform-benzene", 2.8],
  ["real-profile", "propane-11"],
])("%s", async (name, row, reflux) => {
  const column = rowOf("real-pinch", row).case;
  const drawn = drawPlot(solver, column, { kind: "pinch", reflux });
  await expectSnapshot(ok(drawn).svg, name);
});

test.each([
  ["pair-xy", XyDiagram],
  ["pair-txy", TxyDiagram],
])("%s", async (name, Diagram) => {
  const between = ["ethanol", "water"];
  const pair = ok(solver.pairCurve(mixtureOf(between), { between }));
  const points = [{ x: 0.1, y: 0.44, temperature: 359.6 }];
  await expectSnapshot(toSvg(h(Diagram, { pair, points, unit: "°C", width: 420 })), name);
});

test("sweep", async () => {
  const range = { input: "alpha", name: "n-heptane", from: 1.5, to: 6, points: 10 };
  const sweep = ok(solver.sweep(CASES.ex2, range));
  const plot = h(SweepPlot, {
    sweep,
    gauge: REFLUX_GAUGE,
    input: "α of n-heptane",
    current: [2.25, 2.693],
    width: 640,
  });
  await expectSnapshot(toSvg(plot), "sweep");
});

test.each([
  ["triangle-with-stages", "ex1"],
  ["mccabe-thiele-with-stages", "binary"],
])("%s", async (name, caseName) => {
  const [column, reflux] = [CASES[caseName], 3];
  const run = ok(solver.simulate(column, { reflux, stages: 2 }));
  const scene = {
    ...sceneAtRmin(column, solver.solve(column)),
    ...solver.sectionsAt(column, { reflux }),
    reflux,
    profile: run.profile.map((stage, n) => ({ ...stage, section: n >> 1 })),
  };
  const lines = solver.mcCabeThiele(column, { reflux });
  await expectSnapshot(toSvg(h(PinchDiagram, { scene, lines, width: 640, height: 520 })), name);
});

test.each([
  ["absorber", "least-wash-water-1", "pinch"],
  ["absorber-column", "least-oil-1", "column"],
  ["open-steam", "least-steam-1", "pinch"],
])("%s", async (name, row, kind) => {
  const { svg } = ok(drawPlot(solver, rowOf("ends", row).case, { kind }));
  await expectSnapshot(svg, name);
});

test("murphree-trays", async () => {
  const column = { ...CASES.binary, murphree: 0.6 };
  const { svg } = ok(drawPlot(solver, column, { kind: "pinch", reflux: 3 }));
  await expectSnapshot(svg, "murphree-trays");
});

test.each(["cost", "pressure"])("%s", async (kind) => {
  const column = rowOf("measured-columns", "debutanizer").case;
  await expectSnapshot(ok(drawPlot(solver, column, { kind })).svg, kind);
});
