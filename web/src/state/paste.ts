import { kindOf, sourceOfText, splitBlock, stateOf } from "#formats";
import { isFeed, LIMITS, placeOf, readNumber } from "#model";
import { shownFlows } from "./real-answer.js";
import { MOST, type Draft, type StreamDraft } from "./draft.js";
import { addComponent } from "./edits.js";
import { adoptShown } from "./entries.js";
import { typeFeedState } from "./feed-states.js";
import { openSource } from "./importing.js";
import { notice, tellProblem } from "./notice.js";
import { rename } from "./renaming.js";
import { draft, edit } from "./store.js";

/** The grid's rows and columns that come before the streams and the components, which count from 0. */
export const ROWS = { names: -2, alpha: -1 } as const;
export const COLUMNS = { name: -3, kind: -2, q: -1 } as const;

function putQ(stream: StreamDraft, q: string): void {
  if (isFeed(stream.kind)) typeFeedState(stream, "q", q);
  else stream[placeOf(stream.kind) === "top" ? "condenser" : "q"] = q;
}

function put(next: Draft, row: number, column: number, text: string): void {
  const component = next.components[column];
  const stream = next.streams[row];
  if (component && row === ROWS.names) rename(next, column, text, draft.value.components[column]);
  if (component && row === ROWS.alpha) component.alpha = text;
  if (!stream) return;
  const typedIn = (): StreamDraft => adoptShown(next, row, shownFlows.value[row]);
  if (component) typedIn().cells[column] = text;
  else if (column === COLUMNS.name) stream.name = text;
  else if (column === COLUMNS.kind) stream.kind = kindOf(text) ?? stream.kind;
  else if (column === COLUMNS.q) putQ(stream, String(stateOf(text) ?? text));
  else typedIn().total = text;
}

const widthOf = (block: string[][]): number =>
  block.reduce((widest, cells) => Math.max(widest, cells.length), 0);

/** New components need names or α, or else one stream's flows and no more. */
function growsComponents(block: string[][], row: number, column: number): boolean {
  return (
    row < 0 ||
    (block.length === 1 &&
      column >= 0 &&
      column + widthOf(block) > draft.value.components.length + 1)
  );
}

function fits(block: string[][], row: number, column: number): boolean {
  const { streams, components } = draft.value;
  // Beside the components there is only the total.
  const columns = growsComponents(block, row, column) ? MOST.components : components.length + 1;
  return row + block.length <= streams.length && column + widthOf(block) <= columns;
}

const transposed = (block: string[][]): string[][] =>
  Array.from({ length: Math.min(widthOf(block), LIMITS.tableColumns) }, (_, n) =>
    block.map((cells) => cells[n] ?? ""),
  );

/** Whether a block has the components the other way than it was put. */
function needsTurning(block: string[][], row: number, column: number): boolean {
  const count = draft.value.components.length;
  const listsComponents =
    row === ROWS.names
      ? column >= 0 && block.every(([first = ""]) => first !== "" && !readNumber(first))
      : column === 0 &&
        block.length === count &&
        widthOf(block) !== count &&
        widthOf(block) !== count + 1;
  const better =
    (listsComponents && block.length > 1) || (column >= 0 && !fits(block, row, column));
  return better && fits(transposed(block), row, column);
}

/** `given` has a row for each stream, if it lies as the grid does. */
function pasteBlock(given: string[][], row: number, column: number): void {
  const block = needsTurning(given, row, column) ? transposed(given) : given;
  const width = widthOf(block);
  if (!fits(block, row, column)) {
    tellProblem(
      `The pasted block has ${block.length} rows and ${width} columns, which do not fit from this cell. Add streams or components first, or paste a whole table with its headings.`,
    );
    return;
  }
  edit((next) => {
    while (growsComponents(block, row, column) && next.components.length < column + width)
      addComponent(next);
    for (const [down, cells] of block.entries()) {
      for (const [across, cell] of cells.entries())
        put(next, row + down, column + across, cell.slice(0, LIMITS.nameLength));
    }
  });
  if (block !== given) {
    const lines = ["The pasted block was turned, to lie as the components do."];
    notice.value = { lines, about: draft.value };
  }
}

/** A whole table, case or link replaces the case; a bare block fills the grid from the cell on. */
export function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const target = event.target instanceof HTMLElement ? event.target : undefined;
  if (target?.closest("dialog")) return;
  const typing = target instanceof HTMLInputElement;
  if (text.trim() === "" || (typing && !/[\t\n]/.test(text.trim()))) return;
  event.preventDefault();
  const source = sourceOfText(text);
  const [row, column] = target?.dataset.cell?.split(",").map(Number) ?? [];
  if (row === undefined || column === undefined || text.length > LIMITS.fileBytes) {
    openSource(source, "The pasted text");
    return;
  }
  const block = splitBlock(text);
  // Names with one line of numbers, pasted onto the names, are the components and their α.
  const namesAndAlphas =
    row === ROWS.names &&
    column >= 0 &&
    Math.min(block.length, widthOf(block)) === 2 &&
    [block[1]?.[1], block.at(-1)?.at(-1)].every((cell) => readNumber(cell ?? "")) &&
    [block[0]?.[1], block[1]?.[0]].some((cell) => readNumber(cell ?? ""));
  const asBlock = (): void => {
    pasteBlock(target?.closest(".turned") ? transposed(block) : block, row, column);
  };
  if (namesAndAlphas) asBlock();
  else openSource(source, "The pasted text", asBlock);
}
