import type { JSX } from "preact";
import { splitQuantity } from "#model";
import { sizedFor } from "../controls/controls.js";
import { shownText, type Cell, type Scale } from "../state/cell.js";
import { typedFor } from "../state/existing-column.js";
import { molarScale } from "../state/scales.js";
import { convertedSpacing, type ShellKey } from "../state/sheet.js";
import { draft } from "../state/store.js";
import { setView, shown, type View } from "../state/view.js";

type TextKey =
  | "trace"
  | "trays"
  | "stages"
  | "from"
  | "to"
  | "efficiency"
  | "spacing"
  | "flooding"
  | "ratedReflux"
  | ShellKey;

type Props = {
  label: string;
  valid?: boolean;
  preset?: string;
  unit?: string;
  /** With one, a number keeps the unit that it is typed in, whatever is shown later. */
  scale?: Scale;
  /** What it holds is not for the present input. */
  blank?: boolean;
  /** Other settings that typing here fixes. */
  withIt?: Partial<View>;
} & ({ name: TextKey; stream?: undefined } | { name: "streamTrays" | "totals"; stream: string });

function textOf(cell: Cell, scale?: Scale): string {
  const isAsTyped = typeof cell === "object" && cell.unit === scale?.unit;
  return shownText(isAsTyped ? cell.amount : cell, scale ?? molarScale(draft.value));
}

/** A typed value of the view, or of one stream in it. */
export function Setting(props: Props): JSX.Element {
  const { label, valid = true, scale, unit = scale?.unit, name, stream } = props;
  const cell = stream === undefined ? shown(name) : typedFor(name, stream);
  const converted = name === "spacing" ? convertedSpacing.value : undefined;
  const text = props.blank || cell === "" ? "" : (converted ?? textOf(cell, scale));
  const preset = converted ?? props.preset;
  const set = (amount: string): void => {
    const isBare = scale && amount !== "" && !splitQuantity(amount).unit;
    const typed = isBare ? { amount, unit: scale.unit } : amount;
    setView({
      ...props.withIt,
      ...(name === "spacing" && { spacingUnit: undefined }),
      [name]: stream === undefined ? typed : [...new Map(shown(name)).set(stream, typed)],
    });
  };
  return (
    <span class="row">
      <label class="row">
        {label}
        <input
          class="number"
          aria-invalid={!valid}
          autocomplete="off"
          maxLength={200}
          style={sizedFor(text, preset)}
          value={text}
          placeholder={preset}
          onInput={({ currentTarget }) => {
            set(currentTarget.value);
          }}
        />
      </label>
      {unit}
    </span>
  );
}

export function NeedsNumber(): JSX.Element {
  return (
    <p class="message error">
      <b>Error:</b> Enter a number in the marked field.
    </p>
  );
}
