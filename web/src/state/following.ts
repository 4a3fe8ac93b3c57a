// Keeps the view's settings true of the draft: each stays with its stream or component under a new
// name, and keeps its size under a new unit.
import { findUnit, leverOf, usualUnits } from "#model";
import { carried, type Cell } from "./cell.js";
import { endsOfDraft, type Draft } from "./draft.js";
import { molarUnitOf } from "./scales.js";
import type { View } from "./view.js";

/** All copies of a stream or a component share one. It holds the name that the view knows it by. */
interface Identity {
  name: string;
}

const identities = new WeakMap<object, Identity>();

function identityOf(item: { name: string }): Identity {
  if (!identities.has(item)) identities.set(item, { name: item.name });
  return identities.get(item) as Identity;
}

export function copyDraft(draft: Draft): Draft {
  const copy = structuredClone(draft);
  for (const list of ["streams", "components"] as const) {
    for (const [n, item] of draft[list].entries())
      identities.set(copy[list][n] as object, identityOf(item));
  }
  return copy;
}

/** From old names to new. While two items share a name, it waits. */
function renamings(items: { name: string }[]): Map<string, string> {
  const renamed = new Map<string, string>();
  if (new Set(items.map(({ name }) => name)).size < items.length) return renamed;
  for (const item of items) {
    const identity = identityOf(item);
    if (identity.name !== item.name) renamed.set(identity.name, item.name);
    identity.name = item.name;
  }
  return renamed;
}

function withNewNames(view: View, draft: Draft): View {
  const [streams, components] = [renamings(draft.streams), renamings(draft.components)];
  if (streams.size + components.size === 0) return view;
  const taken = new Set(streams.values());
  const byStream = <Value>(entries: [string, Value][]): [string, Value][] =>
    entries
      // What a removed stream left must not pass to the one that takes its name.
      .filter(([name]) => streams.has(name) || !taken.has(name))
      .map(([name, value]) => [streams.get(name) ?? name, value]);
  return {
    ...view,
    streamTrays: byStream(view.streamTrays),
    totals: byStream(view.totals),
    joined: view.joined.map((name) => components.get(name) ?? name),
    swept: view.swept.replace(/^(\w+):(.*)$/s, (_, input: string, name: string) => {
      return `${input}:${(input === "alpha" ? components : streams).get(name) ?? name}`;
    }),
  };
}

/** The settings that are molar flows, for fields whose unit goes from `from` to `to`. */
export function flowSettings(
  view: View,
  from: string,
  to: string,
): Pick<View, "totals" | "from" | "to"> {
  const carry = (cell: Cell): Cell => (findUnit(from) ? carried(cell, from, to) : cell);
  const end = (cell: Cell): Cell => (view.swept.startsWith("flow:") ? carry(cell) : cell);
  return {
    totals: view.totals.map(([name, cell]) => [name, carry(cell)]),
    from: end(view.from),
    to: end(view.to),
  };
}

export const lengthUnitOf = (view: View, draft: Draft): "m" | "ft" =>
  view.lengthUnit ?? usualUnits(draft.unit).length;

/** The tray spacing, typed or usual, stays in the unit that it had. */
export function spacingUnitFor(view: View, from: "m" | "ft", to: "m" | "ft"): View["spacingUnit"] {
  const unit = view.spacingUnit ?? from;
  return unit === to ? undefined : unit;
}

/** The view, once the draft has gone from `before` to `after`. */
export function following(view: View, before: Draft, after: Draft): View {
  const isByReflux = (draft: Draft): boolean => leverOf(endsOfDraft(draft)) === "reflux";
  // A bare number is a ratio for one column, and a multiple for the other.
  const misleads = isByReflux(before) !== isByReflux(after) && !/[x×*]/i.test(view.reflux);
  const named = withNewNames(misleads ? { ...view, reflux: "" } : view, after);
  if (before.unit === after.unit) return named;
  return {
    ...named,
    ...flowSettings(named, molarUnitOf(before), molarUnitOf(after)),
    spacingUnit: spacingUnitFor(view, lengthUnitOf(view, before), lengthUnitOf(view, after)),
  };
}
