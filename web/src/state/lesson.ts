import type { CompoundCase, Spec, Stream } from "#model";
import type { Draft } from "./draft.js";
import type { View } from "./view.js";

/** An example, its point, and one thing to try. The tests hold its figures against the solver. */
export interface Lesson {
  /** Links store it. */
  name: string;
  column: CompoundCase;
  point: string;
  trial: { label: string; change?: (draft: Draft) => void; view?: Partial<View>; outcome: string };
  published?: { by: string; figure: "rmin" | "vrebMin"; value: string };
}

export const feed = (name: string, flows: number[], q = 1): Stream => ({
  name,
  kind: "feed",
  flows,
  q,
});

export const recovery = (stream: string, component: string, min: number): Spec => ({
  stream,
  component,
  measure: "recovery",
  min,
});
