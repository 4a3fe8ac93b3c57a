// A case as a file or a link, with its answer.
import { writeCaseJson } from "../formats/case-file.js";
import type { Case } from "../model/case.js";
import { endsOf, isOrdinary, leverOf } from "../model/ends.js";
import { figureOf, stagewiseFigures, type LinkedAnswer } from "../model/linked-answer.js";
import { isReal } from "../model/models.js";
import type { LeastVapor, Result, Solution } from "../model/results.js";
import type { Effort, Solver } from "../model/solver.js";
import { writeCsv } from "../tables/delimited.js";
import type { Value as Cell } from "../tables/sheet.js";
import { tableRows } from "../tables/write-table.js";
import { writeXlsx } from "../tables/xlsx/write.js";
import { sharedLimit } from "./time-limit.js";

export const FILE_FORMATS = ["json", "csv", "xlsx"] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export async function spreadsheet(
  format: FileFormat,
  rows: Cell[][],
): Promise<string | Uint8Array> {
  return format === "csv"
    ? writeCsv(rows)
    : new Uint8Array(await (await writeXlsx(rows)).arrayBuffer());
}

/** The paper's minimum and the stage-by-stage one. Each is unset for a case that has none such. */
function minimaOf(
  solver: Solver,
  column: Case,
  { timeLimit }: Effort,
): { papers?: Result<Solution>; own: () => Result<LeastVapor> | undefined } {
  const effort = sharedLimit(timeLimit);
  const ends = endsOf(column);
  const papers = isOrdinary(ends) ? solver.solve(column, effort()) : undefined;
  const hasOwn = papers ? isReal(column.model) : leverOf(ends) !== "none";
  return { papers, own: () => (hasOwn ? solver.leastVapor(column, effort()) : undefined) };
}

/** What a link is to hold. */
export function answerOf(solver: Solver, column: Case, effort: Effort): LinkedAnswer {
  const minima = minimaOf(solver, column, effort);
  const own = minima.own();
  const { real, least } = own ? stagewiseFigures(column, own) : {};
  const rmin = minima.papers && figureOf(minima.papers, "rmin");
  return { rmin: rmin ?? undefined, real: real ?? undefined, least: least ?? undefined };
}

/** JSON is the case alone. A table has its results too. */
export async function fileOf(
  solver: Solver,
  column: Case,
  { format, ...effort }: { format: FileFormat } & Effort,
): Promise<Result<{ file: string | Uint8Array }>> {
  if (format === "json") return { status: "ok", diagnostics: [], file: writeCaseJson(column) };
  const { papers, own } = minimaOf(solver, column, effort);
  if (papers && papers.status !== "ok") return papers;
  const least = own();
  if (!papers && least && least.status !== "ok") return least;
  const file = await spreadsheet(format, tableRows(column, papers, least));
  return { status: "ok", diagnostics: (papers ?? least)?.diagnostics ?? [], file };
}
