import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PLOT_KINDS } from "../../wasm/src/scripting/plot-options.ts";
import { codesOf, example, rowOf } from "../support/cases.js";
import { inProject, run, temporaryFolder } from "../support/processes.js";
import { TABLE } from "../support/samples.js";
import { solver } from "../support/solver.js";

const cwd = temporaryFolder();
const minreflux = (args, input) =>
  run(process.execPath, [inProject("wasm/dist/cli.js"), ...args.split(" ")], { cwd, input });
const written = (name) => readFileSync(join(cwd, name), "latin1");

for (const name of ["ex1", "ex3-all-heptane-up", "ex3-free"])
  writeFileSync(join(cwd, `${name}.json`), JSON.stringify(example(name)));
for (const { name, case: column } of [
  rowOf("fewest-stages", "debutanizer"),
  rowOf("exchangers", "side-reboiler"),
])
  writeFileSync(join(cwd, `${name}.json`), JSON.stringify(column));

test.each([
  ["solve ex1.json", /Rmin +2\.162\nControlled by +F1.*n-hexane/s],
  ["simulate ex1.json --reflux 2,2 --stages 50,50,50", /150 stages/],
  [
    "simulate ex1.json --reflux 2.5 --trays 30 --tray F1=10 --tray F2=18 --efficiency 50%",
    /16 stages \(5 \+ 4 \+ 7\)/,
  ],
  ["check ex1.json --stages 100", /2\.162/],
  ["design debutanizer.json --multiple 1.5", /ratio 2\.\d+, \d+ stages/],
  ["design debutanizer.json --reflux 1.705", /ratio 1\.705, 17 stages/],
  [
    "simulate debutanizer.json --reflux 2 --stages 9 --total D=40",
    /distillate .* 40\n.*1 to 8 +80 +120\n/s,
  ],
  ["least-vapor ex1.json", /ratio 2\.16\d, .*Rmin 2\.162/s],
  ["least-vapor ex1.json --any", /less reboiler vapor.*short or empty section/],
  ["solve ex1.json", /less reboiler vapor.*\nRun least-vapor --any/],
  ["solve side-reboiler.json", /Q can sit anywhere from the reboiler up to the pinch of section 3/],
  ["compare ex1.json", /F2, F1 +1\.683/],
  ["arrangements ex1.json", /BC \(direct\) +simple.*AB\* BC\* \(Petlyuk\) +2 .*A\/C +\d/s],
  ["arrangements ex3-free.json --arrangement Kaibel", /Column 2.*AB +coupled feed/s],
  ["--help", /simulate/],
  ["--version", /^\d+\.\d+\.\d+\n$/],
])("%s", (args, expected) => {
  expect(minreflux(args)).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(expected),
  });
});

