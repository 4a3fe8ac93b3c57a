import type { JSX } from "preact";
import { sizedFor } from "../controls/controls.js";
import { typedFor } from "../state/existing-column.js";
import { setView, shown } from "../state/view.js";

type TextKey = "trace" | "trays" | "stages" | "from" | "to" | "efficiency" | "spacing" | "flooding";

type Props = { label: string; valid?: boolean; preset?: string; unit?: string } & (
  { name: TextKey; stream?: undefined } | { name: "streamTrays" | "totals"; stream: string }
);

/** A typed value of the view, or of one stream in it. */
export function Setting(props: Props): JSX.Element {
  const { label, valid = true, preset, unit, name, stream } = props;
  const text = stream === undefined ? shown(name) : typedFor(name, stream);
  const set = (typed: string): void => {
    setView({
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
