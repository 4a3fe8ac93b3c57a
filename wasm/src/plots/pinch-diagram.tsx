import type { JSX } from "preact";
import type { McCabeThiele as Lines } from "../model/results.js";
import { Canvas, Label, type Point, type Size } from "./canvas.js";
import { cornerOf } from "./composition-space.js";
import { McCabeThiele } from "./mccabe-thiele.js";
import { outlineOf } from "./outline.js";
import type { Rotation } from "./rotation.js";
import { leadingBound, type Scene } from "./scene.js";
import { Ternary } from "./ternary.js";
import { Tetrahedron } from "./tetrahedron.js";

/** With more, composition space cannot be drawn, and the root lanes take its place. */
export const MOST_CORNERS = 4;

interface Props extends Size {
  scene: Scene;
  /** Needed for two components. */
  lines?: Lines;
  rotation?: Rotation;
}

function pointsOfNote(scene: Scene, { qLines, staircase }: Lines): [Point, string][] {
  const stream = leadingBound(scene)?.stream;
  // A q-line runs from the diagonal through its corner to the curve.
  const pinch = qLines.find(({ name }) => name === stream)?.points.at(-1);
  const stall = staircase.stages === null ? staircase.points.at(-1) : undefined;
  if (scene.atRmin && pinch) return [[pinch, "Pinch"]];
  return stall ? [[stall, "The steps stall"]] : [];
}

/** The sections in composition space, in the form that suits the number of components. */
export function PinchDiagram({ scene, lines, rotation, ...size }: Props): JSX.Element {
  const { groups } = scene.solution;
  const shared = { scene, corners: groups.map((names) => cornerOf(scene, names)), ...size };
  if (groups.length === 2 && lines) {
    const marked = { outline: outlineOf(scene), pointsOfNote: pointsOfNote(scene, lines) };
    return <McCabeThiele {...marked} corners={shared.corners} lines={lines} {...size} />;
  }
  if (groups.length === 3) return <Ternary {...shared} />;
  if (groups.length === 4) return <Tetrahedron {...shared} rotation={rotation} />;
  const message = "One volatility is fed: nothing to separate.";
  return (
    <Canvas width={size.width} height={60} title={message}>
      <Label at={[8, 30]}>{message}</Label>
    </Canvas>
  );
}
