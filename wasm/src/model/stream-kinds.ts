// What each kind of stream is. Code asks these, or keeps a record or switch over all kinds, so that
// a new kind does not compile until it is handled. The lint forbids comparing with one kind.
import { sum } from "../base/numbers.js";
import type { Case, CompoundCase, StreamKind } from "./case.js";

interface Role {
  feed: boolean;
  product: boolean;
  place: "top" | "side" | "bottom";
}

const ROLES: Record<StreamKind, Role> = {
  distillate: { feed: false, product: true, place: "top" },
  feed: { feed: true, product: false, place: "side" },
  sidedraw: { feed: false, product: true, place: "side" },
  bottoms: { feed: false, product: true, place: "bottom" },
  exchanger: { feed: false, product: false, place: "side" },
};

export const KINDS = Object.keys(ROLES) as StreamKind[];

export const isFeed = (kind: StreamKind | undefined): boolean => !!kind && ROLES[kind].feed;
export const isProduct = (kind: StreamKind | undefined): boolean => !!kind && ROLES[kind].product;
/** It passes heat, and has no flows. */
export const isExchanger = (kind: StreamKind | undefined): boolean =>
  !!kind && !isFeed(kind) && !isProduct(kind);
export const placeOf = (kind: StreamKind | undefined): Role["place"] | undefined =>
  kind && ROLES[kind].place;
export const isEnd = (kind: StreamKind): boolean => placeOf(kind) !== "side";

/** The distillate first and the bottoms last. The others keep their order. */
export function withEndsInPlace<Item extends { kind: StreamKind }>(
  streams: readonly Item[],
): Item[] {
  const rank = ({ kind }: Item): number =>
    Number(placeOf(kind) === "bottom") - Number(placeOf(kind) === "top");
  return streams.toSorted((a, b) => rank(a) - rank(b));
}

/** Whether a product returns a stream to the column, which then has no count of stages. */
export function isThermallyCoupled({ streams }: Pick<Case, "streams">): boolean {
  return streams.some(({ kind, coupled, q = 1 }) =>
    isEnd(kind) ? coupled : isProduct(kind) && (q < 0 || q > 1),
  );
}

/** By component. */
export function mixedFeedOf({
  components,
  streams,
}: Pick<CompoundCase, "components" | "streams">): number[] {
  const feeds = streams.filter(({ kind }) => isFeed(kind));
  return components.map((_, i) => sum(feeds.map(({ flows }) => flows?.[i] ?? 0)));
}
