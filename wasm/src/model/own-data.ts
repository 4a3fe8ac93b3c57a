// The user's own constants and pairs in a case.
import { inUnit } from "../base/quantities.js";
import type { TemperatureUnit } from "../base/units.js";
import type { Constants, MixtureCase, Pair } from "./case.js";
import type { CompoundFacts, Cut } from "./mixture-results.js";
import type { Result } from "./results.js";
import { FIELDS } from "./schema.js";
import type { Solver } from "./solver.js";

export const CONSTANTS = Object.keys(FIELDS.constants) as (keyof Constants)[];

export const hasConstants = (component: Constants): boolean =>
  CONSTANTS.some((key) => component[key] !== undefined);

export function pairsAmong(components: { name: string }[], pairs?: Pair[]): Pair[] | undefined {
  const names = new Set(components.map(({ name }) => name));
  return pairs?.filter(({ between }) => between.every((name) => names.has(name)));
}

type Named = Constants & { name: string };

/** With its name and its constants alone. */
export const asCompound = (component: Named): Named => ({
  name: component.name,
  ...Object.fromEntries(CONSTANTS.map((key) => [key, component[key]])),
});

/** Fails for a mere label, and for constants that make no compound. */
export function compoundOf(
  component: Named,
  solver: Solver,
  pressure?: MixtureCase["pressure"],
): Result<{ facts: CompoundFacts }> {
  const found = solver.mixture({ components: [asCompound(component)], pressure });
  if (found.status !== "ok") return found;
  return { status: "ok", diagnostics: [], facts: found.components[0] as CompoundFacts };
}

/** Whether it names a compound of the table, or has constants that may make one. */
export const isCompound = (component: Named, solver: Solver): boolean =>
  hasConstants(component) || solver.findCompound(component.name) !== null;

/** In g/mol: the table's, or that of a petroleum cut. */
export function knownMolarMass(component: Named, solver: Solver): number | undefined {
  if (!hasConstants(component)) return solver.findCompound(component.name)?.molarMass;
  const found = compoundOf(component, solver);
  return found.status === "ok" ? asStoredMass(found.facts.molarMass) : undefined;
}

export const asStoredMass = (mass?: number | null): number | undefined =>
  mass ? Number(mass.toPrecision(8)) : undefined;

/** Each is named for its normal boiling point, with digits enough to tell them apart. */
export function cutComponents(
  cuts: Cut[],
  unit: TemperatureUnit,
): { name: string; boilingPoint: number; specificGravity: number }[] {
  const namesTo = (digits: number): string[] =>
    cuts.map(
      ({ boilingPoint }) => `NBP ${inUnit(boilingPoint, "temperature", unit).toFixed(digits)}`,
    );
  const names = [0, 1, 2, 3].map(namesTo).find((all) => new Set(all).size === cuts.length);
  return cuts.map(({ boilingPoint, specificGravity }, n) => ({
    name: names?.[n] ?? `Cut ${n + 1}`,
    boilingPoint: Number(boilingPoint.toFixed(2)),
    specificGravity: Number(specificGravity.toFixed(4)),
  }));
}
