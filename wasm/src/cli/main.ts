#!/usr/bin/env node
import { CommanderError, Option, type Command } from "commander";
import { writeLink } from "../formats/link.js";
import { decodeText } from "../formats/text.js";
import type { Case } from "../model/case.js";
import type { DesignSheet } from "../model/design-sheet.js";
import { invalid } from "../model/diagnostics.js";
import { endsOf, isOrdinary, USUAL_MULTIPLE } from "../model/ends.js";
import type { LeastVapor, Result, Simulation } from "../model/results.js";
import type { Solver } from "../model/solver.js";
import { PLOT_KINDS } from "../scripting/plot-options.js";
import { drawPlot } from "../scripting/plot.js";
import { sharedLimit } from "../scripting/time-limit.js";
import { answerOf, fileOf } from "../scripting/writing.js";
import { createSolver } from "../solver/create-solver.js";
import { arrange, arrangementsReport, type Arranged } from "./arrangements.js";
import { addBatchCommand } from "./batch.js";
import {
  calculation,
  caseCommand,
  program,
  traceOption,
  whenOk,
  withLevelFlags,
  withSheetFlags,
  type Options,
  type Report,
  type Run,
} from "./commands.js";
import { addCostCommands } from "./cost.js";
import {
  addTotal,
  addTray,
  counts,
  fileEndingIn,
  number,
  port,
  quantity,
  withArrangementFlags,
} from "./flags.js";
import { addFlashCommand } from "./flash.js";
import { bytesAt, EXIT_STATUS, loadCase, printDiagnostics, reasonOf } from "./io.js";
import { cutsTable, mixtureReport, type CutFlags } from "./mixture.js";
import { openInBrowser, PAGE_URL, servePage } from "./page.js";
import { withPriceFlag } from "./prices.js";
import * as reports from "./reports.js";
import { formatOf, save, toPng } from "./saving.js";
import { stagesOf, withSheet, withSize } from "./size.js";
import {
  solveAndLookFurther,
  type BothAnswers,
  type OwnMinimum,
  type SolutionWithMore,
} from "./solve.js";
import { comparisonReport, sweep, sweepReport, withSweepFlags } from "./studies.js";
import { caseReport } from "./table-report.js";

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
);
withSheetFlags(withLevelFlags(design));

addCostCommands();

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
  async (solver, column, { out, kind, reflux, group: groups, arrangement, timeLimit }) => {
    const drawn = drawPlot(solver, column, { kind, reflux, groups, arrangement, timeLimit });
    if (drawn.status !== "ok") return drawn;
    return save(out, /\.png$/i.test(out) ? await toPng(drawn) : { ...drawn, file: drawn.svg });
  },
)
  .addOption(fileEndingIn(".svg", ".png"))
  .addOption(new Option("--kind <plot>", "which plot").choices(PLOT_KINDS).default("pinch"))
  .option("--reflux <ratio>", "in place of Rmin, or for stages 1.2 Rmin", number);
withPriceFlag(withArrangementFlags(plot));

const exported = caseCommand(
  "export",
  "write the solved stream table, or the case",
  async (solver, column, { out, timeLimit }) =>
    save(out, await fileOf(solver, column, { format: formatOf(out), timeLimit })),
).addOption(fileEndingIn(".csv", ".xlsx", ".json"));
withPriceFlag(exported);

const link = caseCommand(
  "link",
  "print a link that opens the case in the page",
  (solver, column, options, content) => ({
    status: "ok",
    diagnostics: [],
    link: writeLink(options.base, { ...content, answer: answerOf(solver, column, options) }),
  }),
  whenOk((made) => made.link),
).option("--base <url>", "where the page is", PAGE_URL.href);
withPriceFlag(link);

addFlashCommand();
addBatchCommand();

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
