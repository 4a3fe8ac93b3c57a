// What is asked of a release when it is recorded, and of every later one by the tests.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { example, faultCase, rowOf } from "../support/cases.js";
import { ethanolAndWater } from "../support/named.js";
import { fullCase, fullerCase } from "../support/samples.js";

/** Each has a folder here, named for its commit. */
export const RELEASES = ["0ac2da3", "8ca6e99"];

/** Nothing in it is symmetric, so that no two of its figures can be swapped unnoticed. */
const binary = {
  version: 1,
  flowUnit: "kmol/h",
  components: [
    { name: "toluene", alpha: 1, latentHeat: 33.2 },
    { name: "benzene", alpha: 2.4, latentHeat: 30.7 },
  ],
  streams: [
    { name: "D", kind: "distillate", flows: [2, 58] },
    { name: "F1", kind: "feed", flows: [28, 42], q: 1.1 },
    { name: "F2", kind: "feed", flows: [70, 30], q: 0.4 },
    { name: "W", kind: "sidedraw", flows: [16, 6], q: 0 },
    { name: "B", kind: "bottoms" },
  ],
};

/** Their results rest on the compound table, and so may move when its data improve. */
export const NAMED_CASES = {
  named: example("ex1", (column) => {
    column.pressure = 250;
    column.components = [{ name: "n-hexane" }, { name: "tar", alpha: 2.1 }, { name: "111-65-9" }];
  }),
  namedWithSpecs: faultCase("title-changes-rmin"),
  btx: rowOf("measured-columns", "btx").case,
  coldFeed: rowOf("measured-columns", "depropanizer-cold-feed").case,
  polar: { ...ethanolAndWater(0.7), model: "unifac" },
  fuller: fullerCase(),
};

export const CASES = {
  ...NAMED_CASES,
  ex1: example("ex1"),
  ex2: example("ex2"),
  ex3: example("ex3-table2"),
  free: example("ex3-free"),
  full: fullCase(),
  binary,
  keys: rowOf("published", "benitez-6.12").case,
  oneFeed: rowOf("published", "benitez-6.11").case,
  doubleRoot: rowOf("given-products", "given-products-2").case,
  sharper: rowOf("given-products", "given-products-3").case,
  noLongColumn: rowOf("given-products", "given-products-11").case,
  dry: rowOf("given-products", "given-products-21").case,
  grouped: rowOf("awkward", "equal volatilities that travel together").case,
  rounded: rowOf("awkward", "rounded products").case,
  infeasible: example("ex3-all-heptane-up"),
  invalid: example("ex1", ({ streams }) => (streams[1].flows[1] = -1)),
  emptyFeed: example("ex1", ({ streams }) =>
    streams.splice(2, 0, { name: "idle", kind: "feed", flows: [0, 0, 0] }),
  ),
  heated: rowOf("exchangers", "side-reboiler").case,
  vented: rowOf("exchangers", "partial-condenser").case,
};

const each = (call, cases, options) => cases.split(" ").map((name) => [call, name, options]);

const TRAY = {
  liquid: [0.5, 0.4, 0.1],
  vapor: [0.73, 0.24, 0.03],
  liquidFlow: 70,
  vaporFlow: 100,
  temperature: 366,
  pressure: 101.325,
};

