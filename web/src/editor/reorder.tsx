import type { JSX } from "preact";
import { Action } from "../controls/controls.js";
import { move, remove } from "../state/edits.js";
import { ROWS } from "../state/paste.js";
import { draft, edit } from "../state/store.js";

interface Props {
  of: "stream" | "component";
  name: string;
  index: number;
  /** The places that it may move between. */
  first: number;
  last: number;
  /** The cell that has the focus after it is gone. */
  afterRemoval: [number, number];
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

export function Reorder({
  of,
  name,
  index,
  first,
  last,
  afterRemoval,
  across,
}: Props): JSX.Element {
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
        thenFocus={afterRemoval}
      />
    </span>
  );
}

export function ReorderComponent({ i, across }: { i: number; across?: boolean }): JSX.Element {
  const { components } = draft.value;
  const last = components.length - 1;
  return (
    <Reorder
      of="component"
      name={components[i]?.name ?? ""}
      index={i}
      first={0}
      last={last}
      afterRemoval={[ROWS.names, Math.min(i, last - 1)]}
      across={across}
    />
  );
}
