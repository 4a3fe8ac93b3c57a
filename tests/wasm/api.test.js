import { describe, expect, test, vi } from "vitest";
import { createSolver } from "../../wasm/src/index.ts";
import { codesOf, edited, example } from "../support/cases.js";
import { givenLadder } from "../support/columns.js";
import { solverWithMemory } from "../support/memory.js";
import { runMixedCalls } from "../support/mixed-calls.js";
import { expectNear, expectPlainJson, expectWellFormed, ok, solver } from "../support/solver.js";

const OPTIONS = {
  settle: {},
  solve: {},
  sectionsAt: { reflux: 3 },
  simulate: { reflux: 3, stages: 10 },
  check: { stages: 30 },
  design: { multiple: 1.5 },
  stageCurve: { trace: 1e-3 },
  compare: {},
  sweep: { input: "q", name: "F0", from: 0, to: 1, points: 3 },
  rootDiagram: {},
  rootLanes: { reflux: 3, liquids: [[0.5, 0.5]] },
  stagesOfTrays: { trays: 20, streamTrays: [8], efficiency: 0.6 },
  mcCabeThiele: { reflux: 3 },
  volatilities: { temperature: 360 },
};
const column = edited(givenLadder(solver, 2, 1), ({ components }) => {
  [components[0].name, components[1].name] = ["benzene", "toluene"];
});
const throwing = {
  get version() {
    throw new Error("not readable");
  },
};
const NO_CASES = [undefined, null, 1, "case", [], {}, 1n, Symbol(), () => {}, throwing];
const ODD_VALUES = [
  null,
  NaN,
  Infinity,
  -Infinity,
  -1,
  0,
  1e308,
  5e-324,
  0.5,
  "1",
  [],
  [[]],
  {},
  1n,
];

describe.each(Object.entries(OPTIONS))("%s", (call, options) => {
  test("gives plain JSON, and leaves its input alone", () => {
    const input = structuredClone(column);
    expectPlainJson(ok(solver[call](input, options)));
    expect(input).toStrictEqual(column);
  });

  test("calls anything but a case invalid", () => {
    for (const input of NO_CASES) expect(solver[call](input, options).status).toBe("invalid");
  });

  test("answers any value of any option with a status", () => {
    for (const value of ODD_VALUES) {
      const variants = [...Object.keys(options), "timeLimit", "onProgress"].map((key) => ({
        ...options,
        [key]: value,
      }));
      for (const given of [value, ...variants]) {
        const result = solver[call](column, given);
        expectWellFormed(result);
        expectPlainJson(result);
      }
    }
  });
});

test("components may come in any order, with α on any scale", () => {
  const turned = example("ex2", ({ components, streams }) => {
    for (const component of components.reverse()) component.alpha *= 7;
    for (const { flows } of streams) flows?.reverse();
  });
  const [result, usual] = [ok(solver.solve(turned)), solver.solve(example("ex2"))];
  expectNear(result.rmin, usual.rmin, 1e-10);
  expectNear(result.sections[1].netFlows, usual.sections[1].netFlows.toReversed(), 1e-10);
});

test("a fault names its place, and a misspelled field is not passed over in silence", () => {
  const [fault] = solver.solve(
    example("ex1", ({ streams }) => (streams[1].flows[2] = "10")),
  ).diagnostics;
  expect(fault).toMatchObject({
    path: "streams.1.flows.2",
    message: expect.stringContaining("F1"),
  });
  expect(codesOf(solver.solve(example("ex1", ({ streams }) => (streams[1].Q = 0))))).toEqual([
    "unknown-field",
  ]);
});

test("a progress callback that throws changes nothing", () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const onProgress = () => {
    throw new Error("from the caller");
  };
  expect(solver.compare(example("ex1"), { onProgress })).toEqual(solver.compare(example("ex1")));
  expect(logged).toHaveBeenCalled();
  logged.mockRestore();
});

test("100,000 valid and invalid calls leave memory flat and answers the same", async () => {
  const { sameAnswers, growth } = runMixedCalls(await solverWithMemory(createSolver), 100_000);
  expect(sameAnswers).toBe(true);
  expect(growth).toBeLessThanOrEqual(0);
});
