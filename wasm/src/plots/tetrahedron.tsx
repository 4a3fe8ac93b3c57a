import type { JSX } from "preact";
import { formatReflux } from "../base/numbers.js";
import { Canvas, heightAbove, Label, Line, useTheme, type Point, type Size } from "./canvas.js";
import { clip, simplexOf, toScreen, type Corner, type Fractions } from "./composition-space.js";
import { edgeOnRotation, rotatedCorners, type Rotation } from "./rotation.js";
import { sectionsInQuestion, type Scene } from "./scene.js";
import {
  Faces,
  fullestLegend,
  hullOf,
  leadingFaces,
  Simplices,
  simplexLegend,
  simplexMarks,
} from "./simplex-marks.js";

const MARGIN = 32;
const PURE = [0, 1, 2, 3].map((n) => [0, 1, 2, 3].map((i) => Number(i === n)));

function volumeOf([origin = [], ...others]: Fractions[]): number {
  const at = (n: number, i: number): number => (others[n]?.[i % 3] ?? 0) - (origin[i % 3] ?? 0);
  const term = (i: number): number =>
    at(0, i) * (at(1, i + 1) * at(2, i + 2) - at(1, i + 2) * at(2, i + 1));
  return term(0) + term(1) + term(2);
}

/** The corners of the part of a simplex in which no fraction is negative. */
function realPart(simplex: Fractions[]): Fractions[] {
  const volume = volumeOf(simplex);
  const holds = (x: Fractions): boolean =>
    simplex.every((_, n) => volumeOf(simplex.with(n, x)) / volume > 0);
  const ofFaces = simplex.flatMap((_, n) => clip(simplex.toSpliced(n, 1)));
  return simplex.length > 0 ? [...ofFaces, ...PURE.filter(holds)] : [];
}

function fitted(points: readonly (readonly number[])[], { width, height }: Size): Point[] {
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis] ?? 0);
    return [Math.min(...values), Math.max(...values)];
  }) as [[number, number], [number, number]];
  const [across, down] = [
    (width - 2 * MARGIN) / (right - left),
    (height - 2 * MARGIN) / (bottom - top),
  ];
  // A low, wide room stretches it a little, which keeps every plane flat.
  const scale = [Math.min(across, 1.3 * down), Math.min(across, down)] as const;
  return points.map(([x = 0, y = 0]) => [
    width / 2 + scale[0] * (x - (left + right) / 2),
    height / 2 + scale[1] * (y - (top + bottom) / 2),
  ]);
}

interface Props extends Size {
  scene: Scene;
  corners: Corner[];
  rotation?: Rotation;
}

export function Tetrahedron({
  scene,
  corners,
  rotation = edgeOnRotation(scene),
  ...size
}: Props): JSX.Element {
  const theme = useTheme();
  const { width } = size;
  const height = Math.min(1.1 * width, heightAbove(fullestLegend(scene, theme), size));
  const solid = rotatedCorners(rotation);
  const screen = fitted(solid, { width, height });
  const place = (x: Fractions): Point => toScreen(screen, x);
  const faces = leadingFaces(scene, corners);
  const [middle, level] = place([0.25, 0.25, 0.25, 0.25]);
  const cornerLabels = screen.map(([x, y]): Point => {
    const outward = Math.abs(x - middle) > Math.abs(y - level) ? Math.sign(x - middle) * 34 : 0;
    return [x + outward, y + (y < level ? -20 : 20)];
  });

  return (
    <Canvas
      width={width}
      height={height}
      title={`Pinch simplices in the composition tetrahedron at a reflux ratio of ${formatReflux(scene.reflux)}`}
      legend={simplexLegend(scene, theme, faces.length > 0)}
    >
      <Label at={[8, 34]} color={theme.muted}>{`R = ${formatReflux(scene.reflux)}`}</Label>
      {screen.flatMap((from, a) =>
        screen.slice(0, a).map((to, b) => {
          // An edge is hidden when both its faces turn away, as the two other corners then do not.
          const hidden = solid.every(([, , near], n) => n === a || n === b || near > 0);
          return (
            <Line points={[from, to]} color={theme.muted} dashes={hidden ? "3 4" : undefined} />
          );
        }),
      )}
      <Simplices
        inQuestion={sectionsInQuestion(scene)}
        outlines={scene.sections.map((section) =>
          hullOf(realPart(simplexOf(section, corners)).map(place)),
        )}
      />
      <Faces scene={scene} faces={faces} place={place} />
      {simplexMarks({ scene, theme, width, corners, place, cornerLabels })}
    </Canvas>
  );
}
