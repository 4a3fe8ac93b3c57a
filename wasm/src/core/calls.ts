import * as v from "valibot";
import createCore, { type CaseCall, type Core } from "../../generated/core.js";
import type { CompoundCase } from "../case.js";
import { error, invalid } from "../diagnostics.js";
import { PRESSURE_UNITS } from "../formats/units.js";
import type { Result } from "../results.js";
import type { Effort, Solver } from "../solver.js";
import { readCompound, ResultReader } from "./decode.js";
import { writeCase } from "./encode.js";
import { listOf, number, parse, parseCase, parseCompoundCase } from "./schema.js";
import { Reader, Writer } from "./wire.js";

const SWEPT_INPUTS = ["q", "flow", "alpha"] as const;

const count = v.pipe(
  number,
  v.integer("a whole number"),
  v.transform((value) => Math.max(-1e9, Math.min(1e9, value))),
);
const stages = v.pipe(
  v.unknown(),
  v.transform((value) => (Array.isArray(value) ? (value as unknown[]) : [value])),
  listOf(count),
);
const trace = v.optional(number);
const effort = {
  timeLimit: v.optional(v.pipe(number, v.minValue(0, "0 or more seconds"))),
  onProgress: v.optional(v.function("a function")),
};

type Call<Name extends CaseCall> = (
  column: unknown,
  options?: unknown,
) => Result<ReturnType<ResultReader[Name]>>;

function send(core: Core, out: Writer): void {
  const address = core.reserve(out.numbers.length);
  core.HEAPF64.set(out.numbers, address / Float64Array.BYTES_PER_ELEMENT);
}

function receive(core: Core, address: number): Reader {
  return new Reader(core.HEAPF64, address);
}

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

function makeSolver(core: Core): Solver {
  function define<Name extends CaseCall, Entries extends v.ObjectEntries>(
    name: Name,
    entries: Entries,
    write?: (
      out: Writer,
      options: v.InferOutput<v.ObjectSchema<Entries, undefined>>,
      column: CompoundCase,
    ) => void,
  ): Call<Name> {
    const schema = v.object({ ...entries, ...effort }, "an object");
    const run: Call<Name> = (input, given = {}) => {
      const parsed = name === "volatilities" ? parseCompoundCase(input) : parseCase(input);
      if (parsed.status !== "ok") return parsed;
      const options = parse(schema, given, "The options argument");
      if (options.status !== "ok") return options;
      const { timeLimit, onProgress } = options.value as Effort;

      const out = new Writer();
      writeCase(out, parsed.column);
      out.optional(timeLimit);
      write?.(out, options.value, parsed.column);
      send(core, out);

      const from = receive(core, core[name](guarded(onProgress)));
      const reader = new ResultReader(from, parsed.column);
      const status = reader.status();
      const diagnostics = reader.diagnostics().concat(parsed.diagnostics);
      if (status !== "ok") return { status, diagnostics };
      const value = reader[name]() as ReturnType<ResultReader[Name]>;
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

  const atReflux = <Name extends CaseCall>(name: Name): Call<Name> =>
    define(name, { reflux: number }, (out, options) => {
      out.number(options.reflux);
    });

  return {
    solve: define("solve", {}),
    sectionsAt: atReflux("sectionsAt"),
    simulate: define("simulate", { reflux: number, stages }, (out, options) => {
      out.numbers.push(options.reflux, options.stages.length, ...options.stages);
    }),
    check: define("check", { stages, trace }, (out, options) => {
      out.numbers.push(options.stages.length, ...options.stages);
      out.optional(options.trace);
    }),
    design: define("design", { multiple: v.optional(number), trace }, (out, options) => {
      out.optional(options.multiple);
      out.optional(options.trace);
    }),
    stageCurve: define("stageCurve", { trace }, (out, options) => {
      out.optional(options.trace);
    }),
    compare: define("compare", {}),
    sweep: define(
      "sweep",
      {
        input: v.picklist(SWEPT_INPUTS, "q, flow or alpha"),
        name: v.pipe(v.string("text"), v.maxLength(1000, "a name")),
        from: number,
        to: number,
        points: v.optional(count, 41),
      },
      (out, options) => {
        out.number(SWEPT_INPUTS.indexOf(options.input));
        out.text(options.name);
        out.numbers.push(options.from, options.to, options.points);
      },
    ),
    rootDiagram: define("rootDiagram", {}),
    mcCabeThiele: atReflux("mcCabeThiele"),
    volatilities: define(
      "volatilities",
      { temperature: v.optional(number) },
      (out, options, column) => {
        out.number(column.pressure ?? PRESSURE_UNITS.atm);
        out.optional(options.temperature);
      },
    ),
    compounds() {
      const from = receive(core, core.compounds());
      return from.list(() => readCompound(from));
    },
    findCompound(name: unknown) {
      if (typeof name !== "string" || name.length > 1000) return null;
      const out = new Writer();
      out.text(name);
      send(core, out);
      const from = receive(core, core.findCompound());
      return from.flag() ? readCompound(from) : null;
    },
  };
}

/** Takes the binary as an argument, so that a page and its worker can share one copy of it. */
export async function startSolver(wasmBinary: Uint8Array): Promise<Solver> {
  return makeSolver(await createCore({ wasmBinary, locateFile: (name) => name }));
}
