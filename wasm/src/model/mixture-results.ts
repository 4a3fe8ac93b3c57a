// What the calls on compounds and their mixtures give.
import type { Model, NrtlParameters } from "./case.js";
import type { Azeotrope } from "./results.js";

export interface Compound {
  name: string;
  synonyms: string[];
  cas: string;
  /** g/mol */
  molarMass: number;
  /** K, at 101.325 kPa; if it sublimes, of the supercooled liquid */
  boilingPoint: number;
  /** K */
  criticalTemperature: number;
  /** kPa */
  criticalPressure: number;
  /** kJ/mol, at the boiling point */
  latentHeat: number;
  formula: string;
}

export interface CompoundMatch {
  /** Only for an exact name, synonym or CAS number. */
  compound: Compound | null;
  /** Otherwise, the names of those that are similar. */
  candidates: string[];
  /** The name stands for each candidate, as a formula or a simulator's shortened ID does. */
  standsForCandidates: boolean;
}

export interface Volatilities {
  components: {
    name: string;
    /** The typed one, or the geometric mean of `top` and `bottom`. */
    alpha: number;
    /** In the table. */
    compound: Compound | null;
    top: number | null;
    bottom: number | null;
    /** kJ/mol, where it boils at the column's pressure. */
    latentHeat: number | null;
    /** g/mol, of the table's compound or of a petroleum cut. */
    molarMass: number | null;
  }[];
  /** The component that sets the scale of α. */
  reference: string;
  /** In K: the distillate's dew point and the bottoms' bubble point. */
  topTemperature: number;
  bottomTemperature: number;
  /** That gave α; "constant-alpha" stands for vapor pressures alone. */
  model: Model;
  azeotropes: Azeotrope[];
}

export interface Equilibrium {
  /** K */
  temperature: number;
  /** kPa */
  pressure: number;
  /** Molar: 0 for a liquid, and 1 for a vapor. */
  vaporFraction: number;
  /** Mole fractions. Where there is one phase, the other is the one nearest to forming. */
  liquid: number[];
  vapor: number[];
  /** y / x. `null` for an absent component that the model has no data for. */
  k: (number | null)[];
  /** In kJ/mol, from the ideal gas at 298.15 K. */
  enthalpy: number;
  /** That gave it. */
  model: Model;
}

/** A compound's constants as the models use them, whether typed, derived or from the table. */
export interface CompoundFacts {
  /** What gives it its vapor pressure. */
  definition: "table" | "constants" | "antoine" | "boiling-point" | "cut";
  /** K */
  boilingPoint: number;
  /** K */
  criticalTemperature: number | null;
  /** kPa */
  criticalPressure: number | null;
  acentricFactor: number | null;
  /** g/mol */
  molarMass: number | null;
  /** kJ/mol, where it boils at the case's pressure. */
  latentHeat: number | null;
}

export interface PairFacts {
  between: [string, string];
  source: "measured" | "estimated" | "typed" | "none";
  /** The same in words, such as "bubble points from NIST". */
  basis: string;
  /** In K, of the data. */
  range: [number, number] | null;
  /** The fit's mean miss in bubble pressure, in percent. */
  miss: number | null;
  /** And in the vapor's mole fraction, for the user's points. */
  missInY: number | null;
  /** Both are at least 2% of the feed, or named in a spec. */
  matters: boolean;
  /** The parameters in use. A kij that changes with the temperature is given where the pair boils. */
  kij?: number;
  nrtl?: NrtlParameters;
  /** At the case's pressure. `fraction` is that of the first component, and `temperature` in K. */
  azeotrope?: { fraction: number; temperature: number; twoLiquids: boolean };
  /** Into two liquids, at some composition, where it boils at the case's pressure. */
  splits: boolean;
}

export interface MixtureFacts {
  model: Model;
  components: CompoundFacts[];
  pairs: PairFacts[];
}

/** Of two components at one pressure. x and y are the first one's mole fractions. */
export interface PairCurve {
  model: Model;
  facts: PairFacts;
  curve: { x: number; y: number; temperature: number }[];
}

export interface Cut {
  /** K */
  boilingPoint: number;
  specificGravity: number;
  /** g/mol */
  molarMass: number;
  volumeFraction: number;
  moleFraction: number;
}
