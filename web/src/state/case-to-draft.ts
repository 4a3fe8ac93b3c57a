import { readNumber } from "../../../wasm/src/formats/numbers.js";
import type { Case, Spec } from "../../../wasm/src/index.js";
import { isEnd, type Draft, type SpecDraft } from "./draft.js";
import { lookUp } from "./lookup.js";

const textOf = (value: number | null | undefined): string => String(value ?? "");

/** As a percentage, where that reads back to the very same number. */
function limitText(value: number | undefined, { measure }: Spec): string {
  const percent = `${Number(((value ?? 0) * 100).toPrecision(14))}%`;
  return measure !== "flow" && readNumber(percent)?.value === value ? percent : textOf(value);
}

function specDraft(spec: Spec, column: Case): SpecDraft {
  const { min, max } = spec;
  const both = min === max ? "exactly" : "between";
  const relation = max === undefined ? "at least" : min === undefined ? "at most" : both;
  return {
    stream: column.streams.findIndex(({ name }) => name === spec.stream),
    component: column.components.findIndex(({ name }) => name === spec.component),
    measure: spec.measure,
    relation,
    value: limitText(min ?? max, spec),
    upper: relation === "between" ? limitText(max, spec) : "",
  };
}

/** Cells that give exactly this case again. */
export function draftOf(column: Case): Draft {
  const draft: Draft = {
    title: column.title ?? "",
    unit: column.flowUnit ?? "",
    pressure: textOf(column.pressure),
    pressureUnit: "kPa",
    components: column.components.map(({ name, alpha, molarMass, latentHeat }) => ({
      name,
      alpha: textOf(alpha),
      molarMass: textOf(molarMass),
      latentHeat: textOf(latentHeat),
      found: {},
    })),
    streams: column.streams.map(({ name, kind, q = 1, flows }) => ({
      name,
      kind,
      q: isEnd(kind) ? "" : textOf(q),
      fractions: false,
      total: "",
      cells: column.components.map((_, i) => textOf(flows?.[i])),
    })),
    specs: (column.specs ?? []).map((spec) => specDraft(spec, column)),
  };

  // Values that came from the compound table stay the table's, and so follow a change of name.
  lookUp(draft);
  draft.components.forEach((component, i) => {
    const table = component.found;
    const stated = column.components[i];
    component.found = {};
    for (const key of ["alpha", "molarMass", "latentHeat"] as const) {
      if (key === "alpha" ? !stated?.alphaSource : table[key] !== stated?.[key]) continue;
      component[key] = "";
      component.found[key] = stated?.[key];
    }
  });
  return draft;
}
