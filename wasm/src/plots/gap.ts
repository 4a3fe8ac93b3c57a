// Where two shapes on the screen come nearest to each other.
import { polygonContains } from "d3-polygon";
import type { Point } from "./canvas.js";

export interface Shape {
  points: readonly Point[];
  /** Otherwise it is a line. */
  closed: boolean;
}

type Segment = readonly [Point, Point];

/** In px. */
const TOUCHING = 1.5;

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function sidesOf({ points, closed }: Shape): Segment[] {
  return points.map((from, n) => [from, points[n + 1] ?? (closed ? points[0] : undefined) ?? from]);
}

function nearestOn([from, to]: Segment, [x, y]: Point): Point {
  const [across, down] = [to[0] - from[0], to[1] - from[1]];
  const along = ((x - from[0]) * across + (y - from[1]) * down) / (across ** 2 + down ** 2 || 1);
  const share = Math.max(0, Math.min(1, along));
  return [from[0] + share * across, from[1] + share * down];
}

function crosses([a, b]: Segment, [c, d]: Segment): boolean {
  const side = (from: Point, to: Point, at: Point): number =>
    (to[0] - from[0]) * (at[1] - from[1]) - (to[1] - from[1]) * (at[0] - from[0]);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

function holds({ points, closed }: Shape, { points: [first] }: Shape): boolean {
  // A simplex may lie wholly outside the triangle, and then has no points.
  const hasArea = closed && points.length > 2;
  return hasArea && !!first && polygonContains(points as [number, number][], [first[0], first[1]]);
}

/** Unset if they meet. */
export function gapBetween(one: Shape, other: Shape): Segment | undefined {
  if (holds(one, other) || holds(other, one)) return undefined;
  let gap: Segment | undefined;
  for (const side of sidesOf(one)) {
    for (const facing of sidesOf(other)) {
      if (crosses(side, facing)) return undefined;
      const bridges: Segment[] = [
        [side[0], nearestOn(facing, side[0])],
        [facing[0], nearestOn(side, facing[0])],
      ];
      for (const bridge of bridges)
        if (!gap || distance(...bridge) < distance(...gap)) gap = bridge;
    }
  }
  return gap && distance(...gap) > TOUCHING ? gap : undefined;
}
