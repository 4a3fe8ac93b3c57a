import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { example } from "./cases.js";
import { inProject, outputOf, run, temporaryFolder } from "./processes.js";
import { TABLE } from "./samples.js";

const RELEASED_TYPES = `Bound, Check, Comparison, Component, Compound, CompoundCase, Design,
  Diagnostic, Effort, Failure, McCabeThiele, Measure, Operation, Polyline, Result, RootDiagram,
  Section, Simulation, Solution, SolvedStream, Solver, Spec, StageCurve, Stages, Status, Stream,
  StreamFlows, StreamKind, Success, Sweep, SweepRange, Trace, Variant, Volatilities`;

const consumer = (type) => `
import { createSolver, plot, readCase, type Case } from "minreflux";
import type { ${RELEASED_TYPES} } from "minreflux";
const column: Case = ${JSON.stringify(example("ex1"))};
const solver = await createSolver();
const read = readCase(solver, JSON.stringify(column));
const result = solver.solve(read.status === "ok" ? read.case : column);
const drawn = plot(solver, column, { kind: "lanes" });
if (result.status === "ok" && drawn.status === "ok" && drawn.svg) {
  const rmin: ${type} = result.rmin;
  console.log(rmin);
}
`;

/** Installs what `sourceIn(folder)` names into a new project, and tests it as a user would. */
export function testInstalled(sourceIn, timeout) {
  const cwd = temporaryFolder();
  const command = join(cwd, "node_modules/.bin/minreflux");

  beforeAll(() => {
    writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
    outputOf("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", sourceIn(cwd)], {
      cwd,
      timeout,
    });
  }, timeout);

  test("the command solves a table", () => {
    expect(outputOf(command, ["solve", "-"], { cwd, input: TABLE })).toContain("2.162");
  });

  test("the import is typed, and runs", () => {
    writeFileSync(join(cwd, "right.ts"), consumer("number"));
    writeFileSync(join(cwd, "wrong.ts"), consumer("string"));
    const tsc = (file) =>
      run(
        inProject("node_modules/.bin/tsc"),
        ["--strict", "--module", "nodenext", "--target", "es2022", file],
        { cwd },
      );
    expect(tsc("right.ts")).toMatchObject({ status: 0, stdout: "" });
    expect(tsc("wrong.ts").stdout).toContain("'number' is not assignable to type 'string'");
    expect(Number(outputOf(process.execPath, ["right.js"], { cwd, env: {} }))).toBeCloseTo(
      2.162,
      3,
    );
  });

  test("the command serves the page", async ({ onTestFinished }) => {
    const server = spawn(command, ["open", "--no-browser", "--port", "0"], { cwd });
    onTestFinished(() => server.kill());
    const [printed] = await Promise.race([
      once(server.stdout, "data"),
      once(server.stderr, "data"),
    ]);
    expect(String(printed)).toContain("http://127.0.0.1:");
    const [address] = /http:\S+/.exec(printed);
    expect(await (await fetch(address)).text()).toMatch(/<title>[^<]*reflux/i);
    expect((await fetch(`${address}package.json`)).status).toBe(404);
  });
}
