import type { Case, CompoundCase } from "./case.js";
import type { Volatilities } from "./results.js";

/** Stores what the compound table gave in the case, so that its answer never changes with the table. */
export function withVolatilities(column: CompoundCase, found: Volatilities): Case {
  const components = column.components.map((component, i) => {
    const entry = found.components[i];
    const typed = component.alphaSource === "table" ? undefined : component.alpha;
    return {
      name: component.name,
      alpha: typed ?? Number(entry?.alpha.toPrecision(6)),
      alphaSource: typed === undefined ? ("table" as const) : undefined,
      molarMass: component.molarMass ?? entry?.compound?.molarMass,
      latentHeat:
        component.latentHeat ??
        (entry?.latentHeat ? Number(entry.latentHeat.toPrecision(4)) : undefined),
    };
  });
  return { ...column, components };
}
