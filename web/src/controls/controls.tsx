import type { CSSProperties, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { LIMITS } from "#model";
import { diagnostics } from "../state/notes.js";
import { shownText, type Cell, type Scale } from "../state/cell.js";
import type { Draft } from "../state/draft.js";
import type { Note } from "../state/hints.js";
import { openPanel } from "../state/mixture-panel.js";
import { edit, endGesture } from "../state/store.js";

export interface ChoiceProps<Value> {
  label: string;
  value: Value;
  /** Each with its label, unless it is its own. */
  options: readonly (readonly [Value, string] | (Value & string))[];
  /** A key picks each option that it steps over. */
  onPick: (value: Value, byKey: boolean) => void;
  cell?: string;
}

export function Choice<Value>({
  label,
  value,
  options,
  onPick,
  cell,
}: ChoiceProps<Value>): JSX.Element {
  const pairs = options.map((one) => (typeof one === "string" ? ([one, one] as const) : one));
  const texts = pairs.map(([, text]) => text);
  // Preact passes over the same elements, and most of the editor's are options.
  const listed = useMemo(
    () => texts.map((text, n) => <option value={n}>{text}</option>),
    [JSON.stringify(texts)],
  );
  const keyIsDown = useRef(false);
  const release = (): boolean => (keyIsDown.current = false);
  return (
    <select
      aria-label={label}
      data-cell={cell}
      value={pairs.findIndex(([option]) => option === value)}
      onChange={({ currentTarget }) => {
        const picked = pairs[currentTarget.selectedIndex];
        if (picked) onPick(picked[0], keyIsDown.current);
      }}
      onKeyDown={() => (keyIsDown.current = true)}
      onKeyUp={release}
      onPointerDown={release}
      onBlur={release}
    >
      {listed}
    </select>
  );
}

const messageId = (path = ""): string => `message-${path}`;

/** Only those `atCells` describe their cell, since an id may stand but once. */
export function Messages({ of, atCells }: { of: readonly Note[]; atCells?: boolean }): JSX.Element {
  const isFirst = (n: number): boolean => of.findIndex(({ path }) => path === of[n]?.path) === n;
  return (
    <>
      {of.map(({ severity, message, path, fix, place }, n) => (
        <p
          class={`message ${severity}`}
          id={atCells && path && isFirst(n) ? messageId(path) : undefined}
        >
          <b>{severity === "error" ? "Error" : "Note"}:</b> {message} {fix && <Action {...fix} />}
          {place && (
            <button
              onClick={() => {
                openPanel(place.panel);
              }}
            >
              {place.label}
            </button>
          )}
        </p>
      ))}
    </>
  );
}

export function diagnosticsUnder(path: string): Note[] {
  return diagnostics.value.filter((diagnostic) =>
    `${diagnostic.path ?? ""}.`.startsWith(`${path}.`),
  );
}

/** Lets the style sheet make a field as wide as its text. */
export const sizedFor = (text: string, standIn = ""): CSSProperties => ({
  "--letters": (text || standIn).length,
});

/** A phone's number pad has no minus sign, which only these cells need. */
const SIGNED =
  /^pairs|\.(q|vapor|duty|\w*[tT]emperature|boilingPoint|acentricFactor|antoine|supply|return)$/;

interface FieldProps {
  label: string;
  /** As in a diagnostic. */
  path: string;
  value?: Cell;
  /** For a cell with a unit. */
  scale?: Scale;
  set: (next: Draft, text: string) => void;
  /** What stands in while it is empty. */
  found?: string;
  /** Its row and column in the grid, for pasting and the arrow keys. */
  cell?: string;
  words?: boolean;
  list?: string;
  onFocus?: () => void;
  /** In place of the column's. */
  notes?: readonly Note[];
}

/** One cell of the draft. */
export function Field({
  label,
  path,
  value: held,
  scale,
  set,
  found,
  cell,
  words,
  list,
  onFocus,
  notes = diagnostics.value,
}: FieldProps): JSX.Element {
  const value = shownText(held, scale);
  const fault = notes.find((diagnostic) => diagnostic.path === path);
  return (
    <input
      type="text"
      class={`${words ? "words" : "number"} ${fault?.severity ?? ""}`}
      aria-label={label}
      aria-invalid={fault?.severity === "error"}
      aria-describedby={fault && messageId(path)}
      data-cell={cell}
      style={sizedFor(value, found)}
      value={value}
      placeholder={found}
      list={list}
      maxLength={LIMITS.nameLength}
      inputMode={words || SIGNED.test(path) ? "text" : "decimal"}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      onInput={({ currentTarget }) => {
        edit((next) => {
          set(next, currentTarget.value);
        }, label + path);
      }}
      onFocus={onFocus}
      onBlur={endGesture}
    />
  );
}

interface ActionProps {
  label: string;
  /** A sign to show in place of the label. */
  icon?: string;
  /** Shorter words to show, as a link. */
  brief?: string;
  disabled?: boolean;
  change: (next: Draft) => void;
  /** The grid cell that has the focus afterward. */
  thenFocus?: [row: number, column: number];
}

/** A button that edits the draft. */
export function Action({
  label,
  icon,
  brief,
  disabled,
  change,
  thenFocus,
}: ActionProps): JSX.Element {
  const onClick = (): void => {
    edit(change);
    // Preact has redrawn by the time this runs.
    if (thenFocus) setTimeout(() => focusCell(...thenFocus));
  };
  return (
    <button
      class={icon ? "icon" : brief && "link"}
      aria-label={(icon ?? brief) && label}
      title={icon && label}
      disabled={disabled}
      onClick={onClick}
    >
      {icon ?? brief ?? label}
    </button>
  );
}

/** Gives whether there is such a cell. */
export function focusCell(row: number, column: number): boolean {
  const target = document.querySelector<HTMLElement>(`[data-cell="${row},${column}"]`);
  target?.focus();
  if (target instanceof HTMLInputElement) target.select();
  return target !== null;
}
