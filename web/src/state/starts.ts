// The kinds of column that New offers. Each is only a first set of streams for the editor.
import { isFeed, type StreamKind } from "#model";
import { carried } from "./cell.js";
import { blankStream, endsOfDraft, type Draft, type StreamDraft } from "./draft.js";
import { temperatureScale } from "./scales.js";

type Start = [name: string, kind: StreamKind, marks?: Partial<StreamDraft>][];

const TOP: Start[number] = ["D", "distillate"];
const BOTTOM: Start[number] = ["B", "bottoms"];
const OPEN_TOP: Start[number] = ["D", "distillate", { open: true }];
const OPEN_BOTTOM: Start[number] = ["B", "bottoms", { open: true }];

/** Temperatures are in °C. */
const STREAMS = {
  Ordinary: [TOP, ["F1", "feed"], BOTTOM],
  Absorber: [
    OPEN_TOP,
    ["Solvent", "feed", { free: true, temperature: "25" }],
    ["Gas", "feed", { temperature: "25" }],
    OPEN_BOTTOM,
  ],
  Stripper: [OPEN_TOP, ["F1", "feed"], BOTTOM],
  "Gas stripper": [
    OPEN_TOP,
    ["Liquid", "feed", { temperature: "25" }],
    ["Gas", "feed", { free: true, temperature: "25" }],
    OPEN_BOTTOM,
  ],
  "Open steam": [TOP, ["F1", "feed"], ["Steam", "feed", { free: true, q: "0" }], OPEN_BOTTOM],
  Extractive: [
    TOP,
    ["Entrainer", "feed", { free: true, temperature: "60" }],
    ["F1", "feed"],
    BOTTOM,
  ],
} satisfies Record<string, Start>;

export type ColumnKind = keyof typeof STREAMS;
export const COLUMN_KINDS = Object.keys(STREAMS) as ColumnKind[];

/** The one that the draft is most like. */
export function kindOf(draft: Draft): ColumnKind {
  const { condenser, reboiler, free } = endsOfDraft(draft);
  if (condenser && reboiler) return free === undefined ? "Ordinary" : "Extractive";
  if (condenser || reboiler) return condenser ? "Open steam" : "Stripper";
  const lowest = draft.streams.findLast(({ kind }) => isFeed(kind));
  return lowest?.free ? "Gas stripper" : "Absorber";
}

export function startAs(draft: Draft, columnKind: ColumnKind): void {
  const start: Start = STREAMS[columnKind];
  draft.specs = [];
  draft.streams = start.map(([name, kind, { temperature, ...marks } = {}]) => ({
    ...blankStream(name, kind, draft.components.length),
    ...marks,
    ...(temperature && { temperature: carried(temperature, "°C", temperatureScale(draft).unit) }),
  }));
}
