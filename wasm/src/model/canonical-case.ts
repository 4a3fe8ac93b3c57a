import type { Case, Economics, Pair, Stream, Utility } from "./case.js";
import { FIELDS } from "./schema.js";
import { isFeed } from "./stream-kinds.js";

/** Every field that the schema knows, in its order. */
function inOrder<Item extends object>(fields: Record<keyof Item, unknown>, item: Item): Item {
  const keys = Object.keys(fields) as (keyof Item)[];
  return Object.fromEntries(keys.map((key) => [key, item[key]])) as Item;
}

function withoutDefaults(stream: Stream): Stream {
  const { kind, flows, q, coupled, condenser, reboiler, free } = stream;
  const given = isFeed(kind) || flows?.some((flow) => flow !== null);
  return {
    ...stream,
    flows: given ? flows : undefined,
    q: q === 1 ? undefined : q,
    coupled: coupled === true || undefined,
    condenser: condenser === "none" ? condenser : undefined,
    reboiler: reboiler === "none" ? reboiler : undefined,
    free: free === true || undefined,
  };
}

function pairInOrder(pair: Pair): Pair {
  return inOrder<Pair>(FIELDS.pair, {
    ...pair,
    nrtl: pair.nrtl && inOrder(FIELDS.nrtl, pair.nrtl),
    points: pair.points?.map((point) => inOrder(FIELDS.point, point)),
  });
}

function pricesInOrder(prices: Economics): Economics | undefined {
  const listed = (list?: Utility[]): Utility[] | undefined =>
    list?.map((utility) => inOrder(FIELDS.utility, utility));
  const lists = { heating: listed(prices.heating), cooling: listed(prices.cooling) };
  const ordered = inOrder<Economics>(FIELDS.economics, { ...prices, ...lists });
  return Object.values(ordered).some((value) => value !== undefined) ? ordered : undefined;
}

/** A copy without fields that are `undefined`. */
export function asPlainJson<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}

/** One spelling for each case: fixed key order, and no field that only repeats its default. */
export function canonicalCase(column: Case): Case {
  const { title, flowUnit, components, streams, specs, pairs, murphree, economics } = column;
  return asPlainJson(
    inOrder<Case>(FIELDS.column, {
      ...column,
      title: title === "" ? undefined : title,
      flowUnit: flowUnit === "" ? undefined : flowUnit,
      components: components.map((component) => inOrder(FIELDS.component, component)),
      streams: streams.map((stream) => inOrder(FIELDS.stream, withoutDefaults(stream))),
      specs: specs?.length
        ? specs.map((spec) =>
            inOrder(FIELDS.spec, {
              ...spec,
              basis: spec.basis === "mole" ? undefined : spec.basis,
            }),
          )
        : undefined,
      pairs: pairs?.length ? pairs.map(pairInOrder) : undefined,
      murphree: murphree === 1 ? undefined : murphree,
      economics: economics && pricesInOrder(economics),
    }),
  );
}
