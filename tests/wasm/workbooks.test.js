import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { canonicalCase } from "../../wasm/src/model/canonical-case.ts";
import { example, messagesOf } from "../support/cases.js";
import { inProject, run, temporaryFolder } from "../support/processes.js";
import { times } from "../support/random.js";
import { cellsOf, TABLE } from "../support/samples.js";
import { ok, read } from "../support/solver.js";
import { handMade } from "../support/workbook.js";

const EXAMPLE = canonicalCase(example("ex1"));
const rows = cellsOf(TABLE);
const caseIn = (...sheets) => ok(read(handMade(sheets))).content.case;
const withCell = (address, xml) => ({ rows, cells: { [address]: xml } });

test("a long sheet about something else is passed over, with a word", () => {
  const result = ok(read(handMade([{ rows: times(5000, (n) => [n, "log"]) }, { rows }])));
  expect(result.content.case).toEqual(EXAMPLE);
  expect(messagesOf(result)).toContain("Sheet “Sheet1” is too large");
});

test("a hidden sheet is read only when it is picked or alone, and is named", () => {
  const other = { rows: cellsOf(TABLE.replace("F1", "old")), hidden: true };
  const book = handMade([other, { rows }]);
  expect(ok(read(book)).content.case).toEqual(EXAMPLE);
  expect(read(book).account.sheets).toEqual(["Sheet2", "Sheet1"]);
  const picked = ok(read(book, { choices: { sheet: "Sheet1" } }));
  expect(picked.content.case.streams[1].name).toBe("old");
  expect(messagesOf(picked)).toContain("hidden sheet “Sheet1”");
});

test("a hidden column is read, and named", () => {
  const result = ok(
    read(handMade([{ rows, before: '<cols><col min="5" max="5" hidden="1"/></cols>' }])),
  );
  expect(result.content.case).toEqual(EXAMPLE);
  expect(messagesOf(result)).toMatch(/hidden.*n-heptane/);
});

test("a merged kind serves each stream, and a merged flow is refused", () => {
  const merging = (ref) => `<mergeCells><mergeCell ref="${ref}"/></mergeCells>`;
  expect(caseIn({ ...withCell("B5", ""), after: merging("B4:B5") })).toEqual(EXAMPLE);
  const result = read(handMade([{ ...withCell("D5", ""), after: merging("D4:D5") }]));
  expect(messagesOf(result)).toMatch(/Cell D4 .*merged/);
});

test("a number shown as a date is no flow", () => {
  const result = read(handMade([withCell("E3", '<c r="E3" s="1"><v>45000</v></c>')]));
  expect(messagesOf(result)).toMatch(/Cell E3 .*date/);
});

test("a number shown as a percentage is not divided again", () => {
  const percent = cellsOf(
    TABLE.replace(",q,", ",vapor fraction (%),").replaceAll("feed,1", "feed,40"),
  );
  const { streams } = caseIn({ rows: percent, cells: { C4: '<c r="C4" s="2"><v>0.3</v></c>' } });
  expect([streams[1].q, streams[2].q]).toEqual([0.7, 0.6]);
});

test("text in runs is joined, without its phonetic reading", () => {
  const runs =
    '<c r="A4" t="inlineStr"><is><r><t>F</t></r><r><t>1</t></r><rPh><t>x</t></rPh></is></c>';
  expect(caseIn(withCell("A4", runs))).toEqual(EXAMPLE);
});

test("conditions and compositions on two sheets make one table", () => {
  const { streams } = caseIn(
    { rows: cellsOf("Name,1,2,3\nMolar Flow [kgmole/h],100,50,50\nVapour Fraction,1,0,0") },
    {
      rows: cellsOf(
        "Name,1,2,3\nComp Mole Frac (Benzene),0.5,0.9,0.1\nComp Mole Frac (Toluene),0.5,0.1,0.9",
      ),
    },
  );
  expect(streams).toMatchObject([
    { name: "2", flows: [45, 5] },
    { name: "1", q: 0 },
    { name: "3" },
  ]);
});

test("twenty sparse sheets at the limits are read in a heap of 64 MB", () => {
  const sparse = { rows: times(2000, (n) => Object.assign([], { 199: n })) };
  const file = join(temporaryFolder(), "sparse.xlsx");
  writeFileSync(file, handMade([...times(19, () => sparse), { rows }]));
  const flags = ["--max-old-space-size=64", inProject("wasm/dist/cli.js"), "read", file, "--json"];
  expect(JSON.parse(run(process.execPath, flags).stdout).case).toEqual(EXAMPLE);
});
