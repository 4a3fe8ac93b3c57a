// The columns of an arrangement as cases.
import type { Results } from "../../generated/binding.js";
import { LIMITS } from "../base/limits.js";
import { sum } from "../base/numbers.js";
import type { Arrangement, PureProduct } from "../model/arrangement-results.js";
import { canonicalCase } from "../model/canonical-case.js";
import type { Case, Component, CompoundCase } from "../model/case.js";
import { pairsAmong } from "../model/own-data.js";
import type { Result } from "../model/results.js";
import type { Solver } from "../model/solver.js";
import { isFeed } from "../model/stream-kinds.js";

/** Drops the noise of arithmetic, and leaves the balances closed to within rounding. */
const tidy = (value: number): number => Number(value.toPrecision(14));

/** Its α is typed, since another column's products would move one from the compound table. */
function componentOf(
  { name, letter, alpha, components }: PureProduct,
  source: CompoundCase,
): Component {
  const own = components.length === 1 && source.components.find((other) => other.name === name);
  if (own) return { ...own, alpha, alphaSource: undefined };
  const usable =
    name.length <= LIMITS.nameLength && !source.components.some((other) => other.name === name);
  return { name: usable ? name : `Group ${letter}`, alpha };
}

export function withCases(
  result: Result<Results["arrangement"]>,
  source: CompoundCase,
): Result<Arrangement> {
  if (result.status !== "ok") return result;
  const components = result.products.map((product) => componentOf(product, source));
  const columns = result.columns.map((column) => {
    const present = <Item>(items: Item[]): Item[] =>
      items.filter((_, i) => column.streams.some(({ flows }) => flows[i]));
    const made = canonicalCase({
      version: 1,
      flowUnit: source.flowUnit,
      pressure: source.pressure,
      components: present(components),
      pairs: pairsAmong(present(components), source.pairs),
      economics: source.economics,
      streams: column.streams.map(({ name, kind, flows, q, coupled }) => ({
        name,
        kind,
        flows: present(flows).map(tidy),
        q: tidy(q),
        coupled,
      })),
    });
    return { ...column, case: made };
  });
  return { ...result, columns };
}

/** It is the net flows between the streams that are rounded, so balances close and zeros stay. */
function roundedTo(digits: number, column: Case): Case {
  const byComponent = column.components.map((_, i) => {
    const signed = column.streams.map(
      ({ kind, flows }) => (isFeed(kind) ? -1 : 1) * (flows?.[i] ?? 0),
    );
    const largest = Math.max(...signed.map(Math.abs));
    const step = 10 ** (Math.floor(Math.log10(largest)) + 1 - digits);
    const stepsAbove = (s: number): number => Math.round(sum(signed.slice(0, s)) / step);
    return signed.map((_, s) => tidy(Math.abs(stepsAbove(s + 1) - stepsAbove(s)) * step));
  });
  const short = (value: number): number => Number(value.toPrecision(digits));
  return canonicalCase({
    ...column,
    components: column.components.map((own) => ({ ...own, alpha: short(own.alpha) })),
    streams: column.streams.map((stream, s) => ({
      ...stream,
      flows: byComponent.map((flows) => flows[s] ?? 0),
      q: stream.q && short(stream.q),
    })),
  });
}

/** For showing in an editor: an arranged column's case, with the fewest digits that keep its answer. */
export function withFewDigits(column: Case, solver: Solver): Case {
  const exact = solver.solve(column);
  if (exact.status !== "ok") return column;
  const keepsAnswer = (candidate: Case): boolean => {
    const found = solver.solve(candidate);
    return (
      found.status === "ok" &&
      found.diagnostics.length <= exact.diagnostics.length &&
      Math.abs(found.rmin - exact.rmin) <= 2e-5 * (exact.rmin + 1)
    );
  };
  return [6, 7, 8, 10].map((digits) => roundedTo(digits, column)).find(keepsAnswer) ?? column;
}
