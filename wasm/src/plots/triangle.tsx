// The composition triangle itself, which the paper's column and the real one are drawn in.
import type { JSX } from "preact";
import { Label, Line, useTheme, type Point, type Size } from "./canvas.js";
import { toScreen, type Fractions } from "./composition-space.js";

export type Triangle = [Point, Point, Point];

const TOP = 30;
export const BELOW = 38;
const TICKS = [0.2, 0.4, 0.6, 0.8];

/** The heaviest corner is at the left, the middle one at the right, and the lightest on top. */
export function triangle({ width, height }: Size): Triangle {
  const tallest = height - TOP - BELOW;
  // A low, wide room stretches it a little, which keeps every straight line straight.
  const side = Math.min(width - 56, 1.5 * tallest);
  const base = TOP + Math.min(tallest, (side * Math.sqrt(3)) / 2);
  return [
    [(width - side) / 2, base],
    [(width + side) / 2, base],
    [width / 2, TOP],
  ];
}

/** The composition under a point, heaviest first, kept inside the triangle with these corners. */
export function compositionAt([left, right, top]: Triangle, [x, y]: Point): Fractions {
  const light = (left[1] - y) / (left[1] - top[1]);
  const middle = (x - left[0]) / (right[0] - left[0]) - light / 2;
  const inside = [1 - middle - light, middle, light].map((value) => Math.max(0, value));
  return inside.map((value) => value / inside.reduce((a, b) => a + b));
}

const GRID = TICKS.flatMap((value) =>
  [0, 1, 2].map((axis) =>
    [1, 2].map((step) =>
      [0, 1, 2].map((n) => (n === axis ? value : n === (axis + step) % 3 ? 1 - value : 0)),
    ),
  ),
);

export const cornerLabelsOf = ([left, right, top]: Triangle): Point[] => [
  [left[0], left[1] + 26],
  [right[0], right[1] + 26],
  [top[0], top[1] - 20],
];

/** Where the centers of the numbers along two sides are. */
export const tickLabelsOf = (corners: Triangle): Point[] =>
  TICKS.flatMap((value): Point[] => {
    const [x, y] = toScreen(corners, [1 - value, 0, value]);
    return [
      [x - 18, y],
      [toScreen(corners, [1 - value, value, 0])[0], corners[0][1] + 12],
    ];
  });

interface Props {
  corners: Triangle;
  /** Such as the reflux. */
  heading: string;
  /** Curves take the place of the grid's lines. */
  ruled?: boolean;
}

export function TriangleGrid({ corners, heading, ruled = true }: Props): JSX.Element {
  const theme = useTheme();
  const [left, right, top] = corners;
  const place = (x: Fractions): Point => toScreen(corners, x);
  return (
    <>
      <Label at={[8, 34]} color={theme.muted}>
        {heading}
      </Label>
      <Label at={[8, 51]} color={theme.muted}>
        Mole fractions
      </Label>
      {ruled && GRID.map((ends) => <Line points={ends.map(place)} color={theme.grid} />)}
      {TICKS.map((value) => {
        const [[x, y], [across]] = [place([1 - value, 0, value]), place([1 - value, value, 0])];
        return (
          <>
            <Label at={[x - 8, y]} anchor="end" color={theme.muted}>
              {String(value)}
            </Label>
            <Label at={[across, left[1] + 12]} anchor="middle" color={theme.muted}>
              {String(value)}
            </Label>
          </>
        );
      })}
      <g data-mark="triangle">
        <Line points={[left, right, top, left]} color={theme.muted} width={1.5} />
      </g>
    </>
  );
}