test.each([
  ["solve ex3-all-heptane-up.json", 1, "heptane"],
  ["solve missing.json", 2, "missing.json"],
  ["solve -", 2, "empty"],
  ["distil ex1.json", 2, "unknown command"],
  ["simulate ex1.json --stages 5", 2, "--reflux"],
  ["simulate ex1.json --reflux 2 --stages 5,5", 2, "3 sections"],
  ["plot ex1.json --out no/folder.svg", 2, "no/folder.svg"],
  ["open --no-browser --port 70000", 2, "--port"],
  ["design ex1.json --time-limit 0", 3, "more time"],
  ["plot ex3-free.json --out plot.svg --time-limit 0", 3, "more time"],
  ["export ex3-free.json --out table.csv --time-limit 0", 3, "more time"],
  ["plot ex1.json --out plot.svg --kind profile --reflux 2", 2, "--reflux"],
  ["design ex1.json --reflux 3 --multiple 1.5", 2, "Keep one"],
  ["simulate ex1.json --reflux 3 --stages 5 --total 45", 2, "D=45"],
  ["simulate ex1.json --reflux 3 --stages 5 --total D=45 --total D=46", 2, "once"],
  ["simulate ex1.json --reflux 3 --stages 5 --total X=45", 2, "no product"],
  ["simulate ex1.json --reflux 3 --trays 30 --tray F1=10", 2, "each of F1, F2"],
  ["simulate ex1.json --reflux 3 --trays 30 --tray F1=18 --tray F2=10", 2, "from 18 to 30"],
  ["arrangements ex1.json --group n-hexane+n-octane", 2, "not neighbors"],
  ["plot ex1.json --out plot.svg --kind vmin --reflux 2", 2, "--reflux"],
  ["design ex1.json --mass-unit kmol/h", 2, "such as kg/h"],
  ["check debutanizer.json --stages 3", 1, "nearest"],
  ["solve ex1.json --pressure 200", 2, "--pressure"],
])("%s exits with %i", (args, status, words) => {
  expect(minreflux(args, "")).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

const firstExample = {
  ...solver.solve(example("ex1")),
  leastVapor: solver.leastVapor(example("ex1"), { sections: "any" }),
};

test("--json prints the result alone, for a table on standard input", () => {
  expect(JSON.parse(minreflux("solve - --json", TABLE).stdout)).toEqual(firstExample);
  expect(codesOf(JSON.parse(minreflux("solve - --json", "{").stdout))).toEqual(["bad-json"]);
});

test("a link serves as a file", () => {
  const link = minreflux("link ex1.json --base https://example.org/page").stdout.trim();
  expect(link).toMatch(/^https:\/\/example\.org\/page#v1\./);
  expect(minreflux(`solve ${link}`).stdout).toContain("2.162");
});

test.each(["csv", "xlsx", "json"])("an exported %s file solves the same", (ending) => {
  expect(minreflux(`export ex1.json --out saved.${ending}`).status).toBe(0);
  expect(JSON.parse(minreflux(`solve saved.${ending} --json`).stdout)).toEqual(firstExample);
});

test.each([
  ["svg", /<svg.*n-hexane/s],
  ["png", /^.PNG/],
])("plot writes %s", (ending, content) => {
  expect(minreflux(`plot ex1.json --out plot.${ending}`).status).toBe(0);
  expect(written(`plot.${ending}`)).toMatch(content);
});

const ARRANGED_KINDS = ["vmin", "arrangement"];
const COLUMN_KINDS = PLOT_KINDS.filter(
  (kind) => ![...ARRANGED_KINDS, "cost", "pressure"].includes(kind),
);

test.each(ARRANGED_KINDS)("the %s plot is drawn, and refuses --reflux", (kind) => {
  const command = `plot ex1.json --kind ${kind} --out plot.svg`;
  expect(minreflux(command).status).toBe(0);
  expect(written("plot.svg")).toContain("n-hexane");
  expect(minreflux(`${command} --reflux 3`).stderr).toMatch(/has no use for a reflux.*--reflux/);
});

test.each(COLUMN_KINDS)("--reflux changes the %s plot", (kind) => {
  const [low, high] = [2.5, 4].map((reflux) => {
    expect(minreflux(`plot ex1.json --kind ${kind} --out plot.svg --reflux ${reflux}`).status).toBe(
      0,
    );
    return written("plot.svg");
  });
  expect(low).not.toBe(high);
});

test("--pressure finds stored α again, and is saved with typed ones", () => {
  const named = TABLE.replace(/alpha.*\n/, "");
  const solved = (args, input) => JSON.parse(minreflux(`solve ${args} --json`, input).stdout);
  minreflux("export - --out named.json", named);
  expect(solved("named.json --pressure 500")).toEqual(solved("- --pressure 500", named));
  expect(solved("named.json --pressure 500").rmin).toBeGreaterThan(1.2 * solved("named.json").rmin);
  minreflux("export ex1.json --pressure 500 --out typed.json");
  expect(JSON.parse(written("typed.json"))).toMatchObject({
    pressure: 500,
    components: example("ex1").components,
  });
});

test("a name cannot steer the terminal", () => {
  const { stdout } = minreflux("solve -", TABLE.replace("F1", "\u001b[2JF1"));
  expect(stdout).toContain("[2JF1");
  expect(stdout).not.toContain("\u001b");
});
