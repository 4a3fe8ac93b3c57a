import { describe, expect, test } from "vitest";
import { dollars } from "../../wasm/src/model/cost-words.ts";
import { coreBinary } from "../../wasm/src/solver/binary.ts";
import { startSolver } from "../../wasm/src/solver/calls.ts";
import {
  codesOf,
  edited,
  endsCase,
  example,
  messagesOf,
  rowOf,
  rowsOf,
  sum,
} from "../support/cases.js";
import { keys, namedColumn } from "../support/named.js";
import { expectPlainJson, expectWellFormed, expectWithin, ok, solver } from "../support/solver.js";

const pageSolver = await startSolver(await coreBinary());
const measured = (name) => rowOf("measured-columns", name).case;
const debutanizer = measured("debutanizer");
const priced = (economics, column = debutanizer) => solver.cost({ ...column, economics });
const usual = ok(solver.cost(debutanizer));

/** Of a column that is given by its sizes, duties and temperatures alone. */
function costOfGiven(given, economics) {
  const { pressure, bottomPressure, condenser, reboiler, top, bottom, criticalTemperature } = given;
  const column = namedColumn({ light: 1, "n-dodecane": 1 }, [], {
    pressure,
    bottomPressure,
    economics,
  });
  Object.assign(column.components[0], {
    criticalTemperature,
    criticalPressure: 4000,
    acentricFactor: 0.2,
  });
  const streams = [
    { flows: [1, 0], temperature: top },
    { flows: [1, 1] },
    { flows: [0, 1], temperature: bottom },
  ];
  return pageSolver.costOfRun(column, { ...given, streams, duties: { condenser, reboiler } });
}

function expectFigures(found, expected) {
  for (const [key, value] of Object.entries(expected)) {
    if (typeof value === "number") expectWithin(found[key], value, 0.001);
    else if (value && typeof value === "object") expectFigures(found[key], value);
    else expect(found[key]).toBe(value);
  }
}

test.each(rowsOf("costs"))("$name costs what a separate working gives", (row) => {
  const { cost, heatPump } = ok(costOfGiven(row.column));
  expectFigures({ ...cost, heatPump }, row.expect);
});

test("a cost is that of the design, at its rough size", () => {
  const design = ok(solver.design(debutanizer));
  const { trays, height, diameter } = ok(solver.roughSize(debutanizer, design));
  expectPlainJson(usual);
  expect(usual).toMatchObject({ ...design, size: { trays, height, diameter } });
  const { streams, duties } = design;
  const [top, bottom] = [streams[0].temperature, streams.at(-1).temperature];
  const sizes = { trays, height, diameter, pressure: 800, criticalTemperature: 420 };
  expect(usual.cost).toEqual(ok(costOfGiven({ ...sizes, ...duties, top, bottom })).cost);
  expect(ok(solver.cost(debutanizer, { reflux: 3 })).reflux).toBe(3);
  const taller = ok(solver.cost(debutanizer, { efficiency: 0.35 }));
  expectWithin(taller.cost.parts.trays.size, 2 * trays, 0.05);
});

test("the same flows in another unit cost the same", () => {
  const hourly = edited(debutanizer, (column) => {
    column.flowUnit = "kmol/h";
    column.streams[1].flows = column.streams[1].flows.map((flow) => 3.6 * flow);
  });
  expectWithin(ok(solver.cost(hourly)).cost.totalAnnualCost, usual.cost.totalAnnualCost, 1e-4);
});

