// Colors, layout, and whether the page is being printed. These are the reader's own, so they are
// kept in the browser and not in links.
import { computed, effect, signal, type Signal } from "@preact/signals";
import { withStorage } from "./storage.js";
import { shown, showTab, type View } from "./view.js";

export const DISPLAYS = ["auto", "light", "dark", "projector"] as const;
export type Display = (typeof DISPLAYS)[number];

const KEY = "minreflux.display";

function following(query: string): Signal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => (matches.value = media.matches));
  return matches;
}

const stored = withStorage(() => localStorage.getItem(KEY));
const prefersDark = following("(prefers-color-scheme: dark)");

export const display = signal<Display>(DISPLAYS.find((name) => name === stored) ?? "auto");
export const mode = computed(() =>
  display.value !== "auto" ? display.value : prefersDark.value ? "dark" : "light",
);
export const printing = following("print");

const wide = following("(width >= 1100px)");
const landscape = following("(width >= 640px) and (aspect-ratio > 1.1)");
const fitsCommands = following("(width >= 1000px)");
const fitsLargeCommands = following("(width >= 1250px)");

export const presenting = computed(() => display.value === "projector");
export const narrow = computed(() => !(presenting.value ? fitsLargeCommands : fitsCommands).value);
let beforePresenting: Display = "auto";

export function togglePresenting(): void {
  const now = display.value;
  editing.value = false;
  display.value = now === "projector" ? beforePresenting : "projector";
  if (now !== "projector") beforePresenting = now;
}

/** Whether the answer and the plot lead, with the editor a tap away. */
export const editorIsAway = computed(
  () => !wide.value || presenting.value || window.top !== window,
);
export const editing = signal(false);

/** "desk" has the editor beside the plot, "stage" the answer beside it, and "stack" one above the other. */
export const layout = computed(() => {
  if (wide.value && (editing.value || !editorIsAway.value)) return "desk";
  return landscape.value && !editing.value ? "stage" : "stack";
});

export const hasTabs = computed(() => layout.value === "desk" || !editing.value);
/** Paper is narrow, and still gets what the tab has. */
export const isOnScreen = (tab: View["show"]): boolean =>
  (hasTabs.value || printing.value) && shown("show") === tab;

/** The tab that is open, once it is drawn. The whole editor lies between it and a button there. */
export function focusTab(): void {
  setTimeout(() => {
    document.querySelector<HTMLElement>('.views [role="tab"][aria-selected="true"]')?.focus();
  });
}

/** Leaves the editor, where that hides the tabs. */
export function showDesign(): void {
  editing.value = false;
  showTab("design");
  focusTab();
}

/** In px. The style sheet chooses it from the mode and the window. */
export const fontSize = signal(14);
export const forFingers = following("(pointer: coarse), (width < 640px)");
export const inputFontSize = computed(() => Math.max(fontSize.value, forFingers.value ? 16 : 0));

/** Set once the first answer is on screen. What can wait, waits for this. */
export const started = signal(false);

export function followDisplay(): void {
  const root = document.documentElement;
  const measure = (): void => {
    fontSize.value = parseFloat(getComputedStyle(root).fontSize);
  };
  effect(() => {
    root.dataset.mode = mode.value;
    measure();
    withStorage(() => {
      localStorage.setItem(KEY, display.value);
    });
  });
  requestAnimationFrame(() => setTimeout(() => (started.value = true)));
  addEventListener("resize", measure);
  addEventListener("beforeprint", () => (printing.value = true));
  addEventListener("afterprint", () => (printing.value = false));
}
