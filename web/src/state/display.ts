// Light, dark or projector, and whether the page is being printed. The choice is the reader's own,
// so it is kept in the browser and not in links.
import { computed, effect, signal, type Signal } from "@preact/signals";

export const DISPLAYS = ["auto", "light", "dark", "projector"] as const;
export type Display = (typeof DISPLAYS)[number];

const KEY = "minreflux.display";

/** Some browsers forbid storage; the choice then lasts for this visit. */
function withStorage<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function following(query: string): Signal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => (matches.value = media.matches));
  return matches;
}

const stored = withStorage((storage) => storage.getItem(KEY));
const prefersDark = following("(prefers-color-scheme: dark)");

export const display = signal<Display>(DISPLAYS.find((name) => name === stored) ?? "auto");
export const mode = computed(() =>
  display.value !== "auto" ? display.value : prefersDark.value ? "dark" : "light",
);
export const printing = following("print");

export function followDisplay(): void {
  effect(() => {
    document.documentElement.dataset.mode = mode.value;
    withStorage((storage) => {
      storage.setItem(KEY, display.value);
    });
  });
  addEventListener("beforeprint", () => (printing.value = true));
  addEventListener("afterprint", () => (printing.value = false));
}
