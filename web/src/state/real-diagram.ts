// The curves of the real column's diagram, which a worker finds at each step of the slider.
// They are found whatever the tab, since a print cannot wait for them.
import { computed } from "@preact/signals";
import { entrainerRange, readingOf } from "#model";
import { diagramFor, NOMINAL_REFLUX } from "#plots";
import { job } from "../work/job.js";
import { leadingJob, realColumn, realMinimum, settledCase, showsReal } from "./real-answer.js";
import { reflux } from "./reflux.js";

/** Once the real column's search has ended, with a minimum or without. */
const asked = computed(() => {
  const column = showsReal.value && leadingJob.value.result.value && settledCase.value;
  if (!column) return undefined;
  const minimum = realMinimum.value;
  const at = reflux.value ?? minimum?.reflux ?? NOMINAL_REFLUX;
  return { column, diagram: diagramFor(column), options: { reflux: at, minimum } };
});

export const realLines = job(
  "The picture",
  "mcCabeThiele",
  () => asked.value?.diagram === "binary" && asked.value,
);

export const pinchMap = job(
  "The picture",
  "pinchMap",
  () => asked.value?.diagram === "triangle" && !!asked.value.options.minimum && asked.value,
);

export const residueMap = job("The picture", "residueMap", () => {
  const { column, diagram, options } = asked.value ?? {};
  return column && diagram === "triangle" && !options?.minimum && { column, options: {} };
});

export const entrainerCurve = job("The curve of duty", "sweep", () => {
  const { column, result: least } = realColumn.found.value ?? {};
  if (!column || !least || diagramFor(column) !== "entrainer") return undefined;
  return { column, options: entrainerRange(readingOf(column, least)) };
});

export const DIAGRAM_JOBS = [realLines, pinchMap, residueMap, entrainerCurve];

/** The stages then make the picture: for more components, an open end, or a mixture that has none. */
export const hasNoDiagram = computed(() => {
  const lines = realLines.result.value ?? realLines.old.value?.result;
  const failed = [lines, ...DIAGRAM_JOBS.map(({ result }) => result.value)].some(
    (result) => result && result.status !== "ok",
  );
  const isOfStages = !!asked.value && !DIAGRAM_JOBS.some(({ state }) => state.value);
  return isOfStages || failed || (lines?.status === "ok" && !lines.real);
});
