// The command that splits a feed, or any mixture, into liquid and vapor.
import { Option } from "commander";
import { formatNumber, sum } from "../base/numbers.js";
import { formatTemperature, PRESSURE_UNITS } from "../base/units.js";
import type { Case, MixtureCase, Model } from "../model/case.js";
import { invalid, quoted } from "../model/diagnostics.js";
import { listed } from "../model/explain.js";
import type { Equilibrium } from "../model/mixture-results.js";
import { MODEL_NAMES, MODELS } from "../model/models.js";
import type { Result } from "../model/results.js";
import type { FlashConditions, Solver } from "../model/solver.js";
import { isFeed, mixedFeedOf } from "../model/stream-kinds.js";
import { createSolver } from "../solver/create-solver.js";
import { program } from "./commands.js";
import {
  choicesOf,
  namedNumbers,
  number,
  quantity,
  withTableFlags,
  type TableFlags,
} from "./flags.js";
import { asJson, EXIT_STATUS, loadCase, printable, printDiagnostics } from "./io.js";
import { paragraphs, table } from "./text-table.js";

interface FlashFlags extends TableFlags, Omit<FlashConditions, "fractions"> {
  of?: string;
  compound?: [name: string, moles: number][];
  model?: Model | "auto";
  json?: boolean;
}

type Sample = Result<{ mixture: MixtureCase; amounts: number[] }>;

function feedOf(column: Case, name?: string): Sample {
  const feeds = column.streams.filter(({ kind }) => isFeed(kind));
  const streams = feeds.filter((feed) => feed.name === (name ?? feed.name));
  if (name !== undefined && streams.length === 0) {
    const names = listed(feeds.map((feed) => feed.name));
    return invalid(
      "bad-flash",
      `--of has ${quoted(name)}, which is no feed. The case has ${names}.`,
    );
  }
  return {
    status: "ok",
    diagnostics: [],
    mixture: column,
    amounts: mixedFeedOf({ ...column, streams }),
  };
}

async function sampleOf(
  source: string | undefined,
  flags: FlashFlags,
  solver: Solver,
): Promise<Sample> {
  const { compound, of } = flags;
  if (compound && (source ?? of) === undefined) {
    const [name, moles] = compound.find(([, amount]) => amount < 0) ?? [];
    if (name !== undefined)
      return invalid(
        "bad-flash",
        `--compound gives ${quoted(name)} ${moles} moles. Give 0 or more.`,
      );
    const mixture = { components: compound.map(([name]) => ({ name })) };
    return { status: "ok", diagnostics: [], mixture, amounts: compound.map(([, moles]) => moles) };
  }
  if (compound || source === undefined)
    return invalid("bad-flash", "Give either a file, or --compound NAME=MOLES for each compound.");
  const read = await loadCase(source, solver, { choices: choicesOf(flags) });
  if (read.status !== "ok") return { status: read.status, diagnostics: read.diagnostics };
  const sample = feedOf(read.column, of);
  return { ...sample, diagnostics: [...read.diagnostics, ...sample.diagnostics] };
}

function flashReport(found: Equilibrium, { components }: MixtureCase, fractions: number[]): string {
  const { temperature, pressure, vaporFraction, enthalpy, liquid, vapor, k, model } = found;
  const rows = components.map(({ name }, i) => [
    name,
    ...[fractions[i], liquid[i], vapor[i], k[i]].map((value) =>
      typeof value === "number" ? formatNumber(value) : "",
    ),
  ]);
  const absent = vaporFraction === 0 ? "vapor" : vaporFraction === 1 ? "liquid" : undefined;
  return paragraphs(
    table([
      ["Model", MODEL_NAMES[model]],
      ["Temperature", `${temperature.toFixed(2)} K (${formatTemperature(temperature)})`],
      ["Pressure", `${formatNumber(pressure, 6)} kPa`],
      ["Vapor fraction", `${formatNumber(vaporFraction)} by mole`],
      ["Enthalpy", `${formatNumber(enthalpy)} kJ/mol`],
    ]),
    `Mole fractions\n${table([["component", "overall", "liquid", "vapor", "K"], ...rows], 1)}`,
    absent && `There is no ${absent}. The one shown is the nearest to forming.`,
  );
}

async function flash(source: string | undefined, flags: FlashFlags): Promise<void> {
  const solver = await createSolver();
  const sample = await sampleOf(source, flags, solver);
  let result: Result<object> = sample;
  if (sample.status === "ok") {
    const { mixture, amounts } = sample;
    const { temperature, vaporFraction, model = mixture.model } = flags;
    const isFixed = temperature !== undefined && vaporFraction !== undefined;
    const pressure =
      flags.pressure ?? (isFixed ? undefined : (mixture.pressure ?? PRESSURE_UNITS.atm));
    const fractions = amounts.map((amount) => amount / (sum(amounts) || 1));
    const found =
      [temperature, pressure, vaporFraction].filter((value) => value !== undefined).length === 2
        ? solver.flash(
            { ...mixture, model: model === "auto" ? undefined : model },
            { fractions, temperature, pressure, vaporFraction },
          )
        : invalid(
            "bad-flash",
            "Give two of --temperature, --pressure and --vapor-fraction, which is 0 for the bubble point and 1 for the dew point. The pressure may be left to the case, or to be 1 atm.",
          );
    result = { ...found, diagnostics: [...sample.diagnostics, ...found.diagnostics] };
    if (found.status === "ok" && !flags.json)
      console.log(flashReport(found, printable(mixture), fractions));
  }
  process.exitCode = EXIT_STATUS[result.status];
  if (flags.json) console.log(asJson(result));
  else printDiagnostics(result.diagnostics);
}

export function addFlashCommand(): void {
  const command = program
    .command("flash")
    .description("split a case's feed, or named compounds, into liquid and vapor")
    .argument("[file]", "a case, a stream table, a link, or - for standard input")
    .option("--of <feed>", "in place of all feeds mixed")
    .option(
      "--compound <name=moles>",
      "in place of a file, once for each",
      namedNumbers("a compound and its moles, such as benzene=40"),
    )
    .option("--temperature <K>", "or with its unit, as 80C", quantity("temperature"))
    .option("--pressure <kPa>", "or with its unit (default: the case's)", quantity("pressure"))
    .option("--vapor-fraction <share>", "molar: 0 at the bubble point, 1 at the dew point", number)
    .addOption(new Option("--model <name>", "of the mixture").choices([...MODELS, "auto"]))
    .option("--json", "print the result alone, as JSON");
  withTableFlags(command).action(flash);
}
