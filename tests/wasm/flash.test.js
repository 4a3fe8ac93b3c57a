import { describe, expect, test } from "vitest";
import { codesOf, messagesOf, sum } from "../support/cases.js";
import { keys, mixtureOf, namedColumn } from "../support/named.js";
import { seeded, times } from "../support/random.js";
import { expectPlainJson, ok, solver } from "../support/solver.js";

const ATMOSPHERE = 101.325;
const flash = (fractions, conditions, more) =>
  solver.flash(mixtureOf(Object.keys(fractions), more), {
    fractions: Object.values(fractions),
    ...conditions,
  });
const within = (actual, expected, margin) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(margin);

describe("measured figures", () => {
  test.each([
    [{ benzene: 0.5, toluene: 0.5 }, "peng-robinson", 365.3, 0.713],
    [{ methanol: 0.4, water: 0.6 }, "nrtl", 348.5, 0.729],
    [{ ethanol: 0.1, water: 0.9 }, "nrtl", 359.6, 0.44],
  ])("%j boils at 1 atm", (fractions, model, kelvin, first) => {
    const bubble = ok(flash(fractions, { pressure: ATMOSPHERE, vaporFraction: 0 }));
    expect(bubble.model).toBe(model);
    within(bubble.temperature, kelvin, 1);
    within(bubble.vapor[0], first, 0.02);
    expectPlainJson(bubble);
  });

  test.each([
    ["propane", 300, 998],
    ["propane", 365, 3890],
    ["n-hexane", 298.15, 20.2],
    ["water", 393.15, 198.7],
  ])("%s at %f K has a vapor pressure of %f kPa", (name, temperature, pressure) => {
    const found = ok(flash({ [name]: 1 }, { temperature, vaporFraction: 0.5 }));
    within(found.pressure / pressure, 1, 0.025);
  });

  test("enthalpy counts from the ideal gas at 298.15 K, in kJ/mol", () => {
    const at = (pressure) => ok(flash({ "n-hexane": 1 }, { temperature: 298.15, pressure }));
    within(at(0.1).enthalpy, 0, 0.005);
    within(at(ATMOSPHERE).enthalpy, -31.6, 0.7);
  });

  test("latent heats are those at the case's pressure, where there is one", () => {
    const at = (pressure) =>
      ok(solver.latentHeats(mixtureOf(["water", "tar", "propane"], { pressure }))).latentHeats;
    within(at(undefined)[0], 40.66, 0.05);
    within(at(1000)[0], 36.3, 0.7);
    expect(at(5000).slice(1)).toEqual([null, null]);
    expect(codesOf(solver.latentHeats(mixtureOf(["water"], { pressure: 1e6 })))).toEqual([
      "bad-pressure",
    ]);
  });
});

test.each([
  [["methane", "ethane", "propane", "n-pentane"], 50, 5000],
  [["propylene", "propane"], 50, 4000],
  [["propane", "n-hexadecane"], 10, 500],
  [["benzene", "toluene", "cumene", "n-decane"], 1, 2000],
  [["acetone", "methanol", "water"], 5, 500],
  [["acetone", "chloroform", "benzene"], 5, 500],
])("any two conditions give the third, and the balance closes: %j", (names, low, high) => {
  const random = seeded(names.length + low);
  for (let n = 0; n < 30; n++) {
    const amounts = times(names.length, () => 0.2 + random.next());
    const fractions = amounts.map((amount) => amount / sum(amounts));
    const pressure = low * (high / low) ** random.next();
    const vaporFraction = random.pick([0, 1, random.next(), random.next()]);
    const by = (conditions) => ok(solver.flash(mixtureOf(names), { fractions, ...conditions }));
    const first = by({ pressure, vaporFraction });
    const { temperature } = first;
    for (const found of [
      first,
      by({ temperature, vaporFraction }),
      by({ temperature, pressure }),
    ]) {
      within(found.pressure / pressure, 1, 1e-7);
      within(found.vaporFraction, vaporFraction, 1e-5);
      within(found.enthalpy, first.enthalpy, 1e-3);
      for (const [i, z] of fractions.entries()) {
        const [x, y] = [found.liquid[i], found.vapor[i]];
        within(x + found.vaporFraction * (y - x), z, 1e-8);
        within(found.k[i] * x, y, 1e-8);
      }
    }
  }
});

test.each([
  ["n-butane", 1000, 325],
  ["n-hexadecane", 20, 260],
  ["n-hexadecane", 20, 340],
])(
  "a feed of propane and %s at %i kPa and %i K has the q of its flash",
  (heavy, pressure, temperature) => {
    const column = namedColumn({ propane: 50, [heavy]: 50 }, keys("propane", heavy), {
      pressure,
      feed: { temperature },
    });
    const { vaporFraction } = ok(
      solver.flash(column, { fractions: [0.5, 0.5], temperature, pressure }),
    );
    within(vaporFraction, 0.5, 0.4);
    within(ok(solver.solve(column)).streams[1].q, 1 - vaporFraction, 1e-6);
  },
);

