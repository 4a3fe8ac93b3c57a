// The plots of the paper's method, each with its caption, for the screen and for paper alike.
import { computed } from "@preact/signals";
import {
  BoundBars,
  boundsCaption,
  CAPTIONS,
  ColumnDrawing,
  lanesCaption,
  MOST_CORNERS,
  pinchCaption,
  PinchDiagram,
  RootDiagram,
  RootLanes,
  rootsCaption,
  type Outline,
  type Scene,
} from "#plots";
import type { Figure } from "../controls/plot.js";
import { answer } from "../state/answer.js";
import { binaryLines, lanes } from "../state/scene.js";
import { solver } from "../work/solver.js";
import { rotation } from "./dragging.js";

/** With many components, the root lanes are the main plot. */
export const lanesAreMain = computed(
  () => (answer.value?.solution.groups.length ?? 0) > MOST_CORNERS,
);

function unavailable(name: string, why = ""): Figure {
  return { name, caption: why, draw: () => <></> };
}

export function lanesFigure(scene: Scene): Figure {
  const [name, found] = ["root lanes", lanes.value];
  if (found?.status !== "ok") return unavailable(name, found?.diagnostics[0]?.message);
  if (found.poles.length < 2)
    return unavailable(name, "One volatility is fed: nothing to separate.");
  return {
    name,
    caption: lanesCaption(scene, found),
    draw: (size) => <RootLanes scene={scene} lanes={found} {...size} />,
  };
}

export function mainFigure(scene: Scene): Figure {
  if (lanesAreMain.value) return lanesFigure(scene);
  const lines = binaryLines.value;
  const turned = scene.solution.groups.length === MOST_CORNERS ? rotation.value : undefined;
  return {
    name: "pinch diagram",
    caption: pinchCaption(scene, lines),
    draw: (size) => <PinchDiagram scene={scene} lines={lines} rotation={turned} {...size} />,
  };
}

export function columnFigure(outline: Outline): Figure {
  return {
    name: "column",
    caption: CAPTIONS.column,
    draw: (size) => <ColumnDrawing outline={outline} {...size} />,
  };
}

export function boundsFigure(scene: Scene): Figure {
  return {
    name: "bounds",
    caption: boundsCaption(scene),
    draw: ({ width }) => <BoundBars scene={scene} width={width} />,
  };
}

/** The curves do not change with the reflux, so the slider need not wait for them. */
const rootCurves = computed(() => answer.value && solver.rootDiagram(answer.value.settled));

export function rootsFigure(scene: Scene): Figure {
  const [name, curves] = ["root diagram", rootCurves.value];
  if (curves?.status !== "ok") return unavailable(name, curves?.diagnostics[0]?.message);
  return {
    name,
    caption: rootsCaption(scene),
    draw: (size) => <RootDiagram scene={scene} curves={curves} {...size} />,
  };
}
