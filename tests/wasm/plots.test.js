import { Resvg } from "@resvg/resvg-js";
import { describe, expect, test } from "vitest";
import { drawPlot, PLOT_KINDS } from "../../wasm/src/cli/plot.tsx";
import { edited } from "../support/cases.js";
import { givenLadder } from "../support/columns.js";
import { HOSTILE_NAMES } from "../support/samples.js";
import { ok, solver } from "../support/solver.js";

const NAMES = [...HOSTILE_NAMES, "bell\u0007", "<b>"];

describe.each([2, 3, 4, 6])("with %i components", (count) => {
  const column = edited(givenLadder(solver, count, 2), (copy) => {
    copy.title = NAMES[1];
    for (const list of [copy.components, copy.streams])
      list.forEach((item, n) => (item.name = NAMES[n]));
  });

  test.each(PLOT_KINDS)("the %s plot is well-formed, and names stay text", async (kind) => {
    const { file } = ok(await drawPlot(solver, column, { kind, png: false }));
    expect(file).not.toMatch(/<(img|script|b)\b|NaN|Infinity|undefined/);
    // The root diagram names only streams that set a bound.
    if (kind !== "stages" && (kind !== "roots" || count > 2)) expect(file).toContain("&lt;");
    // Its strict XML parser throws on anything malformed.
    expect(new Resvg(file, { font: { loadSystemFonts: false } }).width).toBeGreaterThan(0);
  });
});

test("a column is drawn below its minimum, though a simplex has left the triangle", async () => {
  const column = {
    version: 1,
    model: "nrtl",
    components: Object.entries({ acetone: 5, methanol: 2.9, water: 1 }).map(([name, alpha]) => ({
      name,
      alpha,
    })),
    streams: [
      { name: "D", kind: "distillate" },
      { name: "Water", kind: "feed", flows: [0, 0, 200], q: 1.1 },
      { name: "F", kind: "feed", flows: [50, 50, 0] },
      { name: "B", kind: "bottoms" },
    ],
    specs: [
      { stream: "D", component: "acetone", measure: "recovery", min: 0.98 },
      { stream: "D", component: "acetone", measure: "purity", min: 0.97 },
    ],
  };
  const reflux = 0.75 * 1.61;
  const { file } = ok(await drawPlot(solver, column, { kind: "pinch", reflux, png: false }));
  expect(file).toContain("F fails");
  expect(file).not.toMatch(/NaN|undefined/);
});
