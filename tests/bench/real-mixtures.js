import { rowOf } from "../support/cases.js";
import { keys, namedColumn, overhead } from "../support/named.js";
import { times } from "../support/random.js";
import { randomPolarColumn, randomRealColumn } from "../support/real-columns.js";
import { duration, median, microseconds, reported, within } from "./timing.js";

const FIVE = { propane: 10, isobutane: 20, "n-butane": 30, isopentane: 20, "n-pentane": 20 };

const HEAVIER = [
  "isobutane",
  "isobutene",
  "1-butene",
  "1,3-butadiene",
  "n-butane",
  "trans-2-butene",
  "cis-2-butene",
  "isopentane",
  "1-pentene",
  "n-pentane",
  "n-hexane",
];
const CRACKED = {
  ethylene: 0.3,
  ethane: 0.3,
  propylene: 600,
  propane: 300,
  ...Object.fromEntries(HEAVIER.map((name) => [name, 3])),
};

/** One column in five is polar. No case is settled beforehand, so each time includes that. */
export function randomRealRows(solver) {
  const runs = times(500, (n) => {
    const seed = n + 1;
    const polar = seed % 5 === 0;
    const { column, failure } = (polar ? randomPolarColumn : randomRealColumn)(solver, seed);
    const start = performance.now();
    const { diagnostics } = failure ?? solver.leastVapor(column);
    const time = 1000 * (performance.now() - start);
    const error = diagnostics.find(({ severity }) => severity === "error");
    return { seed, polar, time, error };
  });
  const failures = runs.filter(({ error }) => error);
  const reasons = failures.map(({ seed, error }) => `; seed ${seed}: ${error.code}`);
  const timesOf = (some) => some.map(({ time }) => time);
  const spread = (measure, some) => ({
    measure,
    result: [median(timesOf(some)), Math.max(...timesOf(some))].map(duration).join("; "),
    target: "reported",
  });
  const family = (wanted) => runs.filter(({ polar }) => polar === wanted);
  return [
    {
      measure: "Random real columns that get their minimum",
      result: `${runs.length - failures.length} of ${runs.length}${reasons.join("")}`,
      target: "all",
      met: failures.length === 0,
    },
    within("Random real columns, median", median(timesOf(runs)), 150_000),
    within("Random real columns, slowest", Math.max(...timesOf(runs)), 3e6),
    spread("Of hydrocarbons: median; slowest", family(false)),
    spread("Of polar compounds: median; slowest", family(true)),
  ];
}

/** Of random columns of three components, each at 1.2 times its minimum, which is given. */
function pictureRows(solver) {
  const made = times(400, (n) => (n % 2 ? randomRealColumn : randomPolarColumn)(solver, n + 1));
  const spent = made
    .filter(({ column }) => column?.components.length === 3)
    .map(({ column }) => {
      const minimum = solver.leastVapor(column);
      const start = performance.now();
      const { status } = solver.pinchMap(column, { minimum, reflux: 1.2 * minimum.reflux });
      return status === "ok" ? 1000 * (performance.now() - start) : Infinity;
    });
  return [
    reported(`The picture of ${spent.length} random real columns, median`, median(spent)),
    within("The picture, slowest", Math.max(...spent), 200_000),
  ];
}

export function realMixtureRows(solver) {
  const five = namedColumn(FIVE, keys("n-butane", "isopentane"), { pressure: 800 });
  const debutanizer = rowOf("measured-columns", "debutanizer").case;
  const splitter = namedColumn(CRACKED, overhead("propylene", 0.995), { pressure: 1800 });
  const sixty = () => solver.simulate(five, { reflux: 2, stages: 30, totals: { D: 60 } });
  return [
    within("Real column, 60 stages of five components", microseconds(sixty), 10_000),
    within(
      "Real minimum reflux of the debutanizer",
      microseconds(() => solver.leastVapor(debutanizer)),
      60_000,
    ),
    reported(
      "Design of a propylene splitter, 15 compounds",
      microseconds(() => solver.design(splitter)),
    ),
    ...pictureRows(solver),
  ];
}
