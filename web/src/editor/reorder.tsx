import type { JSX } from "preact";
import { placeOf } from "#model";
import { Action } from "../controls/controls.js";
import { move, remove } from "../state/edits.js";
import { COLUMNS, ROWS } from "../state/paste.js";
import { draft, edit } from "../state/store.js";

interface Props {
  of: "stream" | "component";
  index: number;
  /** Whether its neighbors are beside it, and not above and below. */
  across?: boolean;
}

const STEPS = {
  down: [
    [-1, "up", "↑"],
    [1, "down", "↓"],
  ],
  across: [
    [-1, "left", "←"],
    [1, "right", "→"],
  ],
} as const;

export function Reorder({ of, index, across }: Props): JSX.Element {
  const { streams } = draft.value;
  const items = draft.value[`${of}s`];
  const name = items[index]?.name ?? "";
  // Nothing moves past the column's two ends.
  const first = of === "stream" && placeOf(streams[0]?.kind) === "top" ? 1 : 0;
  const last =
    items.length - (of === "stream" && placeOf(streams.at(-1)?.kind) === "bottom" ? 2 : 1);
  const neighbor = Math.min(index, items.length - 2);
  const shift = (step: number): void => {
    edit((next) => {
      move(next, of, index, index + step);
    });
    // The buttons stay in their places, so the focus has to follow what was moved.
    setTimeout(() =>
      document.querySelector<HTMLElement>(`[data-move="${of} ${index + step} ${step}"]`)?.focus(),
    );
  };
  return (
    <span class="reorder">
      {STEPS[across ? "across" : "down"].map(([step, way, icon]) => {
        const blocked = index + step < first || index + step > last;
        return (
          <button
            class="icon"
            aria-label={`Move ${name} ${way}`}
            title={`Move ${way}`}
            data-move={`${of} ${index} ${step}`}
            aria-disabled={blocked}
            onClick={() => {
              if (!blocked) shift(step);
            }}
          >
            {icon}
          </button>
        );
      })}
      <Action
        label={`Remove ${name}`}
        icon="×"
        change={(next) => {
          remove(next, of, index);
        }}
        thenFocus={of === "stream" ? [neighbor, COLUMNS.name] : [ROWS.names, neighbor]}
      />
    </span>
  );
}
