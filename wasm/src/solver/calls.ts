import * as v from "valibot";
import {
  CALLS,
  readOutcome,
  writeCase,
  type CaseInput,
  type ComponentInput,
  type Options,
  type Results,
} from "../../generated/binding.js";
import { molPerSecond } from "../base/units.js";
import { asPlainJson } from "../model/canonical-case.js";
import type { Case, CompoundCase, MixtureCase, Pair } from "../model/case.js";
import type { Appraisal } from "../model/cost-results.js";
import { error, invalid } from "../model/diagnostics.js";
import type { PairCurve } from "../model/mixture-results.js";
import { isReal } from "../model/models.js";
import type { Result, RoughSize, Simulation } from "../model/results.js";
import { parse, parseCase, parseCompoundCase, parseMixture } from "../model/schema.js";
import type { Effort, Solver } from "../model/solver.js";
import { withCases } from "./arranged-cases.js";
import { EFFORT, OPTIONS, settlementOf, type CaseCall, type TableCall } from "./options.js";
import { Reader, Writer } from "./wire.js";
import createCore from "../../generated/core.js";

/** With the calls that only the page needs. They are not exported, and may change. */
export interface PageSolver extends Solver {
  /** For each component, the factor that keeps typed products' recoveries as a feed changes. */
  changeFeed(
    column: Case,
    options: { name: string; flows: number[] },
  ): Result<{ productGrowth: number[] }>;
  /** The mole fractions of the feed that has this liquid at this q. */
  feedOfLiquid(
    column: Case,
    options: { liquid: number[]; q: number },
  ): Result<{ fractions: number[] }>;
  /** For a design that has been made and sized, so that a new price needs no search. */
  costOfRun(
    column: Case,
    options: Pick<Simulation, "streams" | "duties"> &
      Pick<RoughSize, "trays" | "height" | "diameter">,
  ): Result<Appraisal>;
  /** How two components boil at the case's pressure. */
  pairCurve(mixture: MixtureCase, options: Pick<Pair, "between">): Result<PairCurve>;
}

const FROM_TABLE = { alphaSource: "table" } as const;

type Core = Awaited<ReturnType<typeof createCore<keyof Results>>>;

function failed(code: string, message: string): Result<never> {
  return { status: "failed", diagnostics: [error(code, message)] };
}

/** An exception that unwinds through the core would leave it broken. */
function guarded(onProgress: Effort["onProgress"]): Effort["onProgress"] {
  return (
    onProgress &&
    ((done) => {
      try {
        onProgress(done);
      } catch (thrown) {
        console.error(thrown);
      }
    })
  );
}

/** Copying every call's case would cost a tenth of a small solve, so this adds to the parsed one. */
function forCore(parsed: CompoundCase, input: object): CaseInput {
  const column: CaseInput = parsed;
  for (const component of parsed.components as (CompoundCase["components"][number] &
    ComponentInput)[]) {
    if (component.alpha !== undefined && component.alphaSource !== "table") continue;
    component.alpha ??= 0;
    component.alphaFromTable = true;
  }
  column.molPerSecond = molPerSecond(parsed.flowUnit);
  column.settled = settlementOf(input);
  return column;
}

/** Runs a call on what has been written, and gives the address of its result. */
function send(
  core: Core,
  name: keyof Results,
  out: Writer,
  onProgress?: Effort["onProgress"],
): number {
  const address = core.reserve(out.numbers.length);
  core.HEAPF64.set(out.numbers, address / Float64Array.BYTES_PER_ELEMENT);
  return name in OPTIONS ? core[name](guarded(onProgress)) : core[name]();
}

export const WITHOUT_COLUMN: CaseCall[] = ["flash", "latentHeats", "mixture", "cuts", "pairCurve"];

function parserFor(name: CaseCall, input: unknown): typeof parseCompoundCase {
  if (WITHOUT_COLUMN.includes(name)) return parseMixture;
  const findsAlpha = name === "volatilities" || isReal((input as Partial<Case> | null)?.model);
  return findsAlpha ? parseCompoundCase : parseCase;
}

