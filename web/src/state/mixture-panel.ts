// What the Mixture panel is open on.
import { signal } from "@preact/signals";

export interface Panel {
  tab: "pairs" | "compounds" | "cuts";
  component?: number;
  pair?: readonly [number, number];
}

/** Unset while it is closed. */
export const panel = signal<Panel | undefined>(undefined);

export function openPanel(on: Partial<Panel> = {}): void {
  panel.value = { tab: "pairs", ...panel.value, ...on };
}
