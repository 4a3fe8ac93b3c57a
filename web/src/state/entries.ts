// A stream's cells as flows or as fractions. Another way of entry changes only what is shown, until
// something is typed that way.
import { isFeed, sum } from "#model";
import { isEmpty, shownText, workedOut } from "./cell.js";
import { readDraft } from "./draft-to-case.js";
import type { Draft, EntryMode, StreamDraft } from "./draft.js";
import { basisOf, flowUnitOf, fractionBasisOf, molarFactors, molarMassOf } from "./scales.js";

type Entry = Pick<StreamDraft, "fractions" | "basis" | "cells" | "total">;

export const modeOf = (draft: Draft, stream: StreamDraft): EntryMode =>
  stream.fractions ? fractionBasisOf(draft, stream) : "flows";

function modeMarks(draft: Draft, mode: EntryMode): Pick<Entry, "fractions" | "basis"> {
  const follows = mode === "flows" || mode === basisOf(flowUnitOf(draft));
  return { fractions: mode !== "flows", basis: follows ? undefined : mode };
}

/** What one mole of each component counts for. */
export function weightsOf(draft: Draft, mode: EntryMode): number[] {
  if (mode === "flows") return molarFactors(draft).map((factor) => 1 / factor);
  return draft.components.map((one) => (mode === "mass" ? (molarMassOf(one) ?? NaN) : 1));
}

/**
 * The cells for these molar flows, which stay empty where a flow is unset. Fractions are of `all`.
 * Unset where a molar mass is lacking.
 */
export function entryOf(
  draft: Draft,
  mode: EntryMode,
  molar: (number | undefined)[],
  all = molar,
): Entry | undefined {
  const weighed = (flows: typeof molar, by: EntryMode): typeof molar => {
    const weights = weightsOf(draft, by);
    return flows.map((flow, i) => flow && flow * (weights[i] ?? NaN));
  };
  const totalBy = (by: EntryMode): number => sum(weighed(all, by).map((part) => part ?? 0));
  const [whole, total] = mode === "flows" ? [1, 0] : [totalBy(mode), totalBy("flows")];
  const cells = weighed(molar, mode).map((part) => part && part / whole);
  if ([total, ...cells].some(Number.isNaN)) return undefined;
  return {
    ...modeMarks(draft, mode),
    cells: cells.map((part) => (part === undefined ? "" : workedOut(part))),
    total: total > 0 ? workedOut(total) : "",
  };
}

/** Molar, and `null` where free. Unset if the stream's cells are empty or at fault. */
function typedFlows(draft: Draft, s: number): (number | null)[] | undefined {
  const { column, diagnostics } = readDraft(draft);
  const own = new RegExp(`^streams\\.${s}\\.(flows|total)`);
  const atFault = diagnostics.some(
    ({ severity, path = "" }) => severity === "error" && own.test(path),
  );
  const { cells = [], total = "", fractions } = draft.streams[s] ?? {};
  const isBlank = [...cells, fractions ? total : ""].every(
    (cell) => !/[1-9]/.test(shownText(cell)),
  );
  return atFault || isBlank ? undefined : column.streams[s]?.flows;
}

/** Unset while that needs a molar mass or free flows that are not known. */
function converted(draft: Draft, s: number, mode: EntryMode, found?: number[]): Entry | undefined {
  const [stream, given] = [draft.streams[s], typedFlows(draft, s)];
  if (!stream || !given) return undefined;
  const all = given.map((flow, i) => flow ?? found?.[i] ?? NaN);
  const molar = all.map((flow, i) => {
    const isLeftOut = isEmpty(stream.cells[i]) && (isFeed(stream.kind) || given[i] === null);
    return isLeftOut ? undefined : flow;
  });
  if (molar.some(Number.isNaN)) return undefined;
  const entry = entryOf(draft, mode, molar, all);
  const hadNoTotal = stream.fractions && isEmpty(stream.total);
  return entry && { ...entry, total: hadNoTotal ? "" : entry.total };
}

/** The stream as its cells show it. `found` has its molar flows, once the free ones are known. */
export function asShown(draft: Draft, s: number, found?: number[]): StreamDraft {
  const stream = draft.streams[s] as StreamDraft;
  const entry = stream.shownAs && converted(draft, s, stream.shownAs, found);
  return entry ? { ...stream, ...entry } : stream;
}

/** Before a cell is typed in, what the stream shows becomes what it holds. */
export function adoptShown(draft: Draft, s: number, found?: number[]): StreamDraft {
  const shown = asShown(draft, s, found);
  return Object.assign(draft.streams[s] as StreamDraft, shown, { shownAs: undefined });
}

/** Takes the numbers as meant that way, which changes the case. */
export function readEntryAs(draft: Draft, s: number, mode: EntryMode): void {
  Object.assign(draft.streams[s] as StreamDraft, modeMarks(draft, mode), { shownAs: undefined });
}

/** Numbers that make no stream as they are, such as percentages among flows, are read that way. */
export function showEntryAs(draft: Draft, s: number, mode: EntryMode): void {
  const stream = draft.streams[s] as StreamDraft;
  if (mode !== modeOf(draft, stream) && typedFlows(draft, s)) stream.shownAs = mode;
  else readEntryAs(draft, s, mode);
}
