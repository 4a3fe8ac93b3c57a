// The command, and the readers behind it, on mixtures given by name.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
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
  named: { ...rowOf("real-mixtures", "depropanizer-cold-feed").case, model: undefined },
  dry: { ...ethanolAndWater(0.99), model: undefined },
  typed: example("ex1"),
  stored,
}))
  writeFileSync(join(cwd, `${name}.json`), JSON.stringify(column));

test.each([
  [
    "solve named.json",
    /^The real mixture, by Peng–Robinson at 1700 kPa\nReal minimum reflux +1\.985\n.*q of F +1\.368.*The paper's method, at constant α \(its Rmin is 3% below.*\nRmin +1\.93/s,
  ],
  ["solve named.json --model constant-alpha", /^Rmin +1\.93/],
  ["solve typed.json", /Rmin +2\.162.*add --model peng-robinson/s],
  ["solve stored.json", /Rmin +2\.162.*add --model peng-robinson/s],
  ["solve typed.json --model auto --pressure 200", /Peng–Robinson at 200 kPa.*\nRmin +2\.162/s],
  [
    "design named.json --efficiency 80%",
    /ratio 2\.382, 30 stages.*Trays +37\n.*Diameter, roughly +1\.8 +m\n.*Products by mass/s,
  ],
  ["simulate named.json --reflux 3 --stages 5 --total D=41", /Condenser temperature.*\d °C\n$/s],
  ["check named.json --stages 20", /Real minimum reflux 1\.985/],
])("%s", (args, expected) => {
  expect(minreflux(args)).toMatchObject({ status: 0, stdout: expect.stringMatching(expected) });
});

test("the design sheet comes in the units asked for, and as a spreadsheet", () => {
  const units = "--duty-unit MW --temperature-unit K --pressure-unit barg --mass-unit kg/h";
  const { stdout } = minreflux(`design named.json ${units} --out sheet.csv`);
  expect(stdout).toMatch(
    /Reboiler duty +2\.635 +MW.*Condenser temperature +320\.[56] +K.*15\.987 +barg/s,
  );
  const saved = String(readFileSync(join(cwd, "sheet.csv")));
  // 1 mol/s of ethane at 30.07 g/mol.
  expect(saved).toMatch(/Reboiler duty,2\.635,MW.*Products by mass.*ethane,108\.25,/s);
});

test("past an azeotrope, the report says so first and the command fails", () => {
  expect(minreflux("solve dry.json")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^The real mixture, by UNIFAC.*\nThere is no real minimum/),
    stderr: expect.stringMatching(/error: .*azeotrope of 91/),
  });
});

test("--json stays the result of solve, with the real answer beside it", () => {
  const { rmin, real } = JSON.parse(minreflux("solve named.json --json").stdout);
  expectNear([rmin, real.reflux], [1.935, 1.9853], 0.002);
});

test("an exported table has the real answer, and opens as the same case", async () => {
  for (const name of ["out.csv", "out.json"]) minreflux(`export named.json --out ${name}`);
  const [table, json] = ["out.csv", "out.json"].map((name) => readFileSync(join(cwd, name)));
  expect(String(table)).toMatch(/real minimum reflux ratio.*Peng–Robinson.*,1\.985/);
  expect(ok(await read(table)).content.case).toEqual(JSON.parse(json));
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
