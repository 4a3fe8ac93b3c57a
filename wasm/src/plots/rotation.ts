// How the tetrahedron is turned toward the viewer.
import type { Point } from "./canvas.js";
import { cornerOf, facesOf, toScreen, type Fractions } from "./composition-space.js";
import { sceneAtRmin, type Scene } from "./scene.js";

/** In degrees: about the upright axis, and then toward the viewer. */
export interface Rotation {
  turn: number;
  tilt: number;
}

/** For a column in which no face controls. */
export const PLAIN_ROTATION: Rotation = { turn: 20, tilt: 18 };
const DEGREE = Math.PI / 180;

/** On the unit sphere, with the lightest on top. Gives x, y and nearness. */
export function rotatedCorners({ turn, tilt }: Rotation): [number, number, number][] {
  const pitch = (tilt * Math.PI) / 180;
  return [0, 1, 2, 3].map((n) => {
    const angle = ((turn + 120 * n - 120) * Math.PI) / 180;
    const [radius, up] = n === 3 ? [0, 1] : [Math.sqrt(8) / 3, -1 / 3];
    const near = radius * Math.cos(angle);
    return [
      radius * Math.sin(angle),
      near * Math.sin(pitch) - up * Math.cos(pitch),
      near * Math.cos(pitch) + up * Math.sin(pitch),
    ];
  });
}

const flat = (rotation: Rotation): Point[] => rotatedCorners(rotation).map(([x, y]) => [x, y]);

function seenArea(face: Fractions[], rotation: Rotation): number {
  const corners = flat(rotation);
  const [[x, y] = [0, 0], b = [0, 0], c = [0, 0]] = face.map((vertex) => toScreen(corners, vertex));
  return (b[0] - x) * (c[1] - y) - (b[1] - y) * (c[0] - x);
}

/** Higher where no two corners hide each other, and the view is nearly level. */
function clarity(rotation: Rotation): number {
  const distances = flat(rotation).flatMap(([x, y], n, all) =>
    all.slice(0, n).map((other) => Math.hypot(x - other[0], y - other[1])),
  );
  return Math.min(...distances) - Math.abs(rotation.tilt - 10) / 150;
}

/** The area that is seen of a face is cos(tilt) (a cos(turn) + b sin(turn)) + c sin(tilt). */
function normalOf(face: Fractions[]): [number, number, number] {
  const area = (turn: number, tilt: number): number => seenArea(face, { turn, tilt });
  return [area(0, 0), area(90, 0), area(0, 90)];
}

/** Along the line in which the planes of two faces meet, both are lines. */
function alongBoth(one: Fractions[], other: Fractions[]): Rotation | undefined {
  const [[a, b, c], [d, e, f]] = [normalOf(one), normalOf(other)];
  const [x, y, z] = [b * f - c * e, c * d - a * f, a * e - b * d];
  if (Math.hypot(x, y, z) === 0) return undefined;
  const side = Math.sign(z) || 1;
  return {
    turn: Math.atan2(side * y, side * x) / DEGREE,
    tilt: Math.atan2(side * z, Math.hypot(x, y)) / DEGREE,
  };
}

/** The clearest view in which the face that controls is a line, or the two that have parted are. */
export function edgeOnRotation(now: Scene): Rotation {
  const { column, solution } = now;
  const scene = sceneAtRmin(column, solution);
  const corners = solution.groups.map((names) => cornerOf(scene, names));
  const [failing] = now.unmet;
  const [upper, lower] = failing ? facesOf(now, failing, corners) : [];
  const parted = upper && lower && alongBoth(upper, lower);
  if (parted) return parted;
  const face = upper ?? solution.controlling.flatMap((bound) => facesOf(scene, bound, corners))[0];
  if (!face) return PLAIN_ROTATION;
  const [a, b, c] = normalOf(face);
  let best = { rotation: PLAIN_ROTATION, clarity: -Infinity };
  for (let tilt = -60; tilt <= 60; tilt += 5) {
    const spread = Math.acos((-c * Math.tan(tilt * DEGREE)) / Math.hypot(a, b));
    for (const angle of [Math.atan2(b, a) + spread, Math.atan2(b, a) - spread]) {
      const rotation = { turn: withinHalfATurn(angle / DEGREE), tilt };
      const found = clarity(rotation);
      if (found > best.clarity) best = { rotation, clarity: found };
    }
  }
  return best.rotation;
}

export const withinHalfATurn = (degrees: number): number => (((degrees % 360) + 540) % 360) - 180;
