import { createSolver } from "../../wasm/dist/index.js";
import { arrangementRows } from "./arrangements.js";
import { builtColumnRows } from "./built-columns.js";
import { controlRows } from "./control.js";
import { costRows } from "./cost.js";
import { growthRows } from "./growth.js";
import { pageRows } from "./page.js";
import { ratingRows } from "./ratings.js";
import { randomRealRows, realMixtureRows } from "./real-mixtures.js";
import { robustnessRows } from "./robustness.js";
import { speedRows } from "./speed.js";
import { stageSearchRows } from "./stage-search.js";

const PARTS = {
  speed: async () => speedRows(await createSolver()),
  "stage-search": async () => stageSearchRows(await createSolver()),
  ratings: async () => ratingRows(await createSolver()),
  "real-mixtures": async () => realMixtureRows(await createSolver()),
  control: controlRows,
  "random-real": async () => randomRealRows(await createSolver()),
  "built-columns": async () => builtColumnRows(await createSolver()),
  cost: async () => costRows(await createSolver()),
  arrangements: async () => arrangementRows(await createSolver()),
  growth: () => growthRows(createSolver),
  robustness: () => robustnessRows(createSolver),
  page: pageRows,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`The benchmark has no part "${unknown}". It has ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
printRow("measure", "result", "target", "met");
printRow("---", "---", "---", "---");
for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  for (const { measure, result, target, met } of await PARTS[name]())
    printRow(measure, result, target, met === undefined ? "" : met ? "yes" : "NO");
}
