// Changes to a draft that touch more than one cell. Each alters the draft that it is given.
import { isProduct, placeOf, type Case } from "#model";
import { solver } from "../work/solver.js";
import { carried, isEmpty, numberIn, shownText, workedOut } from "./cell.js";
import {
  blankComponent,
  blankStream,
  type Draft,
  type SpecDraft,
  type StreamDraft,
} from "./draft.js";
import { entryOf, modeOf } from "./entries.js";
import { basisOf, fractionSum, specScale, wholeFractions } from "./scales.js";

export const written = (value: number): string => String(Number(value.toPrecision(12)));

function unusedName(prefix: string, items: readonly { name: string }[], first = 1): string {
  let n = first;
  while (items.some(({ name }) => name === `${prefix}${n}`)) n++;
  return `${prefix}${n}`;
}

/** Keeps the listed items in that order, and the specs and pairs that are still about something. */
function rearrange(draft: Draft, key: "stream" | "component", order: number[]): void {
  const pick = <Item>(items: Item[]): Item[] => order.map((index) => items[index] as Item);
  if (key === "stream") {
    draft.streams = pick(draft.streams);
  } else {
    draft.components = pick(draft.components);
    for (const stream of draft.streams) stream.cells = pick(stream.cells);
    draft.pairs &&= draft.pairs.filter(({ between }) => between.every((i) => order.includes(i)));
    for (const pair of draft.pairs ?? [])
      pair.between = [order.indexOf(pair.between[0]), order.indexOf(pair.between[1])];
  }
  draft.specs = draft.specs
    .filter((spec) => spec[key] < 0 || order.includes(spec[key]))
    .map((spec) => ({ ...spec, [key]: order.indexOf(spec[key]) }));
}

const indices = (draft: Draft, key: "stream" | "component"): number[] => [
  ...draft[`${key}s`].keys(),
];

export function move(draft: Draft, key: "stream" | "component", from: number, to: number): void {
  rearrange(draft, key, indices(draft, key).toSpliced(from, 1).toSpliced(to, 0, from));
}

export function remove(draft: Draft, key: "stream" | "component", index: number): void {
  rearrange(draft, key, indices(draft, key).toSpliced(index, 1));
}

export function addComponent(
  draft: Draft,
  name = unusedName("Component ", draft.components, draft.components.length + 1),
): void {
  draft.components.push(blankComponent(name));
  for (const stream of draft.streams) stream.cells.push("");
}

const NAME_PREFIXES = { feed: "F", sidedraw: "W", exchanger: "Q" };

export function addStream(draft: Draft, kind: keyof typeof NAME_PREFIXES): void {
  const last = draft.streams.length;
  const name = unusedName(NAME_PREFIXES[kind], draft.streams);
  draft.streams.push(blankStream(name, kind, draft.components.length));
  if (placeOf(draft.streams[last - 1]?.kind) === "bottom") move(draft, "stream", last, last - 1);
}

/** Puts the named feeds, in this order, in the places that they have now. */
export function orderFeeds(draft: Draft, names: readonly string[]): void {
  const queue = names.map((name) => draft.streams.findIndex((stream) => stream.name === name));
  const order = draft.streams.map(({ name }, s) =>
    names.includes(name) ? (queue.shift() ?? s) : s,
  );
  rearrange(draft, "stream", order);
}

export function normalize(stream: StreamDraft): void {
  const total = fractionSum(stream);
  stream.cells = stream.cells.map((cell) => {
    const value = numberIn(cell);
    return value === undefined ? cell : workedOut(value / total);
  });
}

/** Gives a feed new molar flows. Each typed product flow keeps its share of that component. */
export function replaceFeed(draft: Draft, before: Case, s: number, flows: number[]): void {
  const change = solver.changeFeed(before, { name: before.streams[s]?.name ?? "", flows });
  if (change.status !== "ok") return;
  draft.streams.forEach((stream, n) => {
    // Fractions that leave some flow free are specs, which stay.
    const areSpecs = stream.fractions && (isEmpty(stream.total) || !wholeFractions(stream));
    const grown = before.streams[n]?.flows?.map((flow, i) =>
      flow === null ? undefined : flow * (change.productGrowth[i] ?? 1),
    );
    const molar = n === s ? flows : isProduct(stream.kind) && !areSpecs && grown;
    if (molar) Object.assign(stream, entryOf(draft, modeOf(draft, stream), molar));
  });
}

/** A component's flow is the same on another basis. Under other words, a limit keeps the number it showed. */
export function reword(draft: Draft, n: number, change: Partial<SpecDraft>): void {
  const spec = draft.specs[n] as SpecDraft;
  const before = specScale(draft, spec);
  const isSameFlow = "basis" in change && spec.component >= 0;
  Object.assign(spec, change);
  if (!before || !("basis" in change || "component" in change)) return;
  if ("component" in change && basisOf(before.unit) === "mass") spec.basis = "mass";
  const after = specScale(draft, spec) ?? before;
  for (const key of ["value", "upper"] as const) {
    const cell = spec[key];
    spec[key] = isSameFlow ? carried(cell, before.unit, after.unit) : shownText(cell, before);
  }
}

export function freeProducts(draft: Draft, streams = draft.streams): void {
  for (const stream of streams.filter(({ kind }) => isProduct(kind))) {
    stream.cells.fill("");
    stream.total = "";
  }
}
