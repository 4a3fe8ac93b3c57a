import { describe, expect, test } from "vitest";
import { codesOf, edited, endsCase, messagesOf, rowOf } from "../support/cases.js";
import { keys, namedColumn } from "../support/named.js";
import {
  expectNear,
  expectPlainJson,
  expectWithin,
  ok,
  solver,
  withTickingClock,
} from "../support/solver.js";

const measured = (name) => rowOf("measured-columns", name).case;
const debutanizer = measured("debutanizer");
const totalAt = (column, multiple) => ok(solver.cost(column, { multiple })).cost.totalAnnualCost;

describe("the cheapest reflux", () => {
  const found = ok(solver.cheapest(debutanizer));
  const least = found.cost.totalAnnualCost;

  test("is the design that its multiple gives", () => {
    expectPlainJson(found);
    const { stages, reflux, cost } = ok(solver.cost(debutanizer, { multiple: found.multiple }));
    expect(found).toMatchObject({ stages, reflux, cost });
  });

  test("is the least of a curve whose parts add up", () => {
    const multiples = found.curve.map(({ multiple }) => multiple);
    expect(multiples).toEqual(multiples.toSorted((a, b) => a - b));
    expect(Math.min(...found.curve.map((point) => point.totalAnnualCost))).toBe(least);
    for (const { yearlyCapital, running, totalAnnualCost } of found.curve)
      expectWithin(yearlyCapital + running, totalAnnualCost, 1e-12);
  });

  test("has a range whose ends cost about 1% more", () => {
    const [low, high] = found.range;
    expect(low < found.multiple && found.multiple < high).toBe(true);
    expect(found.curve[0].multiple).toBeLessThanOrEqual(low);
    for (const end of [low, high]) expectNear(totalAt(debutanizer, end) / least, 1.011, 0.008);
  });

  test("rises as capital gets dear, and falls as heat does", () => {
    const multipleAt = (economics) => ok(solver.cheapest({ ...debutanizer, economics })).multiple;
    expect(multipleAt({ materialFactor: 10 })).toBeGreaterThan(found.multiple + 0.03);
    expect(multipleAt({ carbonPrice: 500 })).toBeLessThan(found.multiple - 0.02);
  });

  test("has a margin, past which the minimum reaches its reflux", () => {
    const withVolatility = (percent) =>
      edited(
        namedColumn({ light: 50, heavy: 50 }, keys("light", "heavy"), { model: "nrtl" }),
        ({ components }) => {
          components[0].antoine = [13.8 + Math.log1p(percent / 100), 2750, -54];
          components[1].antoine = [13.8, 2900, -54];
          for (const component of components) component.molarMass = 80;
        },
      );
    const { margin, sensitivity, reflux } = ok(solver.cheapest(withVolatility(0)));
    const change = sensitivity.component === "light" ? margin : -margin;
    expect(change).toBeLessThan(0);
    expectWithin(ok(solver.leastVapor(withVolatility(change))).reflux, reflux, 0.01);
  });

  test("multiplies the duty of a column with no condenser", () => {
    const stripper = endsCase("demethanizer-1");
    const { multiple, cost } = ok(solver.cheapest(stripper));
    expect(totalAt(stripper, multiple)).toBe(cost.totalAnnualCost);
    expect(cost.totalAnnualCost).toBeLessThanOrEqual(totalAt(stripper, 1.2));
  });
});

describe("the cheapest pressure", () => {
  const search = (column, more) => solver.cheapest(column, { pressure: true, ...more });

  test("is the lowest at which cooling water serves, and says so", () => {
    const column = { ...measured("depropanizer-cold-feed"), bottomPressure: 1730 };
    const progress = [];
    const found = ok(search(column, { onProgress: (done) => progress.push(done) }));
    expect(found.reason).toBe("the lowest at which cooling water condenses the top");
    expectNear(found.streams[0].temperature, 313.15 + 0.4, 0.4);
    expect(found.bottomPressure).toBe(found.pressure + 30);
    expect(found.costAsGiven).toBe(ok(solver.cheapest(column)).cost.totalAnnualCost);

    const { pressure, bottomPressure, multiple, cost } = found;
    expect(totalAt({ ...column, pressure, bottomPressure }, multiple)).toBe(cost.totalAnnualCost);
    expect(progress.length).toBeGreaterThan(10);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  });

  test("takes α from the table anew, for the shortcut beside it", () => {
    const found = ok(search(ok(solver.settle(debutanizer)).case));
    const there = solver.design(
      { ...debutanizer, pressure: found.pressure },
      { multiple: found.multiple },
    );
    expect(found.pressure).toBeLessThan(600);
    expect(found.shortcut).toEqual(there.shortcut);
  });

  test("is found where the given pressure has no utility", () => {
    const cooling = [{ name: "river", supply: 290, price: 0.1, power: 0 }];
    const column = { ...debutanizer, pressure: 110, economics: { cooling } };
    expect(codesOf(solver.cheapest(column))).toContain("no-utility");
    const found = ok(search(column));
    expect(found.streams[0].temperature).toBeGreaterThan(300);
    expect(found.costAsGiven).toBeUndefined();
  });

  test("says what a lower pressure leaves uncounted", () => {
    const found = ok(search(measured("deethanizer")));
    expect(codesOf(found)).toEqual(
      expect.arrayContaining(["vacuum", "without-vacuum", "feed-follows", "gas-product"]),
    );
  });

  test("tells one saving for a vacuum, where the given pressure is the best without", () => {
    const flows = { benzene: 50, toluene: 50 };
    const column = namedColumn(flows, keys("benzene", "toluene", 0.99), { flowUnit: "kmol/h" });
    const found = ok(search(column));
    const percent = Math.round(100 * (found.costAsGiven / found.cost.totalAnnualCost - 1));
    expect(messagesOf(found)).toContain(
      `without a vacuum, 101.3 kPa, costs about ${percent}% more`,
    );
  });

  test("says when it ran out of time", () => {
    const found = withTickingClock(() => search(debutanizer, { timeLimit: 3 }));
    expect(messagesOf(found)).toMatch(/Allow more time/);
  });
});

test.each([
  ["least-oil-1", { pressure: true }],
  ["absorber-1", {}],
])("%s has nothing to choose with %j", (name, options) => {
  expect(codesOf(solver.cheapest(endsCase(name), options))).toContain("nothing-to-choose");
});
