// The table reader's arithmetic against sums done by hand, and its margins from both sides.
import { describe, expect, test } from "vitest";
import { codesOf, messagesOf } from "../support/cases.js";
import { expectNear, ok, read } from "../support/solver.js";

const caseIn = (file) => ok(read(file)).content.case;

function expectRefused(file, words) {
  const result = read(file);
  expect([result.status, messagesOf(result)]).toEqual(["invalid", expect.stringContaining(words)]);
}

describe("fractions of a total", () => {
  const binary = (share, totals, feed, top = "") => `stream,kind,a ${share},b ${share},${totals}
alpha,,2.5,1
molar mass,,20,80
D,distillate,${top}
F,feed,${feed}
B,bottoms`;
  const feedIn = (...parts) => caseIn(binary(...parts)).streams[1].flows;

  // 3 kmol of a and 1 of b weigh 60 kg and 80 kg; 4 and 1 weigh 80 kg each.
  test.each([
    ["(mol %)", "total (kg/h)", "75,25,140", [3, 1]],
    ["(wt %)", "total (kmol/h)", "50,50,5", [4, 1]],
    ["(wt %)", "total (kg/h)", "50,50,160", [4, 1]],
    ["(mol %)", "total (kmol/h)", "75,25,4", [3, 1]],
  ])("in %s of a %s", (share, total, feed, flows) => {
    expectNear(feedIn(share, total, feed), flows, 1e-12);
  });

  test.each([
    ["moles", "0.75,0.25,140,4", [3, 1]],
    ["mass", "0.5,0.5,160,5", [4, 1]],
  ])("are by %s if that fits a total in kg/h and one in kmol/h", (_, feed, flows) => {
    expectNear(feedIn("", "mass flow (kg/h),molar flow (kmol/h)", feed), flows, 1e-12);
  });

  test("are scaled to 1, with a warning if four decimals do not explain it", () => {
    const summingTo = (percent) => binary("(mol %)", "total", `${percent - 50},50,${percent}`);
    expect(codesOf(ok(read(summingTo(100.009))))).toEqual([]);
    expect(codesOf(ok(read(summingTo(100.011))))).toEqual(["fractions-scaled"]);
    expectNear(caseIn(summingTo(99.5)).streams[1].flows, [49.5, 50], 1e-12);
    for (const percent of [99.4, 100.6]) expectRefused(summingTo(percent), "Make them sum to 1");
  });

  test("are refused past 1 even if some are free", () => {
    const withTop = (top) => binary("(mol %)", "total", "50,50,100", top);
    expectNear(caseIn(withTop("100.4,,10")).streams[0].flows[0], 10.04, 1e-12);
    expectRefused(withTop("100.6,,10"), "Make them sum to 1");
  });
});

describe("the lever rule", () => {
  const compositions = (feed, top = "70,20,10", bottoms = "10,20,70") =>
    `stream,kind,a (mol %),b (mol %),c (mol %)
alpha,,4,2,1
D,distillate,${top}
F,feed,${feed}
B,bottoms,${bottoms}`;
  const flowsIn = (file) => caseIn(file).streams.map(({ flows }) => flows);

  test("shares the feed by its place between the products", () => {
    const flows = [
      [17.5, 5, 2.5],
      [25, 20, 55],
      [7.5, 15, 52.5],
    ];
    expectNear(flowsIn(compositions("25,20,55")), flows, 1e-10);
  });

  test("closes the balance of a feed that is within 0.5 mol % of their line", () => {
    const flows = [
      [34.825, 10.2, 4.975],
      [39.8, 20.4, 39.8],
      [4.975, 10.2, 34.825],
    ];
    expectNear(flowsIn(compositions("39.8,20.4,39.8")), flows, 1e-10);
  });

  test.each([
    ["0.6 mol % above their line", "39.7,20.6,39.7"],
    ["0.6 mol % below their line", "40.3,19.4,40.3"],
    ["lighter than both", "76,20,4"],
    ["heavier than both", "4,20,76"],
    ["with a trace that neither holds", "49.95,0.1,49.95", "90,0,10", "10,0,90"],
  ])("refuses a feed %s", (_, ...streams) => {
    expectRefused(compositions(...streams), "add up to the feed");
  });
});

