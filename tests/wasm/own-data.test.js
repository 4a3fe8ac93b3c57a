// The user's own compounds, pairs and petroleum cuts.
import { describe, expect, test } from "vitest";
import { codesOf, edited, messagesOf, sum } from "../support/cases.js";
import { keys, mixtureOf, namedColumn } from "../support/named.js";
import { seeded, times } from "../support/random.js";
import { expectNear, expectPlainJson, ok, solver } from "../support/solver.js";

const ATMOSPHERE = 101.325;
const boiling = (mixture, x, pressure = ATMOSPHERE) =>
  ok(solver.flash(mixture, { fractions: [x, 1 - x], pressure, vaporFraction: 0 }));

describe("a compound", () => {
  const CONSTANTS = { boilingPoint: 383.8, criticalTemperature: 591.8, criticalPressure: 4106 };
  const ANTOINE = [13.932, 3056.96, -55.525];
  const withToluene = (name, constants, model) =>
    namedColumn({ benzene: 50, [name]: 50 }, keys("benzene", name), {
      model,
      components: [{ name: "benzene" }, { name, ...constants }],
    });
  const reflux = (...what) => ok(solver.leastVapor(withToluene(...what))).reflux;

  test.each([
    ["constants", CONSTANTS, "peng-robinson"],
    ["constants", CONSTANTS, "nrtl"],
    ["constants", { ...CONSTANTS, boilingPoint: undefined, acentricFactor: 0.264 }, "nrtl"],
    ["constants", { ...CONSTANTS, acentricFactor: 0.264 }, "peng-robinson"],
    ["antoine", { antoine: ANTOINE }, "nrtl"],
    ["antoine", { ...CONSTANTS, antoine: ANTOINE }, "peng-robinson"],
    ["boiling-point", { boilingPoint: 383.8 }, "nrtl"],
    ["cut", { boilingPoint: 383.8, specificGravity: 0.872 }, "peng-robinson"],
  ])("toluene as %s %j by %s is within 5% of the table's", (definition, constants, model) => {
    expectNear(reflux("mine", constants, model) / reflux("toluene", {}, model), 1, 0.05);
    const facts = ok(solver.mixture(withToluene("mine", constants, model)));
    expect(facts.components.map((each) => each.definition)).toEqual(["table", definition]);
    expectNear(facts.components[1].boilingPoint, 383.8, 0.5);
    expectPlainJson(facts);
  });

  test("a boiling point alone is said to be rough, and serves no equation of state", () => {
    const rough = (model) => solver.leastVapor(withToluene("mine", { boilingPoint: 383.8 }, model));
    expect(codesOf(ok(rough("nrtl")))).toEqual(["rough-compound", "unknown-pair"]);
    expect(rough("peng-robinson")).toMatchObject({
      status: "invalid",
      diagnostics: [{ code: "no-data", component: "mine" }],
    });
  });

  test("a constant overrides the table's, and keeps the compound's pairs", () => {
    const mixture = { components: [{ name: "ethanol", boilingPoint: 353 }, { name: "water" }] };
    expectNear(boiling(mixture, 1).temperature, 353, 0.01);
    expect(ok(solver.mixture(mixture)).pairs[0].source).toBe("measured");
  });

  test.each([
    [{ boilingPoint: -5 }, "boilingPoint", "-5 K"],
    [{ ...CONSTANTS, criticalTemperature: 318.6 }, "criticalTemperature", "318.6 K"],
    [{ ...CONSTANTS, criticalPressure: 41.06 }, "criticalPressure", "41.06 kPa"],
    [{ ...CONSTANTS, criticalPressure: undefined }, "criticalPressure", "both"],
    [{ ...CONSTANTS, boilingPoint: undefined }, "boilingPoint", "Give its boiling point"],
    [{ ...CONSTANTS, acentricFactor: 0.9 }, "acentricFactor", "about 0.26"],
    [{ antoine: [4.078, 1343.9, -53.8] }, "antoine", "their form"],
    [{ antoine: ANTOINE, boilingPoint: 400 }, "boilingPoint", "400 K"],
    [{ boilingPoint: 383.8, specificGravity: 1.5 }, "specificGravity", "1.5"],
  ])("%j is refused at %s", (constants, field, words) => {
    const found = solver.solve(withToluene("mine", constants, "nrtl"));
    expect(found).toMatchObject({
      status: "invalid",
      diagnostics: [{ code: "bad-constants", path: `components.1.${field}` }],
    });
    for (const word of ["mine", words]) expect(messagesOf(found)).toContain(word);
  });
});

