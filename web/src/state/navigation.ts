// Opens what the address holds, at the start and after Back or Forward.
import { computed } from "@preact/signals";
import { readLink } from "#formats";
import { enterEntry, keepUnwritten, latestFragment, writeAddressSoon } from "./address.js";
import { LESSONS } from "./lessons.js";
import { answerForLink } from "./linked.js";
import { notice } from "./notice.js";
import { openInput } from "./opening.js";
import { nameOfWork, recentWork, type Work } from "./recent.js";
import { minimum } from "./reflux.js";
import { draft, edited } from "./store.js";
import { setView, view } from "./view.js";

export function openWork({ fragment }: Work): void {
  openInput(readLink(`#${fragment}`), "The kept case");
}

/** Gives false for a damaged link. */
function openAddress(fragment: string): boolean {
  enterEntry();
  return fragment.length <= 1 || openInput(readLink(fragment), "The link", "here");
}

function greet(): void {
  setView({ lesson: LESSONS[0].name });
  const [last] = recentWork();
  if (!last || window.top !== window) return;
  const run = (): void => {
    openWork(last);
  };
  notice.value = {
    lines: [`Your last case is kept: ${nameOfWork(last)}.`],
    action: { label: "Go on with it", run },
    about: draft.value,
  };
}

export function followAddress(): void {
  const fragment = latestFragment();
  if (fragment.length <= 1) greet();
  // A damaged link stays in the address until the first edit, so that it can be looked at.
  const waiting = openAddress(fragment) ? undefined : [draft.value, view.value];
  const figures = computed(() => JSON.stringify(answerForLink.value));
  computed(() => [draft.value, view.value, edited.value && minimum.value, figures.value]).subscribe(
    () => {
      if (waiting?.[0] !== draft.peek() || waiting[1] !== view.peek()) writeAddressSoon();
    },
  );
  // "hashchange" comes later, when a write may have put the last case into this entry.
  addEventListener("popstate", () => openAddress(location.hash));
  addEventListener("pagehide", keepUnwritten);
}
