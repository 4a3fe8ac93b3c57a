// The page's way to the plots.
export { ArrangementDrawing, leastDrawingWidth } from "./arrangement-drawing.js";
export { BoundBars, leadingBounds } from "./bound-bars.js";
export { EXPORT_SIZE, type Point, type Size } from "./canvas.js";
export * from "./captions.js";
export { ColumnDrawing } from "./column-drawing.js";
export { cornerOf, lump } from "./composition-space.js";
export { CostCurve, PressureCurve } from "./cost-plots.js";
export { FloodPlot } from "./flood-plot.js";
export { outlineOf, type Outline } from "./outline.js";
export { TxyDiagram, XyDiagram } from "./pair-diagram.js";
export { MOST_CORNERS, PinchDiagram } from "./pinch-diagram.js";
export {
  binaryPicture,
  entrainerPicture,
  keyPicture,
  profilePicture,
  trianglePicture,
  type Picture,
} from "./real-picture.js";
export {
  diagramFor,
  LONG_SECTION,
  NOMINAL_REFLUX,
  realOutline,
  type RealScene,
} from "./real-scene.js";
export { RootDiagram } from "./root-diagram.js";
export { RootLanes } from "./root-lanes.js";
export { edgeOnRotation, PLAIN_ROTATION, withinHalfATurn, type Rotation } from "./rotation.js";
export {
  type Scene,
  profileOf,
  sceneAtRmin,
  sectionPart,
  streamPart,
  streamRole,
} from "./scene.js";
export { StageCurve } from "./stage-curve.js";
export { StageProfile } from "./stage-profile.js";
export { SweepPlot } from "./sweep-plot.js";
export { componentStyle, DARK, LIGHT, PlotStyle, seriesStyle } from "./theme.js";
export { compositionAt } from "./triangle.js";
export { toSvg } from "./to-svg.js";
export { lettersOfPoint, VminDiagram } from "./vmin-diagram.js";
