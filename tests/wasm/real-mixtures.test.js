// The column of a real mixture against reference figures, and through every call.
import { describe, expect, test } from "vitest";
import { codesOf, edited, messagesOf, rowOf, rowsOf, sum } from "../support/cases.js";
import { ethanolAndWater, keys, namedColumn } from "../support/named.js";
import { expectNear, expectPlainJson, ok, solver } from "../support/solver.js";
import { expectMeetsCase } from "../support/specs.js";

const debutanizer = () => rowOf("measured-columns", "debutanizer").case;
const endsOf = ({ streams }) => [streams[0].temperature, streams.at(-1).temperature];

describe("the reference columns", () => {
  const rows = [...rowsOf("measured-columns"), ...rowsOf("real-mixtures")];

  test.each(rows.filter((row) => row.expect))("$name", (row) => {
    const found = ok(solver.leastVapor(row.case));
    const { reflux, reboilerKW, condenserKW, topK, bottomK, within } = row.expect;
    const { reboiler, condenser } = found.duties;
    expectNear(
      [found.reflux / reflux, reboiler / reboilerKW, condenser / condenserKW],
      [1, 1, 1],
      within,
    );
    expectNear(endsOf(found), [topK, bottomK], row.expect.withinK ?? 0.1);
    expect(found).toMatchObject({ model: row.case.model, saving: null });
    expect(codesOf(found).filter((code) => !["azeotrope", "outside-data"].includes(code))).toEqual(
      [],
    );
    expectPlainJson(found);
    expectMeetsCase(row.case, found);
  });

  test.each(rows.filter((row) => row.withChemSepConstants))("$name, with other data", (row) => {
    const { reflux, duties } = ok(solver.leastVapor(row.case));
    const other = row.withChemSepConstants;
    expectNear([reflux / other.reflux, duties.reboiler / other.reboilerKW], [1, 1], 0.02);
  });

  test("ChemSep's debutanizer, with each kij at 0, within 1% and 0.5 K", () => {
    const { case: column, simulate, published } = rowOf("real-mixtures", "chemsep-debutanizer");
    const names = column.components.map(({ name }) => name);
    const pairs = names.flatMap((first, i) =>
      names.slice(i + 1).map((second) => ({ between: [first, second], kij: 0 })),
    );
    const run = ok(solver.simulate({ ...column, pairs }, simulate));
    const { reboiler, condenser } = run.duties;
    expectNear([reboiler / published.reboilerKW, condenser / published.condenserKW], [1, 1], 0.01);
    expectNear(endsOf(run), [published.topK, published.bottomK], 0.5);
  });

  // Their figures are by NRTL with parameters from another fit.
  describe.each([
    ["nrtl", 0.06],
    ["unifac", 0.1],
  ])("by %s", (model, within) => {
    test.each(rowsOf("polar-mixtures"))("$name", ({ case: stated, expect: expected }) => {
      const column = { ...stated, model };
      const found = solver.leastVapor(column);
      expect(found.status).toBe(expected.status ?? "ok");
      for (const word of expected.mentions ?? [])
        expect(found.diagnostics[0].message).toContain(word);
      if (expected.status) return;
      expectNear(
        [found.reflux / expected.reflux, found.duties.reboiler / expected.reboilerKW],
        [1, 1],
        within,
      );
      expectMeetsCase(column, found);
    });
  });
});

