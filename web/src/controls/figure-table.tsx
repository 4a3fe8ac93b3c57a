import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { forFingers, printing } from "../state/display.js";
import { highlight } from "../state/view.js";
import { useRoom } from "./measure.js";

/** Beside the column that names the rows, on A4 or US Letter. */
const MOST_ON_PAPER = 9;

/** The first names the row. */
type Cells = ComponentChildren[];

interface Props {
  caption: string;
  headings: readonly string[];
  rows: readonly (Cells | { cells: Cells; part?: string; strong?: boolean })[];
}

const lengthOf = (cell: ComponentChildren): number => (typeof cell === "string" ? cell.length : 0);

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

/** `shown` are the places of its columns among the headings. */
function Band({ caption, headings, rows, shown }: Props & { shown: number[] }): JSX.Element {
  const full = rows.map((row) => (Array.isArray(row) ? { cells: row } : row));
  return (
    <table class="figures">
      <caption>{caption}</caption>
      <thead>
        <tr>
          {[0, ...shown].map((c) => (
            <th scope="col">
              <WholeWords text={headings[c] ?? ""} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {full.map(({ cells, part, strong }) => (
          <tr
            data-part={part}
            class={`${strong ? "strong" : ""} ${part && part === highlight.value ? "lit" : ""}`}
          >
            <th scope="row">{cells[0]}</th>
            {shown.map((c) => (
              <td>{cells[c]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** How many columns each band has, for these widths. The first column is in every band. */
function countsToFit([first = 0, ...widths]: number[], room: number): number[] {
  const counts: number[] = [];
  let used = Infinity;
  for (const width of widths) {
    const fits = used + width <= room;
    counts.push(fits ? (counts.pop() ?? 0) + 1 : 1);
    used = (fits ? used : first) + width;
  }
  return counts;
}

/** The columns are measured again when this changes. */
function shapeOf({ headings, rows }: Props, width: number): string {
  const lengths = headings.map((_, c) =>
    Math.max(0, ...rows.map((row) => lengthOf((Array.isArray(row) ? row : row.cells)[c]))),
  );
  return JSON.stringify([width, headings, lengths]);
}

/** On paper and on a phone, the columns that do not fit go on in a band below. */
export function FigureTable(table: Props): JSX.Element {
  const { caption, headings } = table;
  const [box, { width }] = useRoom();
  const [fitted, setFitted] = useState<{ shape: string; counts: number[] }>();
  const columns = headings.length - 1;
  const shape = forFingers.value && !printing.value ? shapeOf(table, width) : undefined;
  useLayoutEffect(() => {
    if (!shape || fitted?.shape === shape || width === 0) return;
    const cells = box.current?.querySelectorAll("thead th") ?? [];
    const widths = Array.from(cells, (cell) => cell.getBoundingClientRect().width);
    setFitted({ shape, counts: countsToFit(widths, width + 0.5) });
  });

  const bands = Math.ceil(columns / MOST_ON_PAPER);
  const counts = printing.value
    ? Array<number>(bands).fill(Math.ceil(columns / bands))
    : shape && fitted?.shape === shape
      ? fitted.counts
      : [columns];
  const places = Array.from({ length: columns }, (_, c) => c + 1);
  return (
    <div class="scroll" ref={box} tabIndex={0} role="group" aria-label={caption}>
      {counts.map((count, n) => (
        <Band
          {...table}
          caption={n > 0 ? `${caption} (continued)` : caption}
          shown={places.splice(0, count)}
        />
      ))}
    </div>
  );
}
