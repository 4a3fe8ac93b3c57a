// What the page shows of a case. Links store what differs from the default.
import { computed, signal, type ReadonlySignal } from "@preact/signals";
import { DUTY_UNITS, listOf } from "#model";
import * as v from "valibot";
import { cellSchema } from "./cell.js";

export const VIEWS = [
  "main",
  "lanes",
  "design",
  "profile",
  "cost",
  "rating",
  "bounds",
  "compare",
  "arrangements",
  "working",
] as const;

const text = (preset = ""): v.OptionalSchema<v.GenericSchema<string>, string> =>
  v.optional(v.string(), preset);
const angle = v.pipe(v.number(), v.minValue(-360), v.maxValue(360));
const cell = v.optional(cellSchema, "");
/** A stream's name, and what was typed for it. */
const byStream = v.optional(listOf(v.tuple([v.string(), cellSchema])), []);
const length = v.optional(v.picklist(["m", "ft"]));

export const viewSchema = v.object({
  show: v.optional(v.picklist(VIEWS), "main"),
  /** A ratio, or a multiple such as "1.2×". Empty for the minimum. Any other lever has only multiples. */
  reflux: text(),
  /** Whether a real mixture is shown by the paper's method, at constant α. */
  shortcut: v.optional(v.boolean(), false),
  /** The name of a lesson, or `GUIDE`. */
  lesson: text(),
  /** Turn and tilt of the tetrahedron. Unset, it shows the controlling face edge-on. */
  rotation: v.optional(v.tuple([angle, angle])),
  trace: text("1e-4"),
  /** An existing column is given by its trays, or by the stages of each section. */
  given: v.optional(v.picklist(["trays", "stages"]), "trays"),
  trays: text(),
  streamTrays: byStream,
  stages: text("50"),
  totals: byStream,
  /** Of an extractive column, whose slider sets its entrainer. */
  ratedReflux: text(),
  /** Of its shell. Each of the three keeps the unit that it was typed in. */
  diameter: cell,
  condenserLimit: cell,
  reboilerLimit: cell,
  /** The sections of the column of least vapor, once that is asked for. */
  least: v.optional(v.picklist(["long", "any"])),
  /** Each is empty for its default. */
  efficiency: text(),
  spacing: text(),
  /** Of that spacing, where it is not `lengthUnit`. */
  spacingUnit: length,
  flooding: text(),
  /** Whether the cheapest pressure has been asked for. */
  pressureSought: v.optional(v.boolean(), false),
  dutyUnit: v.optional(v.picklist(DUTY_UNITS)),
  lengthUnit: length,
  /** The components that share a product with the next heavier one. */
  joined: v.optional(listOf(v.string()), []),
  /** The arrangement that is drawn, and whether it is a simple sequence. Unset for the best. */
  arranged: v.optional(v.tuple([v.string(), v.boolean()])),
  /** Such as "q:F1"; empty for the first on offer. */
  swept: text(),
  from: cell,
  to: cell,
  /** Whether a sweep of the real column shows its reboiler in place of its lever. */
  sweptHeat: v.optional(v.boolean(), false),
});

export type View = v.InferOutput<typeof viewSchema>;

export const DEFAULT_VIEW: View = v.parse(viewSchema, {});
/** Names every setting, so that it clears the optional ones too. */
export const NO_SETTINGS: Partial<View> = Object.fromEntries(
  Object.keys(viewSchema.entries).map((key) => [key, undefined]),
);
/** In place of a lesson: the steps of a new column. */
export const GUIDE = "new";
export const USUAL_REFLUX = "1.2×";

export const view = signal(DEFAULT_VIEW);

const parts = new Map<keyof View, ReadonlySignal>();

/** Reads one setting, so that a step of the slider wakes only what depends on the reflux. */
export function shown<Key extends keyof View>(key: Key): View[Key] {
  if (!parts.has(key))
    parts.set(
      key,
      computed(() => view.value[key]),
    );
  return parts.get(key)?.value as View[Key];
}

export function setView(change: Partial<View>): void {
  view.value = { ...view.value, ...change };
}

/** A real column has none of these. */
export const isPapersView = (show: View["show"]): boolean =>
  ["lanes", "bounds", "working"].includes(show);

export const hasStages = (tab: View["show"]): boolean =>
  ["design", "profile", "cost", "rating"].includes(tab);

/** No column is built for the minimum, so the tabs with stages open a little above it. */
export function showTab(show: View["show"]): void {
  setView({ show, reflux: view.value.reflux || (hasStages(show) ? USUAL_REFLUX : "") });
}

export function withoutDefaults(full: View): Partial<View> | undefined {
  const changed = Object.entries(full).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(DEFAULT_VIEW[key as keyof View]),
  );
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

/** The section or stream that the user points at. */
export const highlight = signal<string | undefined>(undefined);
