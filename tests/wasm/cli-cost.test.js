// The commands for costs, flashes and scripts.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { codesOf, rowOf } from "../support/cases.js";
import { inProject, outputOf, run, temporaryFolder } from "../support/processes.js";
import { TABLE } from "../support/samples.js";
import { expectNear, expectWithin, ok, solver } from "../support/solver.js";

const cwd = temporaryFolder();
const CLI = inProject("wasm/dist/cli.js");
const minreflux = (args, input) =>
  run(process.execPath, [CLI, ...args.split(" ").map((arg) => arg.replace("_", " "))], {
    cwd,
    input,
  });
const jsonOf = (args) => JSON.parse(minreflux(`${args} --json`).stdout);

const debutanizer = rowOf("measured-columns", "debutanizer").case;
writeFileSync(join(cwd, "c4.json"), JSON.stringify(debutanizer));
writeFileSync(join(cwd, "c3.json"), JSON.stringify(rowOf("measured-columns", "c3-splitter").case));
writeFileSync(join(cwd, "alphas.csv"), TABLE);

test.each([
  [
    "cost c3.json",
    /^About \$7\.\d million a year.*30% to 50%.*A heat pump.*pay back in 3\.\d years.*Reflux ratio/s,
  ],
  [
    "cheapest c4.json",
    /^The cheapest design takes 1\.0\d+ times.*within about 1%.*less volatile.*the least/s,
  ],
  [
    "cheapest c4.json --search-pressure --pressure-unit bar",
    /^The cheapest pressure is (\d\.\d+) bar: the .*Top pressure +\1 +bar/s,
  ],
  ["flash c4.json --vapor-fraction 0", /Temperature +368\.\d+ K.*Pressure +800 kPa.*no vapor/s],
  ["flash --compound benzene=1 --compound toluene=1 --vapor-fraction 0", /Temperature +365\.\d+ K/],
  ["arrangements c3.json", /Vapor +Heat, kW +Saving/],
])("%s", (args, words) => {
  const { status, stdout } = minreflux(args);
  expect(stdout).toMatch(words);
  expect(status).toBe(0);
});

test.each([
  ["cost c4.json --price carbonPrice=-3", 2, "The price of CO₂ is -3 $/t. Enter 0 or more."],
  ["cost c4.json --price steam=9", 2, "which is no price or utility. Name one of"],
  ["cost c4.json --price approach=200", 1, "No utility cools the condenser"],
  ["cheapest alphas.csv", 2, "Name the compounds"],
  ["flash c4.json", 2, "Give two of --temperature"],
  ["flash c4.json --temperature 80C --pressure 3bar --vapor-fraction 0", 2, "Give two of"],
  ["flash c4.json --of D --temperature 80C", 2, "which is no feed. The case has F."],
  ["flash --compound water=-1 --temperature 80C", 2, "Give 0 or more"],
  ["flash --temperature 80C", 2, "Give either a file"],
])("%s is refused", (args, exit, words) => {
  const { status, stdout, stderr } = minreflux(args);
  expect(stderr).toContain(words);
  expect([status, stdout]).toEqual([exit, ""]);
});

test("a price counts, and goes into a link and a table", () => {
  const prices = "--price LP_steam=12.3 --price hours=4000";
  const steamOf = (args) => jsonOf(`cost ${args}`).cost.parts.reboiler.yearly;
  minreflux(`export c4.json ${prices} --out priced.csv`);
  const link = minreflux(`link c4.json ${prices}`).stdout;
  writeFileSync(join(cwd, "link.txt"), link);
  const usual = steamOf("c4.json");
  // Twice the price, for half the hours.
  for (const args of [`c4.json ${prices}`, "priced.csv", "link.txt"])
    expectWithin(steamOf(args), usual, 1e-4);
  expectWithin(steamOf("c4.json --price hours=4000"), usual / 2, 1e-4);
  expect(jsonOf("cost link.txt").cost.co2).toBeLessThan(0.6 * jsonOf("cost c4.json").cost.co2);
});

test("the saved sheet has the cost and its prices", () => {
  minreflux("cheapest c4.json --price carbonPrice=80 --out sheet.csv");
  expect(readFileSync(join(cwd, "sheet.csv"), "utf8")).toMatch(
    /30% to 50%.*\nTotal,\d+.*Price of CO₂,80/s,
  );
});

test("a flash is the solver's", () => {
  const fractions = debutanizer.streams[1].flows.map((flow) => flow / 100);
  const wanted = ok(solver.flash(debutanizer, { fractions, temperature: 350, vaporFraction: 0.4 }));
  const found = jsonOf("flash c4.json --of F --temperature 350 --vapor-fraction 0.4");
  expectNear([found.pressure, ...found.vapor], [wanted.pressure, ...wanted.vapor], 1e-6);
});

test("a batch answers each line, and goes on past a bad one", () => {
  const calls = [
    { call: "solve", case: "alphas.csv" },
    { call: "constructor", case: "alphas.csv" },
    { call: "solve", case: "missing.csv" },
    { call: "cost", case: debutanizer, options: { multiple: 1.5 } },
  ];
  const input = ["{", "", ...calls.map((call) => JSON.stringify(call))].join("\r\n");
  const { status, stdout } = minreflux("batch", input);
  const results = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(results.map(codesOf)).toEqual([["bad-json"], [], ["bad-format"], ["unreadable"], []]);
  expectNear(results[1].rmin, 2.162, 1e-3);
  expectWithin(
    results[4].cost.capital,
    solver.cost(debutanizer, { multiple: 1.5 }).cost.capital,
    1e-4,
  );
  expect(status).toBe(0);
});

test("the manual's Python example runs its cases in one process", () => {
  const [, script] = /```python\n(.*?)```/s.exec(readFileSync(inProject("docs/api.md"), "utf8"));
  const bin = join(cwd, "bin");
  mkdirSync(bin);
  const command = `#!/bin/sh\necho >>starts\nexec "${process.execPath}" "${CLI}" "$@"\n`;
  writeFileSync(join(bin, "minreflux"), command, { mode: 0o755 });
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
  const rows = outputOf("python3", ["-c", script], { cwd, env }).trim().split("\n");
  const [benzene, multiples, totals] = [0, 1, 2].map((n) =>
    rows.map((row) => Number(row.split(" ")[n])),
  );
  expect(benzene).toEqual([10, 20, 30, 40, 50, 60, 70, 80, 90]);
  for (const multiple of multiples) expectNear(multiple, 1.15, 0.15);
  for (const total of totals) expectWithin(total, 5e5, 0.5);
  expect(readFileSync(join(cwd, "starts"), "utf8")).toBe("\n");
});
