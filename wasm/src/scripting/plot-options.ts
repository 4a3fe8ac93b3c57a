import type { Effort, Grouping } from "../model/solver.js";

export const PLOT_KINDS = [
  "pinch",
  "lanes",
  "column",
  "bounds",
  "roots",
  "profile",
  "stages",
  "cost",
  "pressure",
  "vmin",
  "arrangement",
] as const;

export type PlotKind = (typeof PLOT_KINDS)[number];

export interface ArrangementChoice extends Grouping, Effort {
  /** Such as "AB* BC", "Petlyuk" or "simple AB"; the best by default. */
  arrangement?: string;
}

export interface PlotOptions extends ArrangementChoice {
  /** "pinch" by default. */
  kind?: PlotKind;
  /** In place of the minimum, or for "profile" and "stages" of 1.2 times that. */
  reflux?: number;
}