describe("every question", () => {
  test("design multiplies the real minimum, and check confirms its stages", () => {
    const column = debutanizer();
    const design = ok(solver.design(column));
    expectNear([design.rmin, design.reflux], [2.0648, 1.2 * 2.0648], 0.002);
    expectMeetsCase(column, design);
    const check = ok(solver.check(column, { stages: design.stages }));
    expect(check).toMatchObject({ verdict: "finite-stages", rmin: design.rmin });
    expect(check.reflux).toBeLessThanOrEqual(design.reflux);
    for (const stages of [0, 1].map((k) => design.stages.with(k, design.stages[k] - 1)))
      expect(ok(solver.check(column, { stages })).reflux).toBeGreaterThan(design.reflux);
    expect(ok(solver.check(column, { stages: 80 })).verdict).toBe("agrees");

    const { points } = ok(solver.stageCurve(column));
    expect(points.find(({ multiple }) => multiple === 1.2).totalStages).toBe(sum(design.stages));
  });

  test("a reflux above the paper's Rmin but below the real one has no design", () => {
    expect(ok(solver.solve(debutanizer())).rmin).toBeLessThan(1.9);
    const design = solver.design(debutanizer(), { reflux: 1.95 });
    expect([design.status, messagesOf(design)]).toEqual([
      "infeasible",
      expect.stringContaining("real minimum is 2.06"),
    ]);
  });

  test("typed products are met at the reflux of the specs that they amount to", () => {
    const specs = namedColumn({ benzene: 40, toluene: 60 }, keys("benzene", "toluene", 0.95));
    const typed = edited(specs, (column) => {
      column.specs = [];
      column.streams[0].flows = [38, 3];
    });
    expectNear(ok(solver.leastVapor(typed)).reflux, ok(solver.leastVapor(specs)).reflux, 1e-3);
    expectMeetsCase(typed, ok(solver.design(typed)));
  });

  test("the real answer does not depend on typed α, and the paper's uses them", () => {
    const typed = edited(debutanizer(), ({ components }) => {
      for (const [i, component] of components.entries()) component.alpha = 2 ** (5 - i);
    });
    const found = ok(solver.leastVapor(typed));
    expect(found.reflux).toBe(ok(solver.leastVapor(debutanizer())).reflux);
    expect(found.rmin).toBe(ok(solver.solve({ ...typed, model: undefined })).rmin);
  });

  test("settle stores the α that it found, and the answers stay", () => {
    const { case: settled } = ok(solver.settle(debutanizer()));
    expect(settled.components.map(({ alphaSource }) => alphaSource)).toEqual(
      Array(6).fill("table"),
    );
    expect(solver.solve(settled)).toEqual(solver.solve(debutanizer()));
    expect(solver.leastVapor(settled)).toEqual(solver.leastVapor(debutanizer()));
  });

  test("too little reflux for a hot feed runs a stage dry", () => {
    const column = namedColumn({ benzene: 50, toluene: 50 }, [], { feed: { temperature: 500 } });
    const run = solver.simulate(column, { reflux: 0.5, stages: 5, totals: { D: 50 } });
    expect([run.status, codesOf(run)]).toEqual(["infeasible", ["reflux-too-low"]]);
  });
});

describe("a mixture that boils over hundreds of kelvin", () => {
  test("leaves in the bottoms all the light key that it may, which keeps them cold", () => {
    const flows = { ethane: 48, "n-hexane": 39, "n-undecane": 50 };
    const specs = keys("ethane", "n-hexane", 0.9);
    const column = namedColumn(flows, specs, { pressure: 120, topQ: 0, feed: { q: 1.2 } });
    const found = ok(solver.leastVapor(column));
    expectNear(found.streams[0].flows[0], 0.9 * 48, 0.01);
  });

  test("gets the reflux that its hot feed boils off", () => {
    const column = namedColumn({ methane: 30, "n-hexane": 70 }, keys("methane", "n-hexane"), {
      topQ: 0,
      feed: { q: 0 },
    });
    const found = ok(solver.leastVapor(column));
    expect(found.reflux).toBeGreaterThan(3 * found.rmin);
    expectMeetsCase(column, found);
  });
});

describe("a feed's state", () => {
  const withFeed = (feed, more) =>
    namedColumn({ propane: 50, "n-butane": 50 }, keys("propane", "n-butane"), {
      pressure: 1200,
      feed,
      ...more,
    });
  const feedOf = (feed) => ok(solver.leastVapor(withFeed(feed))).streams[1];

  test.each([0.1, 0.5, 0.9])("the temperature at a q of %f gives that q again", (q) => {
    const { temperature } = feedOf({ q });
    expectNear(feedOf({ temperature }).q, q, 1e-6);
    expect(feedOf({ vaporFraction: 1 - q }).temperature).toBeCloseTo(temperature, 8);
  });

  test("a cold feed and a hot one give the same column as the q that was found", () => {
    for (const [temperature, low, high] of [
      [280, 1.3, 1.5],
      [400, -0.5, -0.2],
    ]) {
      const found = ok(solver.leastVapor(withFeed({ temperature })));
      const { q } = found.streams[1];
      expect(q > low && q < high, String(q)).toBe(true);
      expectNear(ok(solver.leastVapor(withFeed({ q }))).reflux, found.reflux, 1e-4);
      expect(ok(solver.solve(withFeed({ temperature }))).streams[1].q).toBe(q);
    }
  });

  test("a liquid from a higher pressure flashes, even from above its critical pressure", () => {
    const boiling = feedOf({ vaporFraction: 0, pressure: 2500 });
    expect(boiling.q).toBeLessThan(0.75);
    const { temperature } = boiling;
    expectNear(feedOf({ temperature, pressure: 2500.01 }).q, boiling.q, 1e-4);
    expectNear(feedOf({ temperature, pressure: 8000 }).q, boiling.q, 0.1);
  });

  test("a temperature serves typed α too", () => {
    const components = [
      { name: "propane", alpha: 2.6 },
      { name: "n-butane", alpha: 1 },
    ];
    const solve = (feed) => ok(solver.solve(withFeed(feed, { model: undefined, components })));
    const { rmin, streams } = solve({ temperature: 280 });
    expect(rmin).toBe(solve({ q: streams[1].q }).rmin);
    expect(rmin).toBeLessThan(solve({ q: 1 }).rmin);
  });

  test.each([
    [{ temperature: 300, q: 0.5 }, "streams.1.temperature", "Keep one"],
    [{ temperature: -40 }, "streams.1.temperature", "-40 K"],
    [{ vaporFraction: 30 }, "streams.1.vaporFraction", "from 0 to 1"],
    [{ pressure: 2000 }, "streams.1.pressure", "temperature or vapor fraction"],
    [{ vaporFraction: 0, pressure: 9000 }, "streams.1.vaporFraction", "critical"],
  ])("%j is refused", (feed, path, words) => {
    expect(solver.solve(withFeed(feed))).toMatchObject({
      status: "invalid",
      diagnostics: [{ path, message: expect.stringContaining(words) }],
    });
  });
});

