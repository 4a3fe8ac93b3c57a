// The command, on columns as they are built.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../../wasm/src/formats/link.ts";
import { rowOf, rowsOf } from "../support/cases.js";
import { inProject, run, temporaryFolder } from "../support/processes.js";
import { expectNear, ok } from "../support/solver.js";

const cwd = temporaryFolder();
const minreflux = (args) =>
  run(process.execPath, [inProject("wasm/dist/cli.js"), ...args.split(" ")], { cwd });
const written = (name) => readFileSync(join(cwd, name), "utf8");

for (const { name, case: column } of [...rowsOf("ends"), rowOf("measured-columns", "debutanizer")])
  writeFileSync(join(cwd, `${name.replace(/-1$/, "")}.json`), JSON.stringify(column));

test.each([
  ["solve least-oil.json", /Least Oil +99\.1 kmol\/h\nControlled by +Gas\nTop temp.*any less Oil/s],
  ["solve demethanizer.json", /Least reboiler duty +227\d kW/],
  [
    "design least-wash-water.json",
    /stages .*with 222\d kmol\/h of W.*Times the least W +1\.2.*Condenser +none/s,
  ],
  ["simulate absorber.json --stages 1,5,0", /^6 stages .*with the given feeds/],
  [
    "check least-oil.json --trays 10 --tray Oil=1 --tray Gas=10",
    /7 stages .*with 10\d\.?\d* kmol\/h of Oil/,
  ],
])("%s, with no word of an end that it lacks", (args, words) => {
  const { status, stdout } = minreflux(args);
  expect(stdout).toMatch(words);
  expect(stdout).not.toMatch(/Rmin|[Rr]eflux ratio|Condenser (duty|temp)|paper/);
  expect(status).toBe(0);
});

test.each([
  ["solve least-steam.json", /Least Steam +51\.1\d kmol\/h\nReflux ratio +0\.609/],
  [
    "simulate vented-condenser.json --stages 9,10 --reflux 2 --total D=42",
    /Condenser +at [\d.]+ °C, where [\d.]+% of D leaves as vapor/,
  ],
  [
    "simulate murphree.json --stages 10,9 --reflux 1.6 --total D=40",
    /18 trays.*Murphree vapor efficiency/s,
  ],
  [
    "simulate debutanizer.json --stages 12 --reflux 2.5 --diameter 1.5 --reboiler-limit 0.5MW",
    /largest feed is about \d+.* less than now\. It is limited by the reboiler.*% of flood/s,
  ],
  [
    "sweep debutanizer.json --real --input pressure --from 4bar --to 8bar --points 2",
    /Least reflux ratio +reboiler duty, kW.*\n400 +1\.\d+ .*\n800 +2\.06/,
  ],
  [
    "sweep least-oil.json --input spec --spec 1 --from 0.85 --to 0.9 --points 2",
    /Least Oil.*\n0\.85 +99\.1 +Gas/,
  ],
  ["compare debutanizer.json --real", /Least reflux ratio.*\nF\w* +2\.06/],
])("%s", (args, words) => {
  expect(minreflux(args)).toMatchObject({ status: 0, stdout: expect.stringMatching(words) });
});

test.each([
  ["solve absorber.json", /Add a spec/],
  ["simulate debutanizer.json --stages 12", /needs --reflux/],
  ["simulate debutanizer.json --stages 12 --reflux 2 --reboiler-limit 900", /diameter/],
  ["design least-oil.json --reflux 2", /no reflux ratio/],
  ["plot least-oil.json --kind bounds --out x.svg", /paper's method is for a column with/],
  ["sweep debutanizer.json --input pressure --from low --to 900", /--from or --to cannot be read/],
])("%s is refused", (args, words) => {
  expect(minreflux(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(words) });
});

test("an exported table has the least, and gives it again", () => {
  minreflux("export least-oil.json --out oil.csv");
  expect(written("oil.csv")).toMatch(
    /free feed,no condenser,no reboiler.*least Oil, kmol\/h.*,99\.09/s,
  );
  expect(minreflux("solve oil.csv").stdout).toMatch(/Least Oil +99\.1 /);
});

test("a link holds the least, and says when it has moved", () => {
  const { content } = ok(readLink(minreflux("link least-oil.json").stdout));
  expectNear(content.answer.least, 99.1, 0.01);
  const moved = writeLink("https://a.example/", { ...content, answer: { least: 101 } });
  expect(minreflux(`solve ${moved}`).stderr).toMatch(/a minimum of 101.*today's is 99\.1/);
});

test("an overall efficiency is not applied to Murphree trays, and that is said", () => {
  const { stdout, stderr } = minreflux(
    "simulate murphree-absorber.json --stages 11 --efficiency 50%",
  );
  expect(stdout).toMatch(/12 stages.*12 trays/s);
  expect(stderr).toContain("--efficiency is passed over");
});
