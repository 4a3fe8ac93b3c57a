// The stage-by-stage column at the chosen reflux: designed, rated, or else of long sections.
import { computed } from "@preact/signals";
import { totalsOf, type Simulation } from "#model";
import { LONG_SECTION } from "#plots";
import { job, type Job } from "../work/job.js";
import { currentCase, ends, lever } from "./answer.js";
import { isOnScreen, printing } from "./display.js";
import { numberIn } from "./cell.js";
import { existingColumn, heldTotals, ratedReflux } from "./existing-column.js";
import { hasNoDiagram } from "./real-diagram.js";
import { isRealMixture, realMinimum, settledCase, showsReal } from "./real-answer.js";
import { endlessAtMinimum, isByReflux, level, multiple, reflux } from "./reflux.js";
import { shown } from "./view.js";

/** What a zero in a product stands for. Unset while that is no number. */
export const trace = computed(() => numberIn(shown("trace")));

/** A short section may do at the minimum itself, but only the sheet and the cost look for one. */
const hasDesign = computed(
  () =>
    level.value === "above" ||
    (level.value === "at" && !endlessAtMinimum.value && ["design", "cost"].includes(shown("show"))),
);

export const design = job("The design", "design", () => {
  const column = shown("show") !== "rating" && settledCase.value;
  if (!column || trace.value === undefined || !hasDesign.value) return undefined;
  const times = level.value === "at" ? 1 : multiple.value;
  const at = times ? { multiple: times } : { reflux: reflux.value };
  return { column, options: { ...at, trace: trace.value } };
});

export const curve = job("The curve of stages against reflux", "stageCurve", () => {
  const column = isOnScreen("design") && lever.value !== "none" && level.value && settledCase.value;
  return column && trace.value !== undefined && { column, options: { trace: trace.value } };
});

/** Unset while one is missing. */
export const ratedTotals = computed(() =>
  heldTotals.value.some(({ total }) => total === undefined)
    ? undefined
    : Object.fromEntries(heldTotals.value.map(({ name, total = 0 }) => [name, total])),
);

/** What the rating and its check share, so that the two are of one column. */
const rated = computed(() => {
  const [given, totals] = [existingColumn.value, ratedTotals.value];
  if (shown("show") !== "rating" || given.status !== "ok" || !totals || trace.value === undefined)
    return undefined;
  return { stages: given.stages, totals, trace: trace.value };
});

export const rating = job("The rating", "simulate", () => {
  const byShortcut = isRealMixture.value && !showsReal.value;
  const column = rated.value && (byShortcut ? settledCase : currentCase).value;
  if (!column || (ratedReflux.value && ratedReflux.value.ratio === undefined)) return undefined;
  return { column, options: { ...rated.value, reflux: ratedReflux.value?.ratio } };
});

export const check = job("The check against the case", "check", () => {
  const column = isOnScreen("rating") && lever.value !== "none" && settledCase.value;
  if (!column || !rated.value) return undefined;
  // Any other lever moves the distillate with it.
  const turned = isByReflux.value ? [] : [ends.value.free, column.streams[0]?.name];
  const held = Object.entries(rated.value.totals).filter(([name]) => !turned.includes(name));
  return { column, options: { ...rated.value, totals: Object.fromEntries(held) } };
});

/** For a reflux that no design exists for. The real minimum has its own long sections. */
export const longSections = job("The profile", "simulate", () => {
  const isDrawn = shown("show") === "profile" || (shown("show") === "main" && hasNoDiagram.value);
  const column = isDrawn && isByReflux.value && settledCase.value;
  const real = showsReal.value ? realMinimum.value : undefined;
  const isShort = level.value === "below" || (level.value === "at" && !real);
  if (!column || reflux.value === undefined || !isShort) return undefined;
  const totals = real && totalsOf(ends.value, real);
  return { column, options: { reflux: reflux.value, stages: LONG_SECTION, totals } };
});

/** At most one of the three has inputs. */
export const stageJob = computed<Job<Simulation> | undefined>(() =>
  [design, rating, longSections].find(({ state }) => state.value),
);

/** While the slider moves, that of a moment ago. Paper gets nothing old. */
export const lastRun = computed(
  () => stageJob.value?.found.value ?? (printing.value ? undefined : stageJob.value?.old.value),
);
export const lastRunIsOld = computed(() => lastRun.value !== stageJob.value?.found.value);
