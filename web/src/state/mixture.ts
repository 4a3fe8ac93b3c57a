// What the equilibrium of the draft rests on, even while the draft makes no column.
import { computed } from "@preact/signals";
import {
  aboutTheSensitivity,
  compoundOf,
  endsOf,
  isCompound,
  isFeed,
  isReal,
  modelAndPressure,
  pairsAmong,
  trustLine,
  type Diagnostic,
  type MixtureCase,
} from "#model";
import { solver } from "../work/solver.js";
import { readDraft } from "./draft-to-case.js";
import { leadingJob, realMinimum } from "./real-answer.js";
import { draft } from "./store.js";

export const typed = computed(() => readDraft(draft.value));

/** For each component that is more than a label. */
export const compounds = computed(() =>
  typed.value.column.components.map((component) =>
    isCompound(component, solver) ? compoundOf(component, solver) : undefined,
  ),
);

/** The components that are compounds, with their feeds and the pairs whose cells can be read. */
export const knownMixture = computed((): MixtureCase => {
  const { column, diagnostics } = typed.value;
  const names = column.components.map(({ name }) => name);
  const known = <Item>(items: Item[]): Item[] =>
    items.filter(
      (_, i) => compounds.value[i]?.status === "ok" && names.indexOf(names[i] ?? "") === i,
    );
  const components = known(column.components);
  const isAtFault = (n: number): boolean =>
    diagnostics.some(
      ({ severity, path }) => severity === "error" && path?.startsWith(`pairs.${n}.`),
    );
  return {
    model: column.model,
    pressure: column.pressure,
    components,
    streams: column.streams
      .filter(({ kind }) => isFeed(kind))
      .map(({ name, kind, free, flows = [] }) => ({
        name,
        kind,
        free,
        flows: known(flows).map((flow) => Number(flow) || 0),
      })),
    specs: column.specs?.map(({ stream, component, measure }) => ({ stream, component, measure })),
    pairs: pairsAmong(
      components,
      column.pairs?.filter((_, n) => !isAtFault(n)),
    ),
  };
});

/** Pairs at fault leave the table's own in view, with `faults` to say so. */
export const survey = computed(() => {
  const whole = solver.mixture(knownMixture.value);
  const facts =
    whole.status === "ok" ? whole : solver.mixture({ ...knownMixture.value, pairs: [] });
  const faults: Diagnostic[] = whole.status === "ok" ? [] : whole.diagnostics;
  return { facts: facts.status === "ok" ? facts : undefined, faults };
});

const sources = computed(() => {
  const column = leadingJob.value.found.value?.column;
  const facts = column && solver.mixture(column);
  return facts?.status === "ok" && trustLine(facts);
});

/** One line for under the real answer. It waits for that, so as not to slow the typing. */
export const trust = computed(() => {
  const found = leadingJob.value.found.value;
  if (!found || !isReal(found.column.model)) return undefined;
  const model = `By ${modelAndPressure(found.column, draft.value.pressureUnit)}.`;
  return [
    model,
    sources.value,
    realMinimum.value && aboutTheSensitivity(realMinimum.value, endsOf(found.column)),
  ]
    .filter(Boolean)
    .join(" ");
});
