// Many calls in one process, for a script in any language: a line of JSON in, a line of JSON out.
import { createInterface } from "node:readline";
import * as v from "valibot";
import { LIMITS } from "../base/limits.js";
import { fileTooLarge } from "../formats/read-input.js";
import { invalid } from "../model/diagnostics.js";
import type { Result } from "../model/results.js";
import { parse } from "../model/schema.js";
import type { Solver } from "../model/solver.js";
import { readCase } from "../scripting/index.js";
import { WITHOUT_COLUMN } from "../solver/calls.js";
import { createSolver } from "../solver/create-solver.js";
import { OPTIONS } from "../solver/options.js";
import { program } from "./commands.js";
import { asJson, loadCase } from "./io.js";

type Call = (column: unknown, options?: unknown) => Result<object>;

/** A case that names a column is read as a file would be, so that names alone give it a model. */
async function caseOf(
  given: string | object,
  call: string,
  solver: Solver,
): Promise<Result<{ case: object }>> {
  if (typeof given === "object") {
    return (WITHOUT_COLUMN as string[]).includes(call)
      ? { status: "ok", diagnostics: [], case: given }
      : readCase(solver, JSON.stringify(given));
  }
  if (given === "-") return invalid("unreadable", "Standard input holds the calls. Name a file.");
  const read = await loadCase(given, solver, {});
  return read.status === "ok" ? { ...read, case: read.column } : read;
}

async function answer(line: string, solver: Solver): Promise<Result<object>> {
  if (line.length > LIMITS.fileBytes) return fileTooLarge();
  let data: unknown;
  try {
    data = JSON.parse(line);
  } catch (thrown) {
    const reason = (thrown as Error).message;
    return invalid("bad-json", `The line is not valid JSON: ${reason}. Put each call on one line.`);
  }
  const calls = Object.keys(OPTIONS).filter((name) => name in solver && name !== "cuts");
  const request = parse(
    v.strictObject(
      {
        call: v.picklist(calls, `one of ${calls.join(", ")}`),
        case: v.union([v.string(), v.looseObject({})], "a case, a link or the path of a file"),
        options: v.optional(v.unknown()),
      },
      "an object of call, case and options alone",
    ),
    data,
    "The line",
  );
  if (request.status !== "ok") return request;
  const { call, case: given, options } = request.value;
  const read = await caseOf(given, call, solver);
  if (read.status !== "ok") return read;
  const result = (solver[call as keyof Solver] as Call)(read.case, options);
  return { ...result, diagnostics: [...read.diagnostics, ...result.diagnostics] };
}

export function addBatchCommand(): void {
  program
    .command("batch")
    .description(
      'answer each line of standard input, a JSON { "call", "case", "options" }, with a line of JSON',
    )
    .action(async () => {
      const solver = await createSolver();
      for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
        if (line.trim()) console.log(asJson(await answer(line.replace(/^\uFEFF/, ""), solver), 0));
      }
    });
}
