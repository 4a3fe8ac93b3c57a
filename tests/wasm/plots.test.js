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
