// The shape of a case. What its numbers may be is for the core to say.
import * as v from "valibot";
import { LIMITS } from "../base/limits.js";
import { findUnit } from "../base/units.js";
import type {
  Case,
  Component,
  CompoundCase,
  Constants,
  Economics,
  MeasuredPoint,
  NrtlParameters,
  Pair,
  Spec,
  Stream,
  Utility,
} from "./case.js";
import { error, invalid, quoted, warning } from "./diagnostics.js";
import { UTILITY_LISTS } from "./prices.js";
import { anyOf, isReal, MODELS } from "./models.js";
import type { Diagnostic, Failure, Result } from "./results.js";
import { KINDS } from "./stream-kinds.js";

export const MEASURES = ["recovery", "purity", "flow"] as const;

export const BASES = ["mole", "mass"] as const;

const text = (longest: number): v.GenericSchema<string> =>
  v.pipe(v.string("text"), v.maxLength(longest, `text of at most ${longest} characters`));

/** Checks the length first, so that a huge list is refused without being read. */
export function listOf<Item extends v.GenericSchema>(
  item: Item,
): v.GenericSchema<unknown, v.InferOutput<Item>[]> {
  return v.pipe(
    v.custom<unknown[]>(
      (value) => !Array.isArray(value) || value.length <= LIMITS.listLength,
      "a far shorter list: the limits are 50 components, 20 feeds and sidedraws, 200 specs, 300 pairs and 200 points",
    ),
    v.array(item, "a list"),
  );
}

const name = text(LIMITS.nameLength);
export const number = v.number("a number");
const positive = v.pipe(number, v.gtValue(0, "a positive number"), v.finite("a finite number"));

type Fields<Item> = Record<keyof Item, v.GenericSchema>;

export const flag = v.optional(v.boolean("true or false"));
const endExchanger = v.optional(v.picklist(["fitted", "none"], "“none” or left out"));

const constants = {
  boilingPoint: v.optional(number),
  criticalTemperature: v.optional(number),
  criticalPressure: v.optional(number),
  acentricFactor: v.optional(number),
  specificGravity: v.optional(number),
  antoine: v.optional(v.strictTuple([number, number, number], "a list of A, B and C")),
} satisfies Fields<Constants>;
const component = {
  name,
  alpha: number,
  alphaSource: v.optional(v.literal("table", "“table” or left out")),
  molarMass: v.optional(positive),
  latentHeat: v.optional(number),
  ...constants,
} satisfies Fields<Component>;
const stream = {
  name,
  kind: v.picklist(KINDS, "distillate, feed, sidedraw, exchanger or bottoms"),
  flows: v.optional(listOf(v.nullable(v.number("a number, or null for a free flow")))),
  q: v.optional(number),
  vapor: v.optional(number),
  duty: v.optional(number),
  temperature: v.optional(number),
  vaporFraction: v.optional(number),
  pressure: v.optional(number),
  coupled: flag,
  condenser: endExchanger,
  reboiler: endExchanger,
  free: flag,
} satisfies Fields<Stream>;
const spec = {
  stream: name,
  component: v.optional(name),
  measure: v.picklist(MEASURES, "recovery, purity or flow"),
  min: v.optional(number),
  max: v.optional(number),
  basis: v.optional(v.picklist(BASES, "mole or mass")),
} satisfies Fields<Spec>;
const nrtl = {
  a12: v.optional(number, 0),
  b12: v.optional(number, 0),
  a21: v.optional(number, 0),
  b21: v.optional(number, 0),
  alpha: number,
} satisfies Fields<NrtlParameters>;
const point = {
  x: number,
  y: v.optional(number),
  temperature: v.optional(number),
  pressure: v.optional(number),
} satisfies Fields<MeasuredPoint>;
export const between = v.strictTuple([name, name], "a list of two names");
const pair = {
  between,
  kij: v.optional(number),
  nrtl: v.optional(v.object(nrtl, "an object")),
  points: v.optional(listOf(v.object(point, "an object"))),
} satisfies Fields<Pair>;
const utility = {
  name,
  supply: number,
  return: v.optional(number),
  price: number,
  fuel: v.optional(number),
  power: v.optional(number),
} satisfies Fields<Utility>;
const utilities = v.optional(listOf(v.object(utility, "an object")));
const economics = {
  costIndex: v.optional(number),
  materialFactor: v.optional(number),
  capitalCharge: v.optional(number),
  hours: v.optional(number),
  electricityPrice: v.optional(number),
  carbonPrice: v.optional(number),
  fuelCo2: v.optional(number),
  electricityCo2: v.optional(number),
  approach: v.optional(number),
  heating: utilities,
  cooling: utilities,
} satisfies Fields<Economics>;
const column = {
  version: v.literal(1, "1, the only version that this release reads"),
  title: v.optional(text(LIMITS.titleLength)),
  flowUnit: v.optional(name),
  model: v.optional(v.picklist(MODELS, anyOf(MODELS))),
  pressure: v.optional(positive),
  bottomPressure: v.optional(positive),
  components: listOf(v.object(component, "an object")),
  streams: listOf(v.object(stream, "an object")),
  specs: v.optional(listOf(v.object(spec, "an object"))),
  pairs: v.optional(listOf(v.object(pair, "an object"))),
  murphree: v.optional(number),
  economics: v.optional(v.object(economics, "an object")),
} satisfies Fields<Case>;

