import { example, rowsOf } from "./cases.js";
import { highWaterMark } from "./memory.js";

function mixedCalls(solver) {
  const [first, second, free] = ["ex1", "ex2", "ex3-free"].map((name) => example(name));
  const awkward = rowsOf("awkward").map((row) => () => solver.solve(row.case));
  const quick = [
    ...awkward,
    () => solver.solve(second),
    () => solver.solve(null),
    () => solver.solve({ ...first, streams: "none" }),
    () => solver.simulate(first, { reflux: NaN, stages: 5 }),
    () => solver.sectionsAt(second, { reflux: 3 }),
    () => solver.findCompound("toluene"),
  ];
  const slow = [
    () => solver.solve(free, { onProgress() {} }),
    () => solver.simulate(first, { reflux: 2.2, stages: 5 }),
    () => solver.simulate(first, { reflux: 2.2, stages: 5, totals: { D: 50 } }),
    () => solver.compare(first),
    () => solver.arrangements(first),
    () => solver.volatilities(first),
    () =>
      solver.simulate({ ...first, model: "unifac" }, { reflux: 3, stages: 2, totals: { D: 50 } }),
  ];
  return [...quick, ...quick, ...quick, ...quick, ...slow];
}

/** Makes at least `count` valid and invalid calls, and compares every 20th round with the first. */
export function runMixedCalls({ solver, memory }, count) {
  const calls = mixedCalls(solver);
  const round = () => calls.map((call) => call());
  const firstAnswers = JSON.stringify(round());
  // The allocator takes a few rounds to settle.
  for (let n = 0; n < 20; n++) round();
  const settled = highWaterMark(memory);
  let sameAnswers = true;
  for (let n = Math.ceil(count / calls.length) - 1; n >= 0; n--) {
    const answers = round();
    if (n % 20 === 0) sameAnswers &&= JSON.stringify(answers) === firstAnswers;
  }
  return { sameAnswers, growth: highWaterMark(memory) - settled };
}
