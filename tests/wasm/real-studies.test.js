// Sweeps and feed orders by the case's own model, and the room in an existing shell.
import { describe, expect, test } from "vitest";
import { codesOf, edited, endsCase, rowOf, scaled, sum, totalsOf } from "../support/cases.js";
import { keys, namedColumn } from "../support/named.js";
import { expectNear, expectWithin, ok, solver } from "../support/solver.js";

const debutanizer = { ...rowOf("measured-columns", "debutanizer").case, bottomPressure: 850 };

describe("a real sweep", () => {
  test.each([
    [{ input: "q", name: "F", from: 0, to: 1.2 }, (c, q) => (c.streams[1].q = q)],
    [
      { input: "temperature", name: "F", from: 300, to: 420 },
      (c, t) => (c.streams[1].temperature = t),
    ],
    [
      { input: "pressure", from: 400, to: 2000 },
      (c, pressure) => Object.assign(c, { pressure, bottomPressure: pressure + 50 }),
    ],
    [{ input: "spec", spec: 1, from: 0.7, to: 0.999 }, (c, min) => (c.specs[1].min = min)],
    [{ input: "spec", name: "D", from: 0.7, to: 0.999 }, (c, min) => (c.specs[0].min = min)],
  ])("of %j gives each point's own minimum", (range, edit) => {
    const { points } = ok(solver.sweep(debutanizer, { ...range, points: 4, real: true }));
    for (const { value, rmin, duties, controlling } of points) {
      const least = ok(solver.leastVapor(edited(debutanizer, (column) => edit(column, value))));
      expectWithin(rmin, least.reflux, 2e-3);
      expectWithin(duties.reboiler, least.duties.reboiler, 2e-3);
      expect(controlling).toMatchObject({ kind: "feed", stream: "F" });
    }
  });

  test("gives the least of a free feed", () => {
    const range = { input: "temperature", name: "Oil", from: 285.4, to: 325.4, points: 3 };
    const { points } = ok(solver.sweep(endsCase("least-oil-1"), { ...range, real: true }));
    expectWithin(points[1].freeFeed, rowOf("ends", "least-oil-1").expect.leastFreeKmolH, 2e-3);
    expect(points[0].freeFeed).toBeLessThan(points[2].freeFeed);
  });

  test("holds an entrainer at each flow, and has no answer under the least", () => {
    const range = { input: "flow", name: "S", from: 1600, to: 100, points: 3, logarithmic: true };
    const { points } = ok(solver.sweep(endsCase("least-entrainer-1"), range));
    const held = edited(endsCase("least-entrainer-1"), ({ streams }) => {
      Object.assign(streams[1], { free: false, flows: [0, 0, 400] });
    });
    expectWithin(points[1].duties.reboiler, solver.leastVapor(held).duties.reboiler, 3e-3);
    expect(points[2]).toMatchObject({ value: 100, rmin: null });
  });

  test("says why when no point has an answer", () => {
    const range = { input: "pressure", from: 6000, to: 9000, points: 2, real: true };
    expect(codesOf(solver.sweep(debutanizer, range))).toContain("near-critical");
  });

  test.each([
    [{ input: "pressure" }, /real model/],
    [{ input: "alpha", name: "n-butane", real: true }, /no α/],
    [{ input: "spec", spec: 2, real: true }, /no such spec/],
    [{ input: "q", name: "F", real: true, logarithmic: true }, /positive/],
  ])("refuses %j", (range, words) => {
    expect(solver.sweep(debutanizer, { from: 0, to: 1, ...range })).toMatchObject({
      status: "invalid",
      diagnostics: [{ code: "bad-sweep", message: expect.stringMatching(words) }],
    });
  });
});

