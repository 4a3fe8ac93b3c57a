// The models against measurements, and against a separate implementation of the same models.
import { describe, expect, test } from "vitest";
import { codesOf, rowsOf, sum } from "../support/cases.js";
import { keys, mixtureOf, namedColumn } from "../support/named.js";
import { expectNear, ok, solver } from "../support/solver.js";
import { expectMeetsCase } from "../support/specs.js";

const pairOf = (names, more) => ok(solver.mixture(mixtureOf(names, more))).pairs[0];

test.each(rowsOf("flashes"))("the flash of $name", ({ case: mixture, options, expect: wanted }) => {
  const found = ok(solver.flash(mixture, options));
  expectNear([found.temperature, found.enthalpy], [wanted.temperature, wanted.enthalpy], 0.02);
  expectNear([found.liquid, found.vapor], [wanted.liquid, wanted.vapor], 2e-4);
});

// The pairs were fitted to these among others, so they check the code and not the data.
test("the median pair's bubble pressures are within 1%, and nine in ten within 4%", () => {
  const misses = rowsOf("bubble-points").map(({ pair, model, points }) => {
    const each = points.map(([temperature, x, pressure]) => {
      const conditions = { fractions: [x, 1 - x], temperature, vaporFraction: 0 };
      const found = solver.flash(mixtureOf(pair, { model }), conditions);
      return found.status === "ok" ? Math.abs(found.pressure / pressure - 1) : 1;
    });
    return sum(each) / each.length;
  });
  const shareWithin = (margin) => misses.filter((miss) => miss <= margin).length / misses.length;
  expect(shareWithin(0.01)).toBeGreaterThan(0.5);
  expect(shareWithin(0.04)).toBeGreaterThanOrEqual(0.9);
});

describe("azeotropes that no fit saw", () => {
  const rows = rowsOf("azeotropes");
  // It boils 0.06 K below water, which is less than the model can tell.
  const MISSED = "n-butyric acid, water";

  test.each(rows.filter(({ x1, name }) => x1 !== null && name !== MISSED))("$name", (row) => {
    const { azeotrope, splits } = pairOf(row.pair, { pressure: row.pressure });
    expectNear(azeotrope.fraction, row.x1, 0.05);
    expectNear(azeotrope.temperature, row.temperature, 1.5);
    if (row.source.endsWith("two liquids")) expect(splits).toBe(true);
  });

  test(`${MISSED} boil at the temperature of theirs`, () => {
    const { pair, pressure, x1, temperature } = rows.find(({ name }) => name === MISSED);
    const conditions = { fractions: [x1, 1 - x1], pressure, vaporFraction: 0 };
    const found = ok(solver.flash(mixtureOf(pair), conditions));
    expectNear(found.temperature, temperature, 1.5);
  });

  test.each(rows.filter(({ x1 }) => x1 === null))("$name have none", ({ pair, pressure }) => {
    const found = pairOf(pair, { pressure });
    expect([found.azeotrope, found.splits]).toEqual([undefined, false]);
  });

  test.each([
    ["acetone", "methanol", 0.79, 55.5],
    ["acetone", "chloroform", 0.35, 64.5],
    ["ethanol", "benzene", 0.45, 67.9],
    ["benzene", "cyclohexane", 0.54, 77.6],
    ["tetrahydrofuran", "water", 0.82, 63.8],
  ])("%s and %s, in one liquid", (first, second, fraction, celsius) => {
    const { azeotrope, splits } = pairOf([first, second]);
    expect(splits).toBe(false);
    expectNear(azeotrope.fraction, fraction, 0.03);
    expectNear(azeotrope.temperature - 273.15, celsius, 1);
  });
});

// Mole fractions under 101.325 kPa of the gas at 25 °C, from the IUPAC Solubility Data Series.
test.each([
  ["carbon dioxide", 6.15e-4],
  ["nitrogen", 1.18e-5],
  ["oxygen", 2.29e-5],
  ["methane", 2.55e-5],
])("%s dissolves in water by its Henry's constant", (gas, solubility) => {
  const conditions = { fractions: [0.02, 0.98], temperature: 298.15, pressure: 101.325 + 3.17 };
  const found = ok(solver.flash(mixtureOf([gas, "water"]), conditions));
  expect([found.model, codesOf(found)]).toEqual(["nrtl", []]);
  expectNear(found.liquid[0] / solubility, 1, 0.04);
});

// Mole fractions at 25 °C, from the same series.
test.each([
  ["n-hexane", 5.3e-4],
  ["benzene", 3.1e-3],
])("by Peng–Robinson, %s dissolves about as much water as it does", (oil, solubility) => {
  const at = { fractions: [1e-9, 1], temperature: 298.15, vaporFraction: 0 };
  const { k, pressure } = ok(
    solver.flash(mixtureOf(["water", oil], { model: "peng-robinson" }), at),
  );
  expectNear(3.17 / (k[0] * pressure) / solubility, 1, 0.25);
});

