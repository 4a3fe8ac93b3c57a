// A whole case from any file, at the pressure and with the model that the caller asks for.
import { readSource, type Input, type Source } from "../formats/read-input.js";
import type { Case } from "../model/case.js";
import { invalid } from "../model/diagnostics.js";
import type { Result } from "../model/results.js";
import type { Solver } from "../model/solver.js";
import { worthTelling } from "../model/with-volatilities.js";
import type { TableOptions, WithAccount } from "../tables/read-table.js";
import { underConditions } from "./conditions.js";

/** `saved` is for a case that is to be saved. */
export function caseIn(
  file: Result<{ source: Source }>,
  solver: Solver,
  { pressure, model, timeLimit, choices, saved = false }: TableOptions & { saved?: boolean },
): WithAccount<{ column: Case; content: Input }> {
  const read = readSource(file, solver, { pressure, model, timeLimit, choices });
  if (read.status !== "ok") return read;
  const { content } = read;
  if (!content.case) {
    return invalid(
      "unfinished-link",
      "The link holds a half-typed case. Open it in the page, and finish it.",
    );
  }
  const lookedUp = read.diagnostics.some(({ code }) => code === "alpha-from-table");
  // A look-up has used both, but chooses no model beside a typed α.
  const left = lookedUp
    ? { model: model === "auto" && !content.case.model ? model : undefined }
    : { pressure, model };
  const diagnostics = worthTelling(read.diagnostics, content.case);
  if ((left.pressure ?? left.model) === undefined)
    return { ...read, diagnostics, column: content.case };
  const moved = underConditions(content.case, solver, { ...left, timeLimit, saved });
  if (moved.status !== "ok") return moved;
  // A link's typed cells would bring the old conditions back.
  return {
    ...moved,
    account: read.account,
    diagnostics: [...diagnostics, ...worthTelling(moved.diagnostics, moved.column)],
    content: { case: moved.column, view: content.view },
  };
}
