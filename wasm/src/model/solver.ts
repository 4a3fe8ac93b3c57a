import type { Arrangement, Arrangements } from "./arrangement-results.js";
import type { CompoundCase, Economics, MixtureCase } from "./case.js";
import type { Cheapest, CostedDesign } from "./cost-results.js";
import type {
  Compound,
  CompoundMatch,
  Cut,
  Equilibrium,
  MixtureFacts,
  Volatilities,
} from "./mixture-results.js";
import type {
  Check,
  Comparison,
  Design,
  Duties,
  LeastVapor,
  McCabeThiele,
  Operation,
  PinchMap,
  ResidueMap,
  Result,
  RootDiagram,
  RootLanes,
  RoughSize,
  SettledCase,
  Simulation,
  Solution,
  Stage,
  StageCurve,
  Sweep,
} from "./results.js";

export interface Effort {
  /** In seconds. */
  timeLimit?: number;
  /** Receives 0 to 1. It must not call the same solver. */
  onProgress?: (done: number) => void;
}

/** A count for each section, or one for all. */
export type Stages = number | number[];

export interface Trace {
  /** A product flow of zero stands for a mole fraction below this; 1e-4 by default. */
  trace?: number;
}

export interface KnownMinimum {
  /** What `leastVapor` gave for this case. The diagram is for its products, and needs no search. */
  minimum?: Pick<LeastVapor, "reflux" | "stages" | "streams" | "profile">;
}

export interface Trays {
  /** Equilibrium stages for each tray; 0.7 by default. */
  efficiency?: number;
  /** In m; 0.6 by default. */
  spacing?: number;
  /** The vapor's speed, as a share of that which floods a tray; 0.8 by default. */
  flooding?: number;
}

export interface Grouping {
  /** Lists of neighboring components, by name, that are to leave as one product. */
  groups?: string[][];
}

/** An existing column, whose feeds are all to grow together. */
export interface Shell {
  /** m */
  diameter?: number;
  /** Of the result whose profile is given. The limits need them. */
  duties?: Duties | null;
  /** kW */
  condenserLimit?: number;
  reboilerLimit?: number;
}

export interface RealChoice {
  /** By the case's own model. A column that the paper's method does not cover always is. */
  real?: boolean;
}

export const SWEPT_INPUTS = ["q", "flow", "alpha", "temperature", "pressure", "spec"] as const;

export interface SweepRange extends RealChoice {
  /** A feed's temperature, in K, and the pressure, in kPa, need `real`. */
  input: (typeof SWEPT_INPUTS)[number];
  /** Of a feed; for α, of a component; for a spec, of its product. */
  name?: string;
  /** In place of that name: the spec's place in the case, from 0. Its min varies, or else its max. */
  spec?: number;
  from: number;
  to: number;
  /** 41 by default. */
  points?: number;
  /** Spaces the points by equal factors. */
  logarithmic?: boolean;
}

/** Exactly two of the last three. */
export interface FlashConditions {
  /** Mole fractions, in the order of the components. */
  fractions: number[];
  /** K */
  temperature?: number;
  /** kPa */
  pressure?: number;
  /** Molar: 0 at the bubble point, and 1 at the dew point. */
  vaporFraction?: number;
}

export interface BoilingCurve {
  /** The share of the volume that has boiled off, from 0 to 1, at each temperature in K. */
  points: { volume: number; temperature: number }[];
  /** Of the whole, at 60 °F. */
  specificGravity: number;
  /** The first by default. */
  method?: "true-boiling-point" | "astm-d86";
  /** Of cuts; 10 by default. */
  count?: number;
}

