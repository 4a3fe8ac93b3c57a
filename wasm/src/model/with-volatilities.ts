import { formatNumber, sum } from "../base/numbers.js";
import { PRESSURE_UNITS } from "../base/units.js";
import type { Case, CompoundCase, Model } from "./case.js";
import { warning } from "./diagnostics.js";
import type { Volatilities } from "./mixture-results.js";
import { isReal, MODEL_NAMES } from "./models.js";
import { asCompound, asStoredMass, compoundOf, isCompound, knownMolarMass } from "./own-data.js";
import type { Diagnostic, Result } from "./results.js";
import type { Effort, Solver } from "./solver.js";
import { mixedFeedOf } from "./stream-kinds.js";

/** Every call gives these again, for the model that the case then has. */
const OF_THE_MIXTURE = [
  "not-ideal",
  "azeotrope",
  "two-liquids",
  "model-range",
  "same-compound",
  "better-model",
  "rough-compound",
  "unknown-pair",
  "pair-unused",
  "poor-fit",
];

/** For a case that lacks an α, in place of its own. */
export interface LookUpOptions extends Effort {
  /** kPa */
  pressure?: number;
  model?: Model | "auto";
}

const asStored = (heat?: number | null): number | undefined =>
  heat ? Number(heat.toPrecision(4)) : undefined;

/**
 * Stores what the compound table gave in the case, so that its answer never changes with the table.
 * A mixture given by names alone also gets the model that was chosen for it.
 */
export function withVolatilities(column: CompoundCase, found: Volatilities): Case {
  const components = column.components.map((component, i) => {
    const entry = found.components[i];
    const typed = component.alphaSource === "table" ? undefined : component.alpha;
    return {
      ...component,
      alpha: typed ?? Number(entry?.alpha.toPrecision(6)),
      alphaSource: typed === undefined ? ("table" as const) : undefined,
      molarMass: component.molarMass ?? asStoredMass(entry?.molarMass),
      latentHeat: component.latentHeat ?? asStored(entry?.latentHeat),
    };
  });
  const byNames = components.every(({ alphaSource }) => alphaSource) && isReal(found.model);
  return { ...column, model: column.model ?? (byNames ? found.model : undefined), components };
}

/** What a look-up has to say beyond the later calls. The real answer shows what varying α costs. */
export function lookUpNotes({ diagnostics }: Result<object>, model?: Model): Diagnostic[] {
  return diagnostics.filter(
    ({ code }) => !OF_THE_MIXTURE.includes(code) && !(code === "alpha-varies" && isReal(model)),
  );
}

/** The model that suits the compounds that are fed, if all are known and one does. */
export function realModelFor(
  { components, streams, pairs, pressure = PRESSURE_UNITS.atm }: Omit<CompoundCase, "version">,
  solver: Solver,
): Model | undefined {
  // Only the core knows what share a free feed has in that choice.
  if (streams.some(({ free }) => free)) {
    const facts = solver.mixture({
      components: components.map(asCompound),
      streams,
      pairs,
      pressure,
    });
    return facts.status === "ok" && isReal(facts.model) ? facts.model : undefined;
  }
  const fed = mixedFeedOf({ components, streams });
  const total = sum(fed);
  const fractions = fed.map((flow) => (total > 0 ? flow / total : 1 / fed.length));
  // Even a feed that is mostly gas has a dew point, short of its critical point.
  const dew = solver.flash(
    { components: components.map(asCompound), pairs, pressure },
    { fractions, pressure, vaporFraction: 1 },
  );
  return dew.status === "ok" && isReal(dew.model) ? dew.model : undefined;
}

/** Looks up each α that is not typed, and says what it found. */
export function lookUpAlphas(
  column: CompoundCase,
  solver: Solver,
  effort: Effort,
): Result<{ column: Case }> {
  const found = solver.volatilities(column, effort);
  if (found.status !== "ok") return found;
  const filledIn = withVolatilities(column, found);
  const values = filledIn.components
    .filter(({ alphaSource }) => alphaSource)
    .map(({ name, alpha }) => `${name} ${formatNumber(alpha)}`);
  const message = `α comes from the compound table at ${formatNumber(column.pressure ?? PRESSURE_UNITS.atm, 6)} kPa, by ${isReal(found.model) ? MODEL_NAMES[found.model] : "vapor pressures alone"}: ${values.join(", ")}. Give the column's pressure, or your own α, if that is not right.`;
  const diagnostics = [warning("alpha-from-table", message), ...lookUpNotes(found, filledIn.model)];
  return { status: "ok", diagnostics, column: filledIn };
}

/** For a file that may leave α to its compounds, with what the user set in its place. */
export function withMissingAlphas(
  column: CompoundCase,
  solver: Solver,
  { pressure = column.pressure, model = column.model, ...effort }: LookUpOptions,
): Result<{ column: Case }> {
  return column.components.every(({ alpha }) => alpha !== undefined)
    ? { status: "ok", diagnostics: [], column: column as Case }
    : lookUpAlphas(
        { ...column, pressure, model: model === "auto" ? undefined : model },
        solver,
        effort,
      );
}

export interface TableProperties {
  molarMass?: number;
  latentHeat?: number;
}

/** What each component's compound has at this pressure. Unset for one that is no compound. */
export function tableProperties(
  { components, pressure }: Pick<CompoundCase, "components" | "pressure">,
  solver: Solver,
): (TableProperties | undefined)[] {
  return components.map((component) => {
    if (!isCompound(component, solver)) return undefined;
    const found = compoundOf(component, solver, pressure);
    if (found.status !== "ok") return { molarMass: knownMolarMass(component, solver) };
    return {
      molarMass: asStoredMass(found.facts.molarMass),
      latentHeat: asStored(found.facts.latentHeat),
    };
  });
}

/** Whether a stored latent heat is the table's: today's, or that of a release with other curves. */
export function hasTablesHeat(
  { alphaSource, molarMass, latentHeat }: CompoundCase["components"][number],
  table: TableProperties = {},
): boolean {
  const wasLookedUp =
    alphaSource && molarMass === table.molarMass && latentHeat === asStored(latentHeat);
  const apart = Math.abs((latentHeat ?? NaN) / (table.latentHeat ?? NaN) - 1);
  return latentHeat === table.latentHeat || (wasLookedUp === true && apart < 0.1);
}

/** That α was looked up matters only where it sets the answer, at a pressure that nobody chose. */
export function worthTelling(
  notes: Diagnostic[],
  column?: Pick<Case, "model" | "pressure">,
): Diagnostic[] {
  const matters = !isReal(column?.model) && column?.pressure === undefined;
  return notes.filter(({ code }) => matters || code !== "alpha-from-table");
}