/** As call, case and options. */
export const CALLS = [
  ...each("solve", "ex1 ex2 ex3 free full binary keys doubleRoot dry grouped rounded emptyFeed"),
  ...each("solve", "infeasible invalid"),
  ...each("sectionsAt", "ex1 free binary", { reflux: 0.9 }),
  ...each("sectionsAt", "ex2", { reflux: 4 }),
  ...each("simulate", "ex1 emptyFeed infeasible", { reflux: 3, stages: 4 }),
  ...each("simulate", "free binary", { reflux: 2.5, stages: [5, 0, 3, 4] }),
  ...each("check", "ex1 ex3 doubleRoot sharper noLongColumn", { stages: 40 }),
  ...each("check", "ex2", { stages: [9, 8, 7, 6], trace: 0.01 }),
  ...each("check", "ex1", { stages: 2 }),
  ...each("design", "ex1 oneFeed"),
  ...each("design", "binary", { multiple: 1.5 }),
  ...each("stageCurve", "oneFeed ex2", { trace: 1e-3 }),
  ...each("compare", "ex1 free binary infeasible"),
  ...each("sweep", "ex1", { input: "flow", name: "F2", from: 20, to: 180, points: 3 }),
  ...each("sweep", "free", { input: "q", name: "F1", from: 0, to: 1, points: 3 }),
  ...each("sweep", "ex2", { input: "alpha", name: "n-heptane", from: 1.5, to: 6, points: 4 }),
  ...each("rootDiagram", "ex2 free"),
  ...each("mcCabeThiele", "binary ex1", { reflux: 2 }),
  ...each("volatilities", "named namedWithSpecs"),
  ...each("volatilities", "named", { temperature: 380 }),
  ...each("settle", "ex1 free"),
  ...each("solve", "heated vented coldFeed"),
  ...each("simulate", "ex2", { reflux: 3, stages: 5, totals: { D: 25, W1: 35, W2: 20 } }),
  ...each("simulate", "btx", { reflux: 2.5, stages: 8, totals: { D: 28 } }),
  ...each("check", "keys btx", { stages: 15 }),
  ...each("design", "keys vented btx"),
  ...each("design", "ex2", { reflux: 3.5 }),
  ...each("leastVapor", "keys btx polar"),
  ...each("leastVapor", "ex1", { sections: "any" }),
  ...each("stagesOfTrays", "ex1", { trays: 30, streamTrays: [10, 18], efficiency: 0.8 }),
  ...each("roughSize", "btx", { profile: [TRAY, TRAY, TRAY], spacing: 0.45, flooding: 0.75 }),
  ...each("rootLanes", "ex2", { reflux: 3, liquids: [[0.2, 0.5, 0.3]] }),
  ...each("mcCabeThiele", "polar", { reflux: 2 }),
  ...each("arrangements", "ex1"),
  ...each("arrangements", "free", { search: false, groups: [["n-octane", "n-nonane"]] }),
  ...each("arrangement", "ex1", { name: "AB* BC*" }),
  ...each("splitAt", "ex1", { distillate: 80, vapor: 150 }),
];

/** Each runs in a folder that holds every case as `name.json`. */
export const COMMANDS = [
  "solve binary.json",
  "solve free.json --time-limit 20",
  "solve ex1.json --json",
  "solve infeasible.json",
  "solve invalid.json",
  "solve named.csv --pressure 250",
  "simulate ex1.json --reflux 2.5 --stages 4,2,3",
  "check ex2.json --stages 12 --trace 0.01",
  "design oneFeed.json --multiple 1.4 --trace 0.001",
  "compare ex1.json",
  "link full.json --base https://example.org/",
  "read named.csv --flow-unit kmol/h",
  "solve btx.json --model unifac --pressure 0.5barg",
  "simulate ex1.json --reflux 2.5 --trays 30 --tray F1=10 --tray F2=18 --total D=50",
  "design btx.json --reflux 2.5 --duty-unit MW --length-unit ft --efficiency 0.6",
  "least-vapor keys.json --any --json",
  "arrangements ex1.json --all",
];

const NAMED_TABLE = `stream,kind,n-hexane,n-heptane,n-octane
D,distillate,49.8522,2.6238,0
F1,feed,50,70,80
B,bottoms,,,
`;

/** Each file, with the case that is saved in it. */
export const SAVED_FILES = {
  "case.json": "full",
  "table.csv": "full",
  "table.xlsx": "full",
  "fuller.json": "fuller",
  "fuller.csv": "fuller",
  "fuller.xlsx": "fuller",
};

/** What is typed into the case `fuller` before the browser's storage is recorded. */
export const TYPED = { Title: "Tower 7", "n-octane in F2": "7o", "Reflux ratio": "1.3×" };

/** Fills a folder with the files that the commands read. */
export function writeInputs(folder) {
  for (const [name, column] of Object.entries(CASES)) {
    writeFileSync(join(folder, `${name}.json`), JSON.stringify(column));
  }
  writeFileSync(join(folder, "named.csv"), NAMED_TABLE);
}
