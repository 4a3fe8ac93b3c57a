#!/usr/bin/env node
import { Command, CommanderError, Option } from "commander";
import { version } from "../../../package.json";
import { writeCaseJson } from "../formats/case-file.js";
import { writeLink } from "../formats/link.js";
import type { Input } from "../formats/read-input.js";
import { decodeText } from "../formats/text.js";
import type { Case, Model } from "../model/case.js";
import type { DesignSheet } from "../model/design-sheet.js";
import { invalid } from "../model/diagnostics.js";
import { endsOf, isOrdinary, USUAL_MULTIPLE } from "../model/ends.js";
import { MODELS } from "../model/models.js";
import type { LeastVapor, Result, Simulation, Success } from "../model/results.js";
import type { Solver } from "../model/solver.js";
import { createSolver } from "../solver/create-solver.js";
import { isPlain } from "../tables/account.js";
import { tableRows } from "../tables/write-table.js";
import {
  arrange,
  arrangementsReport,
  type Arranged,
  type ArrangementFlags,
} from "./arrangements.js";
import {
  addTotal,
  addTray,
  choicesOf,
  counts,
  fileEndingIn,
  number,
  port,
  quantity,
  withArrangementFlags,
  withTableFlags,
  withUnitFlags,
  type TableFlags,
} from "./flags.js";
import {
  asJson,
  bytesAt,
  EXIT_STATUS,
  loadCase,
  printable,
  printDiagnostics,
  reasonOf,
  type Printed,
} from "./io.js";
import { cutsTable, mixtureReport, type CutFlags } from "./mixture.js";
import { openInBrowser, PAGE_URL, servePage } from "./page.js";
import { drawPlot, PLOT_KINDS, type PlotKind } from "./plot.js";
import { save, spreadsheet } from "./saving.js";
import { stagesOf, withSheet, withSize, type SizeFlags, type UnitFlags } from "./size.js";
import {
  answerOf,
  minimaOf,
  solveAndLookFurther,
  type BothAnswers,
  type OwnMinimum,
  type SolutionWithMore,
} from "./solve.js";
import {
  comparisonReport,
  sweep,
  sweepReport,
  withSweepFlags,
  type SweepFlags,
} from "./studies.js";
import { sharedLimit } from "./time-limit.js";
import { accountReport, caseReport } from "./table-report.js";
import * as reports from "./reports.js";

/** Of all commands together. */
interface Options extends ArrangementFlags, SizeFlags, SweepFlags, TableFlags, UnitFlags {
  json?: boolean;
  pressure?: number;
  model?: Model | "auto";
  timeLimit?: number;
  reflux?: number;
  multiple?: number;
  total?: Record<string, number>;
  any?: boolean;
  trace?: number;
  kind: PlotKind;
  out: string;
  base: string;
  port: number;
  browser: boolean;
}

const program = new Command("minreflux")
  .description("Minimum reflux of distillation columns with any number of feeds and sidedraws.")
  .version(version)
  .showHelpAfterError("Run minreflux --help for the commands and their options.")
  .exitOverride();

type Run<Value> = (
  solver: Solver,
  column: Case,
  options: Options,
  content: Input,
) => Result<Value> | Promise<Result<Value>>;

type Report<Value> = (result: Result<Value>, column: Case, options: Options) => Printed;

const whenOk =
  <Value>(
    words: (value: Success<Value>, column: Case, options: Options) => string,
  ): Report<Value> =>
  (result, column, options) =>
    result.status === "ok" ? { ...result, text: words(result, column, options) } : result;

