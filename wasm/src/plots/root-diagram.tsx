import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { formatNumber, formatReflux } from "../base/numbers.js";
import type { RootDiagram as Curves } from "../model/results.js";
import {
  Canvas,
  heightAbove,
  Label,
  Line,
  lineSample,
  Part,
  sectionSamples,
  shortened,
  useTheme,
  type Point,
  type Size,
} from "./canvas.js";
import { Frame, makeAxes } from "./frame.js";
import { LabelPlacer } from "./label-placer.js";
import { StreamMark } from "./markers.js";
import { failsBound, partOfStream, sectionPart, type Scene } from "./scene.js";
import { seriesStyle } from "./theme.js";

export function RootDiagram({
  scene,
  curves,
  ...size
}: { scene: Scene; curves: Curves } & Size): JSX.Element {
  const theme = useTheme();
  const { solution } = scene;
  const { poles } = curves;
  const { width } = size;
  const legend = [
    ...sectionSamples(theme, scene.sections.length),
    lineSample(`Top vapor at R = ${formatReflux(scene.reflux)}`, { color: theme.ink, width: 2 }),
  ];
  const height = heightAbove(legend, size);
  const level = scene.sections[0]?.vapor ?? 0;
  const reach = Math.max(1.8 * (solution.sections[0]?.vapor ?? 0), 1.1 * level);
  const axes = makeAxes(width, height, [0, Math.max(1, poles.length - 1)], [-reach / 4, reach]);
  // Every interval gets the same width, however close its two α.
  const along = scaleLinear(
    poles,
    poles.map((_, n) => n),
  );
  const place = ([theta, psi]: readonly [number, number]): Point => axes.place([along(theta), psi]);
  const every = Math.ceil((poles.length * 44) / width);
  const ticks = poles.map((pole, n) => ({
    value: n,
    label: n % every ? "" : formatNumber(pole, 3),
  }));
  const labels = new LabelPlacer(width, axes.left, axes.bottom);
  const unit = scene.column.flowUnit ? `, ${shortened(scene.column.flowUnit)}` : "";
  // A root that sets no bound would look as if it did.
  const marks = solution.bounds.flatMap((bound) => {
    const { stream, theta = NaN } = bound;
    const points = curves.streams.find(({ name }) => name === stream)?.points ?? [];
    const point = points.find(([root]) => Math.abs(root / theta - 1) < 1e-6);
    return stream !== undefined && point && bound.reflux > 0
      ? [{ bound, stream, at: place(point) }]
      : [];
  });
  for (const { at } of marks) labels.reserve(at);
  for (let x = axes.left; x < axes.right; x += 24) labels.reserve([x, axes.y(level)]);

  return (
    <Canvas
      width={width}
      height={height}
      title="Root diagram: ψ of each section against θ"
      legend={legend}
    >
      <Frame
        axes={axes}
        xTicks={ticks}
        xLabel="Underwood root θ, between the components' α"
        yLabel={`ψ: top vapor that makes θ a root${unit}`}
      >
        {curves.curves.map((intervals, k) => (
          <Part id={sectionPart(k)}>
            {intervals.map((points) => (
              <Line points={points.map(place)} width={2} {...seriesStyle(theme, k)} />
            ))}
          </Part>
        ))}
        <g data-mark="vapor-level">
          <Line
            points={[
              [axes.left, axes.y(level)],
              [axes.right, axes.y(level)],
            ]}
            color={theme.ink}
            width={2}
          />
        </g>
        {marks.map(({ bound, stream, at }) => {
          const fails = failsBound(scene, bound);
          const controls = solution.controlling.some(({ reflux }) => reflux === bound.reflux);
          const text = shortened(stream, 14) + (fails ? " fails" : controls ? " controls" : "");
          return (
            <Part id={partOfStream(solution, stream)}>
              <StreamMark
                at={at}
                kind={solution.streams.find(({ name }) => name === stream)?.kind ?? "feed"}
              />
              {(controls || marks.length <= 12) && (
                <Label
                  at={labels.place(at, text)}
                  anchor="middle"
                  bold={fails || controls}
                  color={fails ? theme.alert : undefined}
                  halo
                >
                  {text}
                </Label>
              )}
            </Part>
          );
        })}
      </Frame>
    </Canvas>
  );
}
