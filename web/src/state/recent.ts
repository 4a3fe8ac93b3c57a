// The cases that the user has edited, kept in the browser as their links' fragments.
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
});

export type Work = v.InferOutput<typeof work>;

/** The latest first. */
export function recentWork(): Work[] {
  return (
    withStorage(() => v.parse(v.array(work), JSON.parse(localStorage.getItem(KEY) ?? "[]"))) ?? []
  );
}

export function keepWork(latest: Work): void {
  const others = recentWork().filter(
    ({ id, fragment }) => id !== latest.id && fragment !== latest.fragment,
  );
  withStorage(() => {
    localStorage.setItem(KEY, JSON.stringify([latest, ...others].slice(0, MOST_KEPT)));
  });
}

export function forgetWork(): void {
  withStorage(() => {
    localStorage.removeItem(KEY);
  });
}

export function nameOfWork({ title, time }: Work): string {
  const when = new Date(time).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return `${title}, ${when}`;
}
