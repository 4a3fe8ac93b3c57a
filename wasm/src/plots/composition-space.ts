// Geometry in mole fractions, before anything is put on the screen.
import { sum } from "../base/numbers.js";
import type { Bound, Section } from "../model/results.js";
import type { Point } from "./canvas.js";
import type { Scene } from "./scene.js";

export type Fractions = number[];

/** A corner of a diagram, and the components that it stands for. */
export interface Corner {
  label: string;
  members: number[];
}

export function cornerOf(scene: Pick<Scene, "column">, names: readonly string[]): Corner {
  const { components } = scene.column;
  return {
    label: names.length > 2 ? `${names[0] ?? ""} + ${names.length - 1} more` : names.join(" + "),
    members: names.map((name) => components.findIndex((component) => component.name === name)),
  };
}

export function lump(corners: readonly Corner[], x: readonly number[]): Fractions {
  return corners.map(({ members }) => sum(members.map((i) => x[i] ?? 0)));
}

export function toScreen(screenCorners: readonly Point[], x: Fractions): Point {
  const along = (axis: 0 | 1): number => sum(screenCorners.map((at, n) => at[axis] * (x[n] ?? 0)));
  return [along(0), along(1)];
}

/** The part of a convex polygon in which no fraction is negative (Sutherland and Hodgman). */
export function clip(polygon: readonly Fractions[]): Fractions[] {
  const least = -1e-9;
  let points = [...polygon];
  for (let axis = 0; axis < (polygon[0]?.length ?? 0); axis++) {
    points = points.flatMap((from, n, all) => {
      const to = all[(n + 1) % all.length] ?? from;
      const [before, after] = [(from[axis] ?? 0) - least, (to[axis] ?? 0) - least];
      const kept = before >= 0 ? [from] : [];
      if (before >= 0 === after >= 0) return kept;
      const share = before / (before - after);
      return [...kept, from.map((value, i) => value + share * ((to[i] ?? 0) - value))];
    });
  }
  return points;
}

/** Empty where the section has no whole simplex. */
export function simplexOf(section: Section, corners: readonly Corner[]): Fractions[] {
  const vertices = section.vertices.filter((vertex) => vertex !== null);
  return vertices.length < section.vertices.length ? [] : vertices.map((x) => lump(corners, x));
}

/**
 * The faces, of the sections beside a bound's stream, that belong to its root. They coincide at
 * the bound's reflux, and part below it.
 */
export function facesOf(scene: Scene, bound: Bound, corners: readonly Corner[]): Fractions[][] {
  const { theta, stream } = bound;
  if (theta === undefined) return [];
  const sameLane = (root: number | null): root is number =>
    root !== null &&
    scene.column.components.every(({ alpha }) => (alpha - root) * (alpha - theta) > 0);
  return scene.sections
    .filter(({ from, to }, k) => from === stream || to === stream || k === bound.section)
    .flatMap((section) => {
      const distances = section.roots.map((root) =>
        sameLane(root) ? Math.abs(root - theta) : Infinity,
      );
      const least = Math.min(...distances);
      const simplex = simplexOf(section, corners);
      if (least > (scene.atRmin ? 1e-5 * theta : Number.MAX_VALUE) || simplex.length === 0)
        return [];
      return [simplex.toSpliced(distances.indexOf(least), 1)];
    });
}
