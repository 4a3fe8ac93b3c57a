// What the commands on a case have in common: their flags, and how they read, print and exit.
import { Command, Option } from "commander";
import { version } from "../../../package.json";
import type { Input } from "../formats/read-input.js";
import type { Case, Model } from "../model/case.js";
import { MODELS } from "../model/models.js";
import type { Result, Success } from "../model/results.js";
import type { Solver } from "../model/solver.js";
import type { PlotKind } from "../scripting/plot-options.js";
import { sharedLimit } from "../scripting/time-limit.js";
import { createSolver } from "../solver/create-solver.js";
import { isPlain } from "../tables/account.js";
import type { ArrangementFlags } from "./arrangements.js";
import {
  choicesOf,
  fileEndingIn,
  number,
  quantity,
  withTableFlags,
  withUnitFlags,
  type TableFlags,
} from "./flags.js";
import { asJson, EXIT_STATUS, loadCase, printable, printDiagnostics, type Printed } from "./io.js";
import { withPrices, type PriceChange } from "./prices.js";
import type { SizeFlags, UnitFlags } from "./size.js";
import type { SweepFlags } from "./studies.js";
import { accountReport } from "./table-report.js";

/** Of all commands together. */
export interface Options extends ArrangementFlags, SizeFlags, SweepFlags, TableFlags, UnitFlags {
  json?: boolean;
  pressure?: number;
  model?: Model | "auto";
  timeLimit?: number;
  reflux?: number;
  multiple?: number;
  total?: Record<string, number>;
  any?: boolean;
  price?: PriceChange[];
  searchPressure?: boolean;
  trace?: number;
  kind: PlotKind;
  out: string;
  base: string;
  port: number;
  browser: boolean;
}

export const program = new Command("minreflux")
  .description("Minimum reflux of distillation columns with any number of feeds and sidedraws.")
  .version(version)
  .showHelpAfterError("Run minreflux --help for the commands and their options.")
  .exitOverride();

export type Run<Value> = (
  solver: Solver,
  column: Case,
  options: Options,
  content: Input,
) => Result<Value> | Promise<Result<Value>>;

export type Report<Value> = (result: Result<Value>, column: Case, options: Options) => Printed;

export const whenOk =
  <Value>(
    words: (value: Success<Value>, column: Case, options: Options) => string,
  ): Report<Value> =>
  (result, column, options) =>
    result.status === "ok" ? { ...result, text: words(result, column, options) } : result;

export function caseCommand<Value>(
  name: string,
  description: string,
  run: Run<Value>,
  report?: Report<Value>,
): Command {
  const command = program
    .command(name)
    .description(description)
    .argument("<file>", "a case, a stream table (CSV, TSV, xlsx), a link, or - for standard input")
    .option(
      "--pressure <kPa>",
      "of the column's top, or with its unit, as 8barg",
      quantity("pressure"),
    )
    .addOption(
      new Option("--model <name>", "of the mixture; auto chooses one from the compounds").choices([
        ...MODELS,
        "auto",
      ]),
    )
    .option("--time-limit <seconds>", "how long its searches may take", number);
  return withTableFlags(command).action(async (source: string, options: Options) => {
    const solver = await createSolver();
    const effort = sharedLimit(options.timeLimit);
    const saved = ["export", "link", "read"].includes(name);
    const read = await loadCase(source, solver, { ...options, saved, choices: choicesOf(options) });
    const input = withPrices(read, options.price, solver);
    const { account } = input;
    const result =
      input.status === "ok"
        ? await run(solver, input.column, { ...options, ...effort() }, input.content)
        : input;
    if (input.status === "ok") result.diagnostics.unshift(...input.diagnostics);
    if (options.json) {
      process.exitCode = EXIT_STATUS[result.status];
      console.log(asJson({ ...result, account: name === "read" ? account : undefined }));
      return;
    }
    const printed: Printed =
      report && input.status === "ok"
        ? report(printable(result), printable(input.column), options)
        : result;
    process.exitCode = EXIT_STATUS[printed.status];
    if (account && name === "read") console.log(`${accountReport(printable(account))}\n`);
    else if (account && !isPlain(account, input.diagnostics))
      console.error(`${accountReport(printable(account))}\n`);
    if (printed.text) console.log(printed.text);
    printDiagnostics(printed.diagnostics);
  });
}

export function calculation<Value>(
  name: string,
  description: string,
  run: Run<Value>,
  report: Report<Value>,
): Command {
  return caseCommand(name, description, run, report).option(
    "--json",
    "print the result alone, as JSON",
  );
}

export const traceOption = (): Option =>
  new Option("--trace <fraction>", "what a zero in a product stands for (default: 1e-4)").argParser(
    number,
  );

export function withSheetFlags(command: Command): Command {
  return withUnitFlags(
    command
      .option("--efficiency <share>", "of a tray (default: 0.7)", number)
      .option("--spacing <m>", "of the trays (default: 0.6)", number)
      .option("--flooding <share>", "at which the trays run (default: 0.8)", number)
      .addOption(traceOption())
      .addOption(fileEndingIn(".csv", ".xlsx").makeOptionMandatory(false)),
  );
}

export function withLevelFlags(command: Command): Command {
  return command
    .option(
      "--multiple <factor>",
      "of Rmin, or of the least free feed or duty (default: 1.2)",
      number,
    )
    .option("--reflux <ratio>", "in place of a multiple", number);
}
