import { Resvg } from "@resvg/resvg-js";
import { describe, expect, test } from "vitest";
import { PLOT_KINDS } from "../../wasm/src/scripting/plot-options.ts";
import { drawPlot } from "../../wasm/src/scripting/plot.tsx";
import { edited } from "../support/cases.js";
import { givenLadder } from "../support/columns.js";
import { HOSTILE_NAMES } from "../support/samples.js";
import { ok, solver } from "../support/solver.js";

const NAMES = [...HOSTILE_NAMES, "bell\u0007", "<b>"];

/** These need a real mixture. */
const COST_KINDS = ["cost", "pressure"];

describe.each([2, 3, 4, 6])("with %i components", (count) => {
  const column = edited(givenLadder(solver, count, 2), (copy) => {
    copy.title = NAMES[1];
    for (const list of [copy.components, copy.streams])
      list.forEach((item, n) => (item.name = NAMES[n]));
  });

  test.each(PLOT_KINDS.filter((kind) => !COST_KINDS.includes(kind)))(
    "the %s plot is well-formed, and names stay text",
    (kind) => {
      const { svg } = ok(drawPlot(solver, column, { kind }));
      expect(svg).not.toMatch(/<(img|script|b)\b|NaN|Infinity|undefined/);
      // The root diagram names only streams that set a bound.
      if (kind !== "stages" && (kind !== "roots" || count > 2)) expect(svg).toContain("&lt;");
      // Its strict XML parser throws on anything malformed.
      expect(new Resvg(svg, { font: { loadSystemFonts: false } }).width).toBeGreaterThan(0);
    },
  );
});

test("a column is drawn below its minimum, though a simplex has left the triangle", () => {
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
  const { svg } = ok(drawPlot(solver, column, { kind: "pinch", reflux }));
  expect(svg).toContain("F fails");
  expect(svg).not.toMatch(/NaN|undefined/);
});
