import type { Basis, Case, Measure, Model, StreamKind } from "./case.js";

export type Status = "ok" | "infeasible" | "invalid" | "failed";

export interface Diagnostic {
  code: string;
  severity: "error" | "warning";
  message: string;
  stream?: string;
  component?: string;
  /** The input at fault, such as "streams.1.flows.2". */
  path?: string;
}

export interface Failure {
  status: Exclude<Status, "ok">;
  diagnostics: Diagnostic[];
}

export type Success<Value> = { status: "ok"; diagnostics: Diagnostic[] } & Value;

/** Plain JSON values: no NaN, no infinity, nothing to free. */
export type Result<Value> = Success<Value> | Failure;

/** The work that the search for free flows did, and why it stopped. */
export interface SearchRecord {
  /** "finished" when no better column can exist under the search's model. */
  stop:
    | "finished"
    | "time-limit"
    | "work-limit"
    | "memory-limit"
    | "precision-limit"
    | "no-progress"
    | "no-bound";
  linearPrograms: number;
  /** Those that might still hold a better column. */
  openBranches: number;
}

/** What the search for free flows found. Only `settle` makes one. */
export interface Settlement {
  /** By stream, then by component. */
  flows: number[][];
  warnings: Diagnostic[];
  gap: number;
  proved: boolean;
  search: SearchRecord;
  /** Once the case is changed this no longer matches, and calls search again. */
  fingerprint: string;
  /** Where the stage-by-stage search ended, for `leastVapor` to go on from. */
  longColumn: number[];
  longStages: number[];
}

/** A case that every call takes without searching again. It is plain JSON, like any other. */
export interface SettledCase extends Case {
  /** Left out when no flow was free. */
  settled?: Settlement;
}

/** A lower bound on the reflux ratio. */
export interface Bound {
  /** "section" is a double root of a middle section. */
  kind: "feed" | "sidedraw" | "section" | "dry" | "floor";
  stream?: string;
  /** From 0 at the top. */
  section?: number;
  /** Two components, the lighter first. */
  between?: [string, string];
  reflux: number;
  /** The root at which it binds. */
  theta?: number;
  /** For a double root, the stream that the profile cannot pass. */
  beside?: string;
  /** For a dry section, what runs out. */
  phase?: "liquid" | "vapor";
  /** For a double root, the reflux that the root of the feed beside it would ask. */
  atFeedRoot?: number;
}

/** What sets the floor: a root that must rise from its value in one product to that in the next. */
export interface FloorPinch {
  /** The upper first. */
  products: [string, string];
  /** Where that takes the most vapor, from 0 at the top. */
  section: number;
  theta: number;
  /** Of that section. */
  vapor: number;
  topVapor: number;
}

export interface StreamFlows {
  name: string;
  kind: StreamKind;
  flows: number[];
}

export interface SolvedStream extends StreamFlows {
  total: number;
  /** Mole fractions; `null` for a stream with no flow. */
  composition: number[] | null;
  /** The mole fractions of its liquid, in equilibrium at its q. */
  liquid: number[] | null;
  /** The ρ of that liquid, ascending. */
  roots: number[];
  /** The paper's I_F or I_W; `null` at the ends and where net flows are out of order. */
  indexSet: number[] | null;
  /** What an exchanger boils. */
  vapor?: number;
  /** As given, or as found from a feed's temperature. */
  q: number;
}

export interface Section {
  /** The streams above and below it. */
  from: string;
  to: string;
  vapor: number;
  liquid: number;
  /** Upward. */
  netFlows: number[];
  /** The γ, ascending; `null` for each that is not real. */
  roots: (number | null)[];
  /** The liquid composition at the pinch. */
  pinch: number[] | null;
  /** The paper's p: the pinch root lies below the p-th α, counted from 1 at the heaviest. */
  pinchIndex: number | null;
  /** The vertex opposite each root's face. It may lie outside the composition space. */
  vertices: (number[] | null)[];
}

/** In kW. */
export interface Duties {
  condenser: number;
  reboiler: number;
}

export interface Solution {
  rmin: number;
  vrebMin: number;
  /** No column with this order of streams makes these products at a lower reflux ratio. */
  floor: number;
  /** Nor at a higher one than this, where there is one. */
  ceiling: number | null;
  controlling: Bound[];
  bounds: Bound[];
  streams: SolvedStream[];
  sections: Section[];
  /** The components that are fed, ascending in α, with those of equal α together. */
  groups: string[][];
  /** At Rmin, when all latent heats and the flow unit are known. */
  duties: Duties | null;
  /** Present when free flows were optimized: how much less reboiler vapor might be possible. */
  gap?: number;
  /** Present with `gap`; false when the search stopped before it had its proof. */
  proved?: boolean;
  /** Present with `gap`. */
  search?: SearchRecord;
  /** `null` where a dry section sets the floor. */
  floorPinch: FloorPinch | null;
}

