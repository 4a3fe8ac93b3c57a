import type { ComponentChildren, JSX } from "preact";

/** A field under its visible name. The field has a fuller one for screen readers. */
export function Labeled(props: { name: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="labeled">
      <span class="muted small" aria-hidden>
        {props.name}
      </span>
      <span class="row">{props.children}</span>
    </div>
  );
}

interface TableBoxProps {
  label: string;
  value: string;
  example: string;
  onType: (text: string) => void;
  onLeave?: () => void;
}

/** For a small table that is pasted or typed. */
export function TableBox({ label, value, example, onType, onLeave }: TableBoxProps): JSX.Element {
  return (
    <textarea
      aria-label={label}
      rows={7}
      value={value}
      placeholder={example}
      spellcheck={false}
      onInput={({ currentTarget }) => {
        onType(currentTarget.value);
      }}
      onBlur={onLeave}
    />
  );
}
