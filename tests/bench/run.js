import { createSolver } from "../../wasm/dist/index.js";
import { arrangementRows } from "./arrangements.js";
import { growthRows } from "./growth.js";
import { pageRows } from "./page.js";
import { realMixtureRows } from "./real-mixtures.js";
import { robustnessRows } from "./robustness.js";
import { speedRows } from "./speed.js";
import { stageSearchRows } from "./stage-search.js";

function markdownTable(header, rows) {
  const widths = header.map((_, n) => Math.max(...[header, ...rows].map((row) => row[n].length)));
  const line = (row) => `| ${row.map((cell, n) => cell.padEnd(widths[n])).join(" | ")} |`;
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

const rows = [
  ...speedRows(await createSolver()),
  ...stageSearchRows(await createSolver()),
  ...realMixtureRows(await createSolver()),
  ...arrangementRows(await createSolver()),
  ...(await growthRows(createSolver)),
  ...(await robustnessRows(createSolver)),
  ...(await pageRows()),
];
const cells = rows.map(({ measure, result, target, met }) => [
  measure,
  result,
  target,
  met === undefined ? "" : met ? "yes" : "NO",
]);
console.log(markdownTable(["measure", "result", "target", "met"], cells));