export interface Operation {
  sections: Section[];
  /** The bounds above this reflux, largest first. */
  unmet: Bound[];
  /** To within rounding. */
  atRmin: boolean;
  belowFloor: boolean;
  /** At this reflux; `null` where a solution has none, or a section is dry. */
  duties: Duties | null;
}

export interface Stage {
  /** Mole fractions. */
  liquid: number[];
  vapor: number[];
  /** The molar flows that go down and up from the stage. */
  liquidFlow: number;
  vaporFlow: number;
  /** In K and kPa; `null` at constant α. */
  temperature: number | null;
  pressure: number | null;
  /** In a column of least vapor: the reboiler's heat that a unit of heat on this stage would save. Where a free feed is made least it is of that feed, and where the reflux is, of cooling. */
  worth?: number;
}

export interface StagedStream extends StreamFlows {
  /** From 1 at the top, for feeds, sidedraws and exchangers. */
  stage: number | null;
  /** As given, or as found from a feed's temperature. */
  q: number;
  /** In K, for a real mixture. The distillate's is the condenser's. */
  temperature: number | null;
  /** The part of the distillate that a condenser at a set temperature vents. */
  vaporFlows?: number[];
  /** In kW, of a real mixture's exchanger. Negative condenses. */
  duty?: number;
}

/** One thing that a case asks of its products: a spec, or what typed flows imply. */
export interface Requirement {
  /** Whether it follows from typed flows. */
  typed: boolean;
  /** Taken together. */
  streams: string[];
  /** Taken together; none for the total flow. */
  components: string[];
  measure: Measure;
  basis: Basis;
  min: number | null;
  max: number | null;
  /** In the terms of the limits. */
  reached: number;
  /** An exact value is met by a product that is "sharper" than it asks. */
  standing: "met" | "sharper" | "missed";
}

/** Whether a column makes what its case asks for. */
export interface Compliance {
  /** All is judged, and nothing missed. */
  met: boolean;
  /** The specs come first, in their order. */
  requirements: Requirement[];
  /** The faults of specs and flows that are not valid. */
  unjudged: string[];
  /** The mole fraction that passed for a zero. */
  trace: number;
}

export interface Simulation {
  model: Model;
  reflux: number;
  /** By section. */
  stages: number[];
  streams: StagedStream[];
  /** Top first. The last stage is the reboiler; a partial condenser is not among them. */
  profile: Stage[];
  /** The reboiler vapor. */
  vreb: number;
  /** At this reflux, when all latent heats and the flow unit are known. */
  duties: Duties | null;
  /** `null` if the case asks nothing of its products. */
  compliance: Compliance | null;
}

/**
 * The column at the least reflux at which it meets the products; with free flows, at the least
 * reboiler vapor at which it meets the specs and the typed flows.
 */
export interface Check extends Simulation {
  /** For a real mixture, the real minimum. */
  rmin: number;
  /** 0 for a real mixture. */
  floor: number;
  verdict:
    | "agrees"
    | "finite-stages"
    | "short-section"
    | "sharper-products"
    | "no-long-column"
    | "other-products";
  explanation: string;
}

export interface Design extends Simulation {
  /** For a real mixture, the real minimum. */
  rmin: number;
  /** For one feed and two products. Counts include the reboiler. */
  shortcut: {
    /** The light key and the heavy key. */
    keys: [string, string];
    /** Fenske. */
    minimumStages: number;
    /** Gilliland, in Molokanov's form. */
    stages: number | null;
    /** Kirkbride. */
    stagesAboveFeed: number | null;
  } | null;
}

/** How much less reboiler vapor a stage-by-stage column needs than `solve` gives, and why. */
export interface Saving {
  /** Of `vrebMin`. */
  share: number;
  cause: "unfinished-search" | "short-sections" | "falling-root" | "other-products";
  explanation: string;
}

/** What sets a stage-by-stage minimum. A "section" is a tangent pinch, or a double root. */
export interface Control extends Bound {
  /** Of the rise in the worth of heat down the column, from 0 to 1. */
  share: number;
}

/** In percent, for 1% more volatility of the component that matters most to the duty. */
export interface Sensitivity {
  component: string;
  reflux: number;
  duty: number;
}

/** A run of stages whose liquid hardly changes. */
export interface PinchZone {
  section: number;
  /** From 1 at the top. */
  first: number;
  last: number;
  /** Of its section. */
  flattest: boolean;
}

/**
 * The column of least reboiler vapor that a local search found to meet the case. For a real mixture
 * it is that of least reboiler duty, and its `reflux` is the real minimum.
 */
export interface LeastVapor extends Simulation {
  /**
   * Those of `solve`. A real mixture has them if `solve` has an answer that needs no long search:
   * with three streams, typed products or a settled case.
   */
  rmin: number | null;
  vrebMin: number | null;
  /** `null` unless it is over 2%, at constant α. */
  saving: Saving | null;
  /** Largest share first. It is empty, and so is `worth`, if nothing binds. */
  controlling: Control[];
  /** That of each stage of the profile. */
  worth: number[];
  /** `null` for a column that needs no heat. */
  sensitivity: Sensitivity | null;
  pinches: PinchZone[];
}

