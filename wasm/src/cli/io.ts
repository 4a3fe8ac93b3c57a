import { createReadStream, existsSync } from "node:fs";
import { LIMITS } from "../base/limits.js";
import { looksLikeLink } from "../formats/link.js";
import {
  fileTooLarge,
  sourceOfBytes,
  sourceOfText,
  type Input,
  type Source,
} from "../formats/read-input.js";
import type { Case } from "../model/case.js";
import { invalid } from "../model/diagnostics.js";
import type { Diagnostic, Result, Status } from "../model/results.js";
import type { Solver } from "../model/solver.js";
import { caseIn } from "../scripting/reading.js";
import type { TableOptions, WithAccount } from "../tables/read-table.js";
import { withFlags } from "./table-report.js";

export const EXIT_STATUS: Record<Status, number> = { ok: 0, infeasible: 1, invalid: 2, failed: 3 };

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function reasonOf(thrown: unknown): string {
  const { code = "", message } = thrown as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** Of a file, or "-" for standard input. */
export async function bytesAt(source: string): Promise<Result<{ bytes: Uint8Array }>> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of source === "-" ? process.stdin : createReadStream(source)) {
      size += (piece as Buffer).length;
      if (size > LIMITS.fileBytes) return fileTooLarge();
      pieces.push(piece as Buffer);
    }
  } catch (thrown) {
    return invalid("unreadable", `Cannot read ${source}: ${reasonOf(thrown)}. Check the path.`);
  }
  return { status: "ok", diagnostics: [], bytes: Buffer.concat(pieces) };
}

async function sourceAt(source: string): Promise<Result<{ source: Source }>> {
  if (looksLikeLink(source) && !existsSync(source)) return sourceOfText(source);
  const file = await bytesAt(source);
  return file.status === "ok" ? sourceOfBytes(file.bytes) : file;
}

/** From a file, a link, or "-" for standard input. `saved` is for a command that saves the case. */
export async function loadCase(
  source: string,
  solver: Solver,
  { pressure, model, timeLimit, choices, saved = false }: TableOptions & { saved?: boolean },
): Promise<WithAccount<{ column: Case; content: Input }>> {
  const file = await sourceAt(source);
  if (choices && file.status === "ok" && !("table" in file.source)) {
    return invalid(
      "not-a-table",
      "--stream, --basis, --flow-unit, --name, --skip, --sheet, --table and --cell are for a stream table, and this is a case or a link. Leave them out.",
    );
  }
  const read = caseIn(file, solver, { pressure, model, timeLimit, choices, saved });
  return read.status === "ok"
    ? read
    : { ...read, diagnostics: withFlags(read.diagnostics, read.account) };
}

const STEERING = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** Names are the user's text, and must neither steer the terminal nor start a line of their own. */
export function printable<Value>(value: Value): Value {
  if (typeof value === "string") return value.replace(STEERING, " ") as Value;
  if (Array.isArray(value)) return value.map(printable) as Value;
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).map(([key, inner]) => [key, printable<unknown>(inner)]);
  return Object.fromEntries(entries) as Value;
}

/** JSON itself escapes only the first 32 control characters. */
export function asJson(value: object, indent = 2): string {
  return JSON.stringify(value, null, indent).replace(STEERING, (sign) =>
    sign === "\n" ? sign : `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** What a command shows without --json, and how it then exits. */
export interface Printed {
  status: Status;
  diagnostics: Diagnostic[];
  text?: string;
}

/** What the command shares with scripts names an option by its path. */
const FLAG_AT: Record<string, string> = {
  "options.reflux": " (--reflux)",
  "options.pressure": " (--pressure)",
  "options.groups": " (--group, --arrangement)",
};

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const lines = diagnostics.map(
    ({ severity, message, path = "" }) =>
      `${severity}: ${message}${path.startsWith("options.") ? (FLAG_AT[path] ?? "") : ""}`,
  );
  for (const line of new Set(lines)) console.error(printable(line));
}
