// The stage-by-stage column at the chosen reflux: designed, rated, or else of long sections.
import { computed } from "@preact/signals";
import type { Simulation } from "#model";
import { job, type Job } from "../work/job.js";
import { currentCase } from "./answer.js";
import { printing } from "./display.js";
import { numberIn } from "./draft-to-case.js";
import { existingColumn, productTotals } from "./existing-column.js";
import { settledCase } from "./real-answer.js";
import { level, multiple, reflux } from "./reflux.js";
import { shown } from "./view.js";

/** Enough for a pinch to show in the profile. */
const LONG_SECTION = 40;

/** What a zero in a product stands for. Unset while that is no number. */
export const trace = computed(() => numberIn(shown("trace")));

export const design = job("The design", "design", () => {
  const column = shown("show") !== "rating" && settledCase.value;
  if (!column || trace.value === undefined || level.value !== "above") return undefined;
  const at = multiple.value ? { multiple: multiple.value } : { reflux: reflux.value };
  return { column, options: { ...at, trace: trace.value } };
});

export const rating = job("The rating", "simulate", () => {
  if (shown("show") !== "rating" || reflux.value === undefined) return undefined;
  const [column, given, products] = [currentCase.value, existingColumn.value, productTotals.value];
  if (!column || given.status !== "ok" || products.some(({ total }) => total === undefined))
    return undefined;
  const totals = Object.fromEntries(products.map(({ name, total = 0 }) => [name, total]));
  return { column, options: { reflux: reflux.value, stages: given.stages, totals } };
});

/** For a reflux that no design exists for. */
export const longSections = job("The profile", "simulate", () => {
  const column = shown("show") === "profile" && settledCase.value;
  if (!column || reflux.value === undefined || !level.value || level.value === "above")
    return undefined;
  return { column, options: { reflux: reflux.value, stages: LONG_SECTION } };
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
