import { rowsOf } from "../support/cases.js";
import { median, within } from "./timing.js";

export function arrangementRows(solver) {
  const runs = rowsOf("arrangements").map(({ case: column, expect: wanted }) => {
    let found;
    const times = Array.from({ length: 3 }, () => {
      const start = performance.now();
      found = solver.arrangements(column);
      return 1000 * (performance.now() - start);
    });
    const vapors = new Map(found.configurations.map(({ name, vreb }) => [name, vreb]));
    const errors = Object.entries(wanted.configurations).map(([name, vapor]) =>
      Math.abs(vapors.get(name) / vapor - 1),
    );
    return { count: column.components.length, time: median(times), errors };
  });
  const slowest = (wanted) =>
    Math.max(...runs.filter(({ count }) => count === wanted).map(({ time }) => time));
  const errors = runs.flatMap((run) => run.errors);
  const near = errors.filter((error) => error <= 0.005).length;
  return [
    within("Arrangements of 4 components, slowest case", slowest(4), 100_000),
    within("Arrangements of 5 components, slowest case", slowest(5), 3e6),
    {
      measure: "Configurations within 0.5% of arrangements.json",
      result: `${near} of ${errors.length}; at worst ${(100 * Math.max(...errors)).toFixed(2)}% off`,
      target: "≥ 98%",
      met: near >= 0.98 * errors.length,
    },
  ];
}
