import { describe, expect, test } from "vitest";
import { writeCaseJson } from "../../wasm/src/formats/case-file.ts";
import { canonicalCase } from "../../wasm/src/model/canonical-case.ts";
import { writeCsv } from "../../wasm/src/tables/delimited.ts";
import { tableRows } from "../../wasm/src/tables/write-table.ts";
import { endsOf, isOrdinary } from "../../wasm/src/model/ends.ts";
import { FIELDS } from "../../wasm/src/model/schema.ts";
import { example, rowsOf } from "../support/cases.js";
import {
  builtCases,
  fullCase,
  fullerCase,
  fullestCase,
  HOSTILE_NAMES,
} from "../support/samples.js";
import { expectNear, ok, read, solver } from "../support/solver.js";
import { partsOf, SHEET, workbook } from "../support/workbook.js";

const solvedRows = (column) =>
  isOrdinary(endsOf(column))
    ? tableRows(column, ok(solver.solve(column)))
    : tableRows(column, undefined, solver.leastVapor(column, { timeLimit: 0 }));
const WRITERS = {
  CSV: (column) => writeCsv(solvedRows(column)),
  xlsx: (column) => workbook(solvedRows(column)),
  JSON: writeCaseJson,
};
const FORMULAS = ["=SUM(A1:A2)", "+1+1", "-x", "@A1", '="x"'];
const MISLEADING_NAMES = [
  ...["total", "alpha", "kind", "q", "feed", "bottoms", "Results", "spec", "12", "1,234", "50%"],
  ...[
    "oil (kg/h)",
    "kg/h",
    "mass %",
    "mass flow",
    "'x",
    "a;b\tc",
    "two\nlines",
    " padded ",
    "e\u0301",
  ],
  ...["#v1.x", '"streams": 2', 'a, "b"', "α-pinene 日本"],
  ...["constructor", "__proto__", "x;=2+2;", "a\n=1", "_x000D_", "bell\u0007", "a\n1,2,3,4"],
  ...["xylene m/p", "energy", "oil mass flow", "Liquid phase", "Source", "cut (a/b)"],
];

test("the full sample has every field, so no saver or link can drop one unseen", () => {
  const column = canonicalCase(fullestCase());
  const columns = [column, ...builtCases().map(canonicalCase)];
  const items = {
    column: columns,
    component: column.components,
    stream: columns.flatMap(({ streams }) => streams),
    spec: column.specs,
    pair: column.pairs,
    nrtl: column.pairs.flatMap(({ nrtl }) => nrtl ?? []),
    economics: [column.economics],
    utility: column.economics.heating,
    point: column.pairs.flatMap(({ points }) => points ?? []),
  };
  // A component has the constants.
  for (const [kind, fields] of Object.entries(FIELDS).filter(([key]) => key !== "constants")) {
    expect(new Set(items[kind].flatMap(Object.keys))).toEqual(new Set(Object.keys(fields)));
  }
});

describe.each(Object.entries(WRITERS))("%s reads back to the same case", (_, write) => {
  const expectSame = async (column) =>
    expect(ok(await read(await write(column))).content.case).toEqual(canonicalCase(column));

  test("with every optional field", async () => {
    await expectSame(fullCase());
    await expectSame(fullerCase());
    await expectSame(fullestCase());
    for (const column of builtCases()) await expectSame(column);
  });

  test("for the reference columns", async () => {
    const rows = ["published", "given-products", "key-recoveries", "awkward"].flatMap(rowsOf);
    for (const row of rows) if ((row.expect.status ?? "ok") === "ok") await expectSame(row.case);
  });

  test("with flows that look like fractions", () =>
    expectSame(
      example("ex1", ({ streams }) => {
        streams[0].flows = [0.9, 0.1, 0];
        [streams[1].flows, streams[2].flows] = [
          [0.6, 0.3, 0.1],
          [0.4, 0.1, 0.5],
        ];
      }),
    ));

  test.each([...FORMULAS, ...HOSTILE_NAMES, ...MISLEADING_NAMES])("with the name %j", (name) =>
    expectSame(
      example("ex1", (column) => {
        column.title = column.components[1].name = column.streams[1].name = name;
      }),
    ),
  );
});

test.each(FORMULAS)("a spreadsheet cannot take the name %s for a formula", async (name) => {
  const column = example("ex1", ({ streams }) => (streams[1].name = name));
  expect(WRITERS.CSV(column)).not.toMatch(/(^|,)"?[=+\-@]/m);
  expect(partsOf(await WRITERS.xlsx(column))[SHEET]).not.toMatch(/<f[ >]/);
});

test("an exported table gives each result under its own name", () => {
  const figure = (label) => solvedRows(example("ex1")).find(([name]) => name?.startsWith(label))[1];
  expectNear(
    ["minimum reflux", "reboiler vapor", "floor"].map(figure),
    [2.162, 165.947, 1.914],
    1e-3,
  );
});

test("no cell of a CSV starts a formula, whichever delimiter it is opened with", () => {
  const names = ["x;=2+2;", "a\t+1", "b|@c", 'd;"=e"', "f\n-1", "g, =h"];
  const cells = writeCsv([["name", ...names]]).split(/[\t;,|\r\n]/);
  expect(cells.filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([]);
});

test("a workbook holds the name constructor as itself", async () => {
  const strings = partsOf(await workbook([["constructor", "b"]]))["xl/sharedStrings.xml"];
  expect(strings).toContain(">constructor</t>");
});

test("a unit that the case takes as molar is read back", async () => {
  const column = { ...example("ex1"), flowUnit: "m3/h" };
  expect(ok(await read(WRITERS.CSV(column))).content.case.flowUnit).toBe("m3/h");
});
