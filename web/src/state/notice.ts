import { signal } from "@preact/signals";

/** A message about a file, a link or an action, which stays until it is closed or replaced. */
export interface Notice {
  problem?: boolean;
  lines: string[];
  action?: { label: string; run: () => void };
  /** The draft that it is about, if it goes with the next edit. */
  about?: object;
}

export const notice = signal<Notice | undefined>(undefined);

export function tellProblem(...lines: string[]): void {
  notice.value = { problem: true, lines };
}