/** Every call is synchronous. Bad input gives a status, never a throw. */
export interface Solver {
  /**
   * Chooses the free flows for the least reboiler vapor. Every call starts with this step, and
   * skips it when given the case that is returned here.
   */
  settle(column: CompoundCase, options?: Effort): Result<{ case: SettledCase }>;
  /** Minimum reflux. Free flows are chosen for the least reboiler vapor. */
  solve(column: CompoundCase, options?: Effort): Result<Solution>;
  /** The sections and their simplices at any reflux ratio. */
  sectionsAt(column: CompoundCase, options: { reflux: number } & Effort): Result<Operation>;
  /**
   * The stage-by-stage column. `totals` has the molar total of each product but the bottoms, by
   * name. Without it, the totals are those of the solved case. With no condenser there is no
   * `reflux`, and with no reboiler no total for the distillate. A free feed may have a total.
   */
  simulate(
    column: CompoundCase,
    options: { reflux?: number; stages: Stages; totals?: Record<string, number> } & Trace & Effort,
  ): Result<Simulation>;
  /**
   * The least vapor at which these stages meet the case: its specs and its typed flows. The products
   * in `totals` are held to those.
   */
  check(
    column: CompoundCase,
    options: { stages: Stages; totals?: Record<string, number> } & Trace & Effort,
  ): Result<Check>;
  /** The fewest stages found to meet the case, at `reflux` or at a `multiple` of Rmin (1.2 by default). */
  design(
    column: CompoundCase,
    options?: { multiple?: number; reflux?: number } & Trace & Effort,
  ): Result<Design>;
  /**
   * The stage-by-stage column of least reboiler vapor, with "long" sections (the default) or "any".
   * With a real `model`, its `reflux` is the real minimum.
   */
  leastVapor(
    column: CompoundCase,
    options?: { sections?: "long" | "any" } & Trace & Effort,
  ): Result<LeastVapor>;
  /** Total stages against reflux. */
  stageCurve(column: CompoundCase, options?: Trace & Effort): Result<StageCurve>;
  /** Trays, height and diameter, for the `profile` of a stage-by-stage result. An existing column gives its `trays` and its shell. */
  roughSize(
    column: CompoundCase,
    options: { profile: Stage[]; trays?: number } & Trays & Shell,
  ): Result<RoughSize>;
  /**
   * The `stages` of an existing column, for `simulate` and `check`. `streamTrays` has the tray of
   * each stream between the two ends, from 1 at the top.
   */
  stagesOfTrays(
    column: CompoundCase,
    options: { trays: number; streamTrays: number[] } & Pick<Trays, "efficiency">,
  ): Result<{ stages: number[] }>;
  /** That design with its rough size, its cost and any heat pump. It needs a real `model` and a flow unit. */
  cost(
    column: CompoundCase,
    options?: { multiple?: number; reflux?: number } & Trays & Trace & Effort,
  ): Result<CostedDesign>;
  /** The same for the design of least total annual cost. `pressure: true` searches that too. */
  cheapest(
    column: CompoundCase,
    options?: { pressure?: boolean } & Trays & Trace & Effort,
  ): Result<Cheapest>;
  /** The prices that stand for those which a case leaves out. */
  usualEconomics(): Required<Economics>;
  /** Feed orders, premixing and column decomposition. */
  compare(column: CompoundCase, options?: RealChoice & Effort): Result<Comparison>;
  /** The minimum against one input. */
  sweep(column: CompoundCase, options: SweepRange & Effort): Result<Sweep>;
  /**
   * Ranks the ways to split the case's mixed feed into pure products, at constant α. `search: false`
   * leaves out `configurations` and `kaibel`, which take nearly all the time.
   */
  arrangements(
    column: CompoundCase,
    options?: { search?: boolean } & Grouping & Effort,
  ): Result<Arrangements>;
  /** The columns of an entry of `arrangements`, each with its `case`. Pass the entry, or only a name. */
  arrangement(
    column: CompoundCase,
    options: { name: string; liquid?: boolean; point?: number[] } & Grouping & Effort,
  ): Result<Arrangement>;
  /** The one column at a place in the Vmin diagram. `vapor` is that at its top. */
  splitAt(
    column: CompoundCase,
    options: { distillate: number; vapor: number } & Grouping & Effort,
  ): Result<Arrangement>;
  rootDiagram(column: CompoundCase, options?: Effort): Result<RootDiagram>;
  /** `liquids` are mole fractions to place in the lanes, such as those of a profile. */
  rootLanes(
    column: CompoundCase,
    options: { reflux: number; liquids?: number[][] } & Effort,
  ): Result<RootLanes>;
  mcCabeThiele(
    column: CompoundCase,
    options: { reflux: number } & KnownMinimum & Effort,
  ): Result<McCabeThiele>;
  /** For three components: each section's pinch points and simplex, at the minimum by default. */
  pinchMap(
    column: CompoundCase,
    options?: { reflux?: number } & KnownMinimum & Effort,
  ): Result<PinchMap>;
  /** The part of that which holds even where no column meets the case. */
  residueMap(column: CompoundCase, options?: Effort): Result<ResidueMap>;
  /**
   * α from the compound table, at the case's pressure, for each component that has none or has
   * `alphaSource: "table"`. It uses the case's model, or else chooses one from the compounds. A
   * `temperature` in K makes α the ratio of the vapor pressures there. α
   * depends on the case alone: if the time runs out first, the call fails.
   */
  volatilities(
    column: CompoundCase,
    options?: { temperature?: number } & Effort,
  ): Result<Volatilities>;
  /** Liquid and vapor in equilibrium, by the case's real model or else by one that suits it. */
  flash(mixture: MixtureCase, options: FlashConditions): Result<Equilibrium>;
  /** In kJ/mol, of each pure compound where it boils at the case's pressure; `null` if unknown. */
  latentHeats(mixture: MixtureCase, options?: Effort): Result<{ latentHeats: (number | null)[] }>;
  /** What the equilibrium rests on: the case's real model or else one that suits it, and each pair. */
  mixture(mixture: MixtureCase, options?: Effort): Result<MixtureFacts>;
  /** Petroleum cuts of equal boiling range. Each one's boiling point and gravity make a component. */
  cuts(curve: BoilingCurve): Result<{ cuts: Cut[] }>;
  /** The built-in compounds. */
  compounds(): Compound[];
  /** The compound with exactly this name, synonym or CAS number. */
  findCompound(name: string): Compound | null;
  /** That compound, or else those that the name may mean. */
  matchCompound(name: string): CompoundMatch;
}