describe("prices", () => {
  test.each([
    ["costIndex", 1600, "capital"],
    ["materialFactor", 2, "capital"],
    ["capitalCharge", 0.4, "yearlyCapital"],
  ])("twice the %s is twice the capital's part", (key, value, figure) => {
    const { cost } = ok(priced({ [key]: value }));
    expectWithin(cost[figure], 2 * usual.cost[figure], 1e-12);
    expect(cost.yearlyUtilities).toBe(usual.cost.yearlyUtilities);
  });

  test("CO₂ follows the hours and its factors, and is paid for", () => {
    const { cost } = ok(
      priced({ hours: 4000, fuelCo2: 5.03, electricityCo2: 11.1, carbonPrice: 80 }),
    );
    expectWithin(cost.co2, usual.cost.co2 / 20, 1e-12);
    const total = usual.cost.yearlyCapital + usual.cost.yearlyUtilities / 2 + 80 * cost.co2;
    expectWithin(cost.totalAnnualCost, total, 1e-12);
  });

  test("an end takes the mildest utility that is the approach away", () => {
    const utilityAt = (approach) => ok(priced({ approach })).cost.parts.condenser.utility;
    const spare = usual.streams[0].temperature - 303.15;
    expect([spare - 0.01, spare + 0.01].map(utilityAt)).toEqual(["cooling water", "chilled water"]);
  });

  test("a utility of your own is used, and says if its CO₂ is unknown", () => {
    const found = ok(
      priced({ heating: [{ name: "hot oil", supply: 520, return: 480, price: 3 }] }),
    );
    const { utility, yearly, co2 } = found.cost.parts.reboiler;
    expect([utility, co2]).toEqual(["hot oil", 0]);
    expectWithin(yearly, found.duties.reboiler * 8000 * 0.0036 * 3, 1e-12);
    expect(codesOf(found)).toContain("no-co2");
  });

  const steam = { name: "steam", supply: 450, price: 5 };
  test.each([
    [{ carbonPrice: -1 }, "carbonPrice", "The price of CO₂ is -1 $/t. Enter 0 or more."],
    [{ hours: 9000 }, "hours", "Enter one from 1 to 8784"],
    [{ heating: [{ ...steam, price: -5 }] }, "heating.0.price", "The price of steam is -5 $/GJ."],
    [{ heating: [{ ...steam, return: 460 }] }, "heating.0.return", "warmer than its supply"],
    [{ heating: [steam, steam] }, "heating.1.name", "is called steam too"],
    [{ cooling: Array(21).fill(steam) }, "cooling", "20"],
  ])("%j is refused at its place", (economics, path, words) => {
    for (const call of ["cost", "cheapest"]) {
      const { status, diagnostics } = solver[call]({ ...debutanizer, economics });
      expect(status).toBe("invalid");
      expect(diagnostics[0].path).toBe(`economics.${path}`);
      expect(diagnostics[0].message).toContain(words);
    }
  });

  test("a bad price stands in the way of nothing but a cost", () => {
    ok(solver.design({ ...debutanizer, economics: { carbonPrice: -1 } }));
  });
});

test.each([
  [
    measured("air"),
    undefined,
    /No utility cools the condenser, at .* or less\. Add one .* raise the pressure/,
  ],
  [
    debutanizer,
    { heating: [] },
    /No utility heats the reboiler, at .* or more\. Add one .* lower the pressure/,
  ],
])("an end that no utility serves says what it needs", (column, economics, words) => {
  const found = priced(economics, column);
  expect([found.status, codesOf(found)]).toEqual([
    "infeasible",
    expect.arrayContaining(["no-utility"]),
  ]);
  expect(messagesOf(found)).toMatch(words);
});

test.each([
  [example("ex1"), "Name the compounds"],
  [{ ...debutanizer, flowUnit: undefined }, "Give a flow unit"],
])("a column without a size has no cost", (column, remedy) => {
  const found = solver.cost(column);
  expect(found.status).toBe("invalid");
  expect(messagesOf(found)).toContain(remedy);
});

test("a bottom that is too hot for steam gets a furnace", () => {
  const heavy = namedColumn(
    { "n-dodecane": 20, "n-hexadecane": 20 },
    keys("n-dodecane", "n-hexadecane"),
  );
  const { cost, duties } = ok(solver.cost(heavy));
  expect(cost.parts.reboiler).toMatchObject({ kind: "furnace", utility: "fired heat" });
  const megawatts = duties.reboiler / 1000;
  expectWithin(
    cost.parts.reboiler.capital,
    ((80_000 + 109_000 * megawatts ** 0.8) * 2 * 800) / 532.9,
    1e-9,
  );
});

