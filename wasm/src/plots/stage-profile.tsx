import type { JSX } from "preact";
import { sum } from "../base/numbers.js";
import type { Case } from "../model/case.js";
import { endsOf, settingInWords } from "../model/ends.js";
import type { PinchZone, Simulation } from "../model/results.js";
import {
  Canvas,
  heightAbove,
  Label,
  Line,
  Part,
  round,
  lineSample,
  shortened,
  useTheme,
  type Point,
  type Size,
} from "./canvas.js";
import { Frame, makeAxes, withSetting } from "./frame.js";
import { LabelPlacer } from "./label-placer.js";
import { Dot } from "./markers.js";
import { sectionPart, streamPart } from "./scene.js";
import { componentStyle, seriesStyle } from "./theme.js";

/** Liquid composition against stage. The sections are a strip along the top. */
export function StageProfile({
  column,
  run,
  pinches = [],
  dutyUnit,
  ...size
}: {
  column: Case;
  run: Simulation;
  pinches?: PinchZone[];
  dutyUnit?: string;
} & Size): JSX.Element {
  const theme = useTheme();
  const { width } = size;
  const legend = column.components.map(({ name }, i) =>
    lineSample(shortened(name, 24), componentStyle(theme, i)),
  );
  const shade = { fill: theme.muted, "fill-opacity": 0.16 };
  if (pinches.length > 0) {
    legend.unshift({
      label: "Pinch",
      mark: ([x, y]) => (
        <rect x={round(x - 9)} y={round(y - 7)} width={18} height={14} {...shade} />
      ),
    });
  }
  const height = heightAbove(legend, size);
  const count = run.profile.length;
  const highest = Math.max(...run.profile.map(({ liquid }) => Math.max(...liquid)));
  const axes = makeAxes(width, height, [0.5, count + 0.5], [0, Math.min(1, 1.1 * highest)]);
  const labels = new LabelPlacer(width - 16, axes.left, axes.bottom);
  const ticks = axes.x.ticks(width / 90).filter(Number.isInteger);
  const curves = column.components.map(({ name }, i) => ({
    name: shortened(name, 24),
    style: componentStyle(theme, i),
    points: run.profile.map(({ liquid }, n) => axes.place([n + 1, liquid[i] ?? 0])),
  }));
  for (const point of count * curves.length < 2000 ? curves.flatMap(({ points }) => points) : []) {
    labels.reserve(point);
  }

  return (
    <Canvas width={width} height={height} title="Liquid composition on each stage" legend={legend}>
      <Frame
        axes={axes}
        xTicks={ticks.map((value) => ({ value, label: String(value) }))}
        xLabel={`Stage, from the top${endsOf(column).reboiler ? " to the reboiler" : ""}`}
        yLabel={withSetting(
          "Mole fraction in the liquid",
          settingInWords(column, run, dutyUnit),
          width,
        )}
      >
        {run.stages.map((stages, k) => {
          const first = sum(run.stages.slice(0, k));
          const { color } = seriesStyle(theme, k);
          const [left, right] = [axes.x(first + 0.5), axes.x(first + stages + 0.5)];
          return (
            <Part id={sectionPart(k)}>
              <rect
                x={round(left)}
                y={axes.top - 6}
                width={round(right - left)}
                height={5}
                fill={color}
                fill-opacity={0.6}
              />
            </Part>
          );
        })}
        {pinches.map(({ first, last }) => (
          <rect
            data-mark="pinch-zone"
            x={round(axes.x(first))}
            y={axes.top}
            width={round(axes.x(last) - axes.x(first))}
            height={round(axes.bottom - axes.top)}
            {...shade}
          />
        ))}
        {curves.map(({ points, style }) => (
          <g data-mark="component">
            <Line points={points} width={2.4} {...style} />
          </g>
        ))}
        {run.streams.map(({ stage }, s) => {
          if (stage === null) return null;
          const x = axes.x(stage);
          // Streams on one stage share a label, which keeps their order.
          const sharing = run.streams.filter((stream) => stream.stage === stage);
          const text = shortened(sharing.map(({ name }) => shortened(name, 14)).join(", "), 30);
          return (
            <Part id={streamPart(s)}>
              <Line
                points={[
                  [x, axes.top],
                  [x, axes.bottom],
                ]}
                color={theme.muted}
                dashes="2 3"
              />
              {sharing[0] === run.streams[s] && (
                <Label
                  at={labels.place([x, axes.top + 14], text)}
                  anchor="middle"
                  color={theme.muted}
                  halo
                >
                  {text}
                </Label>
              )}
            </Part>
          );
        })}
        {curves.map(({ name, points, style }) => {
          // Name each curve where it is highest, but not against the frame.
          const inner = points.slice(Math.floor(count * 0.12), Math.ceil(count * 0.88));
          const peak = inner.reduce<Point>(
            (best, point) => (point[1] < best[1] ? point : best),
            [0, Infinity],
          );
          if (peak[1] > axes.y(0.03) || curves.length > width / 70) return null;
          const at = labels.place([peak[0], Math.max(peak[1], axes.top + 14)], name);
          return (
            <>
              <Line points={[peak, at]} color={theme.muted} />
              <Dot at={peak} color={style.color} size={3.5} />
              <Label at={at} anchor="middle" bold halo>
                {name}
              </Label>
            </>
          );
        })}
      </Frame>
    </Canvas>
  );
}
