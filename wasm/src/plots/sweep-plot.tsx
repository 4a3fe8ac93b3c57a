import type { JSX } from "preact";
import { controllerOf } from "../model/control-words.js";
import { headingOf, type Gauge } from "../model/ends.js";
import type { Sweep } from "../model/results.js";
import {
  Canvas,
  Label,
  Line,
  lineSample,
  shortened,
  useTheme,
  type LegendItem,
  type Point,
} from "./canvas.js";
import { Frame, makeAxes } from "./frame.js";
import { Dot, PinchMark } from "./markers.js";

const DASHES = [undefined, "8 4", "2 4", "10 4 2 4"];

interface Props {
  sweep: Sweep;
  /** What is varied, in words. */
  input: string;
  /** What is plotted against it. */
  gauge: Gauge;
  /** The case as it is, if it has an answer. */
  current?: Point;
  width: number;
}

export function SweepPlot({ sweep, input, gauge, current, width }: Props): JSX.Element {
  const theme = useTheme();
  const height = Math.max(280, Math.min(380, width * 0.6));
  const values = sweep.points.map(({ value }) => value);
  const figures = sweep.points.flatMap((point) => gauge.read(point) ?? []).sort((a, b) => a - b);
  // Rmin runs off to infinity where two α meet, which would flatten the rest.
  const highest = Math.min(figures.at(-1) ?? 1, 5 * (figures[figures.length >> 1] ?? 1) + 1);
  const axes = makeAxes(
    width,
    height,
    [Math.min(...values), Math.max(...values)],
    [0, Math.max(highest, current?.[1] ?? 0, 0.1)],
  );
  const points = sweep.points.map((point) => {
    const figure = gauge.read(point);
    return figure === undefined
      ? undefined
      : { at: axes.place([point.value, figure]), by: controllerOf(point) };
  });
  const yLabel = shortened(`Minimum ${headingOf(gauge)}`, 44);
  const names = [...new Set(points.flatMap((point) => point?.by ?? []))];
  // Colors stand for sections and components elsewhere, so streams are told by dashes.
  const styleOf = (n: number): { color: string; dashes?: string } => ({
    color: n < DASHES.length ? theme.ink : theme.muted,
    dashes: DASHES[n % DASHES.length],
  });
  const cross = (at: Point): JSX.Element => (
    <Label at={at} anchor="middle" color={theme.alert}>
      ×
    </Label>
  );
  const legend: LegendItem[] = [
    ...names.map((name, n) => lineSample(`${shortened(name, 26)} controls`, styleOf(n))),
    ...(current
      ? [{ label: "This case", mark: (at: Point) => <PinchMark at={at} color={theme.ink} /> }]
      : []),
    ...(points.includes(undefined) ? [{ label: "No answer", mark: cross }] : []),
  ];

  return (
    <Canvas width={width} height={height} title={`${yLabel} against ${input}`} legend={legend}>
      <Frame axes={axes} xLabel={shortened(input, 40)} yLabel={yLabel}>
        {names.map((name, series) => {
          const style = styleOf(series);
          const runs: Point[][] = [];
          points.forEach((point, n) => {
            if (point?.by !== name) return;
            const before = points[n - 1];
            if (before?.by !== name) runs.push(before ? [before.at] : []);
            runs.at(-1)?.push(point.at);
          });
          return runs.map((run) =>
            run.length > 1 ? (
              <Line points={run} width={2.5} {...style} />
            ) : (
              <Dot at={run[0] ?? [0, 0]} color={style.color} />
            ),
          );
        })}
        {values.map((value, n) => !points[n] && cross([axes.x(value), axes.bottom - 8]))}
        {current && <PinchMark at={axes.place(current)} color={theme.ink} />}
      </Frame>
    </Canvas>
  );
}
