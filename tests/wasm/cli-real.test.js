// The command, and the readers behind it, on mixtures given by name.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readLink, writeLink } from "../../wasm/src/formats/link.ts";
import { codesOf, example, rowOf } from "../support/cases.js";
import { ethanolAndWater } from "../support/named.js";
import { inProject, run, temporaryFolder } from "../support/processes.js";
import { expectNear, ok, read } from "../support/solver.js";

const cwd = temporaryFolder();
const minreflux = (args) =>
  run(process.execPath, [inProject("wasm/dist/cli.js"), ...args.split(" ")], { cwd });

const stored = example("ex1", ({ components }) => {
  for (const component of components) component.alphaSource = "table";
});
for (const [name, column] of Object.entries({
  named: { ...rowOf("measured-columns", "depropanizer-cold-feed").case, model: undefined },
  dry: { ...ethanolAndWater(0.99), model: undefined },
  typed: example("ex1"),
  stored,
}))
  writeFileSync(join(cwd, `${name}.json`), JSON.stringify(column));

test.each([
  [
    "solve named.json",
    /^The real mixture, by Peng–Robinson at 1700 kPa\nReal minimum reflux +1\.969\nControlled by +F\n.*q of F +1\.375.*pinches at F.*side reboiler.*1% in the volatility.*Equilibrium data: measured for 3 pairs; estimated for 7.*The paper's method, at constant α \(its Rmin is 5% below.*\nRmin +1\.87/s,
  ],
  ["solve named.json --model constant-alpha", /^Rmin +1\.87/],
  ["solve typed.json", /Rmin +2\.162.*add --model peng-robinson/s],
  ["solve stored.json", /Rmin +2\.162.*add --model peng-robinson/s],
  ["solve typed.json --model auto --pressure 200", /Peng–Robinson at 200 kPa.*\nRmin +2\.162/s],
  [
    "design named.json --efficiency 80%",
    /ratio 2\.363, 29 stages.*Trays +35\n.*Diameter, roughly +1\.7 +m\n.*Products by mass.*Pairs, measured +propane \/ isobutane/s,
  ],
  ["simulate named.json --reflux 3 --stages 5 --total D=41", /Condenser temperature.*\d °C\n$/s],
  ["check named.json --stages 20", /Real minimum reflux 1\.969/],
])("%s", (args, expected) => {
  expect(minreflux(args)).toMatchObject({ status: 0, stdout: expect.stringMatching(expected) });
});

test("the design sheet comes in the units asked for, and as a spreadsheet", () => {
  const units = "--duty-unit MW --temperature-unit K --pressure-unit barg --mass-unit kg/h";
  const { stdout } = minreflux(`design named.json ${units} --out sheet.csv`);
  expect(stdout).toMatch(
    /Reboiler duty +2\.658 +MW.*Condenser temperature +320\.[56] +K.*15\.987 +barg/s,
  );
  const saved = String(readFileSync(join(cwd, "sheet.csv")));
  // 1 mol/s of ethane at 30.07 g/mol.
  expect(saved).toMatch(/Reboiler duty,2\.658,MW.*Products by mass.*ethane,108\.25,/s);
});

test("past an azeotrope, the report says so first and the command fails", () => {
  expect(minreflux("solve dry.json")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^The real mixture, by NRTL.*\nThere is no real minimum/),
    stderr: expect.stringMatching(/error: .*azeotrope of 89/),
  });
});

test("--json stays the result of solve, with the real answer beside it", () => {
  const { rmin, real } = JSON.parse(minreflux("solve named.json --json").stdout);
  expectNear([rmin, real.reflux], [1.874, 1.969], 0.002);
});

test("an exported table has the real answer, and opens as the same case", async () => {
  for (const name of ["out.csv", "out.json"]) minreflux(`export named.json --out ${name}`);
  const [table, json] = ["out.csv", "out.json"].map((name) => readFileSync(join(cwd, name)));
  expect(String(table)).toMatch(/real minimum reflux ratio.*Peng–Robinson.*,1\.969/);
  expect(ok(await read(table)).content.case).toEqual(JSON.parse(json));
});

test("mixture lists each pair with its source", () => {
  expect(minreflux("mixture dry.json").stdout).toMatch(
    /^By NRTL at 101\.325 kPa\n.*ethanol \/ water +measured +\d+ to \d+ °C.*azeotrope/is,
  );
});

test("cuts gives a table that solves", () => {
  writeFileSync(join(cwd, "curve.csv"), "vol %,T (°C)\n0,40\n10,62\n50,105\n90,152\n100,175\n");
  const { stdout } = minreflux("cuts curve.csv --gravity 0.73 --count 5");
  const [light, heavy] = stdout.split(/\r?\n/)[0].split(",").slice(3);
  const specs = `spec,recovery,D,${light},0.95\nspec,recovery,B,${heavy},0.95\n`;
  writeFileSync(join(cwd, "naphtha.csv"), stdout + specs);
  expect(minreflux("solve naphtha.csv")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Peng–Robinson.*\nReal minimum reflux +[01]\.\d/),
  });
});

describe("a link", () => {
  const content = ok(readLink(minreflux("link named.json").stdout)).content;
  const warningsOf = (answer) =>
    JSON.parse(
      minreflux(`solve ${writeLink("https://a.example/", { ...content, answer })} --json`).stdout,
    ).diagnostics;

  test("holds both answers, and says nothing while they stand", () => {
    expectNear([content.answer.rmin, content.answer.real], [1.874, 1.969], 0.002);
    expect(warningsOf({ ...content.answer, real: 1.004 * content.answer.real })).toEqual([]);
  });

  test("says when today's answer differs by over 0.5%, and why", () => {
    expect(warningsOf({ ...content.answer, real: 1.985 })).toMatchObject([
      { code: "answer-changed", message: expect.stringMatching(/1\.985.*1\.969.*property data/) },
    ]);
  });

  test("from before links held answers says that it cannot tell", () => {
    expect(warningsOf(undefined)).toMatchObject([{ code: "no-linked-answer" }]);
  });
});

const table = (heading, cells, names = "propane,n-butane") => `pressure,12 bar
stream,kind,${heading},${names}
D,distillate,,,49,1
F,feed,${cells},50,50
B,bottoms
`;

test.each([
  ["temperature (°C),pressure (bar)", "40,20", { temperature: 313.15, pressure: 2000 }],
  ["Temp,notes", "104 F,", { temperature: expect.closeTo(313.15, 9) }],
  ["temperature (K),q", "300,0.5", { q: 0.5 }],
  ["q,vapor fraction", ",0.25", { vaporFraction: 0.25 }],
])("a table's feed under %s", async (heading, cells, feed) => {
  const { streams, model } = ok(await read(table(heading, cells))).content.case;
  expect(streams[1]).toEqual({ name: "F", kind: "feed", flows: [50, 50], ...feed });
  expect(model).toBe("peng-robinson");
});

test("a table's temperature needs a unit, and known compounds", async () => {
  const unitless = await read(table("temperature,notes", "40,"));
  expect(unitless.diagnostics[0].message).toMatch(/C4.*with no unit.*°C/);
  const unknown = await read(`${table("temperature (K),notes", "300,", "oil,tar")}alpha,,,,2,1\n`);
  expect(codesOf(ok(unknown))).toContain("passed-over");
});
