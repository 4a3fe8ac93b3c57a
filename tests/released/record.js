// Records what a release returns and stores: CHROMIUM=<path> node tests/released/record.js <its built checkout>
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { helpers } from "../web/app.js";
import { CALLS, CASES, COMMANDS, SAVED_FILES, TYPED, writeInputs } from "./requests.js";

const checkout = resolve(process.argv[2]);
const commit = execFileSync("git", ["-C", checkout, "rev-parse", "HEAD"], { encoding: "utf8" });
const folder = join(import.meta.dirname, commit.slice(0, 7));
// This fails for a release that is recorded already, as it should.
mkdirSync(folder);

/** A long list is kept as its length and a few of its items. */
function thinned(_, value) {
  if (typeof value === "number") return Number(value.toPrecision(10));
  if (!Array.isArray(value) || value.length <= 20) return value;
  const kept = [0, 0.2, 0.45, 0.7, 1].map((share) => Math.round(share * (value.length - 1)));
  return { length: value.length, ...Object.fromEntries(kept.map((n) => [n, value[n]])) };
}

function save(name, rows) {
  const lines = rows.map((row) => JSON.stringify(row, thinned));
  writeFileSync(join(folder, name), `[\n${lines.join(",\n")}\n]\n`);
}

const { createSolver } = await import(pathToFileURL(join(checkout, "wasm/dist/index.js")));
const solver = await createSolver();
save(
  "calls.json",
  CALLS.map(([call, name, options]) => {
    return { call, name, options, result: solver[call](CASES[name], options) };
  }),
);
save(
  "compounds.json",
  ["water", "n-butane", "toluene"].map((name) => solver.findCompound(name)),
);

const cwd = mkdtempSync(join(tmpdir(), "minreflux-"));
writeInputs(cwd);
const minreflux = (args) =>
  spawnSync("node", [join(checkout, "wasm/dist/cli.js"), ...args], { cwd, encoding: "utf8" });
save(
  "commands.json",
  COMMANDS.map((command) => {
    const { status, stdout } = minreflux(command.split(" "));
    return { command, status, stdout: command.includes("--json") ? JSON.parse(stdout) : stdout };
  }),
);
for (const [file, name] of Object.entries(SAVED_FILES)) {
  minreflux(["export", `${name}.json`, "--out", join(folder, file)]);
}
rmSync(cwd, { recursive: true });

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const page = await browser.newPage();
const app = helpers(page);
await page.goto(String(pathToFileURL(join(checkout, "web/dist/index.html"))));
await app.openCase(CASES.fuller);
await app.fill(TYPED);
await app.pick("Display", "dark");
await page.reload();
save("storage.json", await page.evaluate(() => Object.entries(localStorage)));
await browser.close();
