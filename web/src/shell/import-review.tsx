// Shows a table as it was understood, before it replaces the case.
import type { JSX } from "preact";
import { summaryOf, type TableAccount } from "#formats";
import type { CompoundCase } from "#model";
import { Messages } from "../controls/controls.js";
import { Dialog } from "../controls/dialog.js";
import { FigureTable } from "../controls/figure-table.js";
import { applyImport, pendingImport } from "../state/importing.js";
import { AmountChoices, Correction, NameChoices, StreamChoices } from "./import-choices.js";

/** With the streams across, since a column has fewer of them than components. */
function Understood({ column }: { column: CompoundCase }): JSX.Element {
  const { caption, header, rows } = summaryOf(column);
  const [headings = [], ...turned] = header.map((label, n) => [
    label,
    ...rows.map((cells) => cells[n] ?? ""),
  ]);
  return <FigureTable caption={caption} headings={headings} rows={turned} />;
}

function LineList({ lines }: Pick<TableAccount, "lines">): JSX.Element {
  const read = lines.filter(({ used }) => used).length;
  return (
    <details>
      <summary>
        Every line: {read} read, {lines.length - read} passed over
      </summary>
      <ul class="lines">
        {lines.map(({ address, label, used, note }) => (
          <li class={used ? undefined : "muted"}>
            <b>{label}</b> ({address}) is {used ? `read as ${note}` : `passed over: ${note}`}
          </li>
        ))}
      </ul>
    </details>
  );
}

export function ImportReview(): JSX.Element | null {
  if (!pendingImport.value) return null;
  const { read, choices } = pendingImport.value;
  const { account = { sheets: [], streams: [], names: [], lines: [] } } = read;
  const shared = { account, choices };
  return (
    <Dialog title="Check the table" onClose={() => (pendingImport.value = undefined)}>
      {(close) => (
        <div class="review">
          {read.status === "ok" && <Understood column={read.column} />}
          <div role={read.status === "ok" ? "status" : "alert"}>
            <Messages of={read.diagnostics} />
          </div>
          <Correction {...shared} />
          <div class="choices">
            {account.streams.length > 0 && <StreamChoices {...shared} />}
            <NameChoices {...shared} />
            <AmountChoices {...shared} />
          </div>
          <LineList lines={account.lines} />
          <div class="row verdict">
            <button class="primary" disabled={read.status !== "ok"} onClick={applyImport}>
              Use this column
            </button>
            <button onClick={close}>Keep the present case</button>
          </div>
        </div>
      )}
    </Dialog>
  );
}
