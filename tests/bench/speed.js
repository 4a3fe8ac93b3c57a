import { example, rowsOf } from "../support/cases.js";
import { givenLadder, ladder } from "../support/columns.js";
import { microseconds, reported, within } from "./timing.js";

function keyRecoveries(componentCount) {
  const key = (stream, i) => ({
    stream,
    component: `C${i}`,
    measure: "recovery",
    min: 0.98,
    max: 0.98,
  });
  const middle = componentCount / 2;
  return { ...ladder(componentCount, 1), specs: [key("D", middle - 1), key("B", middle)] };
}

export function speedRows(solver) {
  const solving = (column, milliseconds) => microseconds(() => solver.solve(column), milliseconds);
  const first = example("ex1");
  const simulate = microseconds(() => solver.simulate(first, { reflux: 2.2, stages: 50 }));
  const freeProducts = rowsOf("free-products").map((row) => solving(row.case, 200));
  return [
    reported("Whole solve call, Example 2", solving(example("ex2"))),
    reported("Given products, 10 components", solving(givenLadder(solver, 10, 4))),
    reported("Example 3 with free products", solving(example("ex3-free"))),
    within("150 stages of Example 1", simulate, 1000),
    within("Key recoveries, 20 components", solving(keyRecoveries(20)), 5000),
    within("Slowest row of free-products.json", Math.max(...freeProducts), 100_000),
  ];
}
