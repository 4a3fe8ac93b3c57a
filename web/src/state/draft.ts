// The page's cells as the user typed them. Links store this, so its shape is part of their format.
import {
  BASES,
  endsOf,
  isEnd,
  isFeed,
  KINDS,
  listOf,
  MEASURES,
  MODELS,
  placeOf,
  TEMPERATURE_UNITS,
  type Ends,
  type Stream,
  type StreamKind,
  type Whole,
} from "#model";
import * as v from "valibot";
import { cellSchema as cell, isEmpty } from "./cell.js";
import { constantsSchema, pairSchema } from "./own-cells.js";
import { pricesSchema } from "./price-cells.js";

export const RELATIONS = ["at least", "at most", "exactly", "between"] as const;

/** A stream's cells are flows, or fractions on one of the bases. */
export const ENTRY_MODES = ["flows", ...BASES] as const;
export type EntryMode = (typeof ENTRY_MODES)[number];

const FEED_STATES = ["q", "vaporFraction", "temperature"] as const;
export type FeedState = (typeof FEED_STATES)[number];

const text = v.string();

const component = v.object({
  name: text,
  alpha: text,
  molarMass: text,
  latentHeat: text,
  /** What the compound table gave; it stands in for each of the three that is empty. */
  found: v.object({
    alpha: v.optional(v.number()),
    molarMass: v.optional(v.number()),
    latentHeat: v.optional(v.number()),
  }),
  constants: v.optional(constantsSchema),
});

const stream = v.object({
  name: text,
  kind: v.picklist(KINDS),
  q: text,
  /** Whether the cells are fractions of `total`, or flows. */
  fractions: v.boolean(),
  /** Of those fractions, where it is not that of the flow unit. */
  basis: v.optional(v.picklist(BASES)),
  /** What the flows or fractions are shown as, where that is not how they were typed. */
  shownAs: v.optional(v.picklist(ENTRY_MODES)),
  total: cell,
  cells: listOf(cell),
  /** A distillate's q. Its `q` only keeps that while the condenser is not partial. */
  condenser: v.optional(text),
  /** An exchanger's; the vapor is molar in any unit. */
  vapor: v.optional(cell),
  duty: v.optional(text),
  /** Either of a feed's first two takes the place of `q`. */
  temperature: v.optional(cell),
  vaporFraction: v.optional(text),
  pressure: v.optional(cell),
  /** The field that a feed shows, where that is not the one in force. */
  stateShown: v.optional(v.picklist(FEED_STATES)),
  coupled: v.optional(v.boolean()),
  /** Of a feed: its flow is to be found. */
  free: v.optional(v.boolean()),
  /** Of the distillate or the bottoms: that end has no exchanger. */
  open: v.optional(v.boolean()),
  /** Of the distillate: its condenser is held at `temperature`. */
  cooled: v.optional(v.boolean()),
});

/** Streams and components are indices, so that a spec follows a new name; −1 is none. */
const spec = v.object({
  stream: v.number(),
  component: v.number(),
  measure: v.picklist(MEASURES),
  relation: v.picklist(RELATIONS),
  value: cell,
  upper: cell,
  basis: v.optional(v.picklist(BASES)),
});

export const draftSchema = v.pipe(
  v.object({
    title: text,
    unit: text,
    /** The molar unit that the flows are in, after `unit` was set to none. */
    unstatedUnit: v.optional(text),
    pressure: cell,
    pressureUnit: text,
    components: listOf(component),
    streams: listOf(stream),
    specs: listOf(spec),
    /** The user's choice. Without one, `foundModel` is what the look-up of α chose. */
    model: v.optional(v.picklist(MODELS)),
    foundModel: v.optional(v.picklist(MODELS)),
    bottomPressure: v.optional(cell),
    /** °C if unset. */
    temperatureUnit: v.optional(v.picklist(TEMPERATURE_UNITS)),
    pairs: v.optional(listOf(pairSchema)),
    /** Unset for ideal stages. */
    murphree: v.optional(text),
    economics: v.optional(pricesSchema),
  }),
  v.check(
    ({ components, streams, pairs = [] }) =>
      streams.every(({ cells }) => cells.length === components.length) &&
      pairs.every(({ between }) => between.every((i) => i in components)),
  ),
);

export type Draft = v.InferOutput<typeof draftSchema>;
export type ComponentDraft = v.InferOutput<typeof component>;
export type StreamDraft = v.InferOutput<typeof stream>;
export type SpecDraft = v.InferOutput<typeof spec>;

/** The core's limits, past which the page adds and opens nothing. */
export const MOST = { components: 50, streams: 22, specs: 200 } as const;

export function fitsLimits(lists: {
  components: unknown[];
  streams: unknown[];
  specs?: unknown[];
}): boolean {
  return (["components", "streams", "specs"] as const).every(
    (key) => (lists[key]?.length ?? 0) <= MOST[key],
  );
}

/** Whether a feed has something in place of its q. */
export function isFlashed({ kind, coupled, temperature, vaporFraction }: StreamDraft): boolean {
  return isFeed(kind) && !coupled && !(isEmpty(temperature) && isEmpty(vaporFraction));
}

/** A mark counts only while the stream is of the kind that can have it. */
export function marksOf({
  kind,
  free,
  open,
}: StreamDraft): Pick<Whole<Stream>, "free" | "condenser" | "reboiler"> {
  const lacks = (place: "top" | "bottom"): "none" | undefined =>
    open && placeOf(kind) === place ? "none" : undefined;
  return {
    free: isFeed(kind) ? free : undefined,
    condenser: lacks("top"),
    reboiler: lacks("bottom"),
  };
}

export const endsOfDraft = ({ streams }: Draft): Ends =>
  endsOf({ streams: streams.map((stream) => ({ ...stream, ...marksOf(stream) })) });

export function blankComponent(name: string): ComponentDraft {
  return { name, alpha: "", molarMass: "", latentHeat: "", found: {} };
}

export function blankStream(name: string, kind: StreamKind, components: number): StreamDraft {
  const cells = Array<string>(components).fill("");
  return { name, kind, q: isEnd(kind) ? "" : "1", fractions: false, total: "", cells };
}

export function blankDraft(): Draft {
  const streams = [
    blankStream("D", "distillate", 0),
    blankStream("F1", "feed", 0),
    blankStream("B", "bottoms", 0),
  ];
  return {
    title: "",
    unit: "kmol/h",
    pressure: "",
    pressureUnit: "kPa",
    components: [],
    streams,
    specs: [],
  };
}

/** Which of the three a feed is given by. One that was chosen and left empty has no q beside it. */
export function feedStateOf(stream: StreamDraft): FeedState {
  if (stream.coupled) return "q";
  const others = ["temperature", "vaporFraction"] as const;
  return (
    others.find((key) => !isEmpty(stream[key])) ??
    others.find((key) => stream[key] !== undefined && stream.q === "") ??
    "q"
  );
}
