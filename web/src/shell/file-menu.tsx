import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { tableRows, writeCaseJson, writeCsv, writeXlsx } from "#formats";
import type { Case } from "#model";
import { download } from "../controls/download.js";
import { awaited, currentCase, freshAnswer } from "../state/answer.js";
import { openFile } from "../state/importing.js";
import { openWork } from "../state/navigation.js";
import { realColumn } from "../state/real-answer.js";
import { forgetWork, nameOfWork, recentWork } from "../state/recent.js";

const rowsOf = (column: Case): ReturnType<typeof tableRows> =>
  tableRows(column, freshAnswer.value?.solution, realColumn.result.value);

const FORMATS: { label: string; ending: string; write: (column: Case) => Blob | Promise<Blob> }[] =
  [
    {
      label: "Save the case as JSON",
      ending: ".json",
      write: (column) => new Blob([writeCaseJson(column)], { type: "application/json" }),
    },
    {
      label: "Export the table as CSV",
      ending: ".csv",
      write: (column) => new Blob([writeCsv(rowsOf(column))], { type: "text/csv" }),
    },
    {
      label: "Export the table as xlsx",
      ending: ".xlsx",
      write: (column) => writeXlsx(rowsOf(column)),
    },
  ];

export function FileMenu({ close }: { close: () => void }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const column = currentCase.value;
  const recent = recentWork();
  const then = (action: () => unknown) => (): void => {
    close();
    action();
  };
  return (
    <div class="menu">
      <button onClick={() => picker.current?.click()}>Open a case or stream table…</button>
      <input
        ref={picker}
        type="file"
        hidden
        accept=".json,.csv,.tsv,.txt,.xlsx"
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) void openFile(file);
          close();
        }}
      />
      <p class="muted">
        JSON, CSV, TSV or xlsx. You can also drop a file on the page, or paste from a spreadsheet.
      </p>
      {FORMATS.map(({ label, ending, write }) => (
        <button
          disabled={!column}
          onClick={then(async () => {
            if (column) download(ending, await write(column));
          })}
        >
          {label}
        </button>
      ))}
      {!column && (
        <p class="muted">
          {awaited.value ? "Wait for α" : "Correct the marked cells"} to save. The link keeps the
          cells as they are.
        </p>
      )}
      <button
        onClick={then(() => {
          print();
        })}
      >
        Print a report
      </button>
      {recent.length > 0 && (
        <>
          <h3>Edited lately, and kept in this browser</h3>
          {recent.map((work) => (
            <button
              class="link"
              onClick={then(() => {
                openWork(work);
              })}
            >
              {nameOfWork(work)}
            </button>
          ))}
          <button onClick={then(forgetWork)}>Forget these</button>
        </>
      )}
    </div>
  );
}
