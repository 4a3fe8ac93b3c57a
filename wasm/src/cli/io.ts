import { createReadStream, existsSync } from "node:fs";
import type { Case } from "../case.js";
import { invalid } from "../diagnostics.js";
import { looksLikeLink } from "../formats/link.js";
import {
  fileTooLarge,
  readBytes,
  readText,
  type Input,
  type ReadOptions,
} from "../formats/read-input.js";
import { LIMITS } from "../limits.js";
import type { Diagnostic, Result, Status } from "../results.js";
import type { Solver } from "../solver.js";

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

async function readSource(
  source: string,
  solver: Solver,
  options: ReadOptions,
): Promise<Result<{ content: Input }>> {
  if (looksLikeLink(source) && !existsSync(source)) return readText(source, solver, options);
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
  return readBytes(Buffer.concat(pieces), solver, options);
}

/** From a file, a link, or "-" for standard input. */
export async function loadCase(
  source: string,
  solver: Solver,
  options: ReadOptions,
): Promise<Result<{ column: Case; content: Input }>> {
  const read = await readSource(source, solver, options);
  if (read.status !== "ok") return read;
  if (read.content.case) return { ...read, column: read.content.case };
  return invalid(
    "unfinished-link",
    "The link holds a half-typed case. Open it in the page, and finish it.",
  );
}

/** Names are the user's text, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const { severity, message } of diagnostics)
    console.error(printable(`${severity}: ${message}`));
}
