// A time limit may leave an answer pending or unproved. It never changes an input.
import { expect, test } from "vitest";
import { sharedLimit } from "../../wasm/src/scripting/time-limit.ts";
import { codesOf, edited, faultCase } from "../support/cases.js";
import { ladder } from "../support/columns.js";
import { expectNear, ok, solver, withTickingClock } from "../support/solver.js";

test("α is the same under any time limit, or is not given", () => {
  const column = faultCase("title-changes-rmin");
  const whole = ok(solver.volatilities(column));
  expect(codesOf(whole)).not.toContain("ends-unknown");
  const tries = withTickingClock(() =>
    [0, 0.03, 1, 10, 30, 1e4].map((timeLimit) => solver.volatilities(column, { timeLimit })),
  );
  expect([tries[0].status, tries.at(-1).status]).toEqual(["failed", "ok"]);
  for (const result of tries) {
    if (result.status === "ok") expect(result).toEqual(whole);
    else expect(codesOf(result)).toEqual(["time-limit"]);
  }
});

test("α does not depend on the one that was stored", () => {
  const column = faultCase("stale-alpha");
  const found = ok(solver.volatilities(column));
  expect(codesOf(found)).not.toContain("ends-unknown");
  const { alpha, top, bottom } = found.components[0];
  expect(top / bottom).toBeGreaterThan(2);
  expectNear(alpha / Math.sqrt(top * bottom), 1, 1e-12);
  const bare = edited(column, ({ components }) =>
    components.forEach((component) => delete component.alpha),
  );
  expect(solver.volatilities(bare)).toEqual(found);
});

test("a column too large to search still gets α from its two ends", () => {
  const column = edited(ladder(40, 3), ({ components, streams }) => {
    const compounds = solver.compounds().filter(({ boilingPoint }) => boilingPoint > 300);
    compounds.sort((a, b) => a.boilingPoint - b.boilingPoint);
    components.forEach((_, i) => (components[i] = { name: compounds[5 * i].name }));
    for (const s of [4, 3, 2, 1]) streams.splice(s, 0, { name: `W${s}`, kind: "sidedraw" });
  });
  column.specs = ["D", "W1", "W2", "W3", "W4", "B"].map((stream, n) => ({
    stream,
    component: column.components[2 + 7 * n].name,
    measure: "recovery",
    min: 0.9,
  }));
  const found = ok(solver.volatilities(column));
  expect(codesOf(found)).not.toContain("ends-unknown");
  expect(found.bottomTemperature - found.topTemperature).toBeGreaterThan(50);
});

test("what solve answers in a limit, every diagram answers in it too", () => {
  const column = faultCase("time-limit");
  const inTicks = (call, options) =>
    withTickingClock(() => solver[call](column, { ...options, timeLimit: 10 }));
  const solution = ok(inTicks("solve"));
  expect(codesOf(solution)).toContain("unproved");
  expect(ok(inTicks("rootDiagram")).diagnostics).toEqual(solution.diagnostics);
  expect(ok(inTicks("sectionsAt", { reflux: solution.rmin })).sections).toEqual(solution.sections);
});

test("the calls of one command share its limit", () => {
  const left = withTickingClock(() => {
    const effort = sharedLimit(1);
    return [effort(), effort(), effort()].map(({ timeLimit }) => timeLimit);
  }, 410);
  expectNear(left, [0.6, 0.2, 0], 1e-12);
});
