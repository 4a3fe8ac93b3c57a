// Captions and warnings are true of the column that they stand beside.
import { describe, expect, test } from "vitest";
import { lanesCaption, pinchCaption, sceneAtRmin } from "../../wasm/src/plots/index.ts";
import { withFewDigits } from "../../wasm/src/solver/arranged-cases.ts";
import { codesOf, edited, example, faultCase, messagesOf, sum } from "../support/cases.js";
import { btx } from "../support/rated.js";
import { ok, solver } from "../support/solver.js";

const said = (result, wanted) => result.diagnostics.find(({ code }) => code === wanted)?.message;

function sceneAt(column, reflux) {
  const operation = ok(solver.sectionsAt(column, { reflux }));
  return { ...sceneAtRmin(column, ok(solver.solve(column))), ...operation, reflux };
}

function named(names, flows, keys, rest = {}) {
  const [up, down] = keys.map((component) => ({ component, measure: "recovery", min: 0.95 }));
  return {
    version: 1,
    components: names.map((name) => ({ name })),
    streams: edited(btx, ({ streams }) => (streams[1].flows = flows)).streams,
    specs: [
      { stream: "D", ...up },
      { stream: "B", ...down },
    ],
    model: "peng-robinson",
    ...rest,
  };
}

describe("a double root", () => {
  const lanesAt = (column, reflux) =>
    lanesCaption(sceneAt(column, reflux), ok(solver.rootLanes(column, { reflux })));

  test("is never blamed in a column of one feed, nor in Example 2 at 1.8", () => {
    for (let reflux = 0.05; reflux < 1.5; reflux += 0.05) {
      expect(lanesAt(btx, reflux)).not.toContain("double root");
      expect(pinchCaption(sceneAt(btx, reflux))).not.toContain("double root");
    }
    expect(lanesAt(example("ex2"), 1.8)).not.toContain("double root");
  });

  test("is blamed where two roots have met", () => {
    expect(lanesAt(example("ex1"), 2)).toContain("Section 2 has lost its box at a double root");
  });
});

test("a binary's steps are endless at Rmin alone", () => {
  const column = {
    version: 1,
    components: [
      { name: "a", alpha: 2.5 },
      { name: "b", alpha: 1 },
    ],
    streams: edited(btx, ({ streams }) => {
      streams[0].flows = [47.5, 2.5];
      streams[1].flows = [50, 50];
    }).streams,
  };
  const at = (reflux) =>
    pinchCaption(sceneAt(column, reflux), ok(solver.mcCabeThiele(column, { reflux })));
  expect(at(1.1)).toContain("endless");
  const { profile } = ok(solver.design(column, { reflux: 1.10002 }));
  const steps = Number(/(\d+) steps reach/.exec(at(1.10002))[1]);
  expect(Math.abs(steps - profile.length)).toBeLessThanOrEqual(2);
});

test("Example 1 tells what the root of F2 would ask, and where its floor is set", () => {
  const column = example("ex1");
  const { bounds, floor, floorPinch, sections, streams } = ok(solver.solve(column));
  expect(bounds.find(({ beside }) => beside === "F2").atFeedRoot).toBeCloseTo(2.618, 3);
  const terms = column.components.map(
    ({ alpha }, i) =>
      (alpha * sections[floorPinch.section].netFlows[i]) / (alpha - floorPinch.theta),
  );
  expect(floorPinch.products).toEqual(["D", "B"]);
  expect(sum(terms)).toBeCloseTo(floorPinch.vapor, 8);
  expect(floorPinch.topVapor / streams[0].total - 1).toBeCloseTo(floor, 10);
});

test("only a binary is told that no column passes its azeotrope", () => {
  const warningFor = (names, flows) =>
    said(
      solver.volatilities(named(names, flows, names.slice(0, 2), { model: "unifac" })),
      "azeotrope",
    );
  expect(warningFor(["acetone", "methanol"], [50, 50])).toContain("No column takes");
  expect(warningFor(["acetone", "methanol", "water"], [50, 50, 200])).toMatch(
    /azeotrope only with .* an entrainer\.$/,
  );
});

describe("free water", () => {
  const { call, options, case: wet } = faultCase("free-water");
  const withWater = (flow) => edited(wet, ({ streams }) => (streams[1].flows[9] = flow));

  test("is found in the reflux drum", () => {
    const result = ok(solver[call](wet, options));
    expect(said(result, "free-water")).toMatch(
      /^D has 3 mol% water.*about 0\.1\d? mol%.*in the reflux drum/,
    );
    expect(messagesOf(result)).not.toContain("UNIFAC model allows");
  });

  test("is found at constant α too", () => {
    const { case: settled } = ok(solver.settle(wet));
    expect(codesOf(ok(solver.solve({ ...settled, model: "constant-alpha" })))).toContain(
      "free-water",
    );
  });

  test.each([
    ["a dry column", withWater(0)],
    ["a trace that dissolves", withWater(0.002)],
    [
      "methanol and water",
      named(["methanol", "water"], [50, 50], ["methanol", "water"], { model: "unifac" }),
    ],
    [
      "a trace of benzene in those",
      named(["methanol", "water", "benzene"], [50, 50, 0.3], ["methanol", "water"], {
        model: "unifac",
      }),
    ],
  ])("is not found in %s", (_, column) => {
    expect(codesOf(ok(solver.leastVapor(column)))).not.toContain("free-water");
  });
});

describe("two names of one compound", () => {
  const twins = (name) =>
    named(["n-butane", name, "n-pentane"], [20, 30, 50], ["n-butane", "n-pentane"], {
      pressure: 500,
    });

  test.each(["butane", "106-97-8", "nC4"])("n-butane and %s are told to be one", (name) => {
    const column = twins(name);
    const flashed = solver.flash(column, {
      fractions: [0.2, 0.3, 0.5],
      pressure: 500,
      vaporFraction: 0,
    });
    for (const result of [solver.solve(column), solver.volatilities(column), flashed])
      expect(said(result, "same-compound")).toMatch(`“n-butane” and “${name}” are one compound`);
  });

  test("isobutane is another, and names beside typed α are only labels", () => {
    expect(codesOf(solver.solve(twins("isobutane")))).not.toContain("same-compound");
    const typed = edited(btx, ({ components }) => (components[2].name = "C6H6"));
    expect(codesOf(ok(solver.solve(typed)))).not.toContain("same-compound");
  });
});

test("each arranged column opens with few digits, closed balances and its own minimum", () => {
  const column = example("ex1");
  const { configurations } = ok(solver.arrangements(column));
  const cases = configurations.flatMap((entry) => ok(solver.arrangement(column, entry)).columns);
  expect(JSON.stringify(cases.map((own) => own.case))).toMatch(/\d{9}/);
  for (const { case: exact } of cases) {
    const short = withFewDigits(exact, solver);
    expect(JSON.stringify(short)).not.toMatch(/\d{7}/);
    const [found, wanted] = [short, exact].map((own) => ok(solver.solve(own)));
    expect(codesOf(found)).toEqual(codesOf(wanted));
    expect(found.rmin).toBeCloseTo(wanted.rmin, 3);
  }
});
