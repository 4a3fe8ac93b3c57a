// The draft, and its history for undo and redo.
import { batch, computed, signal } from "@preact/signals";
import { draftOf } from "./case-to-draft.js";
import type { Draft } from "./draft.js";
import { LESSONS, type Lesson } from "./lessons.js";
import { fillInProperties, lookUp } from "./lookup.js";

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

const past = signal<Draft[]>([]);
const future = signal<Draft[]>([]);
let lastGesture: string | undefined;

export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

/** Changes of one gesture, such as typing in a cell or a drag, are undone together. */
export function replaceDraft(next: Draft, gesture?: string): void {
  batch(() => {
    if (!gesture || gesture !== lastGesture)
      past.value = [...past.value.slice(-MOST_STEPS), draft.value];
    lastGesture = gesture;
    future.value = [];
    draft.value = next;
  });
}

export function edit(change: (next: Draft) => void, gesture?: string, base = draft.value): void {
  batch(() => {
    const next = structuredClone(base);
    change(next);
    lookUp(next, base);
    replaceDraft(next, gesture);
    edited.value = true;
  });
}

export function endGesture(): void {
  lastGesture = undefined;
}

function travel(from: typeof past, to: typeof past): void {
  const target = from.value.at(-1);
  if (!target) return;
  endGesture();
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, draft.value];
    draft.value = target;
  });
}

export function undo(): void {
  travel(past, future);
}

export function redo(): void {
  travel(future, past);
}

export function forgetHistory(): void {
  past.value = [];
}
