// The errors and warnings of the case, and of the column that is shown.
import { computed } from "@preact/signals";
import { concernsTheReal, type Diagnostic } from "#model";
import { isError, ownNotes, papersNotes, status } from "./answer.js";
import { unfinished } from "./guide.js";
import { withHints, type Note } from "./hints.js";
import { leadingJob, showsReal } from "./real-answer.js";
import { draft } from "./store.js";

const isOfACell = ({ path = "" }: Diagnostic): boolean => /\d|ressure$/.test(path);

/** The real column's own errors stand beside the answer, unless the paper's method has them too. */
function forTheRealColumn(notes: Note[]): Note[] {
  const { status: ended, diagnostics: real = [] } = leadingJob.value.result.value ?? {};
  const isAmong = (others: Diagnostic[], { message }: Diagnostic): boolean =>
    others.some((other) => other.message === message);
  const kept = notes.filter(
    (note) =>
      concernsTheReal(note) ||
      isAmong([...ownNotes.value.filter(isError), ...real], note) ||
      (note.fix !== undefined && ended !== "ok"),
  );
  return [...kept, ...real.filter((note) => !isError(note) && !isAmong(notes, note))];
}

export const diagnostics = computed(() => {
  const all = [...ownNotes.value, ...papersNotes.value];
  const notes = withHints(
    draft.value,
    unfinished.value ? all.filter((note) => isError(note) && isOfACell(note)) : all,
  );
  return showsReal.value && status.value !== "invalid" ? forTheRealColumn(notes) : notes;
});
