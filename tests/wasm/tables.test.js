import { describe, expect, test } from "vitest";
import { canonicalCase } from "../../wasm/src/model/canonical-case.ts";
import { readNumber } from "../../wasm/src/base/numbers.ts";
import { codesOf, example, messagesOf } from "../support/cases.js";
import { cellsOf, TABLE } from "../support/samples.js";
import { expectNear, ok, read, solver } from "../support/solver.js";
import { withSheet, workbook } from "../support/workbook.js";

const EXAMPLE = canonicalCase(example("ex1"));
const caseIn = async (file) => ok(await read(file)).content.case;
const joined = (rows, delimiter = ",") => rows.map((row) => row.join(delimiter)).join("\n");
const cells = cellsOf(TABLE);
const turned = cells[0].map((_, n) => cells.map((row) => row[n]));
const withColumn = (...added) => joined(cells.map((row, n) => [...row, added[n] ?? ""]));
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each(
  Object.entries({
    "a clean file": TABLE,
    "a byte-order mark": `\uFEFF${TABLE}`,
    "UTF-16": utf16(`\uFEFF${joined(cells, "\t")}`),
    "UTF-16, big-endian and unmarked": utf16(TABLE).swap16(),
    "Windows line ends": TABLE.replaceAll("\n", "\r\n"),
    "old Mac line ends": TABLE.replaceAll("\n", "\r"),
    "semicolons and decimal commas": joined(cells, ";").replaceAll(".", ","),
    "quoted decimal commas": TABLE.replace(/(\d+)\.(\d+)/g, '"$1,$2"'),
    "a sep= line": `sep=;\n${joined(cells, ";")}`,
    "a long tail of empty rows": TABLE + ",,,,,\n".repeat(5000),
    "title rows": `Hexane tower, revision 2\nPrinted 2024-03-01\n\n${TABLE}`,
    "empty rows and columns": joined(
      cells.flatMap((row) => [
        ["", ...row, ""],
        ["", ""],
      ]),
    ),
    "stray spaces": joined(cells, " , "),
    "upper-case words": TABLE.replace(/stream|kind|alpha|distillate|feed|bottoms/g, (word) =>
      word.toUpperCase(),
    ),
    exponents: TABLE.replace("49.8522", "4.98522E+01").replace(",70", ",7e1"),
    "a totals row": `${TABLE}Total,,,99.8522,72.6238,80`,
    "a totals column": withColumn("Total", "", 52.476, 100, 100),
    "a column of notes": withColumn("Notes", "", "to storage", "from T-100"),
    "inch marks in notes": withColumn("Notes", "", '"wet', "from T-100", 'a line of 3"'),
    "streams in columns": joined(turned),
    "streams in columns, under a title": `Hexane tower\n${joined(turned)}`,
    "no column of kinds": joined(cells.map((row) => row.toSpliced(1, 1))),
    "usual words": TABLE.replace("distillate", "Overhead")
      .replace("bottoms", "residue")
      .replaceAll("feed,1", "feed,sat. liquid"),
    "a vapor fraction": TABLE.replace(",q,", ",Vapour fraction,").replaceAll("feed,1", "feed,0"),
    "feeds first": joined([0, 1, 3, 4, 2, 5].map((n) => cells[n])),
    "the kind before the name": joined(cells.map(([name, kind, ...rest]) => [kind, name, ...rest])),
  }),
)("Example 1 is read from %s", async (_, file) => {
  expect(await caseIn(file)).toEqual(EXAMPLE);
});

test.each(["xylene m/p", "energy", "cut (a/b)", "oil mass flow", "P", "Source"])(
  "a component with an α, or a stream with a kind, may be called %s",
  async (name) => {
    const { components, streams } = await caseIn(
      TABLE.replace("n-octane", name).replace("F2", name),
    );
    expect([components[2].name, streams[2].name]).toEqual([name, name]);
    expect(streams[2].flows).toEqual(EXAMPLE.streams[2].flows);
  },
);

test("Windows-1252 is read, with a warning", async () => {
  const result = ok(await read(Buffer.from(TABLE.replace("\nB,", "\nRésidu \x96 2,"), "latin1")));
  expect(result.content.case.streams[3].name).toBe("Résidu – 2");
  expect(codesOf(result)).toEqual(["code-page"]);
});

test("among semicolons, a comma that no other cell explains is the decimal mark", async () => {
  const file = "stream;kind;a;b\nalpha;;3;1\nD;distillate\nF;feed;1,250;2\nB;bottoms";
  expect((await caseIn(file)).streams[1].flows).toEqual([1.25, 2]);
});

test("a side draw and a vapor are known by their words", async () => {
  const { streams } = await caseIn(TABLE.replace("F2,feed,1", "W,Side Draw,saturated vapor"));
  expect(streams[2]).toMatchObject({ kind: "sidedraw", q: 0 });
});

test("an empty feed cell is zero, and an empty product cell is free", async () => {
  const { streams } = await caseIn(TABLE.replace("2.6238", "").replace(",60,", ",,"));
  expect([streams[0].flows, streams[1].flows]).toEqual([
    [49.8522, null, 0],
    [30, 0, 10],
  ]);
});

