// A lesson quotes figures, which hold only of its own column. That is told from the cells, since a
// link does not say how they came to be.
import { readDraft } from "./draft-to-case.js";
import type { Draft } from "./draft.js";
import { copyDraft } from "./following.js";
import type { Lesson } from "./lesson.js";
import { draft, lessonDraft } from "./store.js";
import { showIn } from "./typed-units.js";

/** The same for the same column, under any title and in any unit that is shown. */
function signature(of: Draft, unit: string): string {
  const copy = copyDraft(of);
  showIn(copy, "flow", unit);
  const { column } = readDraft(copy);
  // What the compound table gives may still be on its way.
  const components = copy.components.map(({ name, alpha }) => [name, alpha]);
  const { streams, specs, pressure, bottomPressure } = column;
  return JSON.stringify([components, streams, specs, pressure, bottomPressure, copy.model]);
}

const known = new WeakMap<Lesson, { unit: string; original: string; tried: string }>();

export function lessonStage(lesson: Lesson): "original" | "tried" | "changed" {
  let own = known.get(lesson);
  if (!own) {
    const fresh = lessonDraft(lesson);
    const [unit, original] = [fresh.unit, signature(fresh, fresh.unit)];
    lesson.trial.change?.(fresh);
    own = { unit, original, tried: signature(fresh, unit) };
    known.set(lesson, own);
  }
  const now = signature(draft.value, own.unit);
  return now === own.original ? "original" : now === own.tried ? "tried" : "changed";
}