test("each side exchanger has its own utility, and counts in the sums", () => {
  const column = edited(measured("c5-c10"), ({ streams }) => {
    streams.splice(-1, 0, { name: "heater", kind: "exchanger", duty: 300 });
    streams.splice(1, 0, { name: "cooler", kind: "exchanger", duty: -100 });
  });
  const plain = ok(solver.cost(column));
  const side = plain.streams.at(-2).temperature;
  const heating = [
    { name: "waste heat", supply: side + 10.5, price: 1, fuel: 0 },
    { name: "steam", supply: 500, price: 9, fuel: 1.25 },
  ];
  const { cost } = ok(priced({ heating }, column));
  const { exchangers, ...others } = cost.parts;
  expect(exchangers).toMatchObject([
    { stream: "cooler", kind: "condenser", utility: "cooling water", duty: expect.closeTo(100) },
    { stream: "heater", kind: "reboiler", utility: "waste heat", yearly: expect.closeTo(8640) },
  ]);
  expect(others.reboiler.utility).toBe("steam");
  const parts = [...exchangers, ...Object.values(others)];
  expectWithin(sum(parts.map(({ capital }) => capital)), cost.capital, 1e-12);
  expectWithin(sum(parts.map(({ yearly }) => yearly)), cost.yearlyUtilities, 1e-12);
});

test("an absorber has no exchangers, and its free feed is said not to be counted", () => {
  const found = ok(solver.cost(endsCase("least-oil-1")));
  expect(Object.keys(found.cost.parts)).toEqual(["shell", "trays"]);
  expect(found.heatPump).toBeNull();
  expect(messagesOf(found)).toContain("The cost of Oil is not counted");
});

describe("a heat pump", () => {
  const { column: splitter } = rowOf("costs", "c3-splitter");

  test("saves the difference in CO₂", () => {
    const { cost, heatPump } = ok(costOfGiven(splitter));
    expectWithin(heatPump.co2Saved, cost.co2 - heatPump.co2, 1e-12);
  });

  test("never pays back on dear power, and sooner with a price on CO₂", () => {
    const paybackAt = (economics) => ok(costOfGiven(splitter, economics)).heatPump.payback;
    expect(paybackAt({ electricityPrice: 100 })).toBeNull();
    expect(paybackAt({ carbonPrice: 100 })).toBeLessThan(0.6 * paybackAt({}));
  });

  test("is offered up to a lift of 60 K", () => {
    const { column } = rowOf("costs", "benzene-toluene");
    const pumpAt = (lift) =>
      ok(costOfGiven({ ...column, bottom: column.top + lift - 10 })).heatPump;
    expect([pumpAt(59.9), pumpAt(60.1)]).toMatchObject([{ lift: expect.closeTo(59.9) }, null]);
  });
});

test("a tall, a cold, a huge or an evacuated column says what is left out", () => {
  const codesFor = (name) => codesOf(ok(costOfGiven(rowOf("costs", name).column)));
  expect(codesFor("benzene-toluene")).toEqual([]);
  expect(codesFor("c3-splitter")).toEqual(["tall-column", "cost-range"]);
  expect(codesFor("c2-splitter")).toContain("cold-steel");
  expect(codesFor("nonane-decane-vacuum")).toEqual(["vacuum"]);
});

test("a sum has two digits", () => {
  expect([0, 635_280, 996_000, 8_063_200, 25_717_000].map(dollars)).toEqual([
    "$0",
    "$640,000",
    "$1.0 million",
    "$8.1 million",
    "$26 million",
  ]);
});

test.each([
  ["cost", { multiple: 1.5, efficiency: 0.6, spacing: 0.5, flooding: 0.7, trace: 1e-3 }],
  ["cheapest", { pressure: false, efficiency: 0.6 }],
])("%s answers any value of an option or a price with a status", (call, options) => {
  const small = namedColumn({ propane: 5, "n-hexane": 5 }, keys("propane", "n-hexane", 0.9), {
    pressure: 900,
  });
  const usualPrices = solver.usualEconomics();
  for (const value of [null, NaN, Infinity, -1, 0, 5e-324, 1e308, "1", [], [{}]]) {
    const results = [
      ...Object.keys(options).map((key) => solver[call](small, { ...options, [key]: value })),
      ...Object.keys(usualPrices).map((key) =>
        solver[call]({ ...small, economics: { [key]: value } }),
      ),
    ];
    for (const result of results) {
      expectWellFormed(result);
      expectPlainJson(result);
    }
  }
});