function caseCommand<Value>(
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
    const input = await loadCase(source, solver, {
      ...options,
      saved,
      choices: choicesOf(options),
    });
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

function calculation<Value>(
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

const traceOption = (): Option =>
  new Option("--trace <fraction>", "what a zero in a product stands for (default: 1e-4)").argParser(
    number,
  );

function withSheetFlags(command: Command): Command {
  return withUnitFlags(
    command
      .option("--efficiency <share>", "of a tray (default: 0.7)", number)
      .option("--spacing <m>", "of the trays (default: 0.6)", number)
      .option("--flooding <share>", "at which the trays run (default: 0.8)", number)
      .addOption(traceOption())
      .addOption(fileEndingIn(".csv", ".xlsx").makeOptionMandatory(false)),
  );
}

/** For an existing column, by its stages or its trays. */
function stagedCalculation<Value extends Simulation>(
  name: string,
  description: string,
  run: (
    solver: Solver,
    column: Case,
    options: Options & { stages: number[]; totals?: Record<string, number> },
  ) => Result<Value>,
  report: Report<Value & { sheet: DesignSheet }>,
): Command {
  const rate: Run<Value & { sheet: DesignSheet }> = (solver, column, options, content) => {
    const given = stagesOf(solver, column, options);
    if (given.status !== "ok") return given;
    const { diameter, condenserLimit, reboilerLimit, total: totals } = options;
    const { trays, streamTrays } = given;
    const existing = { trays, streamTrays, totals, diameter, condenserLimit, reboilerLimit };
    const made = run(solver, column, { ...options, stages: given.stages, totals });
    const request = { ...options, existing, tableMassUnit: content.massUnit };
    return withSheet(withSize(made, solver, column, options), solver, column, request);
  };
  return calculation(name, description, rate, report)
    .addOption(
      new Option("--stages <counts>", "of each section from the top, or one for all")
        .argParser(counts)
        .conflicts(["trays", "tray"]),
    )
    .option("--trays <count>", "in place of --stages", number)
    .option("--tray <name=tray>", "of each feed, sidedraw and exchanger, from the top", addTray)
    .option(
      "--diameter <m>",
      "of the shell, for its approach to flood and its largest feed",
      number,
    )
    .option(
      "--condenser-limit <kW>",
      "its largest duty, or with its unit, as 2MW",
      quantity("duty"),
    )
    .option("--reboiler-limit <kW>", "its largest duty", quantity("duty"));
}

calculation(
  "read",
  "print a stream table as it is understood, and what became of each line",
  (_solver, column) => ({ status: "ok", diagnostics: [], case: column }),
  whenOk((_, column) => caseReport(column)),
);

calculation<SolutionWithMore | LeastVapor>(
  "solve",
  "print the minimum reflux or other least, the controlling stream and the stream table",
  solveAndLookFurther,
  (result, column) =>
    isOrdinary(endsOf(column))
      ? reports.bothAnswersReport(result as BothAnswers, column)
      : reports.ownMinimumReport(result as OwnMinimum, column),
);

calculation(
  "mixture",
  "print what the equilibrium rests on: each pair's source, range and any azeotrope",
  (solver, column) => solver.mixture(column),
  whenOk(mixtureReport),
);

const simulate = stagedCalculation(
  "simulate",
  "rate a column: what given stages make at a reflux ratio, and whether that meets the case",
  (solver, column, options) => {
    const run = solver.simulate(column, options);
    const lacksReflux = run.diagnostics.some(
      ({ code, path }) => code === "bad-format" && path === "reflux",
    );
    return lacksReflux
      ? invalid(
          "bad-format",
          "A column with a condenser needs --reflux. Give its reflux ratio.",
          "reflux",
        )
      : run;
  },
  whenOk(reports.simulationReport),
)
  .option("--reflux <ratio>", "the reflux ratio, if there is a condenser", number)
  .option(
    "--total <name=flow>",
    "molar, for each product but the bottoms, or a free feed",
    addTotal,
  );
withSheetFlags(simulate);

const check = stagedCalculation(
  "check",
  "find the least reflux at which given stages meet the case",
  (solver, column, options) => solver.check(column, options),
  whenOk(reports.checkReport),
).option("--total <name=flow>", "molar, to hold a product to", addTotal);
withSheetFlags(check);

const design = calculation(
  "design",
  "print the design sheet at a reflux ratio, or at a multiple of Rmin",
  (solver, column, options, content) => {
    const effort = sharedLimit(options.timeLimit);
    const sized = withSize(solver.design(column, options), solver, column, options, true);
    return withSheet(sized, solver, column, {
      ...options,
      multiple: options.multiple ?? USUAL_MULTIPLE,
      tableMassUnit: content.massUnit,
      curve: () => solver.stageCurve(column, { trace: options.trace, ...effort() }),
    });
  },
  whenOk(reports.designReport),
)
  .option(
    "--multiple <factor>",
    "of Rmin, or of the least free feed or duty (default: 1.2)",
    number,
  )
  .option("--reflux <ratio>", "in place of a multiple", number);
withSheetFlags(design);

calculation(
  "least-vapor",
  "find the stage-by-stage column that needs the least reboiler vapor",
  (solver, column, options) =>
    solver.leastVapor(column, { ...options, sections: options.any ? "any" : "long" }),
  whenOk(reports.leastVaporReport),
)
  .option("--any", "allow short and empty sections")
  .addOption(traceOption());

calculation(
  "compare",
  "rank the feed orders, beside premixing and decomposition",
  (solver, column, options) => solver.compare(column, options),
  whenOk(comparisonReport),
).option("--real", "by the case's own model, in place of constant α");

withSweepFlags(
  calculation("sweep", "print the minimum against one input", sweep, whenOk(sweepReport)),
);

withArrangementFlags(
  calculation<Arranged>(
    "arrangements",
    "rank the arrangements of columns that split the feed into pure products",
    arrange,
    whenOk(arrangementsReport),
  ),
).option("--all", "list every configuration, and every knot of the Vmin diagram");

const plot = caseCommand(
  "plot",
  "write one of the page's plots",
  async (solver, column, { out, ...request }) =>
    save(out, await drawPlot(solver, column, { ...request, png: /\.png$/i.test(out) })),
)
  .addOption(fileEndingIn(".svg", ".png"))
  .addOption(new Option("--kind <plot>", "which plot").choices(PLOT_KINDS).default("pinch"))
  .option("--reflux <ratio>", "in place of Rmin, or for stages 1.2 Rmin", number);
withArrangementFlags(plot);

caseCommand(
  "export",
  "write the solved stream table, or the case",
  async (solver, column, { out, timeLimit }) => {
    if (/\.json$/i.test(out))
      return save(out, { status: "ok", diagnostics: [], file: writeCaseJson(column) });
    const { papers, own } = minimaOf(solver, column, { timeLimit });
    const leading = papers ?? own ?? { status: "ok", diagnostics: [] };
    if (leading.status !== "ok") return leading;
    const rows = tableRows(column, papers?.status === "ok" ? papers : undefined, own);
    return save(out, { ...leading, file: await spreadsheet(out, rows) });
  },
).addOption(fileEndingIn(".csv", ".xlsx", ".json"));

caseCommand(
  "link",
  "print a link that opens the case in the page",
  (solver, column, options, content) => ({
    status: "ok",
    diagnostics: [],
    link: writeLink(options.base, { ...content, answer: answerOf(solver, column, options) }),
  }),
  whenOk(({ link }) => link),
).option("--base <url>", "where the page is", PAGE_URL.href);

program
  .command("cuts")
  .description("divide a boiling curve into petroleum cuts, and print them as a stream table")
  .argument("<file>", "two columns, volume percent and temperature; or - for standard input")
  .requiredOption("--gravity <number>", "the specific gravity of the whole", number)
  .option("--d86", "the curve is by ASTM D86, and not of true boiling points")
  .option("--count <number>", "of cuts (default: 10)", number)
  .option("--temperature-unit <unit>", "C, K or F, unless the heading says")
  .action(async (source: string, options: CutFlags) => {
    const file = await bytesAt(source);
    const made =
      file.status === "ok"
        ? cutsTable(decodeText(file.bytes).text, await createSolver(), options)
        : file;
    process.exitCode = EXIT_STATUS[made.status];
    if (made.status === "ok") console.log(made.text);
    printDiagnostics(made.diagnostics);
  });

program
  .command("open")
  .description("serve the page on this machine, and open it in a browser")
  .argument("[file]", "a case, stream table or link to start with")
  .option("--port <number>", "another is taken if it is in use", port, 4173)
  .option("--no-browser", "only print the address")
  .action(async (source: string | undefined, options: Options) => {
    const input =
      source === undefined ? undefined : await loadCase(source, await createSolver(), {});
    printDiagnostics(input?.diagnostics ?? []);
    if (input && input.status !== "ok") {
      process.exitCode = EXIT_STATUS[input.status];
      return;
    }
    const page = await servePage(options.port);
    const address = input
      ? writeLink(page, {
          ...input.content,
          answer: input.content.isLink ? input.content.answer : {},
        })
      : page;
    console.log(`minreflux is at ${address}\nPress Ctrl+C to stop.`);
    if (options.browser) openInBrowser(address);
  });

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit());

try {
  await program.parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) {
    process.exitCode = thrown.exitCode === 0 ? 0 : EXIT_STATUS.invalid;
  } else {
    console.error(`error: ${reasonOf(thrown)}`);
    process.exitCode = EXIT_STATUS.failed;
  }
}