describe("flows on another basis", () => {
  const binary = (heading, feed) =>
    `stream,kind,${heading}\nalpha,,2.5,1\nD,distillate\nF,feed,${feed}\nB,bottoms`;
  const [benzene, toluene] = ["benzene", "toluene"].map(
    (name) => solver.findCompound(name).molarMass,
  );
  test.each([
    ["benzene (kg/h),toluene (kg/h)", "400,600", "kmol/h", [400 / benzene, 600 / toluene]],
    ["benzene (t/d),toluene (t/d)", "4,6", "kmol/d", [4000 / benzene, 6000 / toluene]],
    ["benzene (kmol/h),toluene (lbmol/h)", "4,10", "kmol/h", [4, 4.5359237]],
    ["benzene (kmol/h),toluene (mol/s)", "4,10", "kmol/h", [4, 36]],
    ["benzene,toluene,total (mol/s)", "0.4,0.6,50", "mol/s", [20, 30]],
    ["benzene,toluene,total (mol/s)", "40%,60%,50", "mol/s", [20, 30]],
    [
      "benzene (wt %),toluene (wt %),total (kg/h)",
      "40,60,1000",
      "kmol/h",
      [400 / benzene, 600 / toluene],
    ],
  ])("%s: %s", async (heading, feed, unit, flows) => {
    const { flowUnit, streams } = await caseIn(binary(heading, feed));
    expect(flowUnit).toBe(unit);
    expectNear(streams[1].flows, flows, 1e-10);
  });
});

test("a product's fractions without a total are purities, and a total alone is a flow spec", async () => {
  const { specs } = await caseIn(
    "stream,kind,a (mol %),b (mol %),total\nalpha,,2.5,1\nD,distillate,95,,\nF,feed,40,60,100\nB,bottoms,,,70",
  );
  expect(specs).toEqual([
    { stream: "D", component: "a", measure: "purity", min: 0.95, max: 0.95 },
    { stream: "B", measure: "flow", min: 70, max: 70 },
  ]);
});

test.each([
  "1 atm",
  "1.01325 bar",
  "14.695949 psia",
  "760 mmHg",
  "1013.25 mbar",
  "0.101325 MPa",
  "101325 Pa",
])("%s is one atmosphere", async (pressure) => {
  expectNear((await caseIn(`pressure,${pressure}\n${TABLE}`)).pressure, 101.325, 1e-4);
});

test("with streams in columns, a line of units may follow their names", async () => {
  const withUnits = (unit) => joined(turned.toSpliced(1, 0, ["", "-", unit, unit, unit, unit]));
  expect(await caseIn(withUnits(""))).toEqual(EXAMPLE);
  const { flowUnit, streams } = await caseIn(withUnits("[kg/h]"));
  expect(flowUnit).toBe("kmol/h");
  expectNear(streams[1].flows[0], 30 / solver.findCompound("n-hexane").molarMass, 1e-12);
});

test("without an alpha row, α comes from the compound table, with a warning", async () => {
  const result = ok(await read(joined(cells.toSpliced(1, 1))));
  expect(codesOf(result)).toContain("alpha-from-table");
  expectNear(result.content.case.components[1].alpha, 2.25, 0.15);
});

test.each([
  [
    "a comma that may group thousands",
    joined(cells, "\t").replace("49.8522", "49,852").replace(/\.\d+/g, ""),
    "D3",
  ],
  ["a word for a flow", TABLE.replace(",60,", ",sixty,"), "E4"],
  ["a dash in a product", TABLE.replace("2.6238", "-"), "E3"],
  ["an unknown kind", TABLE.replace("F2,feed", "F2,recycle"), "B5"],
  ["a state with no q", TABLE.replace("F2,feed,1", "F2,feed,subcooled"), "C5"],
  ["a quality", TABLE.replace(",q,", ",quality,"), "C4"],
  ["a wrong total", withColumn("total", "", 52.476, 100, 120), "G5"],
  ["numbers under no heading", withColumn("", "", "", 5), "G4"],
  [
    "mass flows of an unknown compound",
    `flow unit,kg/h\n${TABLE.replace("n-octane", "tar")}`,
    "F2",
  ],
  ["an unknown compound with no α", joined(cells.toSpliced(1, 1)).replace("n-octane", "tar"), "F1"],
])("%s is refused by its cell", async (_, file, address) => {
  const result = await read(file);
  expect(result.status).toBe("invalid");
  expect(messagesOf(result)).toContain(`Cell ${address} `);
});

describe("a workbook", async () => {
  const book = await workbook(
    cells.map((row) => row.map((cell) => (cell === "" ? null : isNaN(cell) ? cell : Number(cell)))),
  );
  const withCell = (xml) => withSheet(book, (sheet) => sheet.replace(/<c r="E3".*?<\/c>/, xml));

  test("is read, with the saved values of its formulas", async () => {
    expect(await caseIn(book)).toEqual(EXAMPLE);
    expect(await caseIn(withCell('<c r="E3"><f>D3/19</f><v>2.6238</v></c>'))).toEqual(EXAMPLE);
  });

  test.each([
    '<c r="E3" t="e"><v>#REF!</v></c>',
    '<c r="E3"><f>D3/19</f></c>',
    '<c r="E3"><f t="shared" si="0"/></c>',
  ])("does not take %s for a free flow", async (xml) => {
    expect(messagesOf(await read(withCell(xml)))).toContain("Cell E3 ");
  });
});

test.each([
  ["0,95", 0.95],
  ["1.1%", 0.011],
  ["95 %", 0.95],
  ["1 234,5", 1234.5],
  ["1,234.5", 1234.5],
  ["−2e-3", -0.002],
  ["1,2,3", undefined],
  ["1e999", undefined],
  ["0x10", undefined],
  ["", undefined],
])("the typed number %j is %s", (text, value) => {
  expect(readNumber(text)?.value).toBe(value);
});