describe("the McCabe–Thiele diagram of ethanol and water", () => {
  const linesAt = (purity, reflux) =>
    ok(solver.mcCabeThiele(ethanolAndWater(purity), { reflux })).real;

  test("has the real curve, which crosses the diagonal at the azeotrope", () => {
    const { equilibrium, azeotrope } = linesAt(0.8, 2);
    for (const [x, y] of equilibrium.slice(1, -1)) expect(y > x).toBe(x < azeotrope.fraction);
    // Measured: 0.44 over a liquid of 0.10, and 0.65 over one of 0.50.
    const over = (x) => equilibrium.find((point) => point[0] >= x)[1];
    expectNear([over(0.1), over(0.5)], [0.44, 0.65], 0.02);
  });

  test.each([
    [0.75, false],
    [0.88, true],
  ])("at a purity of %f, its pinch is a tangent one: %s", (purity, tangent) => {
    const { pinch } = linesAt(purity, 2);
    expect(pinch.tangent).toBe(tangent);
    expectNear(pinch.reflux / ok(solver.leastVapor(ethanolAndWater(purity))).reflux, 1, 0.005);
    expect(linesAt(purity, 1.01 * pinch.reflux).blocked).toEqual([]);
    expect(linesAt(purity, 0.95 * pinch.reflux).blocked).not.toEqual([]);
  });

  test("has no pinch past the azeotrope", () => {
    const { pinch, blocked } = linesAt(0.97, 50);
    expect(pinch).toBeNull();
    expect(Math.max(...blocked.flat().map(([x]) => x))).toBeCloseTo(0.97, 3);
  });
});

describe("the rough size", () => {
  const column = debutanizer();
  const { profile } = ok(solver.design(column));
  const sizeOf = (trays, of = column) => ok(solver.roughSize(of, { profile, ...trays }));

  test("counts trays without the reboiler, and their height", () => {
    expect(profile).toHaveLength(27);
    expect(sizeOf({ efficiency: 0.65, spacing: 0.5 })).toMatchObject({ trays: 40, height: 23.5 });
  });

  test("has an area that follows the flow, and the share of flooding", () => {
    const { diameter } = sizeOf({});
    expectNear(sizeOf({ flooding: 0.2 }).diameter, 2 * diameter, 1e-9);
    expectNear(
      sizeOf({}, { ...column, flowUnit: "kmol/h" }).diameter,
      diameter / Math.sqrt(3.6),
      1e-9,
    );
    expect(sizeOf({ spacing: 0.3 }).diameter).toBeGreaterThan(1.1 * diameter);
  });

  test("says what it lacks, and refuses a percentage or a foreign profile", () => {
    const unitless = sizeOf({}, { ...column, flowUnit: undefined });
    expect([unitless.diameter, codesOf(unitless)]).toEqual([null, ["no-diameter"]]);
    expect(codesOf(solver.roughSize(column, { profile, efficiency: 70 }))).toEqual(["bad-trays"]);
    expect(codesOf(solver.roughSize(ethanolAndWater(0.8), { profile }))).toEqual(["bad-profile"]);
  });
});
