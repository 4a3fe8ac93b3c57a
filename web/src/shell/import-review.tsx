// Shows a table as it was understood, before it replaces the case.
import type { JSX } from "preact";
import { fateOf, summaryOf, type TableAccount } from "#formats";
import { worthTelling } from "#model";
import { Messages } from "../controls/controls.js";
import { Dialog } from "../controls/dialog.js";
import { FigureTable } from "../controls/figure-table.js";
import { applyImport, pendingImport, retype } from "../state/importing.js";
import {
  AmountChoices,
  Corrections,
  NameChoices,
  StreamChoices,
  TableChoice,
} from "./import-choices.js";

/** With the streams across, since a column has fewer of them than components. */
function Understood({ read }: { read: Parameters<typeof summaryOf>[0] }): JSX.Element {
  const { caption, header, rows } = summaryOf(read);
  const [headings = [], ...turned] = header.map((label, n) => [
    label,
    ...rows.map((cells) => cells[n] ?? ""),
  ]);
  return <FigureTable caption={caption} headings={headings} rows={turned} />;
}

function LineList({ lines }: Pick<TableAccount, "lines">): JSX.Element {
  const passed = lines.filter(({ used }) => !used);
  const first = passed.slice(0, 4).map(({ label }) => label.slice(0, 30));
  return (
    <details>
      <summary>
        Every line: {lines.length - passed.length} read, {passed.length} passed over
        {passed.length > 0 && (
          <span class="muted">
            {" "}
            ({first.join(", ")}
            {passed.length > first.length && ", …"})
          </span>
        )}
      </summary>
      <ul class="lines">
        {lines.map((line) => (
          <li class={line.used ? undefined : "muted"}>
            <b>{line.label}</b> ({line.address}) is {fateOf(line)}{" "}
            <button
              class="link"
              aria-label={`Retype cell ${line.address}`}
              onClick={() => {
                retype(line.address, line.label);
              }}
            >
              retype
            </button>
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
          <TableChoice {...shared} />
          {read.status === "ok" && <Understood read={read} />}
          <div role={read.status === "ok" ? "status" : "alert"}>
            <Messages
              of={worthTelling(read.diagnostics, read.status === "ok" ? read.column : undefined)}
            />
          </div>
          <Corrections {...shared} />
          <div class="choices">
            {account.streams.length > 0 && <StreamChoices {...shared} />}
            <NameChoices {...shared} />
            {account.lines.length > 0 && <AmountChoices {...shared} />}
          </div>
          {account.lines.length > 0 && <LineList lines={account.lines} />}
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
