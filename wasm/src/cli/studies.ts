// The commands that vary a case: other orders of its feeds, and one input over a range.
import { InvalidArgumentError, Option, type Command } from "commander";
import { formatNumber, formatReflux } from "../base/numbers.js";
import type { Case } from "../model/case.js";
import { controllerOf } from "../model/control-words.js";
import { invalid } from "../model/diagnostics.js";
import { endsOf, gaugeOf, headingOf, heatGauge, isOrdinary, type Gauge } from "../model/ends.js";
import { isReal } from "../model/models.js";
import type { Comparison, Result, Sweep, Variant } from "../model/results.js";
import { SWEPT_INPUTS, type Effort, type Solver, type SweepRange } from "../model/solver.js";
import { number, quantity } from "./flags.js";
import { table } from "./text-table.js";

export interface SweepFlags {
  real?: boolean;
  input: SweepRange["input"];
  of?: string;
  spec?: number;
  from: string;
  to: string;
  points?: number;
}

export function withSweepFlags(command: Command): Command {
  return command
    .addOption(new Option("--input <what>", "to vary").choices(SWEPT_INPUTS).makeOptionMandatory())
    .option("--of <name>", "its feed, or for alpha its component")
    .option("--spec <number>", "which spec, from 1", number)
    .requiredOption("--from <value>", "a temperature in K and a pressure in kPa, or with its unit")
    .requiredOption("--to <value>", "as --from")
    .option("--points <count>", "(default: 41)", number)
    .option("--real", "by the case's own model, in place of constant α");
}

export function sweep(solver: Solver, column: Case, flags: SweepFlags & Effort): Result<Sweep> {
  const { input, of: name, spec, points, real, timeLimit } = flags;
  const read = input === "temperature" || input === "pressure" ? quantity(input) : number;
  try {
    const range = { from: read(flags.from), to: read(flags.to), points };
    const which = { input, name, spec: spec === undefined ? undefined : spec - 1 };
    return solver.sweep(column, { ...which, ...range, real, timeLimit });
  } catch (thrown) {
    if (!(thrown instanceof InvalidArgumentError)) throw thrown;
    return invalid("bad-sweep", `--from or --to cannot be read. ${thrown.message}`);
  }
}

const isStagewise = (column: Case, real = false): boolean =>
  (real && isReal(column.model)) || !isOrdinary(endsOf(column));

/** The lever, and for a stage-by-stage column its reboiler's heat too. */
function gaugesFor(column: Case, variants: Variant[], real = false): Gauge[] {
  const ends = endsOf(column);
  const sample = variants.find(({ rmin }) => rmin !== null);
  const held = sample?.freeFeed === undefined && {
    streams: column.streams.map((stream) => ({ ...stream, free: undefined })),
  };
  const lever = gaugeOf({ ...column, ...held }, sample);
  const stagewise = isStagewise(column, real);
  const named = stagewise
    ? { ...lever, name: `Least ${lever.name}` }
    : { ...lever, name: isReal(column.model) ? "Rmin at constant α" : "Rmin" };
  const heat = heatGauge(column, sample);
  return stagewise && ends.reboiler && heat.name !== lever.name ? [named, heat] : [named];
}

const cellsOf = (gauges: Gauge[], variant: Variant): string[] =>
  variant.rmin === null
    ? [variant.status]
    : gauges.map(({ read, format }) => format(read(variant) ?? 0));

export function comparisonReport(
  { feedOrders, premixed, decomposition }: Comparison,
  column: Case,
  { real }: { real?: boolean },
): string {
  const gauges = gaugesFor(column, feedOrders, real);
  const { rmin, error } = decomposition;
  const off = error === null ? "" : ` (${error > 0 ? "+" : ""}${(100 * error).toFixed(1)}%)`;
  return table([
    ["Feeds, from the top", ...gauges.map(headingOf)],
    ...feedOrders.map((variant) => [variant.order.join(", "), ...cellsOf(gauges, variant)]),
    [],
    [`Premixed, below ${premixed.below}`, ...cellsOf(gauges, premixed)],
    ...(isStagewise(column, real)
      ? []
      : [["Column decomposition", rmin === null ? "none" : formatReflux(rmin) + off]]),
  ]);
}

export function sweepReport({ points }: Sweep, column: Case, { input, real }: SweepFlags): string {
  const gauges = gaugesFor(column, points, real);
  const units: Partial<Record<string, string>> = {
    temperature: "K",
    pressure: "kPa",
    flow: column.flowUnit,
  };
  return table([
    [
      headingOf({ name: input, unit: units[input] ?? "" }),
      ...gauges.map(headingOf),
      "Controlled by",
    ],
    ...points.map((point) => [
      formatNumber(point.value, 6),
      ...cellsOf(gauges, point),
      ...(point.rmin === null ? [] : [controllerOf(point)]),
    ]),
  ]);
}
