import loadHighs from "highs";
import { expect, test } from "vitest";
import { sum } from "../support/cases.js";
import { inProject, outputOf } from "../support/processes.js";
import { seeded, times } from "../support/random.js";

const NO_LIMIT = 1e30;

/** Bounded below, and often degenerate: the rows are whole numbers that pass close to one point. */
function randomProgram(random) {
  const point = times(random.integer(1, 12), () => random.integer(0, 4));
  const uppers = point.map((x) => (random.next() < 0.3 ? NO_LIMIT : x + random.integer(0, 3)));
  const costs = uppers.map((upper) => random.integer(upper === NO_LIMIT ? 0 : -9, 9));
  const rows = times(random.integer(1, 15), () => {
    const factors = point.map(() => (random.next() < 0.3 ? 0 : random.integer(-9, 9)));
    const value =
      sum(factors.map((factor, j) => factor * point[j])) +
      (random.next() < 0.1 ? random.integer(-30, 30) : 0);
    const slack = random.pick([0, 0, 1, 5]);
    const [low, high] = random.pick([
      [value - slack, NO_LIMIT],
      [-NO_LIMIT, value + slack],
      [value - slack, value + slack],
    ]);
    return { factors, low, high };
  });
  return { costs, uppers, rows };
}

function forDriver({ costs, uppers, rows }) {
  const numbers = rows.flatMap(({ factors, low, high }) => [...factors, low, high]);
  return [costs.length, rows.length, ...costs, ...uppers, ...numbers].join(" ");
}

function forHighs({ costs, uppers, rows }) {
  const terms = (factors) =>
    factors.map((factor, j) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} x${j}`).join(" ");
  const constraints = rows.flatMap(({ factors, low, high }) => [
    ...(low > -NO_LIMIT ? [`${terms(factors)} >= ${low}`] : []),
    ...(high < NO_LIMIT ? [`${terms(factors)} <= ${high}`] : []),
  ]);
  const bounds = uppers.flatMap((upper, j) => (upper < NO_LIMIT ? [`0 <= x${j} <= ${upper}`] : []));
  return ["Minimize", terms(costs), "Subject To", ...constraints, "Bounds", ...bounds, "End"].join(
    "\n",
  );
}

test("the dense LP solver agrees with HiGHS on 400 random programs", async () => {
  const highs = await loadHighs();
  const random = seeded(1);
  const programs = times(400, () => randomProgram(random));
  const input = programs.map(forDriver).join("\n");
  const answers = outputOf(inProject("build/sanitize/tests/lp_driver"), [], { input })
    .trim()
    .split("\n");
  expect(answers).toHaveLength(programs.length);
  expect(answers).toContain("infeasible");
  for (const [n, program] of programs.entries()) {
    const { Status, ObjectiveValue } = highs.solve(forHighs(program));
    const [status, objective] = answers[n].split(" ");
    expect(status, forDriver(program)).toBe(Status.toLowerCase());
    if (status === "optimal") expect(Number(objective)).toBeCloseTo(ObjectiveValue, 5);
  }
});
