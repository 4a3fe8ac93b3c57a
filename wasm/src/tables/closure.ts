// Checks that a table's flows make a column, so that the review can tell before the case is opened.
import { formatNumber, sum } from "../base/numbers.js";
import { toMolarFactor, type FlowUnit } from "../base/units.js";
import type { Stream } from "../model/case.js";
import { quoted } from "../model/diagnostics.js";
import { hasConstants } from "../model/own-data.js";
import type { Solver } from "../model/solver.js";
import { isFeed, isProduct, placeOf } from "../model/stream-kinds.js";
import type { Account } from "./account.js";
import { given } from "./basis.js";
import type { ComponentEntry, StreamEntry } from "./entries.js";
import { MISS, MOST_ROUNDING } from "./flowsheet.js";
import type { Flows } from "./molar-flows.js";
import { TableError } from "./sheet.js";

/** How far each of a stream's molar flows may be off, by the last digit that the table prints. */
export function roundingOf(stream: StreamEntry, flows: Flows): number {
  const total = sum(flows.map((flow) => flow ?? 0));
  return given(stream) > 0 ? (0.5 * stream.lastDigit * total) / given(stream) : 0;
}

interface Column {
  components: ComponentEntry[];
  streams: StreamEntry[];
  /** By stream. Those that miss only by their rounding are changed. */
  flows: Flows[];
  unit?: FlowUnit;
}

export function closeBalances(
  { components, streams, flows, unit }: Column,
  account: Account,
): void {
  const of = (wanted: typeof isFeed): Flows[] => flows.filter((_, s) => wanted(streams[s]?.kind));
  const [feeds, products] = [of(isFeed), of(isProduct)];
  const hasEnds = ["top", "bottom"].every((end) =>
    streams.some(({ kind }) => placeOf(kind) === end),
  );
  const rounding = Math.min(
    sum(streams.map((stream, s) => roundingOf(stream, flows[s] ?? []))),
    MOST_ROUNDING * sum(feeds.flat().map((flow) => flow ?? 0)),
  );
  const rounded: string[] = [];
  for (const [i, { name, molarMass }] of components.entries()) {
    const [fed = 0, made = 0] = [feeds, products].map((all) => sum(all.map((one) => one[i] ?? 0)));
    const isOpen = !hasEnds || products.some((one) => one[i] === undefined);
    const miss = isOpen ? made - fed : Math.abs(made - fed);
    if (!(miss > MISS * fed * (1 + 1e-9))) continue;
    if (miss <= rounding) {
      // A trace that no product shows may leave by any.
      for (const one of products) one[i] = made > 0 ? one[i] && (one[i] * fed) / made : undefined;
      rounded.push(name);
      continue;
    }
    const shown = (flow: number): string =>
      `${formatNumber(flow / toMolarFactor(unit, molarMass), 6)}${unit ? ` ${unit.name}` : ""}`;
    account.warn(
      "unbalanced",
      `${name} does not balance: the feeds bring ${shown(fed)}, and the products carry ${shown(made)}. Check the streams, or correct a flow.`,
    );
  }
  if (rounded.length > 0)
    account.warn(
      "balance-rounded",
      `The balance of ${rounded.join(", ")} misses only by the table's rounding, and was closed in the products.`,
    );
}

export function warnOfTwins(components: ComponentEntry[], solver: Solver, account: Account): void {
  const seen = new Map<string, ComponentEntry>();
  for (const component of components) {
    const compound = solver.findCompound(component.name)?.name;
    if (compound === undefined || hasConstants(component)) continue;
    const [first, { cell }] = [seen.get(compound)?.line.cell, component.line];
    seen.set(compound, component);
    if (first)
      account.warn(
        "same-compound",
        `${quoted(first.text)} in cell ${first.address} and ${quoted(cell.text)} in cell ${cell.address} are both ${compound}. Add them into one line, or correct a name.`,
      );
  }
}

/** A drum's vapor and liquid are one distillate, from a partial condenser. */
export function withOneDistillate(streams: Stream[], chosen: boolean, account: Account): Stream[] {
  for (const end of ["bottom", "top"]) {
    const all = streams.filter(({ kind }) => placeOf(kind) === end);
    const [first] = all;
    if (!first || all.length === 1) continue;
    const names = all.map(({ name }) => name);
    const phases = new Set(all.map(({ q = 1 }) => Math.round(q)));
    const isKnown = all.every(({ flows }) => flows && !flows.includes(null));
    if (end === "bottom" || !isKnown || (phases.size < 2 && !chosen)) {
      const message = `${names.join(" and ")} are each a ${first.kind}, and a column has one. Pick the column's streams and their kinds.`;
      throw new TableError(message).settledBy("streams");
    }
    const totals = all.map(({ flows = [] }) => sum(flows.map(Number)));
    const q = sum(all.map(({ q = 1 }, s) => q * (totals[s] ?? 0))) / (sum(totals) || 1);
    const flows = first.flows?.map((_, i) => sum(all.map((one) => one.flows?.[i] ?? 0)));
    account.warn(
      "distillates-joined",
      `${names.join(" and ")} are joined into one distillate, ${formatNumber(100 * (1 - q), 3)}% of it vapor. The reflux ratio is per their sum.`,
    );
    return [
      { ...first, name: names.join(" + "), flows, q },
      ...streams.filter((one) => !all.includes(one)),
    ];
  }
  return streams;
}
