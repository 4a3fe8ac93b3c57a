// The shape of what each call takes beside its case. What the numbers may be is for the core to say.
import * as v from "valibot";
import type { Options } from "../../generated/binding.js";
import { anyOf } from "../model/models.js";
import type { Settlement } from "../model/results.js";
import { between, flag, listOf, number } from "../model/schema.js";
import { SWEPT_INPUTS } from "../model/solver.js";

/** Those that take no case. */
export type TableCall = "compounds" | "findCompound" | "matchCompound" | "usualEconomics";
export type CaseCall = Exclude<keyof Options, TableCall>;

const count = v.pipe(number, v.integer("a whole number"));
const stages = v.pipe(
  v.unknown(),
  v.transform((value) => (Array.isArray(value) ? (value as unknown[]) : [value])),
  listOf(count),
);
const trace = v.optional(number);
const name = v.pipe(v.string("text"), v.maxLength(1000, "a name"));
const groups = v.optional(listOf(listOf(name)));

// A record schema would pass over a product named "constructor".
const totals = v.pipe(
  v.custom<object>(
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
    'an object such as { "D": 45 }',
  ),
  v.transform((given): unknown =>
    Object.entries(given).map(([key, total]: [string, unknown]) => ({ name: key, total })),
  ),
  listOf(v.object({ name, total: number })),
);

export const EFFORT = {
  timeLimit: v.optional(v.pipe(number, v.minValue(0, "0 or more seconds"))),
  onProgress: v.optional(v.function("a function")),
};

/** A result's `null` is the core's unset value. */
function orNone<Value>(
  schema: v.GenericSchema<unknown, Value>,
): v.GenericSchema<unknown, Value | undefined> {
  return v.pipe(
    v.nullish(schema),
    v.transform((value) => value ?? undefined),
  );
}

const measured = orNone(number);
const stage = v.object(
  {
    liquid: listOf(number),
    vapor: listOf(number),
    liquidFlow: number,
    vaporFlow: number,
    temperature: v.optional(measured),
    pressure: v.optional(measured),
  },
  "a stage of a result's profile",
);
const profile = v.pipe(
  v.array(stage, "a list"),
  v.maxLength(2000, "a list of at most 2000 stages"),
);
const minimum = v.optional(
  v.object(
    {
      reflux: number,
      stages: listOf(count),
      streams: listOf(v.object({ flows: listOf(number) }, "a stream of a result")),
      profile,
    },
    "a result of leastVapor",
  ),
);

const level = { multiple: v.optional(number), reflux: v.optional(number) };
const trays = {
  efficiency: v.optional(number),
  spacing: v.optional(number),
  flooding: v.optional(number),
};
const duties = v.optional(
  orNone(v.object({ condenser: number, reboiler: number }, "the duties of a result")),
);

export const OPTIONS: {
  [Name in CaseCall]: {
    [Key in keyof Options[Name]]-?: v.GenericSchema<unknown, Options[Name][Key]>;
  };
} = {
  settle: {},
  solve: {},
  sectionsAt: { reflux: number },
  simulate: { reflux: v.optional(number), stages, totals: v.optional(totals), trace },
  check: { stages, trace, totals: v.optional(totals) },
  design: { ...level, trace },
  leastVapor: { sections: v.optional(v.picklist(["long", "any"], "long or any")), trace },
  stageCurve: { trace },
  roughSize: {
    profile,
    ...trays,
    trays: v.optional(count),
    diameter: v.optional(number),
    duties,
    condenserLimit: v.optional(number),
    reboilerLimit: v.optional(number),
  },
  cost: { ...level, ...trays, trace },
  cheapest: { pressure: flag, ...trays, trace },
  costOfRun: {
    streams: listOf(
      v.object({ flows: listOf(number), temperature: measured, duty: v.optional(number) }),
    ),
    duties,
    trays: count,
    height: number,
    diameter: measured,
  },
  compare: { real: flag },
  sweep: {
    input: v.picklist(SWEPT_INPUTS, anyOf(SWEPT_INPUTS)),
    name: v.optional(name),
    from: number,
    to: number,
    points: v.optional(count),
    real: flag,
    spec: v.optional(count),
    logarithmic: flag,
  },
  rootDiagram: {},
  rootLanes: {
    reflux: number,
    liquids: v.optional(
      v.pipe(
        v.array(listOf(number), "a list"),
        v.maxLength(2000, "a list of at most 2000 liquids"),
      ),
    ),
  },
  stagesOfTrays: { trays: count, streamTrays: listOf(count), efficiency: v.optional(number) },
  mcCabeThiele: { reflux: number, minimum },
  pinchMap: { reflux: v.optional(number), minimum },
  residueMap: {},
  arrangements: { groups, search: flag },
  arrangement: {
    name: v.pipe(v.string("text"), v.maxLength(2000, "a name")),
    liquid: flag,
    point: v.optional(listOf(number)),
    groups,
  },
  splitAt: { distillate: number, vapor: number, groups },
  volatilities: { temperature: v.optional(number) },
  flash: {
    fractions: listOf(number),
    temperature: v.optional(number),
    pressure: v.optional(number),
    vaporFraction: v.optional(number),
  },
  latentHeats: {},
  mixture: {},
  cuts: {
    points: listOf(v.object({ volume: number, temperature: number }, "an object")),
    specificGravity: number,
    method: v.optional(
      v.picklist(["true-boiling-point", "astm-d86"], "true-boiling-point or astm-d86"),
    ),
    count: v.optional(count),
  },
  pairCurve: { between },
  changeFeed: { name, flows: listOf(number) },
  feedOfLiquid: { liquid: listOf(number), q: number },
};

const text = v.optional(v.string());
const settlement: v.GenericSchema<unknown, Settlement> = v.object({
  flows: listOf(listOf(number)),
  warnings: listOf(
    v.object({
      code: v.string(),
      severity: v.literal("warning"),
      message: v.string(),
      stream: text,
      component: text,
      path: text,
    }),
  ),
  gap: number,
  proved: v.boolean(),
  search: v.object({
    stop: v.picklist([
      "finished",
      "time-limit",
      "work-limit",
      "memory-limit",
      "precision-limit",
      "no-progress",
      "no-bound",
    ]),
    linearPrograms: count,
    openBranches: count,
  }),
  fingerprint: v.string(),
  longColumn: listOf(number),
  longStages: listOf(count),
});

/** One that cannot be read costs a new search, and nothing else. */
export function settlementOf({ settled }: { settled?: unknown }): Settlement | undefined {
  const parsed = settled === undefined ? undefined : v.safeParse(settlement, settled);
  return parsed?.success ? parsed.output : undefined;
}
