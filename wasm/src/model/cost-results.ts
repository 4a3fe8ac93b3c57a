// What a column costs, in US dollars, and which column costs least. A sum is good to 30% to 50%.
import type { Design, RoughSize, Sensitivity } from "./results.js";

export interface CostPart {
  kind: "shell" | "trays" | "condenser" | "reboiler" | "furnace" | "compressor";
  /** A shell's kg, the count of trays, an exchanger's m², a furnace's MW or a compressor's kW. */
  size: number;
  /** Installed. */
  capital: number;
  /** For its utility. */
  yearly: number;
  /** t a year */
  co2: number;
  /** kW */
  duty?: number;
  utility?: string;
  /** In K, of that utility. */
  supply?: number;
  /** The name of a side exchanger. */
  stream?: string;
}

export interface CostParts {
  shell: CostPart;
  trays: CostPart;
  condenser?: CostPart;
  reboiler?: CostPart;
  /** At the side, top first. */
  exchangers?: CostPart[];
  /** These two are of a heat pump, which takes the place of the condenser or of the reboiler. */
  compressor?: CostPart;
  pumpReboiler?: CostPart;
}

export interface Cost {
  capital: number;
  /** Its charge. */
  yearlyCapital: number;
  yearlyUtilities: number;
  /** t a year */
  co2: number;
  yearlyCarbon: number;
  /** The three yearly sums together. */
  totalAnnualCost: number;
  parts: CostParts;
}

/** The same column, with its top vapor compressed to boil its bottoms. */
export interface HeatPump extends Cost {
  /** kW */
  power: number;
  /** K */
  lift: number;
  /** t a year */
  co2Saved: number;
  /** In years; `null` if it saves nothing in running. */
  payback: number | null;
}

export interface Appraisal {
  cost: Cost;
  /** Where one suits. */
  heatPump: HeatPump | null;
}

export interface CostedDesign extends Design, Appraisal {
  size: RoughSize;
}

/** Multiples are those of `design`. */
export interface Cheapest extends CostedDesign {
  multiple: number;
  /** The multiples that cost within about 1% of the least. */
  range: [number, number];
  /** Each design that was made, ascending. `running` is utilities and carbon. */
  curve: {
    multiple: number;
    reflux: number;
    totalStages: number;
    yearlyCapital: number;
    running: number;
    totalAnnualCost: number;
  }[];
  /** Of the minimum. */
  sensitivity: Sensitivity | null;
  /** The change of that volatility, in percent, at which the minimum rises to this design. */
  margin: number | null;
  /** The rest is of a search of the pressure. This is the top's, in kPa. */
  pressure?: number;
  /** If the case has one. */
  bottomPressure?: number;
  /** As in "It is …". */
  reason?: string;
  /** The least total at the case's own pressure, if there is a column there. */
  costAsGiven?: number;
  /** Estimates, all at one multiple. There is none without a column, or without a utility. */
  pressureCurve?: { pressure: number; totalAnnualCost: number | null }[];
}