describe("a pair", () => {
  const NAMES = ["acetone", "1-butanol"];
  const withPair = (data, names = NAMES, model = undefined) =>
    mixtureOf(names, { model, pairs: [{ between: names, ...data }] });
  const pointsOf = (mixture, count, pressure) =>
    times(count, (n) => {
      const x = (n + 0.5) / count;
      const { vapor, temperature } = boiling(mixture, x, pressure);
      return { x, y: vapor[0], temperature };
    });
  const KNOWN = [
    { a12: 0, b12: 350, a21: 0, b21: 120, alpha: 0.3 },
    { a12: -0.8, b12: 240, a21: 2.4, b21: -300, alpha: 0.3 },
    { a12: 0, b12: -260, a21: 0, b21: 90, alpha: 0.3 },
    { a12: 0.6, b12: 0, a21: 1.2, b21: 0, alpha: 0.47 },
  ];

  test("typed NRTL parameters give their activity coefficients", () => {
    const nrtl = { a12: 0.5, b12: 100, a21: -0.2, b21: 300, alpha: 0.3 };
    const ideal = { a12: 0, b12: 0, a21: 0, b21: 0, alpha: 0.3 };
    const at = { fractions: [1e-9, 1], temperature: 350, vaporFraction: 0 };
    const k = (given) => ok(solver.flash(withPair({ nrtl: given }), at)).k[0];
    const [tau12, tau21] = [0.5 + 100 / 350, -0.2 + 300 / 350];
    expectNear(Math.log(k(nrtl) / k(ideal)), tau21 + tau12 * Math.exp(-0.3 * tau12), 1e-6);
  });

  test("holds in whichever order the case lists its components", () => {
    const mixture = withPair({ nrtl: KNOWN[1] });
    const swapped = edited(mixture, ({ components }) => components.reverse());
    expectNear(boiling(swapped, 0.8).vapor[1], boiling(mixture, 0.2).vapor[0], 1e-9);
  });

  test.each(
    KNOWN.flatMap((nrtl) => ["x y temperature", "x y", "x temperature"].map((has) => [nrtl, has])),
  )("points made from %j, with %s, are fitted back to their curve", (nrtl, has) => {
    const truth = withPair({ nrtl });
    const points = pointsOf(truth, 12).map((point) =>
      Object.fromEntries(has.split(" ").map((key) => [key, point[key]])),
    );
    const fitted = withPair({ points });
    for (const { x, y, temperature } of pointsOf(truth, 17)) {
      const found = boiling(fitted, x);
      expectNear(found.vapor[0], y, has.includes("y") ? 0.003 : 0.01);
      expectNear(found.temperature, temperature, 0.3);
    }
    expect(ok(solver.mixture(fitted))).toMatchObject({
      model: "nrtl",
      diagnostics: [],
      pairs: [{ source: "typed", basis: expect.stringContaining("12 points") }],
    });
  });

  test.each([[[0.1, 0.3, 0.6]], [[0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9]]])(
    "an x–y table at %j, of a pair that boils over 100 K, is followed with modest parameters",
    (liquids) => {
      const names = ["water", "solvent"];
      const points = liquids.map((x) => ({
        x,
        y: Number((((18 + 12 * x) * x) / (1 + (17 + 12 * x) * x)).toFixed(3)),
      }));
      const mixture = edited(withPair({ points }, names), ({ components }) => {
        const constants = { boilingPoint: 477.45, criticalTemperature: 721.7 };
        Object.assign(components[1], constants, { criticalPressure: 4520 });
      });
      for (const { x, y } of points) expectNear(boiling(mixture, x).vapor[0], y, 0.01);
      const { a12, b12, a21, b21 } = ok(solver.mixture(mixture)).pairs[0].nrtl;
      expectNear([a12 + b12 / 400, a21 + b21 / 400], [0, 0], 3);
    },
  );

  test("scattered points give a curve nearer the truth than they are", () => {
    const random = seeded(3);
    for (const nrtl of KNOWN) {
      const exact = pointsOf(withPair({ nrtl }), 15);
      const points = exact.map(({ x, y }) => ({
        x,
        y: y + 0.1 * y * (1 - y) * (random.next() - 0.5),
      }));
      for (const { x, y, temperature } of exact) {
        const found = boiling(withPair({ points }), x);
        expectNear(found.vapor[0], y, 0.01);
        expectNear(found.temperature, temperature, 1);
      }
    }
  });

  test("points made from a kij are fitted back to it", () => {
    const names = ["propane", "n-pentane"];
    const points = pointsOf(withPair({ kij: 0.06 }, names), 6, 1000);
    const mixture = { ...withPair({ points }, names, "peng-robinson"), pressure: 1000 };
    expectNear(ok(solver.mixture(mixture)).pairs[0].kij, 0.06, 1e-3);
  });

  test("a textbook's binary needs two boiling points and an x–y table", () => {
    const points = times(9, (n) => (n + 1) / 10).map((x) => ({ x, y: (2.5 * x) / (1 + 1.5 * x) }));
    const column = namedColumn({ A: 50, Z: 50 }, keys("A", "Z", 0.95), {
      model: "nrtl",
      components: [
        { name: "A", boilingPoint: 353 },
        { name: "Z", boilingPoint: 384 },
      ],
      pairs: [{ between: ["A", "Z"], points }],
    });
    for (const [x, y] of ok(solver.mcCabeThiele(column, { reflux: 2 })).real.equilibrium)
      expectNear(y, (2.5 * x) / (1 + 1.5 * x), 0.003);
    // Underwood's Rmin at an α of 2.5, from which the real one differs by the heat effects.
    expectNear(ok(solver.leastVapor(column)).reflux, 1.1, 0.11);
  });

  // Perry's Chemical Engineers' Handbook has these for methanol and water at 1 atm.
  test("two polar liquids with only their boiling points follow their table", () => {
    const vapors = { 0.02: 0.134, 0.1: 0.418, 0.2: 0.579, 0.4: 0.729, 0.6: 0.825, 0.8: 0.915 };
    const points = Object.entries(vapors).map(([x, y]) => ({ x: Number(x), y }));
    const mixture = edited(withPair({ points }, ["A", "Z"]), ({ components }) => {
      [components[0].boilingPoint, components[1].boilingPoint] = [337.7, 373.15];
    });
    for (const { x, y } of points) expectNear(boiling(mixture, x).vapor[0], y, 0.007);
    const [light, heavy] = ok(solver.latentHeats(mixture)).latentHeats;
    expectNear([light / 35.2, heavy / 40.7], [1, 1], 0.06);
  });

  test.each([
    [[0.66, 0.9, 0.86, 0.97, 0.95], "ok", "poor-fit"],
    [[0.9, 0.3, 0.95, 0.5, 0.99], "invalid", "bad-point"],
  ])("vapors of %j, which no liquid gives, are %s with %s", (vapors, status, code) => {
    const points = vapors.map((y, n) => ({ x: (n + 1) / 6, y }));
    const found = solver.mixture(withPair({ points }));
    expect([found.status, codesOf(found)]).toEqual([status, [code]]);
  });

  test("parameters of another model are said to be unused", () => {
    const found = ok(solver.mixture(withPair({ kij: 0.1 }, NAMES, "nrtl")));
    expect([codesOf(found), found.pairs[0].source === "typed"]).toEqual([["pair-unused"], false]);
  });

  test.each([
    [{ kij: 3 }, "pairs.0.kij", "is 3"],
    [{ kij: 0, nrtl: KNOWN[0] }, "pairs.0", "exactly one"],
    [{ nrtl: { ...KNOWN[0], alpha: 30 } }, "pairs.0.nrtl", "is 30"],
    [{ nrtl: { ...KNOWN[0], a12: 350 } }, "pairs.0.nrtl", "swapped"],
    [{ between: ["acetone", "tar"], kij: 0 }, "pairs.0.between", "“tar”"],
    [{ points: [{ x: 40, y: 0.7 }] }, "pairs.0.points", "Point 1 of"],
    [{ points: [{ x: 0.4, y: 0.7 }, { x: 0.5 }] }, "pairs.0.points", "Point 2 of"],
    [{ points: [{ x: 0.4, temperature: -10 }] }, "pairs.0.points", "-10 K"],
    [{ points: [{ x: 1, y: 1 }] }, "pairs.0.points", "pure liquids"],
  ])("%j is refused at %s", (data, path, words) => {
    const found = solver.mixture(withPair(data));
    expect(found).toMatchObject({ status: "invalid", diagnostics: [{ path }] });
    for (const word of ["acetone", words]) expect(messagesOf(found)).toContain(word);
  });

  test("too many points are refused", () => {
    const points = times(201, () => ({ x: 0.5, y: 0.7 }));
    expect(codesOf(solver.mixture(withPair({ points })))).toEqual(["too-many-pairs"]);
  });
});

