// The exponent n in "ten times the size costs 10^n times as much".
import { givenLadder } from "../support/columns.js";
import { bytesTouched, solverWithMemory } from "../support/memory.js";
import { microseconds } from "./timing.js";

/** Allows for timing noise, and for the spare room of lists that double. */
const MARGIN = 0.2;

const solving = (column) => (solver) => solver.solve(column);

async function costOf(createSolver, call) {
  const { solver, memory } = await solverWithMemory(createSolver);
  const bytes = bytesTouched(memory, () => call(solver));
  return { bytes, time: microseconds(() => call(solver), 300) };
}

export async function growthRows(createSolver) {
  const maker = await createSolver();
  const twoSections = givenLadder(maker, 3, 1);
  // Each of c roots sums over c components, and each section has c vertices of c numbers.
  // The floor looks at every pair of streams.
  const sizes = [
    ["components", 5, { time: 2, bytes: 2 }, (count) => solving(givenLadder(maker, count, 2))],
    ["streams", 2, { time: 2, bytes: 1 }, (count) => solving(givenLadder(maker, 5, count))],
    [
      "stages",
      200,
      { time: 1, bytes: 1 },
      (count) => (solver) => solver.simulate(twoSections, { reflux: 5, stages: count / 2 }),
    ],
  ];
  const rows = [];
  for (const [name, usual, needed, callAt] of sizes) {
    const small = await costOf(createSolver, callAt(usual));
    const large = await costOf(createSolver, callAt(10 * usual));
    for (const [cost, label] of [
      ["time", "Time"],
      ["bytes", "Memory"],
    ]) {
      const exponent = Math.log10(large[cost] / small[cost]);
      rows.push({
        measure: `${label} exponent, ${usual} to ${10 * usual} ${name}`,
        result: exponent.toFixed(2),
        target: `≤ ${needed[cost] + MARGIN}`,
        met: exponent <= needed[cost] + MARGIN,
      });
    }
  }
  return rows;
}
