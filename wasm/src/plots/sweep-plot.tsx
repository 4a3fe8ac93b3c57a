import type { JSX } from "preact";
import { boundName } from "../model/explain.js";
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
  /** The case as it is. */
  current: Point;
  width: number;
}

export function SweepPlot({ sweep, input, current, width }: Props): JSX.Element {
  const theme = useTheme();
  const height = Math.max(280, Math.min(380, width * 0.6));
  const values = sweep.points.map(({ value }) => value);
  const refluxes = sweep.points.flatMap(({ rmin }) => rmin ?? []).sort((a, b) => a - b);
  // Rmin runs off to infinity where two α meet, which would flatten the rest.
  const highest = Math.min(refluxes.at(-1) ?? 1, 5 * (refluxes[refluxes.length >> 1] ?? 1) + 1);
  const axes = makeAxes(
    width,
    height,
    [Math.min(...values), Math.max(...values)],
    [0, Math.max(highest, current[1], 0.1)],
  );
  const points = sweep.points.map(({ value, rmin, controlling }) =>
    rmin === null || !controlling
      ? undefined
      : { at: axes.place([value, rmin]), by: boundName(controlling) },
  );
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
    { label: "This case", mark: (at) => <PinchMark at={at} color={theme.ink} /> },
    ...(points.includes(undefined) ? [{ label: "No answer", mark: cross }] : []),
  ];

  return (
    <Canvas
      width={width}
      height={height}
      title={`Minimum reflux ratio against ${input}`}
      legend={legend}
    >
      <Frame axes={axes} xLabel={shortened(input, 40)} yLabel="Minimum reflux ratio">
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
        <PinchMark at={axes.place(current)} color={theme.ink} />
      </Frame>
    </Canvas>
  );
}
