// The draft, and the steps that led to it.
import { batch, signal } from "@preact/signals";
import { draftOf } from "./case-to-draft.js";
import type { Draft } from "./draft.js";
import { copyDraft, following } from "./following.js";
import type { Lesson } from "./lesson.js";
import { LESSONS } from "./lessons.js";
import { fillInProperties, lookUp } from "./lookup.js";
import { setView, view, type View } from "./view.js";

const MOST_STEPS = 200;

export function lessonDraft({ column }: Lesson): Draft {
  const fresh = draftOf(column);
  fillInProperties(fresh);
  return fresh;
}

export const draft = signal(lessonDraft(LESSONS[0]));

/** Counts the cases that were opened. */
export const opened = signal(0);
/** Whether the user has changed the case since it was opened. */
export const edited = signal(false);

/** A state to go to. */
export interface Step {
  draft: Draft;
  /** The settings that belong to it. The others follow the draft. */
  view?: Partial<View>;
  isAnotherCase?: boolean;
}

export const past = signal<Step[]>([]);
export const future = signal<Step[]>([]);
let lastGesture: string | undefined;

/** Gives the step that leads back. */
export function goTo(step: Step): Step {
  const keys = Object.keys(step.view ?? {}) as (keyof View)[];
  const settings = Object.fromEntries(keys.map((key) => [key, view.value[key]]));
  const back = { ...step, draft: draft.value, view: settings };
  batch(() => {
    setView({ ...following(view.value, draft.value, step.draft), ...step.view });
    draft.value = step.draft;
  });
  return back;
}

/** Steps of one gesture, such as typing in a cell or a drag, are undone together. */
export function advance(step: Step, gesture?: string): void {
  batch(() => {
    const back = goTo(step);
    if (!gesture || gesture !== lastGesture) past.value = [...past.value.slice(-MOST_STEPS), back];
    lastGesture = gesture;
    future.value = [];
    edited.value = !step.isAnotherCase;
  });
}

/** The draft that `change` makes of `base`, with what the compound table has for it. */
export function changed(change: (next: Draft) => void, base = draft.value): Draft {
  const next = copyDraft(base);
  change(next);
  lookUp(next, base);
  return next;
}

export function edit(change: (next: Draft) => void, gesture?: string, base?: Draft): void {
  advance({ draft: changed(change, base) }, gesture);
}

/** For a change that leaves the case as it is, and so looks nothing up again. */
export function restate(change: (next: Draft) => void): void {
  const next = copyDraft(draft.value);
  change(next);
  advance({ draft: next });
}

export function endGesture(): void {
  lastGesture = undefined;
}