describe("one phase", () => {
  const half = { benzene: 0.5, toluene: 0.5 };

  test.each([
    [330, 0, "liquid"],
    [400, 1, "vapor"],
  ])("at %i K has the mixture's composition", (temperature, vaporFraction, phase) => {
    const found = ok(flash(half, { temperature, pressure: ATMOSPHERE }));
    expect(found).toMatchObject({ vaporFraction, diagnostics: [] });
    within(found[phase][0], 0.5, 1e-12);
    expect(found.vapor[0]).toBeGreaterThan(found.liquid[0] + 0.15);
  });

  test("far from any other says that its K mean nothing", () => {
    const found = ok(flash(half, { temperature: 900, pressure: 8000 }));
    expect(found).toMatchObject({ vaporFraction: 1, k: [1, 1] });
    expect(codesOf(found)).toEqual(["one-phase", "outside-data"]);
  });
});

test("an absent compound has the K of a trace, if the model knows it", () => {
  const boiling = { pressure: ATMOSPHERE, vaporFraction: 0 };
  const model = { model: "unifac" };
  const trace = ok(flash({ ethanol: 1e-9, water: 1 }, boiling, model));
  const absent = ok(flash({ ethanol: 0, water: 1, tar: 0, ammonia: 0 }, boiling, model));
  within(absent.k[0] / trace.k[0], 1, 1e-6);
  expect(absent.k.slice(2)).toEqual([null, null]);
  expect(absent.vapor).toEqual([0, 1, 0, 0]);
});

test.each([
  [{ acetone: 0.5, benzene: 0.5 }, "peng-robinson", 100, ["not-ideal", "unknown-pair"]],
  [{ ethanol: 0.5, water: 0.5 }, "unifac", 1000, ["model-range", "better-model"]],
  [{ ammonia: 0.5, water: 0.5 }, undefined, 100, ["outside-data"]],
  [{ benzene: 0.5, water: 0.5 }, undefined, 100, ["two-liquids"]],
  [{ "n-hexane": 0.5, water: 0.5 }, "peng-robinson", 100, ["not-ideal", "two-liquids"]],
  [{ propane: 0.01, aniline: 0.99 }, "unifac", 300, ["better-model", "supercritical"]],
])("%j by %s at %i kPa is warned of", (fractions, model, pressure, codes) => {
  expect(codesOf(ok(flash(fractions, { pressure, vaporFraction: 0 }, { model })))).toEqual(codes);
});

test.each([
  [{ fractions: [40, 60] }, "fractions", "sum of 100"],
  [{ fractions: [1] }, "fractions", "for 2 components"],
  [{ fractions: [1.5, -0.5] }, "fractions", "0 or more"],
  [{ fractions: undefined }, "fractions", "missing"],
  [{ temperature: 300 }, "temperature", "exactly two"],
  [{ vaporFraction: undefined }, "temperature", "exactly two"],
  [{ vaporFraction: 1.2 }, "vaporFraction", "from 0 to 1"],
  [{ pressure: 0 }, "pressure", "absolute pressure"],
  [{ pressure: 9000 }, "pressure", "critical point"],
  [{ pressure: undefined, temperature: 500 }, "temperature", "critical point"],
  [{ pressure: undefined, temperature: -5 }, "temperature", "from 20 to 1500 K"],
])("%j is refused at %s", (change, path, words) => {
  const conditions = { pressure: 500, vaporFraction: 0, ...change };
  const found = flash({ propane: 0.5, "n-butane": 0.5 }, conditions);
  expect(found).toMatchObject({ status: "invalid", diagnostics: [{ path }] });
  expect(messagesOf(found)).toContain(words);
});

test("a mixture that cannot be described is refused by name", () => {
  const at = { temperature: 300, pressure: 100 };
  expect(flash({ tar: 0.5, benzene: 0.5 }, at).diagnostics).toMatchObject([
    { code: "unknown-compound", component: "tar" },
  ]);
  expect(flash({ ammonia: 0.5, water: 0.5 }, at, { model: "unifac" }).diagnostics).toMatchObject([
    { code: "no-data", component: "ammonia" },
  ]);
  for (const input of [null, 3, {}, { components: [] }])
    expect(solver.flash(input, { fractions: [], ...at }).status).toBe("invalid");
});

test("every call takes the molar masses for a spec by mass from the compounds", () => {
  const specs = keys("benzene", "toluene").map((spec) => ({
    ...spec,
    measure: "purity",
    basis: "mass",
  }));
  const column = namedColumn({ benzene: 50, toluene: 50 }, specs, { model: "peng-robinson" });
  const { profile, streams } = ok(solver.leastVapor(column));
  const [benzene, toluene] = streams[0].flows;
  within((78.114 * benzene) / (78.114 * benzene + 92.141 * toluene), 0.98, 1e-4);
  ok(solver.roughSize(column, { profile }));
  ok(solver.stagesOfTrays(column, { trays: 20, streamTrays: [10] }));
  expect(codesOf(ok(solver.volatilities(column)))).not.toContain("ends-unknown");
  expect(ok(solver.settle(column)).case.components[0]).not.toHaveProperty("molarMass");
});

test.each([{ pressure: 50 }, { pressure: 60 }, { temperature: 320 }])(
  "a vapor whose first drop nearly splits in two has a dew point at %j",
  (conditions) => {
    for (const y of times(60, (n) => 0.78 + n / 1000)) {
      const dew = ok(
        flash({ tetrahydrofuran: y, water: 1 - y }, { ...conditions, vaporFraction: 1 }),
      );
      const [tetrahydrofuran, water] = dew.liquid;
      const bubble = ok(flash({ tetrahydrofuran, water }, { ...conditions, vaporFraction: 0 }));
      within(bubble.vapor[0], y, 1e-8);
    }
  },
);
