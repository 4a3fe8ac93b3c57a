import { expect, test } from "vitest";
import { designSheet, usualUnits } from "../../wasm/src/model/index.ts";
import { example } from "../support/cases.js";
import { ok, solver } from "../support/solver.js";

const column = example("ex1");
const run = ok(solver.simulate(column, { reflux: 3, stages: [2, 2, 2] }));
const size = { trays: 10, height: 9.144, diameter: 1.524, trayOfStage: [2, 4, 6, 8, 10] };

function rowOf(name, units) {
  const { tables } = designSheet({ column, run, size }, units, solver);
  return tables.flatMap(({ rows }) => rows).find(([first]) => first === name);
}

test.each([
  ["kmol/h", "m", 9.1, 1.5],
  ["lbmol/h", "ft", 30, 5],
])("lengths beside flows in %s are in %s", (flowUnit, unit, height, diameter) => {
  const figureOf = (name) => rowOf(name, usualUnits(flowUnit)).slice(1);
  expect(figureOf("Height, roughly")).toEqual([height, unit]);
  expect(figureOf("Diameter, roughly")).toEqual([diameter, unit]);
});

test("each stream has its stage, and that stage's tray", () => {
  expect(["D", "F1", "F2", "B"].map((name) => rowOf(name, usualUnits()).slice(1, 3))).toEqual([
    ["condenser", ""],
    [2, 4],
    [4, 8],
    ["reboiler", ""],
  ]);
});
