// The curves of the real column's diagram, which a worker finds at each step of the slider.
// They are found whatever the tab, since a print cannot wait for them.
import { computed } from "@preact/signals";
import { countFed, NOMINAL_REFLUX } from "#plots";
import { job } from "../work/job.js";
import { realColumn, realMinimum, settledCase, showsReal } from "./real-answer.js";
import { reflux } from "./reflux.js";

/** Once the real column's search has ended, with a minimum or without. */
const asked = computed(() => {
  const column = showsReal.value && realColumn.result.value && settledCase.value;
  if (!column) return undefined;
  const minimum = realMinimum.value;
  const at = reflux.value ?? minimum?.reflux ?? NOMINAL_REFLUX;
  return { column, fed: countFed(column), options: { reflux: at, minimum } };
});

export const realLines = job(
  "The picture",
  "mcCabeThiele",
  () => asked.value?.fed === 2 && asked.value,
);

export const pinchMap = job(
  "The picture",
  "pinchMap",
  () => asked.value?.fed === 3 && !!asked.value.options.minimum && asked.value,
);

export const residueMap = job("The picture", "residueMap", () => {
  const { column, fed, options } = asked.value ?? {};
  return column && fed === 3 && !options?.minimum && { column, options: {} };
});

/** The profile then takes its place: for more components, or for a mixture that has none. */
export const hasNoDiagram = computed(() => {
  const lines = realLines.result.value ?? realLines.old.value?.result;
  const failed = [lines, pinchMap.result.value, residueMap.result.value].some(
    (result) => result && result.status !== "ok",
  );
  const fed = asked.value?.fed ?? 2;
  return fed < 2 || fed > 3 || failed || (lines?.status === "ok" && !lines.real);
});