// Measured: 98.9 J/mol, in J. Chem. Soc., Faraday Trans. 1 79 (1983) 2657.
test("PPR78 gives cold ethylene and ethane about their excess Gibbs energy", () => {
  const temperature = 161.39;
  const boiling = (x) => {
    const conditions = { fractions: [x, 1 - x], temperature, vaporFraction: 0 };
    return ok(solver.flash(mixtureOf(["ethylene", "ethane"]), conditions));
  };
  const { k, pressure } = boiling(0.5);
  const lnGammas = [1, 0].map((x, i) => Math.log((k[i] * pressure) / boiling(x).pressure));
  expectNear((8.314 * temperature * sum(lnGammas)) / 2, 98.9, 20);
});

test("carbon dioxide lies between methane and ethane in a demethanizer", () => {
  const flows = { methane: 60, "carbon dioxide": 3, ethane: 22, propane: 15 };
  const column = namedColumn(flows, keys("methane", "ethane"), { pressure: 2500, topQ: 0 });
  const [methane, dioxide, ethane] = ok(solver.leastVapor(column)).streams[0].flows;
  expect(dioxide / 3).toBeGreaterThan(ethane / 22);
  expect(dioxide / 3).toBeLessThan(0.5 * (methane / 60));
});

test("water takes acetone past its azeotrope with methanol, to 99.4%", () => {
  const column = {
    ...mixtureOf(["acetone", "methanol", "water"], {
      version: 1,
      model: "nrtl",
      flowUnit: "kmol/h",
    }),
    streams: [
      { name: "D", kind: "distillate" },
      { name: "S", kind: "feed", flows: [0, 0, 1100] },
      { name: "F", kind: "feed", flows: [270, 270, 0] },
      { name: "B", kind: "bottoms" },
    ],
    specs: [
      { stream: "D", component: "acetone", measure: "purity", min: 0.994 },
      { stream: "D", component: "acetone", measure: "recovery", min: 0.994 },
    ],
  };
  expectMeetsCase(column, ok(solver.leastVapor(column)));
});

describe("the model that suits a mixture", () => {
  test.each([
    [{ benzene: 50, toluene: 50 }, 100, "peng-robinson"],
    [{ ethanol: 10, water: 90 }, 100, "nrtl"],
    [{ methanol: 50, water: 50 }, 1500, "nrtl"],
    [{ "carbon dioxide": 30, water: 70 }, 3000, "nrtl"],
    [{ "carbon dioxide": 30, methanol: 70 }, 3000, "peng-robinson"],
    [{ propane: 50, "n-butane": 49, methanol: 1 }, 1500, "peng-robinson"],
    [{ "n-hexane": 50, "n-heptane": 49, methanol: 1 }, 100, "nrtl"],
  ])("%j at %i kPa is %s", (flows, pressure, model) => {
    const column = namedColumn(flows, [], { pressure, model: undefined });
    expect(ok(solver.mixture(column)).model).toBe(model);
  });
});

describe("an answer says what it rests on", () => {
  const codesFor = (flows, more) =>
    codesOf(ok(solver.leastVapor(namedColumn(flows, keys(...Object.keys(flows)), more))));

  test("a measured pair has its range and its miss, and an estimated one neither", () => {
    const measured = pairOf(["ethanol", "water"]);
    expect(measured).toMatchObject({ source: "measured", miss: expect.any(Number) });
    expect(measured.range[0] < 351 && measured.range[1] > 373).toBe(true);
    expect(pairOf(["acetone", "n-hexadecane"])).toMatchObject({
      source: "estimated",
      basis: expect.stringContaining("UNIFAC"),
      range: null,
    });
  });

  test("a trace matters only when a spec names it", () => {
    const flows = { methanol: 50, water: 49, ethanol: 1 };
    const matter = (specs) =>
      ok(solver.mixture(namedColumn(flows, specs))).pairs.filter(({ matters }) => matters);
    expect(matter([]).map(({ between }) => between)).toEqual([["methanol", "water"]]);
    expect(matter(keys("methanol", "ethanol"))).toHaveLength(3);
  });

  test("a column outside the measured range says so", () => {
    const flows = { acetone: 50, toluene: 50 };
    expect(codesFor(flows, { model: "nrtl" })).toEqual([]);
    expect(codesFor(flows, { model: "nrtl", pressure: 900 })).toContain("outside-data");
  });

  test("a case that names UNIFAC keeps it, and is offered NRTL", () => {
    const column = namedColumn({ methanol: 40, water: 60 }, keys("methanol", "water"), {
      model: "unifac",
    });
    expect(ok(solver.leastVapor(column))).toMatchObject({
      model: "unifac",
      diagnostics: [{ code: "better-model", message: expect.stringContaining("NRTL") }],
    });
  });
});
