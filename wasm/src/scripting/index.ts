// What the command does with files, links and plots, for a script. Bad input gives a status.
import * as v from "valibot";
import { writeLink as linkTo } from "../formats/link.js";
import { sourceOfBytes, sourceOfText } from "../formats/read-input.js";
import type { Case, CompoundCase, Model } from "../model/case.js";
import { anyOf, MODELS } from "../model/models.js";
import type { Result } from "../model/results.js";
import { FIELDS, number, parse, parseCompoundCase } from "../model/schema.js";
import type { Effort, Solver } from "../model/solver.js";
import { withMissingAlphas, worthTelling } from "../model/with-volatilities.js";
import { EFFORT } from "../solver/options.js";
import type { TableChoices } from "../tables/account.js";
import { PLOT_KINDS, type PlotOptions } from "./plot-options.js";
import { drawPlot } from "./plot.js";
import { caseIn } from "./reading.js";
import { answerOf, FILE_FORMATS, fileOf } from "./writing.js";

export type { PlotKind, PlotOptions } from "./plot-options.js";
export type { TableChoices } from "../tables/account.js";

export interface ReadOptions extends Effort {
  /** In kPa, in place of the file's. */
  pressure?: number;
  /** "auto" chooses one from the compounds. */
  model?: Model | "auto";
  /** For a stream table that leaves something open. */
  choices?: TableChoices;
}

const oneOf = (words: readonly string[]): v.GenericSchema => v.picklist(words, anyOf(words));

const text = v.string("text");

const CHOICES = v.partial(
  v.strictObject(
    {
      sheet: text,
      table: number,
      streams: v.array(v.object({ name: text, kind: FIELDS.stream.kind }, "an object"), "a list"),
      basis: oneOf(["mole", "mass"]),
      flowUnit: text,
      names: v.map(text, v.nullable(text), "a Map"),
      cells: v.map(text, text, "a Map"),
    } satisfies Record<keyof TableChoices, v.GenericSchema>,
    "an object of sheet, table, streams, basis, flowUnit, names and cells alone",
  ),
);

const check = (entries: v.ObjectEntries, options: unknown): ReturnType<typeof parse> =>
  parse(v.object({ ...entries, ...EFFORT }, "an object"), options, "The options argument");

/** As a file would give it, with each α, and a model if it goes by names alone. */
function completed(
  solver: Solver,
  column: CompoundCase,
  entries: v.ObjectEntries,
  options: Effort,
): Result<{ column: Case }> {
  const checked = check(entries, options);
  if (checked.status !== "ok") return checked;
  const parsed = parseCompoundCase(column);
  if (parsed.status !== "ok") return parsed;
  const whole = withMissingAlphas(parsed.column, solver, { timeLimit: options.timeLimit });
  const notes = whole.status === "ok" ? worthTelling(whole.diagnostics, whole.column) : undefined;
  return { ...whole, diagnostics: [...parsed.diagnostics, ...(notes ?? whole.diagnostics)] };
}

const after = <Value>(first: Result<object>, last: Result<Value>): Result<Value> => ({
  ...last,
  diagnostics: [...first.diagnostics, ...last.diagnostics],
});

/** Takes the text or the bytes of a case, a link or a stream table. */
export function readCase(
  solver: Solver,
  file: string | Uint8Array,
  options: ReadOptions = {},
): Result<{ case: Case }> {
  const given = parse(
    v.union([v.string(), v.instance(Uint8Array)], "text or bytes"),
    file,
    "The file",
  );
  if (given.status !== "ok") return given;
  const checked = check(
    {
      pressure: v.optional(number),
      model: v.optional(oneOf([...MODELS, "auto"])),
      choices: v.optional(CHOICES),
    },
    options,
  );
  if (checked.status !== "ok") return checked;
  const source = typeof file === "string" ? sourceOfText(file) : sourceOfBytes(file);
  const read = caseIn(source, solver, { ...options, saved: true });
  const { diagnostics } = read;
  return read.status === "ok"
    ? { status: "ok", diagnostics, case: read.column }
    : { status: read.status, diagnostics };
}

/** JSON is the case alone. A table has its results too. */
export async function writeCase(
  solver: Solver,
  column: CompoundCase,
  options: { format: "json" | "csv" | "xlsx" } & Effort,
): Promise<Result<{ file: string | Uint8Array }>> {
  const whole = completed(solver, column, { format: oneOf(FILE_FORMATS) }, options);
  return whole.status === "ok" ? after(whole, await fileOf(solver, whole.column, options)) : whole;
}

/** A link to the page at `base`, with the case and its answer. */
export function writeLink(
  solver: Solver,
  column: CompoundCase,
  options: { base: string } & Effort,
): Result<{ link: string }> {
  const whole = completed(solver, column, { base: v.string("the address of the page") }, options);
  if (whole.status !== "ok") return whole;
  const content = { case: whole.column, answer: answerOf(solver, whole.column, options) };
  return { status: "ok", diagnostics: whole.diagnostics, link: linkTo(options.base, content) };
}

/** One of the page's plots, with its caption. */
export function plot(
  solver: Solver,
  column: CompoundCase,
  options: PlotOptions = {},
): Result<{ svg: string }> {
  const entries = {
    kind: v.optional(oneOf(PLOT_KINDS)),
    reflux: v.optional(number),
    arrangement: v.optional(text),
  };
  const whole = completed(solver, column, entries, options);
  return whole.status === "ok" ? after(whole, drawPlot(solver, whole.column, options)) : whole;
}