function caseCall<Name extends CaseCall>(
  core: Core,
  name: Name,
): (column: unknown, options?: unknown) => Result<Results[Name]> {
  const schema = v.object({ ...(OPTIONS[name] as v.ObjectEntries), ...EFFORT }, "an object");
  const run = (input: unknown, given: unknown = {}): Result<Results[Name]> => {
    const parsed = parserFor(name, input)(input);
    if (parsed.status !== "ok") return parsed;
    const checked = parse(schema, given, "The options argument");
    if (checked.status !== "ok") return checked;
    const { column } = parsed;
    const options = checked.value as Options[Name] & Effort;

    const out = new Writer();
    writeCase(out, forCore(column, input as object));
    if (out.present(options.timeLimit)) out.number(options.timeLimit ?? 0);
    CALLS[name].write(out, options);
    const address = send(core, name, out, options.onProgress);

    const from = new Reader(core.HEAPF64, address, column);
    const outcome = readOutcome(from);
    const { status } = outcome;
    const diagnostics = outcome.diagnostics.concat(parsed.diagnostics);
    if (status !== "ok") return { status, diagnostics };
    const value = CALLS[name].read(from);
    if (from.finite) return Object.assign({ status, diagnostics }, value);
    return failed(
      "overflow",
      "A result is too large to be a number. Bring the flows, and the α, closer together in size.",
    );
  };
  return (input, options) => {
    try {
      return run(input, options);
    } catch (thrown) {
      const reason = thrown instanceof Error ? thrown.message : "no reason given";
      return thrown instanceof WebAssembly.RuntimeError
        ? failed("internal", `The solver stopped (${reason}). Create a new one.`)
        : invalid("bad-format", `The input could not be read (${reason}). Pass plain data.`);
    }
  };
}

function tableCall<Name extends TableCall>(
  core: Core,
  name: Name,
  options: Options[Name],
): Results[Name] {
  const out = new Writer();
  CALLS[name].write(out, options);
  const address = send(core, name, out);
  return CALLS[name].read(new Reader(core.HEAPF64, address));
}

/** Anything else names no compound. */
function asName(name: unknown): { name: string } {
  return { name: typeof name === "string" && name.length <= 1000 ? name : "" };
}

function twoLevelsIn(options?: { multiple?: number; reflux?: number }): Result<never> | undefined {
  return options?.multiple !== undefined && options.reflux !== undefined
    ? invalid("bad-format", "Both a reflux and a multiple are given. Keep one.", "reflux")
    : undefined;
}

/** Takes the binary as an argument, so that a page and its worker can share one copy of it. */
export async function startSolver(wasmBinary: Uint8Array): Promise<PageSolver> {
  const core = await createCore<keyof Results>({ wasmBinary, locateFile: (name) => name });
  const calls = Object.fromEntries(
    (Object.keys(OPTIONS) as CaseCall[]).map((name) => [name, caseCall(core, name)]),
  ) as { [Name in CaseCall]: ReturnType<typeof caseCall<Name>> };
  return {
    ...calls,
    settle(input, options) {
      const result = calls.settle(input, options);
      if (result.status !== "ok") return result;
      const parsed = parseCompoundCase(input);
      if (parsed.status !== "ok") return parsed;
      const { settled, alphas, ...outcome } = result;
      const components = parsed.column.components.map((component, i) => {
        const alpha = alphas[i] ?? 1;
        return { ...component, alpha, ...(alpha !== component.alpha && FROM_TABLE) };
      });
      return { ...outcome, case: asPlainJson({ ...parsed.column, components, settled }) };
    },
    design: (input, options) => twoLevelsIn(options) ?? calls.design(input, options),
    cost: (input, options) => twoLevelsIn(options) ?? calls.cost(input, options),
    arrangement: (input, options) => withCases(calls.arrangement(input, options), input),
    splitAt: (input, options) => withCases(calls.splitAt(input, options), input),
    cuts: (curve) => calls.cuts({ components: [] }, curve),
    usualEconomics: () => tableCall(core, "usualEconomics", {}),
    compounds: () => tableCall(core, "compounds", {}),
    findCompound: (name) => tableCall(core, "findCompound", asName(name)),
    matchCompound: (name) => tableCall(core, "matchCompound", asName(name)),
  };
}
