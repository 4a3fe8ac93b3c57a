import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { tableRows, writeCaseJson } from "#formats";
import type { Case } from "#model";
import { download, downloadTable, TABLE_FORMATS } from "../controls/download.js";
import { pageParts } from "../state/address.js";
import { awaited, freshAnswer } from "../state/answer.js";
import { openFile } from "../state/importing.js";
import { openWork } from "../state/navigation.js";
import { savedCase, typedPrices } from "../state/prices.js";
import { realColumn } from "../state/real-answer.js";
import { forgetWork, nameOfWork, recentWork } from "../state/recent.js";

function saveCase(column: Case): void {
  download(
    ".json",
    new Blob([writeCaseJson(column, pageParts.value)], { type: "application/json" }),
  );
}

const rowsOf = (column: Case): ReturnType<typeof tableRows> =>
  tableRows(column, freshAnswer.value?.solution, realColumn.result.value);

export function FileMenu({ close }: { close: () => void }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const column = savedCase.value;
  const recent = recentWork();
  const then = (action: () => unknown) => (): void => {
    close();
    action();
  };
  const saver = (label: string, save: (saved: Case) => unknown): JSX.Element => (
    <button disabled={!column} onClick={then(() => column && save(column))}>
      {label}
    </button>
  );
  return (
    <div class="menu">
      <button onClick={() => picker.current?.click()}>Open a case or stream table…</button>
      <input
        ref={picker}
        type="file"
        hidden
        accept=".json,.csv,.tsv,.txt,.xlsx,.xls"
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) void openFile(file);
          close();
        }}
      />
      <p class="muted">
        JSON, CSV, TSV or xlsx. You can also drop a file on the page, or paste from a spreadsheet.
      </p>
      {saver("Save the case as JSON", saveCase)}
      {TABLE_FORMATS.map((format) =>
        saver(`Export the table as ${format}`, (saved) => downloadTable("", format, rowsOf(saved))),
      )}
      {!column && (
        <p class="muted">
          {!typedPrices.value.isWhole
            ? "Correct the prices, under Design,"
            : awaited.value
              ? "Wait for α"
              : "Correct the marked cells"}{" "}
          to save. The link keeps the cells as they are.
        </p>
      )}
      <button onClick={then(print)}>Print a report</button>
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
              {nameOfWork(work, recent)}
            </button>
          ))}
          <button onClick={then(forgetWork)}>Forget these</button>
        </>
      )}
    </div>
  );
}
