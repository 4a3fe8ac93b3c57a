import type { JSX } from "preact";
import { formatReflux } from "../base/numbers.js";
import { Canvas, heightAbove, useTheme, type Point, type Size } from "./canvas.js";
import { clip, simplexOf, toScreen, type Corner, type Fractions } from "./composition-space.js";
import { sectionsInQuestion, type Scene } from "./scene.js";
import { BELOW, cornerLabelsOf, triangle, TriangleGrid } from "./triangle.js";
import {
  Faces,
  fullestLegend,
  leadingFaces,
  Simplices,
  simplexLegend,
  simplexMarks,
} from "./simplex-marks.js";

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
  const cornerLabels = cornerLabelsOf([left, right, top]);

  return (
    <Canvas
      width={width}
      height={left[1] + BELOW}
      title={`Pinch simplices at a reflux ratio of ${formatReflux(scene.reflux)}`}
      legend={simplexLegend(scene, theme, faces.length > 0)}
    >
      <TriangleGrid corners={[left, right, top]} heading={`R = ${formatReflux(scene.reflux)}`} />
      <Simplices
        inQuestion={sectionsInQuestion(scene)}
        outlines={scene.sections.map((section) => clip(simplexOf(section, corners)).map(place))}
      />
      <Faces scene={scene} faces={faces} place={place} />
      {simplexMarks({ scene, theme, width, corners, place, cornerLabels })}
    </Canvas>
  );
}