describe("streams that are only numbered", () => {
  const numbered = (...lines) => ["Stream,101,102,103", ...lines].join("\n");
  const namesIn = (file) => caseIn(file).streams.map(({ name }) => name);

  test("make a column if each component balances within 0.5%", () => {
    const withTop = (hexane) => numbered(`hexane,100,${hexane},5`, "heptane,100,5,95");
    expect(namesIn(withTop(95.4))).toEqual(["102", "101", "103"]);
    expectRefused(withTop(95.6), "no balance tells");
  });

  test("balance though each has its own unit", () => {
    const file = numbered(",mol/s,kmol/h,kmol/h", "hexane,10,34.2,1.8", "heptane,10,1.8,34.2");
    expect(namesIn(file)).toEqual(["102", "101", "103"]);
  });
});

const withLines = (...lines) =>
  ["Stream,Feed,Top,Bottoms", ...lines, "hexane,40,39,1", "heptane,60,1,59"].join("\n");

test.each([
  [100, 100, 100, undefined, false],
  [100, 199, 100, 199, false],
  [100, 201, 100, undefined, true],
  [1000, 1549, 1000, 1549, false],
  [1000, 1551, 1000, undefined, true],
  [101, 100, 100, undefined, true],
])(
  "products at %i and %i kPa give a column of %i and %s kPa; a pump is assumed: %s",
  (top, bottom, pressure, bottomPressure, pumped) => {
    const result = ok(read(withLines(`Pressure (kPa),,${top},${bottom}`)));
    const column = result.content.case;
    expect([column.pressure, column.bottomPressure]).toEqual([pressure, bottomPressure]);
    expect(messagesOf(result).includes("after a pump")).toBe(pumped);
  },
);

describe("a stream's state", () => {
  const stateOf = (s, ...lines) => {
    const { q, temperature, vaporFraction, pressure } = caseIn(withLines(...lines)).streams[s];
    return { q, temperature, vaporFraction, pressure };
  };

  // At 1 bar this feed boils from 83 to 88 °C, and at 5 bar from 148 to 152 °C.
  test.each([
    ["a cold liquid", 0, 75, 1, { temperature: 348.15, pressure: 100 }],
    ["a liquid that the model finds part boiled", 0, 85, 1, {}],
    ["a vapor that the model finds part condensed", 1, 85, 1, { q: 0 }],
    ["a hot vapor", 1, 95, 1, { temperature: 368.15, pressure: 100 }],
    ["a pumped liquid", 0, 120, 5, { temperature: 393.15, pressure: 500 }],
    ["a pumped liquid at its boiling point", 0, 150, 5, { vaporFraction: 0, pressure: 500 }],
    ["a pumped liquid with no temperature", 0, "", 5, {}],
  ])("of %s", (_, vapor, celsius, bar, state) => {
    const lines = [
      `Vapor fraction,${vapor},0,0`,
      `Temperature (C),${celsius},70,97`,
      `Pressure (bar),${bar},1,1`,
    ];
    expect(stateOf(1, ...lines)).toEqual(state);
  });

  test.each([
    [0.0009, 1],
    [0.0011, 0.9989],
    [0.9989, 0.0011],
    [0.9991, 0],
  ])("of a product with a vapor fraction of %f is a q of %f", (vapor, q) => {
    expectNear(stateOf(0, `Vapor fraction,0,${vapor},0`).q ?? 1, q, 1e-12);
  });

  test("of a feed is never rounded to saturated", () => {
    expectNear(stateOf(1, "Vapor fraction,0.0009,0,0").q, 0.9991, 1e-12);
  });

  test("may be a vapor fraction from −1 to 2", () => {
    const feedAt = (vapor) => `Vapor fraction,${vapor},0,0`;
    expect([-1, 2].map((vapor) => stateOf(1, feedAt(vapor)).q)).toEqual([2, -1]);
    for (const vapor of [-1.1, 2.1]) expectRefused(withLines(feedAt(vapor)), "no fraction");
  });
});
