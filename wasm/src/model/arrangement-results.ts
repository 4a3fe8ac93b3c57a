// Arrangements of several columns that split a case's mixed feed into pure products.
import type { Case, StreamKind } from "./case.js";

/** A component, or several that stay together. */
export interface PureProduct {
  /** A for the lightest. */
  letter: string;
  name: string;
  components: string[];
  alpha: number;
  flow: number;
}

/** A peak or knot of the Vmin diagram: the least vapor that splits two keys sharply. */
export interface VminPoint {
  /** The names of two products, the lighter first. */
  keys: [string, string];
  /** The same two, as places in `products`. */
  between: [number, number];
  distillate: number;
  /** At the top. */
  vapor: number;
  vreb: number;
}

export interface RankedArrangement {
  /** The mixtures that pass between columns, with * for a thermal coupling. */
  name: string;
  /** The vapor of all reboilers. */
  vreb: number;
  /** Its usual name, such as "Petlyuk". */
  known?: string;
  couplings: number;
  /** Whether distillates pass on as liquid, and not as vapor. */
  liquid: boolean;
  /** Otherwise `vreb` is only the best found. */
  proved: boolean;
  /** Whether a stream keeps only a trace of one of its components. */
  losesComponent: boolean;
  /** Lets `arrangement` give these flows without a search. */
  point: number[];
  /** In kW, of all reboilers, if the latent heats and the flow unit are known. */
  duty?: number;
}

/** Each list of arrangements has the best first. */
export interface Arrangements {
  products: PureProduct[];
  /** Of the mixed feed. */
  q: number;
  /** Its reboiler vapor. */
  petlyuk: number;
  vmin: VminPoint[];
  /** Sequences of simple columns: all up to six products, or else ten. */
  sharp: RankedArrangement[];
  /** For three to five products. */
  configurations: RankedArrangement[];
  /** For four. */
  kaibel: RankedArrangement | null;
}

export interface ArrangedStream {
  name: string;
  kind: StreamKind;
  /** Its first and last product. */
  span: [number, number];
  /** Net, by product. */
  flows: number[];
  q: number;
  coupled: boolean;
}

export interface ArrangedColumn {
  /** From the top. */
  streams: ArrangedStream[];
  /** Of each section. */
  vapors: number[];
  /** The top section's liquid over its net flow. */
  reflux: number;
  /** For the other calls. */
  case: Case;
}

export interface Arrangement {
  products: PureProduct[];
  vreb: number;
  columns: ArrangedColumn[];
  /** As in the ranking. */
  duty?: number;
}
