import type { Case, CompoundCase, Stream } from "../../case.js";
import { parseCase } from "../../core/schema.js";
import { invalid, quoted, warning } from "../../diagnostics.js";
import type { Diagnostic, Result } from "../../results.js";
import type { Solver } from "../../solver.js";
import { withVolatilities } from "../../with-volatilities.js";
import { canonicalCase } from "../case-file.js";
import { formatNumber } from "../numbers.js";
import { PRESSURE_UNITS } from "../units.js";
import { CellNumbers } from "./cell-numbers.js";
import { Entries } from "./entries.js";
import { findLayout, type Layout } from "./layout.js";
import { MolarFlows } from "./molar-flows.js";
import { readSettings, streamPressure } from "./settings.js";
import { TableError, toGrid, type Sheet } from "./sheet.js";

type TableResult = Result<{ column: Case; massUnit?: string }>;

/** Simulators list the feeds first. Feeds and sidedraws keep their order. */
function fromTopToBottom(streams: Stream[], diagnostics: Diagnostic[]): Stream[] {
  const place = ({ kind }: Stream): number =>
    Number(kind === "bottoms") - Number(kind === "distillate");
  const sorted = streams.toSorted((a, b) => place(a) - place(b));
  if (streams.length > 3 && sorted.some((stream, s) => stream !== streams[s])) {
    const message = `The streams are not listed from top to bottom, so they were taken in the order ${sorted.map(({ name }) => name).join(", ")}. Reorder them if the column has another.`;
    diagnostics.push(warning("reordered", message));
  }
  return sorted;
}

function addMissingAlphas(
  column: CompoundCase,
  entries: Entries,
  solver: Solver,
): Result<{ column: unknown }> {
  if (column.components.every(({ alpha }) => alpha !== undefined)) {
    return { status: "ok", diagnostics: [], column };
  }
  const found = solver.volatilities(column);
  if (found.status !== "ok") {
    const diagnostics = found.diagnostics.map((diagnostic) => {
      const cell = entries.components.find(({ name }) => name === diagnostic.component)?.heading;
      const place = cell ? `Cell ${cell.address} has no α under the heading “alpha”. ` : "";
      return { ...diagnostic, message: place + diagnostic.message };
    });
    return { ...found, diagnostics };
  }
  const filledIn = withVolatilities(column, found);
  const values = filledIn.components
    .filter(({ alphaSource }) => alphaSource)
    .map(({ name, alpha }) => `${name} ${formatNumber(alpha)}`);
  const message = `α comes from the compound table at ${formatNumber(column.pressure ?? PRESSURE_UNITS.atm, 6)} kPa: ${values.join(", ")}. Give the column's pressure, or your own α, if that is not right.`;
  const diagnostics = [warning("alpha-from-table", message), ...found.diagnostics];
  return { status: "ok", diagnostics, column: filledIn };
}

function toCase(layout: Layout, sheet: Sheet, solver: Solver, pressure?: number): TableResult {
  const diagnostics: Diagnostic[] = [];
  const numbers = new CellNumbers(
    [...layout.body, ...layout.specs].flat(),
    sheet.delimiter,
    diagnostics,
  );
  const settings = readSettings(layout, numbers);
  const entries = new Entries(layout, numbers, diagnostics);
  const needsAlpha = entries.components.some(({ alpha }) => alpha === undefined);
  const bases = [...entries.components, ...entries.streams, settings].map(
    ({ unit }) => unit?.basis,
  );
  for (const component of [...bases, settings.fractionBasis].includes("mass")
    ? entries.components
    : []) {
    component.molarMass ??= solver.findCompound(component.name)?.molarMass;
  }

  const flows = new MolarFlows(entries, settings, diagnostics);
  const massUnit = flows.unit?.basis === "mass" ? flows.unit.name : undefined;
  const stated: CompoundCase = {
    version: 1,
    title: settings.title,
    flowUnit: (massUnit ? undefined : settings.unitLabel) ?? flows.unit?.molar.name,
    pressure:
      pressure ?? settings.pressure ?? (needsAlpha ? streamPressure(layout, numbers) : undefined),
    components: entries.components.map(
      ({ name, alpha, alphaFromTable, molarMass, latentHeat }) => ({
        name,
        alpha,
        alphaSource: alphaFromTable ? "table" : undefined,
        molarMass,
        latentHeat,
      }),
    ),
    streams: fromTopToBottom(flows.streams, diagnostics),
    specs: [...entries.specs, ...flows.specs],
  };
  const completed = addMissingAlphas(stated, entries, solver);
  if (completed.status !== "ok") return completed;
  const parsed = parseCase(completed.column);
  if (parsed.status !== "ok") return parsed;
  diagnostics.push(...completed.diagnostics, ...parsed.diagnostics);
  return {
    status: "ok",
    diagnostics: diagnostics.slice(0, 50),
    column: canonicalCase(parsed.column),
    massUnit,
  };
}

/** Reads the first of the sheets that holds a stream table. */
export function readTable(
  sheets: Iterable<Sheet>,
  solver: Solver,
  { pressure }: { pressure?: number },
): TableResult {
  let result: TableResult | undefined;
  try {
    for (const sheet of sheets) {
      const layout = findLayout(toGrid(sheet));
      if (!layout) continue;
      if (result) {
        const message = `Sheet ${quoted(sheet.name ?? "")} holds a stream table too. Only the first was read.`;
        result.diagnostics.push(warning("passed-over", message));
      }
      result ??= toCase(layout, sheet, solver, pressure);
      if (sheet.name === undefined) break;
    }
  } catch (thrown) {
    if (!(thrown instanceof TableError)) throw thrown;
    result ??= invalid("bad-table", thrown.message);
  }
  return (
    result ??
    invalid(
      "no-table",
      "No case, link or stream table was found. A table needs a line of component names, and a line headed “kind” that calls each stream distillate, feed, sidedraw or bottoms.",
    )
  );
}
