// The column as its own editor: each stream is a row at its arrow.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isFeed, sum } from "#model";
import { Action, diagnosticsUnder, focusCell, Messages } from "../controls/controls.js";
import { useRoom } from "../controls/measure.js";
import { isEmpty } from "../state/cell.js";
import { started } from "../state/display.js";
import { MOST } from "../state/draft.js";
import { addComponent, addStream } from "../state/edits.js";
import { ROWS } from "../state/paste.js";
import { draft } from "../state/store.js";
import { GUIDE, shown } from "../state/view.js";
import { solver } from "../work/solver.js";
import { rem, widths } from "./cell-texts.js";
import { AlphaCell, MixtureLink, NameCell } from "./cells.js";
import { Reorder } from "./reorder.js";
import { StreamMessages, StreamRow } from "./stream-row.js";
import { TurnedFlows } from "./turned-flows.js";
import { UnitChoice } from "./unit-choice.js";

const ARROW_REM = 1.9;

const compoundList = computed(() => (
  <datalist id="compounds">
    {(started.value ? solver.compounds() : []).map(({ name, synonyms, cas }) => (
      <option value={name}>{[...synonyms, cas].join(", ")}</option>
    ))}
  </datalist>
));

/** The first feed; or, given a row, the next one below it that is still empty. */
export function focusFeed(below = -1): boolean {
  const s = draft.value.streams.findIndex(
    ({ kind, cells }, n) => isFeed(kind) && (below < 0 || (n > below && cells.every(isEmpty))),
  );
  return s >= 0 && focusCell(s, 0);
}

export function focusField(label: string): boolean {
  const target = document.querySelector<HTMLElement>(`.editor [aria-label="${label}"]`);
  target?.focus();
  return target !== null;
}

/** Up, down and Enter move along a column, as in a spreadsheet, and Enter at its end to what is next. */
function onKeyDown(event: KeyboardEvent): void {
  const { target, key, shiftKey } = event;
  if (!(target instanceof HTMLInputElement) || (target.list && key !== "Enter")) return;
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: shiftKey ? -1 : 1 }[key];
  const [row, column] = target.dataset.cell?.split(",").map(Number) ?? [];
  if (!step || row === undefined || column === undefined) return;
  const turned = target.closest(".turned") !== null;
  const onward = turned && key === "Enter" && !shiftKey;
  const moved = turned
    ? column + step >= 0 && focusCell(row, column + step)
    : focusCell(row + step, column);
  if (moved || (onward && (focusFeed(row) || focusField("Pressure")))) event.preventDefault();
}

function Headings({ columns }: { columns: string }): JSX.Element {
  const { components } = draft.value;
  return (
    <div class="headings">
      <div class="line" style={columns}>
        <span class="unit small">
          <UnitChoice of="flow" label="Flow unit" />
        </span>
        {components.map((_, i) => (
          <NameCell i={i} />
        ))}
        <span class="heading">Total</span>
      </div>
      <div class="line" style={columns}>
        <span class="heading">α</span>
        {components.map((component, i) => (
          <AlphaCell i={i} component={component} />
        ))}
      </div>
      <div class="line handles" style={columns}>
        <span>
          <MixtureLink />
        </span>
        {components.map((_, i) => (
          <Reorder of="component" index={i} across />
        ))}
      </div>
    </div>
  );
}

function Additions(): JSX.Element {
  const { components, streams } = draft.value;
  const full = streams.length >= MOST.streams;
  const crowded = components.length >= MOST.components;
  return (
    <div class="row additions">
      {(["feed", "sidedraw", "exchanger"] as const).map((kind) => (
        <Action
          label={`Add ${kind}`}
          brief={`+ ${kind}`}
          disabled={full}
          change={(next) => {
            addStream(next, kind);
          }}
          thenFocus={[streams.length - 1, 0]}
        />
      ))}
      <Action
        label="Add component"
        brief="+ component"
        disabled={crowded}
        change={addComponent}
        thenFocus={[ROWS.names, components.length]}
      />
      <span class="muted small">
        {full || crowded ? (
          `The limits are ${MOST.components} components and ${MOST.streams - 2} feeds, sidedraws and exchangers.`
        ) : (
          <>
            Empty cells are <i class="found">found</i>.
          </>
        )}
      </span>
    </div>
  );
}

/** The grid may turn under the hands of a user who is typing in it. */
function useKeptFocus(turned: boolean): void {
  const cell = useRef<string | undefined>(undefined);
  cell.current =
    document.activeElement instanceof HTMLInputElement
      ? document.activeElement.dataset.cell
      : undefined;
  useLayoutEffect(() => {
    const input = document.querySelector<HTMLInputElement>(
      `input[data-cell="${cell.current ?? ""}"]`,
    );
    if (!input || input === document.activeElement) return;
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
  }, [turned]);
}

export function Grid(): JSX.Element {
  const { streams } = draft.value;
  const [box, { width: room }] = useRoom();
  const { shell, streamName, components, total } = widths.value;
  const margin = shell + rem(ARROW_REM);
  const turned =
    shown("lesson") === GUIDE ||
    components.length < 2 ||
    (room > 0 && margin + streamName + sum(components) + total > room);
  useKeptFocus(turned);
  const cells = turned
    ? "minmax(0, 1fr)"
    : components.map((width) => `minmax(${width}px, ${1.3 * width}px)`).join(" ");
  const style = { "--shell": `${shell}px`, "--margin": `${margin}px` };
  // Not a variable, whose change would restyle every cell.
  const columns = `grid-template-columns: ${streamName}px ${cells} ${total}px`;
  const ofComponents = <Messages atCells of={diagnosticsUnder("components")} />;

  return (
    <div class="grid" ref={box} style={style} onKeyDown={onKeyDown}>
      {room > 0 && (
        <>
          {!turned && <Headings columns={columns} />}
          {!turned && ofComponents}
          {streams.map((stream, s) => (
            <StreamRow stream={stream} s={s} columns={columns} withFlows={!turned} />
          ))}
          <Additions />
          {turned && <TurnedFlows room={room} />}
          {turned && ofComponents}
          {turned &&
            streams.map((stream, s) => <StreamMessages stream={stream} s={s} of="flows" />)}
        </>
      )}
      {compoundList.value}
    </div>
  );
}
