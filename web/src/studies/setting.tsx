import type { JSX } from "preact";
import { sizedFor } from "../controls/controls.js";
import { typedFor } from "../state/existing-column.js";
import { setView, shown } from "../state/view.js";

interface Props {
  label: string;
  valid?: boolean;
  preset?: string;
  unit?: string;
}

function TypedValue({
  label,
  valid = true,
  preset,
  unit,
  text,
  set,
}: Props & { text: string; set: (text: string) => void }): JSX.Element {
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

/** A typed value of the view. */
export function Setting({
  name,
  ...rest
}: Props & {
  name: "trace" | "trays" | "stages" | "from" | "to" | "efficiency" | "spacing" | "flooding";
}): JSX.Element {
  return (
    <TypedValue
      {...rest}
      text={shown(name)}
      set={(text) => {
        setView({ [name]: text });
      }}
    />
  );
}

export function StreamSetting({
  name,
  stream,
  ...rest
}: Props & { name: "streamTrays" | "totals"; stream: string }): JSX.Element {
  return (
    <TypedValue
      {...rest}
      text={typedFor(name, stream)}
      set={(text) => {
        setView({ [name]: [...new Map(shown(name)).set(stream, text)] });
      }}
    />
  );
}

export function NeedsNumber(): JSX.Element {
  return (
    <p class="message error">
      <b>Error:</b> Enter a number in the marked field.
    </p>
  );
}
