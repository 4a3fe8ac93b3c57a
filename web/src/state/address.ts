// Keeps the whole case and view in the address, so that a reload or a copied link loses nothing.
import { computed } from "@preact/signals";
import { writeFragment } from "#formats";
import { draftOf } from "./case-to-draft.js";
import { answerInBrief } from "./brief.js";
import { answerForLink } from "./linked.js";
import { savedCase } from "./prices.js";
import { keepWork } from "./recent.js";
import { withStorage } from "./storage.js";
import { draft, edited } from "./store.js";
import { view, withoutDefaults } from "./view.js";

/** Safari refuses more than 100 changes of address in 30 s, so a drag gets these and then 2 a second. */
const BURST = 20;
const MILLISECONDS_PER_WRITE = 500;
const PAINT_MILLISECONDS = 100;
/** What could not be written before a reload. */
const UNWRITTEN = "minreflux.unwritten";

const typedCells = computed(() => {
  const column = savedCase.value;
  const implied = column && JSON.stringify(draftOf(column)) === JSON.stringify(draft.value);
  return implied ? undefined : draft.value;
});

/** What a link or a saved file holds beside the case. */
export const pageParts = computed(() => ({
  draft: typedCells.value,
  view: withoutDefaults(view.value),
}));

const fragment = computed(() =>
  writeFragment({ case: savedCase.value, ...pageParts.value, answer: answerForLink.value }),
);

export function currentLink(): string {
  return `${location.href.split("#")[0] ?? ""}#${fragment.value}`;
}

const newId = (): string => String(crypto.getRandomValues(new Uint32Array(1))[0]);

/** Each entry of the history is one piece of work, through a reload too. */
let workId = newId();
let allowance = BURST;
let lastWrite = 0;
let pending: ReturnType<typeof setTimeout> | undefined;
let startsEntry = false;
/** A reload that began just before the last write asks for this fragment. */
let replaced = "";

function dropPending(): void {
  clearTimeout(pending);
  pending = undefined;
}

function keepIfEdited(): void {
  const { title, components } = draft.value;
  const names = components.slice(0, 3).map(({ name }) => name);
  if (edited.value)
    keepWork({
      id: workId,
      title: title || names.join(", ") || "New column",
      time: Date.now(),
      fragment: fragment.value,
      answer: answerInBrief.value,
    });
}

function write(): void {
  dropPending();
  keepIfEdited();
  const now = performance.now();
  allowance = Math.min(BURST, allowance + (now - lastWrite) / MILLISECONDS_PER_WRITE) - 1;
  lastWrite = now;
  replaced = location.hash;
  // A sandboxed frame may refuse. Share still gives the link.
  withStorage(() => {
    // Any write can cut short a Back or Forward that is under way.
    if (history.state === workId && currentLink() === location.href) return;
    history[startsEntry ? "pushState" : "replaceState"](workId, "", currentLink());
  });
  startsEntry = false;
}

export function writeAddressSoon(): void {
  const rested = lastWrite + (1 - allowance) * MILLISECONDS_PER_WRITE - performance.now();
  // Back needs a new entry at once. An edit is painted first.
  pending ??= setTimeout(write, Math.max(startsEntry ? 0 : PAINT_MILLISECONDS, rested));
}

/** Before another case is opened, so that Back returns to this one as it was left. */
export function leaveEntry(): void {
  if (pending) write();
  startsEntry = true;
  workId = newId();
}

/** The browser has moved to another entry, which must not get what was meant for the last. */
export function enterEntry(): void {
  if (pending) keepIfEdited();
  dropPending();
  startsEntry = false;
  replaced = "";
  workId = typeof history.state === "string" ? history.state : newId();
}

export function keepUnwritten(): void {
  if (pending) keepIfEdited();
  else if (!replaced) return;
  withStorage(() => {
    sessionStorage.setItem(UNWRITTEN, `${location.hash} #${fragment.value} ${replaced}`);
  });
}

/** The address's fragment, or the later one that a reload cut off. */
export function latestFragment(): string {
  const [written, latest, earlier] =
    withStorage(() => sessionStorage.getItem(UNWRITTEN))?.split(" ") ?? [];
  withStorage(() => {
    sessionStorage.removeItem(UNWRITTEN);
  });
  const how = (performance.getEntriesByType("navigation") as PerformanceNavigationTiming[])[0]
    ?.type;
  const cutOff =
    (how !== "navigate" && written === location.hash) ||
    (how === "reload" && earlier === location.hash);
  return cutOff && latest ? latest : location.hash;
}
