// The real column in the triangle: curved simplices over faint residue curves.
import type { JSX } from "preact";
import { formatReflux } from "../base/numbers.js";
import { formatTemperature } from "../base/units.js";
import type { MappedSection, PinchMap, ResidueMap } from "../model/results.js";
import { placeOf } from "../model/stream-kinds.js";
import {
  Canvas,
  heightAbove,
  Label,
  Line,
  lineSample,
  Part,
  sectionSamples,
  useTheme,
  type LegendItem,
  type Point,
  type Size,
} from "./canvas.js";
import { clip, cornerOf, lump, toScreen } from "./composition-space.js";
import { distance, gapBetween, type Shape } from "./gap.js";
import { LabelPlacer } from "./label-placer.js";
import { AzeotropeMark, Dot, PinchMark, SaddleMark } from "./markers.js";
import { controllingSections, levelOf, realOutline, type RealScene } from "./real-scene.js";
import { profileOf, sectionPart } from "./scene.js";
import { cornerNames, Simplices, streamMarks } from "./simplex-marks.js";
import { seriesStyle, type Theme } from "./theme.js";
import { BELOW, cornerLabelsOf, tickLabelsOf, triangle, TriangleGrid } from "./triangle.js";

/** Without a column, it has no sections. */
export type TriangleMap = ResidueMap & Partial<Pick<PinchMap, "sections" | "liquids">>;

/** In mole fractions: a pinch point further outside the triangle is not marked. */
const JUST_OUTSIDE = 0.015;
/** In px. */
const DOTS_APART = 5;

const residueStyle = ({ muted }: Theme): { color: string; opacity: number } => ({
  color: muted,
  opacity: 0.33,
});
const boundaryStyle = ({ ink }: Theme): { color: string; width: number; dashes: string } => ({
  color: ink,
  width: 1.6,
  dashes: "6 3 1.5 3",
});

/** It does not change with the reflux, so that the plot holds still. */
function legendOf(
  theme: Theme,
  { sections = [], azeotropes, boundaries }: TriangleMap,
): LegendItem[] {
  const ofColumn: LegendItem[] = [
    ...sectionSamples(theme, sections.length),
    { label: "Pinch", mark: (at) => <PinchMark at={at} color={theme.muted} /> },
    { label: "Saddle", mark: (at) => <SaddleMark at={at} color={theme.muted} /> },
    { label: "Stage", mark: (at) => <Dot at={at} color={theme.muted} /> },
  ];
  const azeotrope: LegendItem = { label: "Azeotrope", mark: (at) => <AzeotropeMark at={at} /> };
  return [
    ...(sections.length > 0 ? ofColumn : []),
    lineSample("Residue curve", { ...residueStyle(theme), width: 1.2 }),
    ...(boundaries.length > 0 ? [lineSample("Boundary", boundaryStyle(theme))] : []),
    ...(azeotropes.length > 0 ? [azeotrope] : []),
  ];
}

function spacedOut<Item extends { at: Point }>(items: Item[]): Item[] {
  const kept: Item[] = [];
  for (const item of items) {
    const last = kept.at(-1);
    if (!last || distance(last.at, item.at) > DOTS_APART) kept.push(item);
  }
  return kept;
}

interface Props extends Size {
  scene: RealScene;
  map: TriangleMap;
}