export const FIELDS = {
  column,
  component,
  constants,
  stream,
  spec,
  pair,
  nrtl,
  point,
  economics,
  utility,
};

const caseSchema = v.object(column, "an object");
const compoundCaseSchema = v.object(
  {
    ...column,
    components: listOf(v.object({ ...component, alpha: v.optional(number) }, "an object")),
  },
  "an object",
);

function nameOf(item: unknown): string | undefined {
  const found = (item as { name?: unknown } | null | undefined)?.name;
  return typeof found === "string" ? quoted(found) : undefined;
}

function describeIssue(issue: v.BaseIssue<unknown>, whole: string): Diagnostic {
  const path = issue.path ?? [];
  const keys = path.map((item) => String(item.key));
  const owner = keys.length > 2 ? nameOf(path[1]?.value) : undefined;
  const place = keys.length === 0 ? whole : `${keys.join(".")}${owner ? ` (of ${owner})` : ""}`;
  const missing = issue.input === undefined && keys.length > 0;
  const received = typeof issue.input === "string" ? quoted(issue.input) : issue.received;
  const message = missing
    ? `${place} is missing. Add it.${keys.at(-1) === "alpha" ? ` Or, for known compounds, set the model to ${anyOf(MODELS.filter(isReal))}.` : ""}`
    : `${place} is ${received}, and must be ${issue.message}.`;
  return error("bad-format", message, keys.join("."));
}

export function parse<Value>(
  schema: v.GenericSchema<unknown, Value>,
  input: unknown,
  whole: string,
): { status: "ok"; value: Value } | Failure {
  const parsed = v.safeParse(schema, input);
  if (parsed.success) return { status: "ok", value: parsed.output };
  const diagnostics = parsed.issues.slice(0, 20).map((issue) => describeIssue(issue, whole));
  return { status: "invalid", diagnostics };
}

/** A misspelled "q" must not pass for the default in silence. */
function warnOfUnknownFields(input: CompoundCase): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const inspect = (item: object, known: object, path = ""): void => {
    for (const key in item) {
      // `settle` adds the first to a case, and the page saves the second beside it.
      const isOurs = (key === "settled" || key === "page") && !path;
      if (Object.hasOwn(known, key) || isOurs || warnings.length >= 20) continue;
      const message = `The field ${quoted(key)}${path && ` in ${path}`} is not known, and is passed over. The known ones are ${Object.keys(known).join(", ")}.`;
      warnings.push(warning("unknown-field", message, path));
    }
  };
  inspect(input, column);
  const inspectAll = (items: object[] | undefined, known: object, list: string): void => {
    for (const [n, item] of items?.entries() ?? []) inspect(item, known, `${list}.${n}`);
  };
  inspectAll(input.components, component, "components");
  inspectAll(input.streams, stream, "streams");
  inspectAll(input.specs, spec, "specs");
  inspectAll(input.pairs, pair, "pairs");
  for (const [n, item] of input.pairs?.entries() ?? []) {
    inspect(item.nrtl ?? {}, nrtl, `pairs.${n}.nrtl`);
    inspectAll(item.points, point, `pairs.${n}.points`);
  }
  inspect(input.economics ?? {}, economics, "economics");
  for (const list of UTILITY_LISTS)
    inspectAll(input.economics?.[list], utility, `economics.${list}`);
  return warnings;
}

function parseWith<Column extends CompoundCase>(
  schema: v.GenericSchema<unknown, Column>,
  input: unknown,
): Result<{ column: Column }> {
  const version = (input as { version?: unknown } | null | undefined)?.version;
  if (typeof version === "number" && version > 1) {
    const message = `The case has format version ${version}, and this release reads version 1. Update minreflux.`;
    return invalid("later-version", message, "version");
  }
  const parsed = parse(schema, input, "The case");
  if (parsed.status !== "ok") return parsed;
  const diagnostics = warnOfUnknownFields(input as CompoundCase);
  const { flowUnit } = parsed.value;
  if (flowUnit && findUnit(flowUnit)?.basis === "mass") {
    const message = `The flows of a case are molar, and were taken so, but its flowUnit is ${quoted(flowUnit)}. Enter mass flows in the page or in a stream table, which convert them.`;
    diagnostics.push(warning("mass-unit", message, "flowUnit"));
  }
  return { status: "ok", diagnostics, column: parsed.value };
}

export function parseCase(input: unknown): Result<{ column: Case }> {
  return parseWith(caseSchema, input);
}

export function parseCompoundCase(input: unknown): Result<{ column: CompoundCase }> {
  return parseWith(compoundCaseSchema, input);
}

/** A case that needs only its components. */
export function parseMixture(input: unknown): Result<{ column: CompoundCase }> {
  if (typeof input !== "object" || input === null) return parseCompoundCase(input);
  const { version = 1, streams = [], ...rest } = input as Partial<CompoundCase>;
  return parseCompoundCase({ version, streams, ...rest });
}
