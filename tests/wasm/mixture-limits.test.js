// Which model is chosen, and what is said where a mixture cannot be distilled or described.
import { describe, expect, test } from "vitest";
import { realModelFor, withVolatilities } from "../../wasm/src/model/with-volatilities.ts";
import { codesOf, edited, messagesOf } from "../support/cases.js";
import { ethanolAndWater, keys, namedColumn, overhead } from "../support/named.js";
import { expectNear, ok, solver } from "../support/solver.js";

const unifac = { model: "unifac" };
const lastTwo = (flows, more) => namedColumn(flows, keys(...Object.keys(flows).slice(-2)), more);

describe("the choice of a model", () => {
  test.each([
    [{ propane: 1, "n-butane": 1 }, 1500, "peng-robinson"],
    [{ hydrogen: 0.1, "carbon dioxide": 1, propane: 1 }, 2000, "peng-robinson"],
    [{ methanol: 1, water: 1 }, 100, "nrtl"],
    [{ water: 0.001, benzene: 1, toluene: 1 }, 100, "nrtl"],
    [{ water: 0.001, propane: 1, "n-butane": 1 }, 1500, "peng-robinson"],
    [{ ammonia: 0, benzene: 1, toluene: 1 }, 100, "peng-robinson"],
    [{ ammonia: 1, water: 1 }, 100, "nrtl"],
  ])("%j at %i kPa gets %s", (flows, pressure, model) => {
    const column = lastTwo(flows, { pressure, model: undefined });
    const found = ok(solver.volatilities(column));
    expect(found.model).toBe(model);
    expect([withVolatilities(column, found).model, realModelFor(column, solver)]).toEqual([
      model,
      model,
    ]);
  });

  test("α at pressure is the model's, and at a temperature the ratio of vapor pressures", () => {
    const column = lastTwo({ propylene: 70, propane: 30 }, { pressure: 1800, model: undefined });
    const alphaOf = (options) => ok(solver.volatilities(column, options)).components[0].alpha;
    expectNear([alphaOf(), alphaOf({ temperature: 320 })], [1.125, 1.19], 0.012);
  });

  test("a typed α keeps the case at constant α", () => {
    const column = lastTwo({ benzene: 1, toluene: 1 }, { model: undefined });
    column.components[0].alpha = 2.5;
    expect(withVolatilities(column, ok(solver.volatilities(column))).model).toBeUndefined();
  });

  test("names alone need a model, and the message says so", () => {
    const refused = solver.solve(lastTwo({ benzene: 1, toluene: 1 }, { model: undefined }));
    expect(messagesOf(refused)).toMatch(/alpha.*missing.*peng-robinson/);
  });
});

