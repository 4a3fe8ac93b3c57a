// What the built package exports beside its solver.
import { expect, test } from "vitest";
import * as minreflux from "../../wasm/dist/index.js";
import { example, messagesOf } from "../support/cases.js";
import { keys, namedColumn } from "../support/named.js";
import { HOSTILE_NAMES, TABLE } from "../support/samples.js";
import { expectNear, expectWellFormed, ok } from "../support/solver.js";

const { createSolver, plot, readCase, writeCase, writeLink } = minreflux;
const solver = await createSolver();
const named = namedColumn({ benzene: 40, toluene: 60 }, keys("benzene", "toluene"), {
  economics: { carbonPrice: 80 },
});

test("it exports no more than it means to keep", () => {
  expect(Object.keys(minreflux).sort()).toEqual([
    "createSolver",
    "plot",
    "readCase",
    "writeCase",
    "writeLink",
  ]);
});

test("a table is read from text or bytes", () => {
  for (const file of [TABLE, new TextEncoder().encode(TABLE)])
    expectNear(ok(solver.solve(ok(readCase(solver, file)).case)).rmin, 2.162, 1e-3);
});

test("a table's choices are taken", () => {
  const choices = { flowUnit: "lbmol/h", cells: new Map([["D4", "31"]]) };
  const { flowUnit, streams } = ok(readCase(solver, TABLE, { choices })).case;
  expect([flowUnit, streams[1].flows[0]]).toEqual(["lbmol/h", 31]);
});

test("a case is read at another pressure, with its α found anew", () => {
  const stored = JSON.stringify(ok(readCase(solver, JSON.stringify(named))).case);
  const alphaAt = (pressure) => ok(readCase(solver, stored, { pressure })).case.components[0].alpha;
  expect(alphaAt(20)).toBeGreaterThan(1.2 * alphaAt(500));
});

test("each file and the link open as the case that was written", async () => {
  const column = ok(readCase(solver, JSON.stringify(named))).case;
  const { link } = ok(writeLink(solver, named, { base: "https://example.org/" }));
  expect(link).toMatch(/^https:\/\/example.org\/#v1\./);
  const files = [link];
  for (const format of ["json", "csv", "xlsx"])
    files.push(ok(await writeCase(solver, named, { format })).file);
  for (const file of files) expect(ok(readCase(solver, file)).case).toEqual(column);
  expect(column.economics).toEqual(named.economics);
});

test("a plot is SVG, in which a name stays text", () => {
  const column = example("ex1", ({ streams }) => (streams[1].name = HOSTILE_NAMES[1]));
  const { svg } = ok(plot(solver, column, { kind: "column" }));
  expect(svg).toMatch(/<svg.*&lt;\/text>/s);
  expect(svg).not.toContain("<script");
  expect(ok(plot(solver, named, { kind: "cost" })).svg).toContain("Within 1%");
});

test("bad input gives a status, and throws nothing", async () => {
  const bad = [undefined, null, 1, "x", [], {}];
  const results = [
    ...bad.flatMap((value) => [
      readCase(solver, value),
      readCase(solver, TABLE, { pressure: [value] }),
      writeCase(solver, value, { format: "csv" }),
      writeCase(solver, named, value),
      writeLink(solver, value, { base: "" }),
      writeLink(solver, named, value),
      plot(solver, value),
      plot(solver, named, { kind: value ?? "pie" }),
    ]),
    ...[1, "x", { streams: 1 }, { streams: [1] }, { cells: 1 }, { skip: 1 }, { names: null }].map(
      (choices) => readCase(solver, TABLE, { choices }),
    ),
  ];
  for (const result of await Promise.all(results)) {
    expectWellFormed(result);
    expect(result.status, JSON.stringify(result).slice(0, 99)).toBe("invalid");
  }
  expect(messagesOf(plot(solver, example("ex1"), { kind: "cost" }))).toContain(
    "Name the compounds",
  );
});
