import type { JSX } from "preact";
import { formatReflux } from "../base/numbers.js";
import { Canvas, heightAbove, Label, Line, useTheme, type Point, type Size } from "./canvas.js";
import { clip, simplexOf, toScreen, type Corner, type Fractions } from "./composition-space.js";
import type { Scene } from "./scene.js";
import {
  Faces,
  fullestLegend,
  leadingFaces,
  Simplices,
  simplexLegend,
  simplexMarks,
} from "./simplex-marks.js";

const TOP = 30;
const BELOW = 38;
const TICKS = [0.2, 0.4, 0.6, 0.8];

/** The heaviest corner is at the left, the middle one at the right, and the lightest on top. */
function triangle({ width, height }: Size): [Point, Point, Point] {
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
export function compositionAt([left, right, top]: [Point, Point, Point], [x, y]: Point): Fractions {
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

export function Ternary({
  scene,
  corners,
  ...size
}: { scene: Scene; corners: Corner[] } & Size): JSX.Element {
  const theme = useTheme();
  const { width } = size;
  const [left, right, top] = triangle({
    width,
    height: heightAbove(fullestLegend(scene, theme), size),
  });
  const place = (x: Fractions): Point => toScreen([left, right, top], x);
  const faces = leadingFaces(scene, corners);
  const cornerLabels: Point[] = [
    [left[0], left[1] + 26],
    [right[0], right[1] + 26],
    [top[0], top[1] - 20],
  ];

  return (
    <Canvas
      width={width}
      height={left[1] + BELOW}
      title={`Pinch simplices at a reflux ratio of ${formatReflux(scene.reflux)}`}
      legend={simplexLegend(scene, theme, faces.length > 0)}
    >
      <Label at={[8, 34]} color={theme.muted}>{`R = ${formatReflux(scene.reflux)}`}</Label>
      <Label at={[8, 51]} color={theme.muted}>
        Mole fractions
      </Label>
      {GRID.map((ends) => (
        <Line points={ends.map(place)} color={theme.grid} />
      ))}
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
      <Simplices
        scene={scene}
        outlines={scene.sections.map((section) => clip(simplexOf(section, corners)).map(place))}
      />
      <Faces scene={scene} faces={faces} place={place} />
      {simplexMarks({ scene, theme, width, corners, place, cornerLabels })}
    </Canvas>
  );
}