export interface RoughSize {
  trays: number;
  /** m */
  height: number;
  /** In m. It needs a real mixture and a known flow unit. */
  diameter: number | null;
  /** From 1 at the top. */
  widestStage: number | null;
  /** From 1 at the top, for each stage but the reboiler. */
  trayOfStage: number[];
  /** As given, or else the defaults. The spacing is in m. */
  assumed: { efficiency: number; spacing: number; flooding: number };
  /** These are for an existing shell. By tray: its vapor's speed over that which floods it. */
  flood?: number[];
  /** As a multiple of the present feed. */
  largestFeed?: number;
  limitedBy?: "flooding" | "condenser" | "reboiler";
}

export interface StageCurve {
  points: {
    multiple: number;
    reflux: number;
    totalStages: number | null;
    gilliland: number | null;
  }[];
}

export interface Variant {
  status: Status;
  rmin: number | null;
  vrebMin: number | null;
  proved: boolean;
  /** These two are of the stage-by-stage column. */
  duties?: Duties;
  /** Its least total. */
  freeFeed?: number;
}

export interface Comparison {
  /** Of the case as it is. */
  rmin: number | null;
  /** `error` is relative to Rmin. */
  decomposition: { rmin: number | null; error: number | null };
  /** `below` names the product that the mixed feed is best put under. */
  premixed: Variant & { below: string };
  /** Least reflux first, and of equals least vapor. */
  feedOrders: (Variant & { order: string[] })[];
  allOrdersTried: boolean;
}

export interface Sweep {
  points: (Variant & { value: number; controlling: Bound | null })[];
}

export type Polyline = [number, number][];

/** Points are (θ, ψ), with ψ as the top vapor at which θ is a root of the section. */
export interface RootDiagram {
  poles: number[];
  /** By section, then by interval between poles. */
  curves: Polyline[][];
  streams: { name: string; points: Polyline }[];
}

/** The simplices as boxes. A lane is the interval of θ between two neighboring α. */
export interface RootLanes {
  poles: number[];
  /** By section and then by lane, where ψ is below the top vapor. A dry section has none. */
  ranges: [number, number][][][];
  /** By given liquid, then by lane. */
  liquidRoots: number[][];
}

/** A liquid of two components that boils without a change of composition. */
export interface Azeotrope {
  components: [string, string];
  /** Molar, of the first. */
  fraction: number;
  /** K */
  temperature: number;
}

/** Points are (x, y), as mole fractions of the lighter component. */
export interface BinaryLines {
  equilibrium: Polyline;
  operatingLines: Polyline[];
  qLines: { name: string; points: Polyline }[];
  /** Stepped off from the top. `stages` is `null` if the steps stall at a pinch. */
  staircase: {
    points: Polyline;
    stages: number | null;
    /** By section, what Murphree trays step to. */
    trayCurves?: Polyline[];
  };
}

/** By the case's model. */
export interface RealLines extends BinaryLines {
  /** The lighter first. */
  components: [string, string];
  /** As the energy balance bends them. `operatingLines` has their two ends. */
  operatingCurves: Polyline[];
  /** The parts of the operating lines that lie beyond the curve. */
  blocked: Polyline[];
  azeotrope: Azeotrope | null;
  /**
   * The least reflux at which the operating lines stay clear of the curve, and where they
   * then touch it: a `tangent` pinch is inside a section. `null` if no reflux is enough.
   */
  pinch: { reflux: number; point: [number, number]; tangent: boolean } | null;
}

export interface McCabeThiele extends BinaryLines {
  /** `null` at constant α. */
  real: RealLines | null;
}

/** Liquids, as mole fractions in the case's order. They may lie outside the triangle. */
export type LiquidPath = number[][];

export interface MappedSection {
  /** The streams above and below it. */
  from: string;
  to: string;
  /** At its flattest stage. A dry section has nothing more. */
  vapor: number;
  liquid: number;
  pinches: { liquid: number[]; kind: "saddle" | "node" }[];
  /**
   * Of its simplex, from the saddle: that which a profile rises along toward it, and that which it
   * rises away along. A third may lead from the end of the second toward that of the first. There
   * are none where no saddle is near.
   */
  edges: LiquidPath[];
  /** Of an end section: its stages, as far as they get. */
  fromProduct: LiquidPath;
}

/** How the liquids of three components change as they boil away, at the top pressure. */
export interface ResidueMap {
  /** The components, from the highest boiling point down. */
  corners: string[];
  /** In K. With `twoLiquids`, the true one lies elsewhere. */
  azeotropes: { liquid: number[]; temperature: number; twoLiquids: boolean }[];
  /** Each runs from cold to hot. */
  residueCurves: LiquidPath[];
  /** Those that start or end at a saddle azeotrope. */
  boundaries: LiquidPath[];
}

/** A column of three components in the triangle. Its products are those at the minimum. */
export interface PinchMap extends ResidueMap {
  reflux: number;
  rmin: number;
  /** Of each stream at its q; empty where it has none. */
  liquids: number[][];
  sections: MappedSection[];
}
