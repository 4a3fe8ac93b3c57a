// Compiles only while the package's types and the core's own description of itself agree, field
// for field. The build checks this file.
import type * as Core from "../../generated/binding.js";
import type { ArrangedColumn, Arrangement } from "../model/arrangement-results.js";
import type {
  Case,
  Component,
  Economics,
  MeasuredPoint,
  Pair,
  Spec,
  Stream,
  Utility,
} from "../model/case.js";
import type { Diagnostic, Settlement } from "../model/results.js";
import type { BoilingCurve, Effort } from "../model/solver.js";
import type { PageSolver } from "./calls.js";
import type { TableCall } from "./options.js";

/** Without this, an optional field that one side lacks would pass. */
type Full<Value> = Value extends object ? { [Key in keyof Value]-?: Full<Value[Key]> } : Value;

type Fits<Value extends Shape, Shape> = [Value, Shape];

type Payload<Value> = Value extends { status: "ok" }
  ? Omit<Value, "status" | "diagnostics">
  : Value extends { diagnostics: unknown }
    ? never
    : Value;

type WithoutCases = Omit<Arrangement, "columns"> & { columns: Omit<ArrangedColumn, "case">[] };

type Stated = Omit<
  { [Name in keyof PageSolver]: Payload<ReturnType<PageSolver[Name]>> },
  "settle" | "arrangement" | "splitAt"
> & {
  arrangement: WithoutCases;
  splitAt: WithoutCases;
  settle: { settled?: Settlement; alphas: number[] };
  diagnostic: Diagnostic;
};
type Given = Core.Results & { diagnostic: Core.Diagnostic };

export type ResultsAgree = [
  Fits<Given, Stated>,
  Fits<Stated, Given>,
  Fits<Full<Given>, Full<Stated>>,
  Fits<Full<Stated>, Full<Given>>,
];

/** The fields that only one side has, other than those named. */
type Unmatched<Ours, Theirs, Known = never> = Exclude<
  Exclude<keyof Ours, keyof Theirs> | Exclude<keyof Theirs, keyof Ours>,
  Known
>;

export type CasesAgree = [
  Fits<
    Unmatched<Case, Core.CaseInput, "version" | "title" | "flowUnit" | "molPerSecond" | "settled">,
    never
  >,
  Fits<Unmatched<Component, Core.ComponentInput, "alphaSource" | "alphaFromTable">, never>,
  Fits<Unmatched<Stream, Core.StreamInput>, never>,
  Fits<Unmatched<Pair, Core.PairDataInput>, never>,
  Fits<Unmatched<MeasuredPoint, Core.MeasuredPointInput>, never>,
  Fits<Unmatched<Economics, Core.EconomicsInput>, never>,
  Fits<Unmatched<Utility, Core.UtilityInput>, never>,
  Fits<Unmatched<BoilingCurve, Core.BoilingCurveInput>, never>,
  Fits<Unmatched<Spec, Core.SpecInput>, never>,
  Fits<Required<Core.StreamInput>["kind"], Stream["kind"]>,
  Fits<Required<Core.CaseInput>["model"], Case["model"]>,
  Fits<Required<Core.SpecInput>["measure"], Spec["measure"]>,
  Fits<Required<Core.SpecInput>["basis"], Spec["basis"]>,
];

type CaseCall = Exclude<keyof PageSolver, "cuts" | TableCall>;

export type OptionsAgree = Fits<
  {
    [Name in CaseCall]: Unmatched<
      NonNullable<Parameters<PageSolver[Name]>[1]>,
      Core.Options[Name],
      keyof Effort
    >;
  }[CaseCall],
  never
>;
