// The user's own constants, pairs, points and boiling curves, as tables give them.
import { describe, expect, test } from "vitest";
import { readCurve, readPoints, writePoints } from "../../wasm/src/tables/figure-columns.ts";
import { codesOf, messagesOf } from "../support/cases.js";
import { expectNear, ok, read, solver } from "../support/solver.js";

const tableOf = (second, ...lines) =>
  [
    `stream,kind,benzene,${second}`,
    "D,distillate,49,1",
    "F,feed,50,50",
    "B,bottoms",
    ...lines,
  ].join("\n");
const caseIn = async (...what) => ok(await read(tableOf(...what))).content.case;

describe("a stream table", () => {
  test("defines a compound by its constants, in any units", async () => {
    const column = await caseIn(
      "solvent",
      "Boiling point (°C),,,110.6",
      "Tc,,,591.8 K",
      "critical pressure (bar),,,41.06",
    );
    expect(column.components[1]).toMatchObject({
      name: "solvent",
      boilingPoint: expect.closeTo(383.75, 9),
      criticalTemperature: 591.8,
      criticalPressure: expect.closeTo(4106, 9),
    });
    const known = await caseIn("toluene");
    expectNear(ok(solver.leastVapor(column)).reflux / solver.leastVapor(known).reflux, 1, 0.05);
  });

  test.each([
    ["log10, mmHg, °C", 6.95464, 1344.8, 219.48],
    ["log10, bar, K", 4.07827, 1343.943, -53.773],
    ["ln, kPa, °C", 13.932, 3056.96, 217.625],
    ["ln, mmHg, K", 16.0137, -3096.52, -53.67],
  ])("takes Antoine's constants as %s, and says where they boil", async (form, a, b, c) => {
    const lines = [`"Antoine A (${form})",,,${a}`, `Antoine B,,,${b}`, `Antoine C,,,${c}`];
    const found = ok(await read(tableOf("solvent", ...lines)));
    expect(messagesOf(found)).toMatch(/solvent boils at .*110\.6 °C/);
    expectNear(ok(solver.mixture(found.content.case)).components[1].boilingPoint, 383.8, 0.1);
  });

  test("passes over boiling points that only stand beside known compounds", async () => {
    const { components } = await caseIn("toluene", "boiling point (°C),,80,111");
    expect(components.map(({ boilingPoint }) => boilingPoint)).toEqual([undefined, undefined]);
  });

  test.each([
    ["kij,0.01", { kij: 0.01 }],
    [
      "aij,0.5,aji,-0.25,bij,100,bji,-50,cij,0.3",
      { nrtl: { a12: 0.5, a21: -0.25, b12: 100, b21: -50, alpha: 0.3 } },
    ],
    [
      "A12 (cal/mol),198.72,A21 (J/mol),-831.45,alpha,0.3",
      { nrtl: { a12: 0, a21: 0, b12: expect.closeTo(100, 2), b21: expect.closeTo(-100, 2) } },
    ],
    ["x,0.5,y,0.71,T (°C),92.1", { points: [{ x: 0.5, y: 0.71, temperature: 365.25 }] }],
  ])("takes a pair with %s", async (figures, data) => {
    const { pairs } = await caseIn("toluene", `pair,benzene,toluene,${figures}`);
    expect(pairs).toMatchObject([{ between: ["benzene", "toluene"], ...data }]);
  });

  test.each([
    [["pair,benzene,toluene,a12,1"], /A5.*alpha is missing/],
    [["pair,benzene,toluene,y,0.7"], /A5.*no x/],
    [["pair,benzene,toluene,kij,0.1,lij,2"], /F5.*The labels are/],
    [["pair,benzene,tar,kij,0.1"], /“tar”/],
    [["Antoine A,,,6.9", "Antoine B,,,1344", "Antoine C,,,219"], /A5.*no form/],
    [["critical temperature (K),,,100"], /toluene/],
  ])("refuses %j", async (lines, words) => {
    const found = await read(tableOf("toluene", ...lines));
    const refusal = found.status === "ok" ? solver.solve(found.content.case) : found;
    expect([refusal.status, messagesOf(refusal)]).toEqual([
      "invalid",
      expect.stringMatching(words),
    ]);
  });
});

