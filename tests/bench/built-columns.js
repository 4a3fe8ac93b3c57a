import { randomBuiltColumn } from "../support/built-columns.js";
import { rowOf } from "../support/cases.js";
import { times } from "../support/random.js";
import { median, microseconds, reported, within } from "./timing.js";

const COUNT = 200;

export function builtColumnRows(solver) {
  const runs = times(COUNT, (n) => {
    const { kind, column, failure } = randomBuiltColumn(solver, n + 1);
    const start = performance.now();
    const result = failure ?? solver.leastVapor(column);
    const time = 1000 * (performance.now() - start);
    const error = result.diagnostics.find(({ severity }) => severity === "error");
    return { seed: n + 1, kind, time, fault: error?.code ?? (!result.compliance.met && "missed") };
  });
  const failures = runs.filter(({ fault }) => fault);
  const reasons = failures.map(({ seed, fault }) => `; seed ${seed}: ${fault}`);
  const timesOf = (some) => some.map(({ time }) => time);
  const extractive = timesOf(runs.filter(({ kind }) => kind === "extractive"));
  const debutanizer = rowOf("measured-columns", "debutanizer").case;
  const feed = debutanizer.streams[1].name;
  const sweep = (what, range) => {
    const call = () => solver.sweep(debutanizer, { ...range, points: 20, real: true });
    const { points = [] } = call();
    const answered = points.filter(({ rmin }) => rmin !== null).length === 20;
    return within(`A debutanizer at 20 ${what}`, answered ? microseconds(call) : Infinity, 1e6);
  };
  return [
    {
      measure: "Random columns that get their minimum",
      result: `${COUNT - failures.length} of ${COUNT}${reasons.join("")}`,
      target: "≥ 98%",
      met: failures.length <= 0.02 * COUNT,
    },
    within("Their median", median(timesOf(runs)), 300_000),
    reported("The slowest", Math.max(...timesOf(runs))),
    reported("Median of the extractive ones", median(extractive)),
    sweep("feed temperatures", { input: "temperature", name: feed, from: 310, to: 390 }),
    sweep("pressures", { input: "pressure", from: 400, to: 1600 }),
    sweep("values of a spec", { input: "spec", spec: 0, from: 0.9, to: 0.999 }),
  ];
}
