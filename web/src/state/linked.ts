// The answer that goes into a link, and the one that an opened link came with.
import { computed, signal } from "@preact/signals";
import {
  changesSince,
  forLink,
  isReal,
  stagewiseFigures,
  type Figures,
  type LinkedAnswer,
} from "#model";
import { keyOf } from "../work/job.js";
import { currentCase, freshAnswer, status } from "./answer.js";
import { realColumn } from "./real-answer.js";

const opened = signal<{ key: string; answer?: LinkedAnswer } | undefined>(undefined);

/** Once a link's case is in the page. Any other input has no `link`. */
export function noteLink(link?: { answer?: LinkedAnswer }): void {
  opened.value = link &&
    currentCase.value && { key: keyOf(currentCase.value), answer: link.answer };
}

/** Unset once the case is another. */
const linked = computed(() =>
  opened.value && opened.value.key === keyOf(currentCase.value) ? opened.value : undefined,
);

const today = computed((): Figures => ({
  rmin: freshAnswer.value?.solution.rmin ?? (status.value === "infeasible" ? null : undefined),
  ...(currentCase.value &&
    realColumn.result.value &&
    stagewiseFigures(currentCase.value, realColumn.result.value)),
}));

/** A figure that is still sought stays the link's, so that a reload does not lose it. */
export const answerForLink = computed(() => {
  const figure = (key: keyof LinkedAnswer): number | undefined =>
    today.value[key] === undefined ? linked.value?.answer?.[key] : (today.value[key] ?? undefined);
  return (
    currentCase.value &&
    forLink({ rmin: figure("rmin"), real: figure("real"), least: figure("least") })
  );
});

export const linkChanges = computed(() =>
  linked.value?.answer ? changesSince(linked.value.answer, today.value) : [],
);

/** Only a real mixture's answer moves with the data, since a link stores each α. */
export const linkLacksAnswer = computed(
  () => linked.value !== undefined && !linked.value.answer && isReal(currentCase.value?.model),
);
