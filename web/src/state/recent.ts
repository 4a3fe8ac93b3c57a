// The cases that the user has edited, kept in the browser as their links' fragments.
import { readLink } from "#formats";
import * as v from "valibot";
import { withStorage } from "./storage.js";

const KEY = "minreflux.recent";
const MOST_KEPT = 12;

const work = v.object({
  /** The same through all edits of one opened case. */
  id: v.string(),
  title: v.string(),
  /** Of the last edit, in ms since 1970. */
  time: v.number(),
  fragment: v.string(),
  /** Its answer, which tells like cases apart. */
  answer: v.optional(v.string()),
});

export type Work = v.InferOutput<typeof work>;

/** The latest first. */
export function recentWork(): Work[] {
  return (
    withStorage(() => v.parse(v.array(work), JSON.parse(localStorage.getItem(KEY) ?? "[]"))) ?? []
  );
}

/** The case and its cells, whatever is shown of them. */
function contentOf({ fragment }: Work): string {
  const link = readLink(fragment);
  return link.status === "ok"
    ? JSON.stringify({ ...link.content, view: undefined, answer: undefined })
    : fragment;
}

export function keepWork(latest: Work): void {
  // Only a case of the same title is worth unpacking.
  const isSame = (other: Work): boolean =>
    other.id === latest.id ||
    (other.title === latest.title && contentOf(other) === contentOf(latest));
  const others = recentWork().filter((other) => !isSame(other));
  withStorage(() => {
    localStorage.setItem(KEY, JSON.stringify([latest, ...others].slice(0, MOST_KEPT)));
  });
}

export function forgetWork(): void {
  withStorage(() => {
    localStorage.removeItem(KEY);
  });
}

function nameAt({ title, answer, time }: Work, timeStyle: "short" | "medium"): string {
  const when = new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle });
  return [title, answer, when].filter(Boolean).join(", ");
}

/** With the seconds, where it would read as another in the list. */
export function nameOfWork(work: Work, list: Work[] = []): string {
  const brief = nameAt(work, "short");
  const hasTwin = list.some((other) => other !== work && nameAt(other, "short") === brief);
  return hasTwin ? nameAt(work, "medium") : brief;
}
