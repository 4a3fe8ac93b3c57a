import type { ComponentChildren, JSX } from "preact";
import { highlight } from "../state/view.js";

/** The first names the row. */
type Cells = ComponentChildren[];

interface Props {
  caption: string;
  headings: readonly string[];
  rows: readonly (Cells | { cells: Cells; part?: string; strong?: boolean })[];
}

/** A browser would break n-butane at its hyphen. */
function WholeWords({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text
        .split(/( )/)
        .map((word) => (word.includes("-") ? <span class="unbroken">{word}</span> : word))}
    </>
  );
}

export function FigureTable({ caption, headings, rows }: Props): JSX.Element {
  const full = rows.map((row) => (Array.isArray(row) ? { cells: row } : row));
  return (
    <div class="scroll" tabIndex={0} role="group" aria-label={caption}>
      <table class="figures">
        <caption>{caption}</caption>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th scope="col">
                <WholeWords text={heading} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {full.map(({ cells: [name, ...cells], part, strong }) => (
            <tr
              data-part={part}
              class={`${strong ? "strong" : ""} ${part && part === highlight.value ? "lit" : ""}`}
            >
              <th scope="row">{name}</th>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
