// What the triangle and the tetrahedron both draw over their simplices.
import { polygonHull } from "d3-polygon";
import type { JSX } from "preact";
import { useContext, useId } from "preact/hooks";
import { placeOf } from "../model/stream-kinds.js";
import {
  Label,
  Line,
  lineSample,
  lettersIn,
  Part,
  pointList,
  sectionSamples,
  shortened,
  textWidth,
  type LegendItem,
  type Point,
} from "./canvas.js";
import { clip, facesOf, lump, type Corner, type Fractions } from "./composition-space.js";
import { LabelPlacer } from "./label-placer.js";
import { Dot, namedStream, PinchMark, StreamMark } from "./markers.js";
import { outlineOf, type MarkedStream } from "./outline.js";
import { leadingBound, sectionPart, type Scene } from "./scene.js";
import { PlotStyle, seriesStyle, type Theme } from "./theme.js";

export interface Space {
  scene: Scene;
  theme: Theme;
  width: number;
  corners: readonly Corner[];
  place: (x: Fractions) => Point;
  /** Where each corner's name goes. */
  cornerLabels: readonly Point[];
}

export function hullOf(points: readonly Point[]): readonly Point[] {
  return polygonHull(points.map(([x, y]) => [x, y])) ?? points;
}

/** Of the sections in question, one is tinted and the next hatched, since two tints turn to mud. */
export function Simplices({
  inQuestion,
  outlines,
}: {
  inQuestion: number[];
  outlines: (readonly Point[])[];
}): JSX.Element {
  const { theme, highlight } = useContext(PlotStyle);
  const id = useId();
  const fills = inQuestion.length > 2 ? [] : inQuestion;
  const hatched = fills[1];
  const fillOf = (k: number, color: string): string =>
    k === hatched ? `url(#${id})` : k === fills[0] || highlight === sectionPart(k) ? color : "none";
  return (
    <>
      {hatched !== undefined && (
        <pattern
          id={id}
          width={8}
          height={8}
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(35)"
        >
          <rect width={1.8} height={8} fill={seriesStyle(theme, hatched).color} />
        </pattern>
      )}
      {outlines.map((outline, k) => {
        const { color, dashes } = seriesStyle(theme, k);
        return (
          <Part id={sectionPart(k)}>
            <polygon
              data-mark="simplex"
              points={pointList(outline)}
              fill={fillOf(k, color)}
              fill-opacity={k === hatched ? 0.65 : 0.22}
              stroke={color}
              stroke-width={inQuestion.includes(k) ? 2.2 : 1.3}
              stroke-dasharray={dashes}
              stroke-linejoin="round"
            />
          </Part>
        );
      })}
    </>
  );
}

/** Those that touch at Rmin, or that have parted below it. */
export function leadingFaces(scene: Scene, corners: readonly Corner[]): Fractions[][] {
  const bound = leadingBound(scene);
  return bound && (scene.atRmin || scene.unmet.length > 0) ? facesOf(scene, bound, corners) : [];
}

export function Faces({
  faces,
  scene,
  place,
}: Pick<Space, "scene" | "place"> & { faces: Fractions[][] }): JSX.Element {
  const { ink, alert } = useContext(PlotStyle).theme;
  const drawn = faces.map((face) => clip(face).map(place));
  return (
    <g pointer-events="none" stroke-linejoin="round">
      {!scene.atRmin && drawn.length > 1 && (
        <polygon
          data-mark="gap"
          points={pointList(hullOf(drawn.flat()))}
          fill={alert}
          fill-opacity={0.14}
        />
      )}
      {drawn.map((points) => (
        <polygon
          data-mark={scene.atRmin ? "shared-face" : "parted-face"}
          points={pointList(points)}
          fill="none"
          stroke={scene.atRmin ? ink : alert}
          stroke-width={3}
        />
      ))}
    </g>
  );
}

/** These two place labels, so they are no components. */
export function cornerNames(
  { width, corners, cornerLabels }: Pick<Space, "width" | "corners" | "cornerLabels">,
  labels: LabelPlacer,
): JSX.Element[] {
  return cornerLabels.map(([x, y], n) => {
    const text = shortened(corners[n]?.label ?? "", lettersIn(width / 2 - 16));
    const half = 0.54 * textWidth(text) + 4;
    const center = labels.keepClear([Math.max(half, Math.min(width - half, x)), y], text);
    return (
      <Label at={center} anchor="middle" bold halo>
        {text}
      </Label>
    );
  });
}

export function streamMarks(
  streams: MarkedStream[],
  at: (x: readonly number[]) => Point,
  theme: Theme,
  labels: LabelPlacer,
): (JSX.Element | null)[] {
  return streams.map((stream, index) => {
    const { liquid, composition } = stream;
    if (!liquid || !composition) return null;
    return (
      <>
        {at(liquid).join() !== at(composition).join() && (
          <>
            <Line points={[at(liquid), at(composition)]} color={theme.muted} dashes="1 3" />
            <Dot at={at(composition)} color={theme.muted} size={3} />
          </>
        )}
        {namedStream({ stream, index, at: at(liquid), labels })}
      </>
    );
  });
}

export function simplexMarks(space: Space): JSX.Element {
  const { scene, theme, width, corners, place } = space;
  const at = (x: readonly number[]): Point => place(lump(corners, x));
  const labels = new LabelPlacer(width);
  const { streams } = outlineOf(scene);
  labels.reserve([40, 34], "R = 0.000");
  for (const x of [
    ...streams.map(({ liquid }) => liquid),
    ...scene.sections.map(({ pinch }) => pinch),
  ]) {
    if (x) labels.reserve(at(x));
  }
  return (
    <>
      {cornerNames(space, labels)}
      <g data-mark="profile">
        {scene.profile?.map(({ liquid, section }) => (
          <Dot at={at(liquid)} color={seriesStyle(theme, section).color} />
        ))}
      </g>
      {scene.sections.map(
        ({ pinch }, k) =>
          pinch && (
            <Part id={sectionPart(k)}>
              <PinchMark at={at(pinch)} color={seriesStyle(theme, k).color} />
            </Part>
          ),
      )}
      {streamMarks(streams, at, theme, labels)}
    </>
  );
}

/** The legend gains entries as the reflux changes, and the plot must hold still meanwhile. */
export function fullestLegend(scene: Scene, theme: Theme): LegendItem[] {
  return simplexLegend({ ...scene, atRmin: true, profile: undefined }, theme, true);
}

export function simplexLegend(scene: Scene, theme: Theme, faces: boolean): LegendItem[] {
  const dot = (label: string): LegendItem => ({
    label,
    mark: (at) => <Dot at={at} color={theme.muted} size={3} />,
  });
  const twoPhase = scene.column.streams.some(
    ({ kind, q = 1 }) => q !== 1 && placeOf(kind) !== "bottom",
  );
  return [
    ...sectionSamples(theme, scene.sections.length),
    { label: "Pinch", mark: (at) => <PinchMark at={at} color={theme.muted} /> },
    ...(twoPhase
      ? [
          { label: "A stream's liquid", mark: (at: Point) => <StreamMark at={at} kind="feed" /> },
          dot("All of it"),
        ]
      : []),
    ...(faces
      ? [
          lineSample(scene.atRmin ? "They touch" : "Gap", {
            color: scene.atRmin ? theme.ink : theme.alert,
            width: 3,
          }),
        ]
      : []),
    ...(scene.profile
      ? [
          {
            label: "Stage",
            mark: (at: Point) => <Dot at={at} color={seriesStyle(theme, 0).color} />,
          },
        ]
      : []),
  ];
}
