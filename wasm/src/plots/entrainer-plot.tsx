// What an extractive column needs of its reboiler, against the flow of its entrainer.
import type { JSX } from "preact";
import type { Case } from "../model/case.js";
import { endsOf, headingOf, heatGauge, leversOf, readingOf } from "../model/ends.js";
import type { LeastVapor, Sweep } from "../model/results.js";
import {
  Canvas,
  heightAbove,
  Label,
  Line,
  shortened,
  useTheme,
  type Point,
  type Size,
} from "./canvas.js";
import { Frame, makeAxes } from "./frame.js";
import { Dot } from "./markers.js";

interface Props extends Size {
  column: Case;
  sweep: Sweep;
  minimum: LeastVapor;
  /** Of that least: the flow to mark. */
  multiple?: number;
  dutyUnit?: string;
}

export function EntrainerPlot({
  column,
  sweep,
  minimum,
  multiple = 1,
  dutyUnit,
  ...size
}: Props): JSX.Element {
  const theme = useTheme();
  const { width } = size;
  const height = Math.min(width, heightAbove([], size));
  const [least, levers] = [readingOf(column, minimum), leversOf(endsOf(column), minimum)];
  const gauge = heatGauge(column, levers, dutyUnit);
  const points = [...sweep.points, { ...levers, value: least.value }].flatMap((point): Point[] => {
    const heat = gauge.read(point);
    return heat === undefined ? [] : [[point.value, heat]];
  });
  const far = Math.max(least.value, ...sweep.points.map(({ value }) => value));
  const axes = makeAxes(
    width,
    height,
    [0, far],
    [0, Math.max(1e-9, ...points.map(([, heat]) => heat))],
  );
  const name = shortened(least.name, 20);
  const upright = (flow: number): Point[] => [
    [axes.x(flow), axes.top],
    [axes.x(flow), axes.bottom],
  ];
  return (
    <Canvas width={width} height={height} title={`The least ${gauge.name} against ${name}`}>
      <Frame
        axes={axes}
        xLabel={headingOf({ ...least, name })}
        yLabel={`Least ${headingOf(gauge)}`}
      >
        <rect
          x={axes.left}
          y={axes.top}
          width={axes.x(least.value) - axes.left}
          height={axes.bottom - axes.top}
          fill={theme.alert}
          fill-opacity={0.08}
        />
        <g data-mark="least">
          <Line points={upright(least.value)} color={theme.alert} width={1.5} dashes="6 4" />
          <Label at={[axes.x(least.value) + 5, axes.bottom - 11]} color={theme.alert} halo>
            {`Least, ${least.text}`}
          </Label>
        </g>
        {multiple > 1 && (
          <>
            <Line points={upright(multiple * least.value)} color={theme.muted} dashes="2 3" />
            <Label
              at={[axes.x(multiple * least.value) + 5, axes.top + 10]}
              color={theme.muted}
              halo
            >
              Chosen
            </Label>
          </>
        )}
        <g data-mark="duty">
          <Line points={points.map(axes.place)} color={theme.ink} width={2.5} />
          {points.map((point) => (
            <Dot at={axes.place(point)} color={theme.ink} size={3} />
          ))}
        </g>
      </Frame>
    </Canvas>
  );
}
