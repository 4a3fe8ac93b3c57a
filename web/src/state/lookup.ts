// Fills in what the compound table knows of the components' names.
import { canonicalCase } from "../../../wasm/src/formats/case-file.js";
import type { Case, Result, Volatilities } from "../../../wasm/src/index.js";
import { withVolatilities } from "../../../wasm/src/with-volatilities.js";
import { solver } from "../work/solver.js";
import { readDraft } from "./draft-to-case.js";
import type { ComponentDraft, Draft } from "./draft.js";

export const usesTable = ({ alpha }: ComponentDraft): boolean => alpha.trim() === "";

export function volatilitiesOf(draft: Draft): Result<Volatilities> {
  const { column } = readDraft(draft);
  // Where every α is typed, any temperature spares the search for the column's own.
  const options = draft.components.some(usesTable) ? { timeLimit: 0.03 } : { temperature: 300 };
  return solver.volatilities(canonicalCase(column as Case), options);
}

/** Runs on edits only, never on opening, so that a link's answer does not change with the table. */
export function lookUp(draft: Draft): void {
  for (const component of draft.components) {
    const compound = solver.findCompound(component.name);
    component.found = {
      alpha: compound ? component.found.alpha : undefined,
      molarMass: compound?.molarMass,
    };
  }
  const found = volatilitiesOf(draft);
  const bare = draft.components.map(({ name }) => ({ name }));
  const filled =
    found.status === "ok" && withVolatilities({ version: 1, components: bare, streams: [] }, found);
  draft.components.forEach((component, i) => {
    const { alpha, latentHeat } = filled ? (filled.components[i] ?? {}) : {};
    component.found = {
      ...component.found,
      alpha: usesTable(component) ? alpha : undefined,
      latentHeat,
    };
  });
}