describe("what cannot be", () => {
  const gas = { hydrogen: 2, propane: 50, "n-butane": 50 };
  test.each([
    [
      "a purity past the azeotrope",
      ethanolAndWater(0.95),
      "infeasible",
      /azeotrope of 89\.\d mol% ethanol/,
    ],
    [
      "a bottoms past a maximum-boiling azeotrope",
      namedColumn({ acetone: 70, chloroform: 30 }, overhead("acetone", 0.99), unifac),
      "infeasible",
      /azeotrope of 37\.\d mol% acetone/,
    ],
    [
      "a split in the condenser alone",
      namedColumn({ water: 0.2, toluene: 99.8 }, keys("water", "toluene", 0.99), unifac),
      "invalid",
      /two liquids/,
    ],
    [
      "a split of butanol and water",
      namedColumn({ "1-butanol": 1, water: 99 }, overhead("1-butanol", 0.2), unifac),
      "invalid",
      /two liquids, since 1-butanol and water/,
    ],
    [
      "bottoms past their critical point",
      lastTwo({ propane: 1, "n-butane": 1 }, { pressure: 4000 }),
      "invalid",
      /critical point at 4000 kPa/,
    ],
    [
      "a feed past its critical point",
      lastTwo({ propane: 1, "n-butane": 1 }, { pressure: 9000 }),
      "invalid",
      /critical/,
    ],
    [
      "hydrogen in a total condenser",
      lastTwo(gas, { pressure: 1500 }),
      "infeasible",
      /total condenser cannot condense the hydrogen/,
    ],
    [
      "too small a vent",
      lastTwo(gas, { pressure: 1500, topQ: 0.99 }),
      "infeasible",
      /hydrogen.*lower q/,
    ],
    [
      "methane that would freeze the rest",
      lastTwo({ methane: 3, "n-pentane": 50, "n-hexane": 50 }),
      "infeasible",
      /methane/,
    ],
    [
      "a compound without groups",
      lastTwo({ ammonia: 1, water: 1 }, unifac),
      "invalid",
      /no groups for ammonia/,
    ],
    [
      "groups without parameters",
      lastTwo({ pyridine: 1, furfural: 1 }, unifac),
      "invalid",
      /no parameters between.*furfural.*pyridine/,
    ],
    [
      "keys on the far side of an azeotrope",
      namedColumn({ ethanol: 97, water: 3 }, keys("ethanol", "water"), unifac),
      "infeasible",
      /water is more volatile than ethanol|azeotrope/,
    ],
    [
      "keys the wrong way round",
      namedColumn({ benzene: 1, toluene: 1 }, keys("toluene", "benzene")),
      "infeasible",
      /benzene is more volatile than toluene/,
    ],
    ["an unknown compound", lastTwo({ benzene: 1, tar: 1 }), "invalid", /“tar”/],
    [
      "a pressure drop for a pressure",
      lastTwo({ benzene: 1, toluene: 1 }, { bottomPressure: 20 }),
      "invalid",
      /not the drop/,
    ],
  ])("%s", (_, column, status, words) => {
    for (const result of [solver.leastVapor(column), solver.design(column)]) {
      expect(result.status).toBe(status);
      expect(result.diagnostics.find(({ severity }) => severity === "error").message).toMatch(
        words,
      );
    }
  });

  test("a partial condenser vents the hydrogen", () => {
    const found = ok(solver.leastVapor(lastTwo(gas, { pressure: 1500, topQ: 0 })));
    expectNear(found.streams[0].flows[0], 2, 1e-9);
  });

  test.each([1e-6, 0.001, 0.02, 1])("%f of nitrogen in benzene and toluene solves", (nitrogen) => {
    const column = lastTwo({ nitrogen, benzene: 50, toluene: 50 });
    const { case: settled } = ok(solver.settle(column));
    expectNear(ok(solver.solve({ ...settled, model: undefined })).rmin, 1.33, 0.04);
    const vented = edited(column, ({ streams }) => (streams[0].q = 0));
    expectNear(ok(solver.leastVapor(vented)).reflux, 1.4, 0.04);
  });
});

describe("warnings about the mixture", () => {
  const typed = (flows) =>
    edited(lastTwo(flows, { model: undefined }), ({ components }) => {
      for (const [i, component] of components.entries()) component.alpha = 3 - i;
    });

  test.each([
    [{ ethanol: 1, water: 1 }, ["not-ideal", "azeotrope"]],
    [{ methanol: 1, water: 1 }, ["not-ideal"]],
    [{ water: 1, "acetic acid": 1 }, ["not-ideal"]],
    [{ "n-hexane": 1, water: 1 }, ["not-ideal", "two-liquids", "free-water"]],
    [{ benzene: 1, cyclohexane: 1 }, ["azeotrope"]],
    [{ "carbon dioxide": 1, ethane: 1 }, ["azeotrope"]],
    [{ benzene: 1, toluene: 1 }, []],
  ])("stay when the α of %j are typed", (flows, codes) => {
    expect(codesOf(ok(solver.solve(typed(flows))))).toEqual(codes);
    expect(codesOf(ok(solver.design(typed(flows))))).toEqual(codes);
  });

  test.each([
    [lastTwo({ methanol: 1, water: 1 }), "not-ideal"],
    [lastTwo({ methanol: 1, water: 1 }, { ...unifac, pressure: 1500 }), "model-range"],
    [lastTwo({ water: 1, "propionic acid": 1 }, unifac), "model-range"],
  ])("say where a model does not hold: %#", (column, code) => {
    expect(codesOf(solver.leastVapor(column))).toContain(code);
  });

  test.each([
    [lastTwo({ methane: 1, "carbon dioxide": 1 }, { pressure: 2500, topQ: 0 }), ["freezing"]],
    [lastTwo({ nitrogen: 1, benzene: 50, toluene: 50 }, { topQ: 0 }), ["gas-in-feed"]],
    [lastTwo({ water: 30, "triethylene glycol": 70 }, { model: "nrtl" }), ["outside-data"]],
  ])("say what a light or freezing component does: %#", (column, codes) => {
    expect(codesOf(ok(solver.leastVapor(column)))).toEqual(codes);
  });
});