export function RealTernary({ scene, map, ...size }: Props): JSX.Element {
  const theme = useTheme();
  const { width } = size;
  const { sections = [], liquids = [] } = map;
  const legend = legendOf(theme, map);
  const screen = triangle({ width, height: heightAbove(legend, size) });
  const corners = map.corners.map((name) => cornerOf(scene, [name]));
  const at = (x: readonly number[]): Point => toScreen(screen, lump(corners, x));

  // Where there is no simplex, the stages from the product still show how far a section gets.
  const shapeOf = ({ edges: [into, outOf, third = []], fromProduct }: MappedSection): Shape => {
    if (!into || !outOf) return { points: fromProduct.map(at), closed: false };
    const outline = [...into.toReversed(), ...outOf.slice(1), ...third].map((x) =>
      lump(corners, x),
    );
    return { points: clip(outline).map((x) => toScreen(screen, x)), closed: true };
  };
  const shapes = sections.map(shapeOf);
  const inQuestion = controllingSections(scene);
  const [upper, lower] = inQuestion.map((k) => shapes[k]);
  const gap = levelOf(scene) === "below" && upper && lower ? gapBetween(upper, lower) : undefined;
  const stages = (scene.run ? (profileOf(scene.run) ?? []) : []).map(({ liquid, section }) => ({
    at: at(liquid),
    section,
  }));
  const pinches = sections.map((section) =>
    section.pinches.filter(({ liquid }) => Math.min(...liquid) > -JUST_OUTSIDE),
  );
  const streams = realOutline(scene).streams.map((stream, s) => {
    const isTwoPhase = stream.q < 1 && placeOf(stream.kind) !== "bottom" && liquids[s]?.length;
    return isTwoPhase ? { ...stream, liquid: liquids[s] ?? null } : stream;
  });

  const labels = new LabelPlacer(width);
  for (const { liquid } of [...streams, ...pinches.flat(), ...map.azeotropes])
    if (liquid) labels.reserve(at(liquid));
  for (const stage of spacedOut(stages).filter((_, n) => n % 3 === 0)) labels.reserve(stage.at);
  labels.reserve([40, 34], "R = 0.000");
  labels.reserve([52, 51], "Mole fractions");
  const names = cornerNames({ width, corners, cornerLabels: cornerLabelsOf(screen) }, labels);
  for (const tick of tickLabelsOf(screen)) labels.reserve(tick, "0.0");
  const marks = streamMarks(streams, at, theme, labels);
  const heading = sections.length > 0 ? `R = ${formatReflux(scene.reflux)}` : "No column";

  return (
    <Canvas
      width={width}
      height={screen[0][1] + BELOW}
      title={`The real column in the composition triangle. ${heading}`}
      legend={legend}
    >
      <TriangleGrid corners={screen} heading={heading} ruled={false} />
      <g data-mark="residue-curves">
        {map.residueCurves.map((curve) => (
          <Line points={curve.map(at)} {...residueStyle(theme)} />
        ))}
      </g>
      <Simplices
        inQuestion={inQuestion}
        outlines={shapes.map(({ points, closed }) => (closed ? points : []))}
      />
      {shapes.map(
        ({ points, closed }, k) =>
          !closed && (
            <Part id={sectionPart(k)}>
              <Line points={points} width={2.2} {...seriesStyle(theme, k)} />
            </Part>
          ),
      )}
      {map.boundaries.map((curve) => (
        <g data-mark="boundary">
          <Line points={curve.map(at)} {...boundaryStyle(theme)} />
        </g>
      ))}
      <g data-mark="profile">
        {spacedOut(stages).map((stage) => (
          <Dot at={stage.at} color={seriesStyle(theme, stage.section).color} />
        ))}
      </g>
      {pinches.map((own, k) => (
        <Part id={sectionPart(k)}>
          {own.map(({ liquid, kind }) => {
            const Mark = kind === "saddle" ? SaddleMark : PinchMark;
            return <Mark at={at(liquid)} color={seriesStyle(theme, k).color} />;
          })}
        </Part>
      ))}
      {gap && (
        <g data-mark="gap">
          <Line points={gap} color={theme.alert} width={4} />
          <Label at={labels.place(gap[0], "Gap")} anchor="middle" color={theme.alert} bold halo>
            Gap
          </Label>
        </g>
      )}
      {map.azeotropes.map(({ liquid, temperature, twoLiquids }) => {
        const text = twoLiquids
          ? "two liquids"
          : formatTemperature(temperature, scene.temperatureUnit);
        return (
          <g data-mark="azeotrope">
            <AzeotropeMark at={at(liquid)} hollow={twoLiquids} />
            <Label at={labels.place(at(liquid), text)} anchor="middle" color={theme.muted} halo>
              {text}
            </Label>
          </g>
        );
      })}
      {names}
      {marks}
    </Canvas>
  );
}