describe("a boiling curve", () => {
  const curveOf = (kelvins, volumes = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 1]) =>
    kelvins.map((temperature, n) => ({ volume: volumes[n], temperature }));
  const KEROSENE = { points: curveOf([420, 440, 463, 480, 497, 522, 545]), specificGravity: 0.8 };
  const cutsOf = (more) => ok(solver.cuts({ ...KEROSENE, ...more })).cuts;

  test("gives cuts of one Watson K, which add up to the whole and its gravity", () => {
    const cuts = cutsOf({});
    const total = (each) => sum(cuts.map(each));
    expect(cuts).toHaveLength(10);
    expectNear([total((c) => c.volumeFraction), total((c) => c.moleFraction)], [1, 1], 1e-9);
    expectNear(
      total((cut) => cut.volumeFraction * cut.specificGravity),
      0.8,
      1e-9,
    );
    const watson = cuts.map((cut) => Math.cbrt(1.8 * cut.boilingPoint) / cut.specificGravity);
    expectNear(watson, Array(10).fill(watson[0]), 1e-9);
    expectNear(
      cuts.map((cut) => cut.boilingPoint),
      times(10, (n) => 426.25 + 12.5 * n),
      1,
    );
  });

  test.each([0, 1])("ten cuts boil as forty do, at a vapor fraction of %i", (vaporFraction) => {
    const [few, many] = [10, 40].map((count) => {
      const cuts = cutsOf({ count });
      const components = cuts.map(({ boilingPoint, specificGravity }, n) => ({
        name: `Cut ${n}`,
        boilingPoint,
        specificGravity,
      }));
      const fractions = cuts.map(({ moleFraction }) => moleFraction);
      return ok(solver.flash({ components }, { fractions, pressure: ATMOSPHERE, vaporFraction }));
    });
    expectNear(few.temperature, many.temperature, 0.3);
  });

  test("by ASTM D86 is narrower than the true one, about the same middle", () => {
    const [plain, widened] = [cutsOf({ count: 40 }), cutsOf({ count: 40, method: "astm-d86" })];
    const middleOf = (cuts) => sum(cuts.map((cut) => cut.volumeFraction * cut.boilingPoint));
    expect(widened[0].boilingPoint).toBeLessThan(plain[0].boilingPoint - 15);
    expect(widened.at(-1).boilingPoint).toBeGreaterThan(plain.at(-1).boilingPoint + 5);
    expectNear(middleOf(widened), middleOf(plain), 3);
  });

  test.each([
    [{ count: 51 }, "count", "2 to 50"],
    [{ specificGravity: 45 }, "specificGravity", "is 45"],
    [{ specificGravity: 0.55 }, "specificGravity", "petroleum does not have"],
    [{ points: curveOf([420, 440, 430, 480]) }, "points", "Point 3"],
    [{ points: curveOf([420, 440, 463, 480]) }, "points", "to 50%"],
    [{ points: curveOf([420, 480, 545], [0, 50, 100]) }, "points", "Point 2"],
  ])("%j is refused at %s", (change, path, words) => {
    const found = solver.cuts({ ...KEROSENE, ...change });
    expect(found).toMatchObject({ status: "invalid", diagnostics: [{ code: "bad-curve", path }] });
    expect(messagesOf(found)).toContain(words);
  });
});
