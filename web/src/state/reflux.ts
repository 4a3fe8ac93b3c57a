// The one reflux ratio that every view shows.
import { computed } from "@preact/signals";
import { formatReflux, isReal } from "#model";
import { realPinchReflux } from "#plots";
import { solver } from "../work/solver.js";
import { answer, currentCase } from "./answer.js";
import { numberIn } from "./draft-to-case.js";
import { realAnswer, realMinimum } from "./real-answer.js";
import { opened } from "./store.js";
import { shown } from "./view.js";

export const isRealMixture = computed(() =>
  isReal((currentCase.value ?? answer.value?.column)?.model),
);

/** For a real mixture the real one, once it is found. */
export const minimum = computed(() =>
  isRealMixture.value ? realMinimum.value?.reflux : answer.value?.solution.rmin,
);

let lastReal: { opened: number; reflux: number } | undefined;

/** The slider's middle. It stays where it was while the real minimum is sought again. */
export const baseReflux = computed(() => {
  if (realMinimum.value) lastReal = { opened: opened.value, reflux: realMinimum.value.reflux };
  if (minimum.value !== undefined) return minimum.value;
  if (!realAnswer.value?.result && lastReal?.opened === opened.value) return lastReal.reflux;
  const solved = answer.value;
  return (
    solved &&
    (realPinchReflux({ ...solved, column: solved.settled }, solver) ?? solved.solution.rmin)
  );
});

/** Set if the reflux was given as one, such as "1.2×". */
export const multiple = computed(() => {
  const [, factor = ""] = /^([^x×*]+)[x×*]\s*(rmin)?$/i.exec(shown("reflux").trim()) ?? [];
  return numberIn(factor);
});

/** Unset if what was typed is no ratio, or is relative to a minimum that is not known. */
export const reflux = computed(() => {
  const text = shown("reflux").trim();
  const base = baseReflux.value;
  const value =
    text === ""
      ? base
      : multiple.value === undefined
        ? numberIn(text)
        : base && base * multiple.value;
  if (value === undefined || value < 0 || value > 1e6) return undefined;
  // A minimum that is typed as it was shown means that minimum.
  const meant = [minimum.value, answer.value?.solution.rmin].find(
    (least) => least !== undefined && Number(formatReflux(least)) === value,
  );
  return meant ?? value;
});

export const refluxIsInvalid = computed(
  () =>
    reflux.value === undefined &&
    shown("reflux").trim() !== "" &&
    (multiple.value === undefined || baseReflux.value !== undefined),
);

/** How the reflux stands to the minimum. */
export const level = computed(() => {
  if (reflux.value === undefined || minimum.value === undefined) return undefined;
  const excess =
    multiple.value === undefined
      ? (reflux.value - minimum.value) / (minimum.value + 1)
      : multiple.value - 1;
  return Math.abs(excess) < 1e-9 ? "at" : excess > 0 ? "above" : "below";
});
