// Reads results in the order that bindings/conversions.hpp writes them, and turns indices into the
// user's names.
import type { CompoundCase } from "../case.js";
import type * as Results from "../results.js";
import type { Reader } from "./wire.js";

const STATUSES = ["ok", "infeasible", "invalid", "failed"] as const;
const SEVERITIES = ["error", "warning"] as const;
const BOUND_KINDS = ["feed", "sidedraw", "section", "dry", "floor"] as const;
const PHASES = ["liquid", "vapor"] as const;
const VERDICTS = [
  "agrees",
  "finite-stages",
  "short-section",
  "sharper-products",
  "no-long-column",
] as const;

export function readCompound(from: Reader): Results.Compound {
  return {
    name: from.text(),
    synonyms: from.text().split("|").filter(Boolean),
    cas: from.text(),
    molarMass: from.number(),
    boilingPoint: from.number(),
    criticalTemperature: from.number(),
    criticalPressure: from.number(),
    latentHeat: from.number(),
  };
}

export class ResultReader {
  private readonly from: Reader;
  private readonly column: CompoundCase;

  constructor(from: Reader, column: CompoundCase) {
    this.from = from;
    this.column = column;
  }

  status(): Results.Status {
    return this.from.pick(STATUSES);
  }

  diagnostics(): Results.Diagnostic[] {
    const { from } = this;
    return from.list(() => {
      const diagnostic: Results.Diagnostic = {
        code: from.text(),
        severity: from.pick(SEVERITIES),
        message: from.text(),
      };
      if (from.flag()) diagnostic.stream = from.text();
      if (from.flag()) diagnostic.component = from.text();
      const path = from.text();
      if (path) diagnostic.path = path;
      return diagnostic;
    });
  }

  solve(): Results.Solution {
    const { from } = this;
    const solution: Results.Solution = {
      rmin: from.number(),
      vrebMin: from.number(),
      floor: from.number(),
      ceiling: from.optional(),
      controlling: from.list(() => this.bound()),
      bounds: from.list(() => this.bound()),
      streams: from.list((s) => this.solvedStream(s)),
      sections: from.list(() => this.section()),
      groups: from.list(() => from.list(() => this.component())),
      duties: from.flag() ? { condenser: from.number(), reboiler: from.number() } : null,
    };
    if (from.flag()) {
      solution.gap = from.number();
      solution.proved = from.flag();
    }
    return solution;
  }

  sectionsAt(): Results.Operation {
    return {
      sections: this.from.list(() => this.section()),
      unmet: this.from.list(() => this.bound()),
    };
  }

  simulate(): Results.Simulation {
    const { from } = this;
    const reflux = from.number();
    const stages = from.numbers();
    const flows = from.list(() => from.numbers());
    const streams = from.list((s) => {
      const { name, kind } = this.streamAt(s);
      return { name, kind, flows: flows[s] ?? [], stage: from.optional() };
    });
    const profile = from.list(() => ({ liquid: from.numbers(), vapor: from.numbers() }));
    return { reflux, stages, streams, profile };
  }

  check(): Results.Check {
    const { from } = this;
    return {
      ...this.simulate(),
      rmin: from.number(),
      floor: from.number(),
      verdict: from.pick(VERDICTS),
      explanation: from.text(),
    };
  }

  design(): Results.Design {
    const { from } = this;
    return {
      ...this.simulate(),
      rmin: from.number(),
      shortcut: from.flag()
        ? {
            keys: [this.component(), this.component()],
            minimumStages: from.number(),
            stages: from.optional(),
            stagesAboveFeed: from.optional(),
          }
        : null,
    };
  }

  stageCurve(): Results.StageCurve {
    const { from } = this;
    return {
      points: from.list(() => ({
        multiple: from.number(),
        reflux: from.number(),
        totalStages: from.optional(),
        gilliland: from.optional(),
      })),
    };
  }

  compare(): Results.Comparison {
    const { from } = this;
    return {
      rmin: from.optional(),
      decomposition: { rmin: from.optional(), error: from.optional() },
      premixed: { ...this.variant(), below: this.stream() },
      feedOrders: from.list(() => ({ order: from.list(() => this.stream()), ...this.variant() })),
      allOrdersTried: from.flag(),
    };
  }

  sweep(): Results.Sweep {
    const { from } = this;
    return {
      points: from.list(() => ({
        value: from.number(),
        ...this.variant(),
        controlling: from.flag() ? this.bound() : null,
      })),
    };
  }

  rootDiagram(): Results.RootDiagram {
    const { from } = this;
    return {
      poles: from.numbers(),
      curves: from.list(() => from.list(() => this.polyline())),
      streams: from.list(() => ({ name: this.stream(), points: this.polyline() })),
    };
  }

  mcCabeThiele(): Results.McCabeThiele {
    return {
      equilibrium: this.polyline(),
      operatingLines: this.from.list(() => this.polyline()),
      qLines: this.from.list(() => ({ name: this.stream(), points: this.polyline() })),
    };
  }

  volatilities(): Results.Volatilities {
    const { from } = this;
    return {
      components: from.list((i) => ({
        name: this.column.components[i]?.name ?? "",
        alpha: from.number(),
        compound: from.flag() ? readCompound(from) : null,
        top: from.optional(),
        bottom: from.optional(),
        latentHeat: from.optional(),
      })),
      reference: this.component(),
      topTemperature: from.number(),
      bottomTemperature: from.number(),
    };
  }

  private streamAt(index: number): CompoundCase["streams"][number] {
    return this.column.streams[index] as CompoundCase["streams"][number];
  }

  private stream(): string {
    return this.from.pick(this.column.streams).name;
  }

  private component(): string {
    return this.from.pick(this.column.components).name;
  }

  private polyline(): Results.Polyline {
    return this.from.list(() => [this.from.number(), this.from.number()]);
  }

  private optionalNumbers(): number[] | null {
    return this.from.flag() ? this.from.numbers() : null;
  }

  private bound(): Results.Bound {
    const { from } = this;
    const bound: Results.Bound = { kind: from.pick(BOUND_KINDS), reflux: 0 };
    if (from.flag()) bound.stream = this.stream();
    if (from.flag()) bound.section = from.number();
    if (from.flag()) bound.between = [this.component(), this.component()];
    bound.reflux = from.number();
    if (from.flag()) bound.theta = from.number();
    if (from.flag()) bound.beside = this.stream();
    if (from.flag()) bound.phase = from.pick(PHASES);
    return bound;
  }

  private solvedStream(index: number): Results.SolvedStream {
    const { from } = this;
    const { name, kind } = this.streamAt(index);
    const flows = from.numbers();
    const total = from.number();
    const composition = from.numbers();
    const liquid = from.numbers();
    return {
      name,
      kind,
      flows,
      total,
      composition: total > 0 ? composition : null,
      liquid: total > 0 ? liquid : null,
      roots: from.numbers(),
      indexSet: this.optionalNumbers(),
    };
  }

  private section(): Results.Section {
    const { from } = this;
    return {
      from: this.stream(),
      to: this.stream(),
      vapor: from.number(),
      liquid: from.number(),
      netFlows: from.numbers(),
      roots: from.list(() => from.optional()),
      pinch: this.optionalNumbers(),
      pinchIndex: from.optional(),
      vertices: from.list(() => this.optionalNumbers()),
    };
  }

  private variant(): Results.Variant {
    const { from } = this;
    return {
      status: this.status(),
      rmin: from.optional(),
      vrebMin: from.optional(),
      proved: from.flag(),
    };
  }
}
