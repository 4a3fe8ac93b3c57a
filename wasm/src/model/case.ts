import type { RealModel } from "../../generated/binding.js";

/** A column as the user states it. Every list of flows follows the order of `components`. */
export interface Case {
  version: 1;
  title?: string;
  /** A molar unit, such as "mol/s" or "kmol/h". Known units give duties in kW. */
  flowUnit?: string;
  /** What the stage-by-stage calls use; "constant-alpha" by default. */
  model?: Model;
  /** Of the condenser and the first stage, in kPa, absolute; 101.325 by default. */
  pressure?: number;
  /** Of the reboiler. The stages between are linear. */
  bottomPressure?: number;
  components: Component[];
  /** From top to bottom: a distillate; feeds, sidedraws and exchangers; and a bottoms. */
  streams: Stream[];
  specs?: Spec[];
  /** The user's own data, in place of the table's. */
  pairs?: Pair[];
  /** The vapor efficiency of each tray; 1 by default. Below that, stages are trays. */
  murphree?: number;
  /** Read only for a cost. */
  economics?: Economics;
}

/** In US dollars. `usualEconomics` gives what stands for each field that is left out. */
export interface Economics {
  /** CEPCI */
  costIndex?: number;
  /** Multiplies all capital; 1 is carbon steel. */
  materialFactor?: number;
  /** The share of the capital that is charged each year. */
  capitalCharge?: number;
  /** Of running, a year. */
  hours?: number;
  /** $/GJ, for a heat pump. */
  electricityPrice?: number;
  /** $/t of CO₂ */
  carbonPrice?: number;
  /** kg/GJ */
  fuelCo2?: number;
  electricityCo2?: number;
  /** In K: the least between a utility's supply and the process. */
  approach?: number;
  /** Each list takes the place of the whole usual one. */
  heating?: Utility[];
  cooling?: Utility[];
}

export interface Utility {
  name: string;
  /** K. Heat from 623.15 K up is a furnace's. */
  supply: number;
  /** K. Left out for one that boils or condenses. */
  return?: number;
  /** $/GJ */
  price: number;
  /** GJ of each for a GJ of heat. They count only toward the CO₂. */
  fuel?: number;
  power?: number;
}

export type Model = "constant-alpha" | RealModel;

export interface Component extends Constants {
  name: string;
  /** Relative volatility, against any reference. */
  alpha: number;
  /** "table" marks an α that `volatilities` found, and may replace. */
  alphaSource?: "table";
  /** g/mol */
  molarMass?: number;
  /** kJ/mol */
  latentHeat?: number;
}

/** The user's own. They define a compound that the table lacks, or override one that it has. */
export interface Constants {
  /** K, at 101.325 kPa */
  boilingPoint?: number;
  /** K */
  criticalTemperature?: number;
  /** kPa */
  criticalPressure?: number;
  acentricFactor?: number;
  /** At 60 °F. With a boiling point and no critical temperature, it makes a petroleum cut. */
  specificGravity?: number;
  /** A, B and C of ln(P/kPa) = A − B/(T/K + C). */
  antoine?: [number, number, number];
}

/** It has one of the last three. */
export interface Pair {
  between: [string, string];
  /** For Peng–Robinson. */
  kij?: number;
  nrtl?: NrtlParameters;
  /** To which either model is fitted. */
  points?: MeasuredPoint[];
}

/** τ12 = a12 + b12/T, with T in K, and G12 = exp(−α τ12). */
export interface NrtlParameters {
  a12: number;
  b12: number;
  a21: number;
  b21: number;
  alpha: number;
}

/** A boiling liquid. It needs at least one of `y` and `temperature`. */
export interface MeasuredPoint {
  /** The mole fraction of the pair's first component, in the liquid. */
  x: number;
  /** And in the vapor. */
  y?: number;
  /** K */
  temperature?: number;
  /** In kPa; the column's by default. */
  pressure?: number;
}

export type StreamKind = "distillate" | "feed" | "sidedraw" | "bottoms" | "exchanger";

export interface Stream {
  name: string;
  kind: StreamKind;
  /** Molar. In a product, `null` leaves one flow free, and no list leaves all free. */
  flows?: (number | null)[];
  /** The liquid fraction, 1 by default. Below 1, a distillate has a partial condenser. */
  q?: number;
  /** The molar flow that an exchanger boils. Negative condenses. */
  vapor?: number;
  /** An exchanger's heat in kW, in place of `vapor`. Negative condenses. */
  duty?: number;
  /**
   * In K, in place of the `q` of a feed of known compounds. A distillate's is that of its condenser,
   * which then subcools the reflux or vents gas.
   */
  temperature?: number;
  /** A feed's molar vapor fraction, in place of `q`. */
  vaporFraction?: number;
  /** In kPa, at which the temperature or vapor fraction holds; the column's by default. */
  pressure?: number;
  /**
   * A thermal coupling: the flows are the net of a liquid and a vapor that pass each other. An end
   * then has no condenser or reboiler, and a feed or sidedraw may have any `q`.
   */
  coupled?: boolean;
  /** Of the distillate. */
  condenser?: EndExchanger;
  /** Of the bottoms. */
  reboiler?: EndExchanger;
  /** Of one feed at most: its flows give only its composition and a start, and it is made least. */
  free?: boolean;
}

/** The first by default. */
export type EndExchanger = "fitted" | "none";

export type Measure = "recovery" | "purity" | "flow";

export type Basis = "mole" | "mass";

/** A limit on a product: a recovery of all feeds, a mole fraction, or a flow. */
export interface Spec {
  stream: string;
  /** Left out only for the total flow. */
  component?: string;
  measure: Measure;
  min?: number;
  max?: number;
  /** "mass" makes a purity a mass fraction, and a flow the molar flow times g/mol. */
  basis?: Basis;
}

/** A case in which components may leave their α to the compound table. Calls then need a real `model`. */
export interface CompoundCase extends Omit<Case, "components"> {
  components: (Omit<Component, "alpha"> & { alpha?: number })[];
}

/** A case that needs only its components. */
export type MixtureCase = Partial<CompoundCase> & Pick<CompoundCase, "components">;
