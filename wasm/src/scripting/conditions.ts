// Applies another pressure or model to a case that has all of its α.
import type { Case } from "../model/case.js";
import { invalid } from "../model/diagnostics.js";
import { isReal } from "../model/models.js";
import type { Result } from "../model/results.js";
import type { Solver } from "../model/solver.js";
import {
  hasTablesHeat,
  lookUpAlphas,
  realModelFor,
  tableProperties,
  type LookUpOptions,
} from "../model/with-volatilities.js";

/** `saved` is for a case that is to be saved, where a pressure is of use even with typed α. */
export function underConditions(
  column: Case,
  solver: Solver,
  { pressure, model = column.model, saved, ...effort }: LookUpOptions & { saved: boolean },
): Result<{ column: Case }> {
  const moved = { ...column, pressure: pressure ?? column.pressure };
  const chosen = model === "auto" ? realModelFor(moved, solver) : model;
  if (model === "auto" && !chosen) {
    return invalid(
      "no-model",
      "No model suits this case: a name is not in the compound table, its data are lacking, or the mixture is near its critical point. Name a model to see which.",
    );
  }
  const next = { ...moved, model: chosen };
  const changed = pressure !== undefined || (isReal(chosen) && chosen !== column.model);
  if (changed && column.components.some(({ alphaSource }) => alphaSource)) {
    const before = tableProperties(column, solver);
    const components = column.components.map((component, i) =>
      hasTablesHeat(component, before[i]) ? { ...component, latentHeat: undefined } : component,
    );
    return lookUpAlphas({ ...next, components }, solver, effort);
  }
  const flashed = column.streams.some(
    (stream) => (stream.temperature ?? stream.pressure) !== undefined,
  );
  return pressure === undefined || saved || isReal(chosen) || flashed
    ? { status: "ok", diagnostics: [], column: next }
    : invalid(
        "pressure-unused",
        "That pressure would change nothing, because every α is typed. Leave it out, ask for a model, or remove the α to have them looked up by name.",
        "options.pressure",
      );
}