describe("a pair's points", () => {
  const pointsIn = (text) =>
    readPoints(text, { between: ["ethanol", "water"], temperatureUnit: "°C" });
  const close = (points) =>
    points.map((point) =>
      Object.fromEntries(Object.entries(point).map(([key, at]) => [key, expect.closeTo(at, 9)])),
    );
  const XY = [
    { x: 0.1, y: 0.44 },
    { x: 0.5, y: 0.65 },
    { x: 0.8, y: 0.82 },
  ];
  const TXY = XY.map((point, n) => ({ ...point, temperature: [359.65, 352.95, 351.45][n] }));

  test.each([
    ["0.1 0.44\n0.5 0.65\n0.8 0.82", XY],
    ["x,y\r\n0.1,0.44\r\n0.5,0.65\r\n0.8,0.82\r\n", XY],
    ["x;y\n0,1;0,44\n0,5;0,65\n0,8;0,82", XY],
    ["x\t0.1\t0.5\t0.8\ny\t0.44\t0.65\t0.82", XY],
    ["y (mol %)\tx (mol %)\n44\t10\n65\t50\n82\t80", XY],
    ["x water,y water\n0.9,0.56\n0.5,0.35\n0.2,0.18", XY],
    ["| x | y |\n|---|---|\n| 0.1 | 0.44 |\n| 0.5 | 0.65 |\n| 0.8 | 0.82 |", XY],
    ["86.5 0.1 0.44\n79.8 0.5 0.65\n78.3 0.8 0.82", TXY],
    ["T (K) x1 y1\n359.65 0.1 0.44\n352.95 0.5 0.65\n351.45 0.8 0.82", TXY],
    ["x,y,t/°F\n0.1,0.44,187.7\n0.5,0.65,175.64\n0.8,0.82,172.94", TXY],
  ])("are read from %j", (text, points) => {
    expect(ok(pointsIn(text)).points).toEqual(close(points));
  });

  test("read back as they were written", () => {
    const points = [{ x: 1 / 3, y: 0.6, pressure: 50 }, ...TXY];
    expect(ok(pointsIn(writePoints(points))).points).toEqual(points);
  });

  test.each([
    ["x y\n0.1 0.44\n0.5 o.65", /Point 2 holds “o\.65”/],
    ["x (wt %),y (wt %)\n10,50\n50,77", /not by mole/],
    ["x,y,gamma\n0.1,0.44,3.2\n0.5,0.65,1.2", /“gamma”/],
    ["x,y,P (kPa)\n0.1,0.44,20\n0.5,0.65,28", /no temperature/],
    ["some words", /no figures/],
    ["0.1 0.2\n".repeat(5000), /200 points/],
  ])("are refused: %#", (text, words) => {
    const found = pointsIn(text);
    expect([codesOf(found), messagesOf(found)]).toEqual([
      ["bad-point"],
      expect.stringMatching(words),
    ]);
  });
});

describe("a boiling curve", () => {
  test.each([
    "0 150\n50 200\n100 260",
    "vol %,°C\nIBP,150\n50,200\nFBP,260",
    "T (K)\tfraction\n423.15\t0\n473.15\t0.5\n533.15\t1",
    "Volume %;0;50;100\nTemperature (°F);302;392;500",
  ])("is read from %j", (text) => {
    const { points } = ok(readCurve(text, "°C"));
    expectNear(
      points.map(({ volume, temperature }) => [volume, temperature]),
      [0, 423.15, 0.5, 473.15, 1, 533.15],
      1e-9,
    );
  });

  test.each([
    ["wt %,°C\n0,150\n50,200\n100,260", /not by volume/],
    ["0 150 1\n50 200 2\n100 260 3", /two columns/],
  ])("%j is refused", (text, words) => {
    expect(messagesOf(readCurve(text, "°C"))).toMatch(words);
  });
});
