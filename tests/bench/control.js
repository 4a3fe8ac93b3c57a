// What the controlling stream adds to a real minimum. It is timed in the native build.
import { execFileSync } from "node:child_process";

const PROGRAM = new URL("../../build/native/tests/control_share", import.meta.url).pathname;

export function controlRows() {
  const shares = String(execFileSync(PROGRAM))
    .trim()
    .split("\n")
    .map((line) => line.split("\t"))
    .map(([name, share]) => ({ name, percent: 100 * Number(share) }));
  return [
    {
      measure: "What the controlling stream adds to a real minimum",
      result: shares.map(({ name, percent }) => `${percent.toFixed(1)}% (${name})`).join("; "),
      target: "< 10%",
      met: shares.every(({ percent }) => percent < 10),
    },
  ];
}
