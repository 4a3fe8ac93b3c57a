import type { JSX } from "preact";
import { formatReflux } from "../base/numbers.js";
import type { BinaryLines, Polyline } from "../model/results.js";
import {
  Canvas,
  heightAbove,
  Label,
  Line,
  lineSample,
  Part,
  sectionSamples,
  shortened,
  textWidth,
  useTheme,
  type Point,
  type Size,
} from "./canvas.js";
import { lump, type Corner } from "./composition-space.js";
import { Frame, makeAxes, type Axes } from "./frame.js";
import { LabelPlacer } from "./label-placer.js";
import { namedStream, PinchMark } from "./markers.js";
import type { Outline } from "./outline.js";
import { partOfStream, sectionPart } from "./scene.js";
import { seriesStyle } from "./theme.js";

interface Props extends Size {
  outline: Outline;
  /** The heavier, then the lighter. */
  corners: Corner[];
  lines: BinaryLines;
  /** For the legend. */
  curveName?: string;
  /** The parts of the operating lines that lie beyond the curve. */
  blocked?: Polyline[];
  pointsOfNote: [Point, string][];
}

interface Landmark {
  at: Point;
  text: string;
  textAt: Point;
  /** Where the line from the mark to its text ends. */
  leader: Point;
}

function landmarksOf(marks: [Point, string][], axes: Axes, labels: LabelPlacer): Landmark[] {
  return marks.map(([point, text], n) => {
    const at = axes.place(point);
    // The room is to the left of the curve, unless the mark is near that edge.
    const shift = textWidth(text) / 2 + 34;
    const side = at[0] - 2 * shift > axes.left ? -1 : 1;
    if (n > 0 || at[0] + side * 2 * shift > axes.right + 50) {
      const below: Point = [at[0], at[1] + 26];
      const textAt = labels.place(below, text);
      return { at, text, textAt, leader: [textAt[0], textAt[1] - 8] };
    }
    const textAt: Point = [at[0] + side * shift, at[1] + (side < 0 ? -6 : 14)];
    labels.reserve(textAt, text);
    return { at, text, textAt, leader: [at[0] + side * 30, textAt[1]] };
  });
}

export function McCabeThiele({
  outline,
  corners,
  lines,
  curveName = "Equilibrium",
  blocked = [],
  pointsOfNote,
  ...size
}: Props): JSX.Element {
  const theme = useTheme();
  const { trayCurves = [] } = lines.staircase;
  const trayStyle = { color: theme.ink, width: 1.5, dashes: "2 3" };
  const legend = [
    ...sectionSamples(theme, outline.sections.length),
    lineSample(curveName, { color: theme.ink, width: 2 }),
    lineSample("q-line", { color: theme.muted, width: 1.5, dashes: "5 3" }),
    ...(trayCurves.length > 0 ? [lineSample("What a tray reaches", trayStyle)] : []),
    lineSample(trayCurves.length > 0 ? "Trays" : "Stages", { color: theme.ink, width: 1 }),
  ];
  const height = Math.min(1.1 * size.width, heightAbove(legend, size));
  const width = Math.min(size.width, 1.5 * height);
  const inset = (size.width - width) / 2;
  const axes = makeAxes(width, height, [0, 1], [0, 1], inset);
  const light = (x: readonly number[]): number => lump(corners, x)[1] ?? 0;
  const name = shortened(corners[1]?.label ?? "", 24);
  const labels = new LabelPlacer(size.width);
  const onDiagonal = (x: readonly number[]): Point => axes.place([light(x), light(x)]);
  // The lines lie above the diagonal, so keep the names below it.
  for (const point of [...lines.equilibrium, ...lines.qLines.flatMap(({ points }) => points)]) {
    labels.reserve(axes.place(point));
  }
  for (let n = 0; n <= 40; n++) labels.reserve(axes.place([n / 40, n / 40 + 0.02]));
  const landmarks = landmarksOf(pointsOfNote, axes, labels);

  return (
    <Canvas
      width={size.width}
      height={height}
      title={`McCabe–Thiele diagram at a reflux ratio of ${formatReflux(outline.reflux)}`}
      legend={legend}
    >
      <Frame
        axes={axes}
        xLabel={`${name} in the liquid, x`}
        yLabel={`${name} in the vapor, y, at R = ${formatReflux(outline.reflux)}`}
      >
        <Line points={[axes.place([0, 0]), axes.place([1, 1])]} color={theme.muted} />
        <Line points={lines.equilibrium.map(axes.place)} color={theme.ink} width={2} />
        {lines.qLines.map(({ name: stream, points }) => (
          <Part id={partOfStream(outline, stream)}>
            <g data-mark="q-line">
              {points.slice(1).map((end) => (
                <Line
                  points={[points[0] ?? end, end].map(axes.place)}
                  color={theme.muted}
                  width={1.5}
                  dashes="5 3"
                />
              ))}
            </g>
          </Part>
        ))}
        {lines.operatingLines.map((points, k) => (
          <Part id={sectionPart(k)}>
            <g data-mark="operating-line">
              <Line points={points.map(axes.place)} width={2.5} {...seriesStyle(theme, k)} />
            </g>
          </Part>
        ))}
        {trayCurves.map((points) => (
          <g data-mark="tray-curve">
            <Line points={points.map(axes.place)} {...trayStyle} />
          </g>
        ))}
        {blocked.map((points) => (
          <g data-mark="blocked">
            <Line points={points.map(axes.place)} color={theme.alert} width={5} />
          </g>
        ))}
        <g data-mark="staircase" data-steps={lines.staircase.stages ?? undefined}>
          <Line points={lines.staircase.points.map(axes.place)} color={theme.ink} />
        </g>
      </Frame>
      {outline.streams.map((stream, index) => {
        // An exchanger has no composition, and is marked at its step.
        const step = lines.qLines.find((line) => line.name === stream.name)?.points.at(-1);
        const at = stream.composition ? onDiagonal(stream.composition) : step && axes.place(step);
        return at && namedStream({ stream, index, at, labels });
      })}
      {landmarks.map(({ at, text, textAt, leader }) => (
        <g data-mark="landmark">
          <Line points={[at, leader]} color={theme.muted} />
          <PinchMark at={at} color={theme.ink} />
          <Label at={textAt} anchor="middle" bold halo>
            {text}
          </Label>
        </g>
      ))}
    </Canvas>
  );
}
