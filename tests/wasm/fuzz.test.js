import { deflateSync, gzipSync } from "fflate";
import { expect, test } from "vitest";
import { writeCsv } from "../../wasm/src/tables/delimited.ts";
import { tableRows } from "../../wasm/src/tables/write-table.ts";
import { writeLink } from "../../wasm/src/formats/link.ts";
import { edited, example } from "../support/cases.js";
import { seeded } from "../support/random.js";
import { cellsOf, builtCases, fullestCase, TABLE } from "../support/samples.js";
import { expectPlainJson, expectWellFormed, read, solver } from "../support/solver.js";
import { partsOf, workbook, zipped } from "../support/workbook.js";

// FUZZ_SEED=7 FUZZ_SCALE=20 gives another and longer run.
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);

const VALUES = [
  null,
  undefined,
  true,
  0,
  -1,
  1,
  1e-300,
  1e-15,
  1e15,
  1e300,
  "",
  "D",
  "feed",
  "\ud800",
  [],
  {},
  [null],
];
const WORDS = [
  ...[
    "",
    "0",
    "-1",
    "1e308",
    "1e-320",
    "1,234",
    "50%",
    "-",
    '"',
    "'",
    ";",
    "\t",
    "\n",
    "\0",
    "<",
    "&",
    "=",
  ],
  ...[
    "kind",
    "feed",
    "side draw",
    "alpha",
    "total",
    "kg/h",
    "mass %",
    "pressure",
    "unit",
    "spec",
    "Results",
  ],
  ...["constructor", "__proto__", "1 constructor", "toluene", "vapor", "exchanger", "duty", "mass"],
];

function mutatedValue(random, value) {
  if (typeof value !== "object" || value === null || random.next() < 0.05)
    return random.pick(VALUES);
  const key = random.pick(Object.keys(value));
  return edited(value, (copy) => (copy[key] = mutatedValue(random, value[key])));
}

function mutatedText(random, text) {
  const pieces = text.split(/([,\n<>"])/);
  for (let n = random.integer(1, 4); n > 0; n--) {
    pieces.splice(
      random.integer(0, pieces.length),
      random.integer(0, 2),
      random.pick(random.pick([WORDS, pieces])),
    );
  }
  return pieces.join("");
}

function mutatedCells(random, rows) {
  const copy = structuredClone(rows);
  for (let n = random.integer(1, 3); n > 0; n--)
    random.pick(copy)[random.integer(0, 7)] = random.pick(WORDS);
  const turned = Array.from(copy[3], (_, n) => copy.map((row) => row[n]));
  return random
    .pick([copy, turned])
    .map((row) => row.join(","))
    .join("\n");
}

function mutatedBytes(random, file) {
  const bytes = Buffer.from(file);
  for (let n = random.integer(1, 3); n > 0; n--)
    bytes[random.integer(0, bytes.length - 1)] = random.integer(0, 255);
  return random.next() < 0.2 ? bytes.subarray(0, random.integer(0, bytes.length)) : bytes;
}

/** With a true checksum, so that the content gets to its reader. */
function linkTo(content) {
  const json = Buffer.from(JSON.stringify(content) ?? "");
  return `#v1.${Buffer.concat([deflateSync(json), gzipSync(json).subarray(-8, -4)]).toString("base64url")}`;
}

const cases = [fullestCase(), example("ex2"), ...builtCases()];
const rows = tableRows(cases[0]);
const book = await workbook(rows);
const parts = partsOf(book);
const link = writeLink("https://example.org/", { case: cases[0] });

test.each([
  ["case values", 1500, (random) => JSON.stringify(mutatedValue(random, random.pick(cases))) ?? ""],
  ["case text", 500, (random) => mutatedText(random, JSON.stringify(cases[0]))],
  ["table cells", 1000, (random) => mutatedCells(random, random.pick([rows, cellsOf(TABLE)]))],
  ["table text", 700, (random) => mutatedText(random, writeCsv(rows))],
  ["table bytes", 500, (random) => mutatedBytes(random, TABLE)],
  ["xlsx bytes", 200, (random) => mutatedBytes(random, book)],
  [
    "xlsx parts",
    200,
    (random) => {
      const name = random.pick(Object.keys(parts));
      return zipped({ ...parts, [name]: mutatedText(random, parts[name]) });
    },
  ],
  ["link text", 500, (random) => mutatedBytes(random, link)],
  ["link content", 500, (random) => linkTo(mutatedValue(random, { case: cases[1], view: {} }))],
])("mutated %s give a result or a diagnostic", async (_, count, mutate) => {
  const random = seeded(SEED);
  let refused = 0;
  for (let n = 0; n < count * SCALE; n++) {
    const input = await read(mutate(random));
    expectWellFormed(input);
    if (input.status !== "ok") {
      refused++;
      continue;
    }
    const solution = solver.solve(input.content.case, { timeLimit: 0.02 });
    expectWellFormed(solution);
    expectPlainJson(solution);
  }
  expect(refused).toBeGreaterThan(0);
});
