// The answer in a few words, for where the headline is not in sight.
import { computed } from "@preact/signals";
import { formatReflux, readingOf, withUnit } from "#model";
import { freshAnswer, isPapersColumn } from "./answer.js";
import { isRealMixture, realColumn } from "./real-answer.js";
import { units } from "./sheet.js";

/** A real mixture's is its real one, whichever column is shown. */
export const answerInBrief = computed(() => {
  const { column, result: least } = realColumn.found.value ?? {};
  if (!isPapersColumn.value) {
    const reading = column && least && readingOf(column, least, units.value.duty);
    return reading && `Least ${reading.name} ${withUnit(reading)}`;
  }
  const reflux = isRealMixture.value ? least?.reflux : freshAnswer.value?.solution.rmin;
  return reflux === undefined ? undefined : `Rmin ${formatReflux(reflux)}`;
});