describe("real feed orders", () => {
  const flows = { propane: 30, "n-butane": 10, "n-hexane": 5 };
  const one = namedColumn(flows, keys("propane", "n-butane"), { pressure: 1500 });
  const withSecond = (feed) =>
    edited(one, ({ streams }) => streams.splice(2, 0, { name: "G", kind: "feed", ...feed }));

  test("are each the real minimum of that order", () => {
    const column = withSecond({ flows: [5, 20, 30], temperature: 400 });
    const { rmin, feedOrders } = ok(solver.compare(column, { real: true }));
    const swapped = edited(column, ({ streams }) => streams.splice(1, 2, streams[2], streams[1]));
    const [own, other] = [column, swapped].map((it) => ok(solver.leastVapor(it)).reflux);
    expect(rmin).toBe(own);
    expect(feedOrders).toMatchObject([
      { order: ["F", "G"], rmin: own },
      { order: ["G", "F"], rmin: other },
    ]);
  });

  test("mix the feeds with their heat", () => {
    const column = withSecond({ flows: [5, 20, 30], temperature: 450, pressure: 3000 });
    const { premixed, feedOrders } = ok(solver.compare(column, { real: true }));
    const net = ({ duties }) => duties.reboiler - duties.condenser;
    expectWithin(net(premixed), net(feedOrders[0]), 2e-3);
  });

  test("leave a free feed in its place", () => {
    const { feedOrders } = ok(solver.compare(endsCase("least-steam-1")));
    expect(feedOrders).toMatchObject([{ order: ["F"], freeFeed: expect.closeTo(51.12, 1) }]);
  });
});

describe("an existing shell", () => {
  const design = ok(solver.design(debutanizer));
  const { profile, duties, reflux, stages } = design;
  const sized = (shell) => solver.roughSize(debutanizer, { profile, ...shell });
  const { diameter, trays } = ok(sized());

  test("of the designed diameter is at the allowed approach to flood", () => {
    const size = ok(sized({ diameter, flooding: 0.8 }));
    expect(size.flood).toHaveLength(trays);
    expectNear([Math.max(...size.flood), size.largestFeed], [0.8, 1], 1e-12);
    expect(sized()).not.toHaveProperty("flood");
  });

  test("reaches that approach at its largest feed", () => {
    const shell = { diameter: 1.3 * diameter, flooding: 0.85 };
    const { largestFeed, limitedBy } = ok(sized(shell));
    const larger = scaled(debutanizer, largestFeed);
    const totals = { D: largestFeed * totalsOf(design).D };
    const run = ok(solver.simulate(larger, { reflux, stages, totals }));
    const { flood } = ok(solver.roughSize(larger, { profile: run.profile, ...shell }));
    expectNear(Math.max(...flood), 0.85, 1e-6);
    expect(limitedBy).toBe("flooding");
  });

  test.each(["condenser", "reboiler"])("may be limited by its %s", (exchanger) => {
    const limits = { condenserLimit: 1e6, reboilerLimit: 1e6 };
    limits[`${exchanger}Limit`] = 1.1 * duties[exchanger];
    expect(sized({ diameter: 2 * diameter, duties, ...limits })).toMatchObject({
      largestFeed: expect.closeTo(1.1, 9),
      limitedBy: exchanger,
    });
  });

  test.each([
    [{ diameter: -1 }, "diameter"],
    [{ diameter: 2400 }, "diameter"],
    [{ reboilerLimit: 100, duties }, "diameter"],
    [{ diameter: 2, reboilerLimit: 100 }, "duties"],
    [{ diameter: 2, condenserLimit: 0, duties }, "condenserLimit"],
  ])("refuses %j", (shell, path) => {
    expect(sized(shell).diagnostics).toMatchObject([{ code: "bad-shell", path }]);
  });

  test("with no reboiler has a tray for its last stage, and its gas on that tray", () => {
    const column = endsCase("murphree-absorber-1");
    const counted = ok(solver.stagesOfTrays(column, { trays: 12, streamTrays: [1, 12] }));
    expect(counted.stages).toEqual([1, 11, 0]);
    const run = ok(solver.simulate(column, counted));
    const size = ok(solver.roughSize(column, { profile: run.profile, diameter: 1 }));
    expect([size.trays, size.flood.length]).toEqual([sum(run.stages), 12]);
    const dry = solver.stagesOfTrays(column, { trays: 12, streamTrays: [2, 10] });
    expect(dry.diagnostics[0].message).toMatch(/Put it on tray 1/);
  });
});

test("the mixed feed is not tried under the open steam", () => {
  const compared = ok(solver.compare(endsCase("least-steam-1")));
  expect(compared.diagnostics.map(({ code }) => code)).not.toContain("unproved");
  expect(compared.premixed.freeFeed).toBeCloseTo(51.12, 1);
});
