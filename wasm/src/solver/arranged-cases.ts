// The columns of an arrangement as cases.
import type { Results } from "../../generated/binding.js";
import { LIMITS } from "../base/limits.js";
import type { Arrangement, PureProduct } from "../model/arrangement-results.js";
import { canonicalCase } from "../model/canonical-case.js";
import type { Component, CompoundCase } from "../model/case.js";
import type { Result } from "../model/results.js";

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
