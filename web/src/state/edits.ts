// Changes to a draft that touch more than one cell. Each alters the draft that it is given.
import {
  conversionFactor,
  findUnit,
  isProduct,
  placeOf,
  readFlow,
  sum,
  toMolarFactor,
  type Case,
  type Solution,
} from "#model";
import { solver } from "../work/solver.js";
import { molarMassOf, fractionSum, molarFactors, numberIn } from "./draft-to-case.js";
import {
  blankComponent,
  blankStream,
  type Draft,
  type FeedState,
  type StreamDraft,
} from "./draft.js";

export const written = (value: number): string => String(Number(value.toPrecision(12)));

function flowIn(...cell: Parameters<typeof readFlow>): number | undefined {
  const value = readFlow(...cell)?.value;
  return Number.isNaN(value) ? undefined : value;
}

function unusedName(prefix: string, items: readonly { name: string }[], first = 1): string {
  let n = first;
  while (items.some(({ name }) => name === `${prefix}${n}`)) n++;
  return `${prefix}${n}`;
}

/** Keeps the listed items in that order, and the specs that are still about something. */
function rearrange(draft: Draft, key: "stream" | "component", order: number[]): void {
  const pick = <Item>(items: Item[]): Item[] => order.map((index) => items[index] as Item);
  if (key === "stream") {
    draft.streams = pick(draft.streams);
  } else {
    draft.components = pick(draft.components);
    for (const stream of draft.streams) stream.cells = pick(stream.cells);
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
    return value === undefined ? cell : written(value / total);
  });
}

/** In the draft's unit; unset where a cell is free or holds no number. */
function flowsOf(stream: StreamDraft, { unit, components }: Draft): (number | undefined)[] {
  const total = stream.fractions ? flowIn(stream.total, unit) : 1;
  return components
    .map((component, i) => flowIn(stream.cells[i] ?? "", unit, molarMassOf(component)))
    .map((value) => (value && total !== undefined ? value * total : value));
}

function setFlows(stream: StreamDraft, flows: (number | undefined)[], knownTotal?: number): void {
  const total = knownTotal ?? sum(flows.map((flow) => flow ?? 0));
  const divisor = stream.fractions && total > 0 ? total : 1;
  stream.total = stream.fractions && total > 0 ? written(total) : "";
  stream.cells = stream.cells.map((cell, i) => {
    const flow = flows[i];
    return flow === undefined ? cell : written(flow / divisor);
  });
}

/** A product with free cells keeps the total that was found for it. */
export function setFractions(
  draft: Draft,
  s: number,
  fractions: boolean,
  solution?: Solution,
): void {
  const stream = draft.streams[s];
  if (!stream) return;
  const flows = flowsOf(stream, draft);
  const factors = molarFactors(draft);
  const found = solution?.streams[s]?.flows.map((flow, i) => flow / (factors[i] ?? 1));
  const partly = isProduct(stream.kind) && flows.includes(undefined) && flows.some(Boolean);
  stream.fractions = fractions;
  setFlows(stream, flows, partly && found ? sum(found) : undefined);
}

function scaleFlows(draft: Draft, stream: StreamDraft, factors: readonly number[]): void {
  const total = flowIn(stream.total, draft.unit);
  const uniform = factors.every((factor) => factor === factors[0]);
  if (stream.fractions && uniform) {
    if (total !== undefined) stream.total = written(total * (factors[0] ?? 1));
  } else if (!stream.fractions || total !== undefined) {
    const flows = flowsOf(stream, draft);
    // One empty fraction stands for the rest of the total.
    const rest = (total ?? 0) * Math.max(0, 1 - fractionSum(stream));
    const whole = stream.fractions && flows.filter((flow) => flow === undefined).length === 1;
    setFlows(
      stream,
      flows
        .map((flow, i) => (flow ?? (whole ? rest : NaN)) * (factors[i] ?? 1))
        .map((flow) => (Number.isNaN(flow) ? undefined : flow)),
    );
  }
}

/** Converts the numbers as well, where it can; gives whether it did. */
export function convertUnit(draft: Draft, unit: string): boolean {
  const [from, to] = [findUnit(draft.unit), findUnit(unit)];
  draft.unit = unit;
  if (!from || !to) return false;
  const factors = draft.components.map((component) =>
    conversionFactor(from, to, molarMassOf(component)),
  );
  if (!factors.every(Number.isFinite)) return false;
  const molarRatio =
    (conversionFactor(from, to, 1) * toMolarFactor(to, 1)) / toMolarFactor(from, 1);
  for (const stream of draft.streams) {
    scaleFlows({ ...draft, unit: from.name }, stream, factors);
    const vapor = numberIn(stream.vapor ?? "");
    if (vapor !== undefined) stream.vapor = written(vapor * molarRatio);
  }
  for (const spec of draft.specs.filter(({ measure }) => measure === "flow")) {
    const factor =
      spec.basis === "mass"
        ? conversionFactor(from, to, 1)
        : (factors[spec.component] ?? (from.basis === to.basis ? conversionFactor(from, to) : 1));
    for (const key of ["value", "upper"] as const) {
      const value = numberIn(spec[key]);
      if (value !== undefined) spec[key] = written(value * factor);
    }
  }
  return true;
}

/** Gives a feed new molar flows. Each typed product flow keeps its share of that component. */
export function replaceFeed(draft: Draft, before: Case, s: number, flows: number[]): void {
  const factors = molarFactors(draft);
  const change = solver.changeFeed(before, { name: before.streams[s]?.name ?? "", flows });
  if (change.status !== "ok") return;
  draft.streams.forEach((stream, n) => {
    if (n === s)
      setFlows(
        stream,
        flows.map((flow, i) => flow / (factors[i] ?? 1)),
      );
    else if (isProduct(stream.kind)) scaleFlows(draft, stream, change.productGrowth);
  });
}

export function freeProducts(draft: Draft): void {
  for (const stream of draft.streams.filter(({ kind }) => isProduct(kind))) {
    stream.cells.fill("");
    stream.total = "";
  }
}

/** The light key goes to the top, and the heavy key to the bottom. */
export function setKeys(draft: Draft, keys: readonly number[]): void {
  freeProducts(draft);
  draft.specs = keys.map((component, n) => ({
    stream: n === 0 ? 0 : draft.streams.length - 1,
    component,
    measure: "recovery",
    relation: "at least",
    value: "98%",
    upper: "",
  }));
}

/** Keeps the feed as it is where the new way can say so. `q` is the feed's, if it is known. */
export function setFeedState(stream: StreamDraft, state: FeedState, q = 1): void {
  stream.q = state === "q" ? written(Number(q.toPrecision(5))) : "";
  stream.temperature = state === "temperature" ? "" : undefined;
  const vapor = q >= 0 && q <= 1 ? written(Number((1 - q).toPrecision(5))) : "";
  stream.vaporFraction = state === "vaporFraction" ? vapor : undefined;
  if (state === "q") stream.pressure = undefined;
}
