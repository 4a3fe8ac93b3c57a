// The one reflux ratio that every view shows. For a column with another lever, each value here is
// a multiple of that lever's least.
import { computed } from "@preact/signals";
import { floorIsRmin, formatReflux, type LeastVapor } from "#model";
import { answer, freshAnswer, lever } from "./answer.js";
import { numberIn } from "./cell.js";
import { lastKnown } from "./last-known.js";
import { leadingRun, realColumn, realMinimum, showsReal } from "./real-answer.js";
import { shown } from "./view.js";

export const isByReflux = computed(() => lever.value === "reflux");

const settingOf = (least?: LeastVapor): number | undefined =>
  least && (isByReflux.value ? least.reflux : 1);

/** For the present inputs alone, and the column that is shown. */
export const minimum = computed(() =>
  showsReal.value ? settingOf(realMinimum.value) : freshAnswer.value?.solution.rmin,
);

const lastReal = lastKnown(realMinimum);

/** It holds the slider and the plots still, but only while a new one may come. */
const oldRealMinimum = computed(() => {
  const [last, state] = [lastReal.value, realColumn.state.value];
  return showsReal.value && (state === "running" || !state) ? last : undefined;
});

/** The slider's middle: the minimum, or else the last one. */
export const baseReflux = computed(() => {
  // A last value is kept only if it is read while it is the present one.
  const old = showsReal.value ? settingOf(oldRealMinimum.value) : answer.value?.solution.rmin;
  return minimum.value ?? old;
});

/** Set if the reflux was given as one, such as "1.2×". */
export const multiple = computed(() => {
  const [, factor = ""] = /^([^x×*]+)[x×*]\s*(rmin)?$/i.exec(shown("reflux").trim()) ?? [];
  return numberIn(factor || (isByReflux.value ? "" : shown("reflux")));
});

function refluxFrom(base?: number): number | undefined {
  const text = shown("reflux").trim();
  const value =
    text === ""
      ? base
      : multiple.value === undefined
        ? numberIn(text)
        : base && base * multiple.value;
  if (value === undefined || value < 0 || value > 1e6) return undefined;
  // A minimum that is typed as it was shown means that minimum.
  return base !== undefined && Number(formatReflux(base)) === value ? base : value;
}

/** Unset if what was typed is no ratio, or is relative to a minimum that is not known. */
export const reflux = computed(() => refluxFrom(minimum.value));

/** The last picture stays while the minimum is not known. */
export const drawnReflux = computed(() => refluxFrom(baseReflux.value));
export const drawnRefluxIsOld = computed(
  () => reflux.value === undefined && drawnReflux.value !== undefined,
);

export const refluxIsInvalid = computed(
  () =>
    lever.value !== "none" &&
    drawnReflux.value === undefined &&
    shown("reflux").trim() !== "" &&
    (multiple.value === undefined || baseReflux.value !== undefined),
);

/** How the reflux stands to the minimum. */
export const level = computed(() => {
  if (lever.value === "none") return leadingRun.value && "above";
  if (reflux.value === undefined || minimum.value === undefined) return undefined;
  const excess =
    multiple.value === undefined
      ? (reflux.value - minimum.value) / (minimum.value + 1)
      : multiple.value - 1;
  return Math.abs(excess) < 1e-9 ? "at" : excess > 0 ? "above" : "below";
});

/** Whether no finite column works at the minimum. Above a lower floor, one with a short section may. */
export const endlessAtMinimum = computed(
  () => !freshAnswer.value || floorIsRmin(freshAnswer.value.solution),
);
