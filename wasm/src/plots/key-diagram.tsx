// The classic diagram of an absorber or a stripper: one component in the vapor against the liquid.
import type { JSX } from "preact";
import { sum } from "../base/numbers.js";
import type { Case } from "../model/case.js";
import { endsOf, settingInWords } from "../model/ends.js";
import { hasMurphree } from "../model/models.js";
import type { PinchZone, Simulation, StagedStream } from "../model/results.js";
import {
  Canvas,
  heightAbove,
  Label,
  Line,
  lineSample,
  Part,
  shortened,
  useTheme,
  type LegendItem,
  type Point,
  type Size,
} from "./canvas.js";
import { Frame, makeAxes, withSetting } from "./frame.js";
import { LabelPlacer } from "./label-placer.js";
import { Dot, PinchMark } from "./markers.js";
import { streamPart } from "./scene.js";
import { seriesStyle } from "./theme.js";

/** The streams that pass each other above each stage, and below the last, where they are known. */
function passingStreams(
  column: Case,
  { profile, streams }: Simulation,
  i: number,
): (Point | undefined)[] {
  const { condenser, reboiler } = endsOf(column);
  const shareIn = ({ flows }: StagedStream): number => (flows[i] ?? 0) / sum(flows);
  const inner = streams.filter(({ stage }) => stage !== null);
  const [highest, lowest, top] = [inner[0], inner.at(-1), streams[0]];
  const entering = condenser ? top : highest;
  const [x, y] = [entering && entering.q > 0.99 && shareIn(entering), profile[0]?.vapor[i] ?? 0];
  const rising = !reboiler && lowest && lowest.q < 0.01 && shareIn(lowest);
  return [
    typeof x === "number" ? [x, y] : undefined,
    ...profile.map(({ liquid }, n): Point | undefined => {
      const vapor = profile[n + 1]?.vapor[i] ?? rising;
      return typeof vapor === "number" ? [liquid[i] ?? 0, vapor] : undefined;
    }),
  ];
}

/** A unit in which the largest of these fractions has few digits. */
function unitFor(largest: number): { name: string; factor: number } {
  return largest < 1e-3 ? { name: "ppm", factor: 1e6 } : { name: "mol%", factor: 100 };
}

interface Props extends Size {
  column: Case;
  run: Simulation;
  component: string;
  pinches?: PinchZone[];
  dutyUnit?: string;
}

export function KeyDiagram({
  column,
  run,
  component,
  pinches = [],
  dutyUnit,
  ...size
}: Props): JSX.Element {
  const theme = useTheme();
  const i = column.components.findIndex(({ name }) => name === component);
  const leaving = run.profile.map(({ liquid, vapor }): Point => [liquid[i] ?? 0, vapor[i] ?? 0]);
  const passing = passingStreams(column, run, i);
  const steps = passing.flatMap((point, n) => [point, leaving[n]]).filter((point) => !!point);
  const [mostX = 1, mostY = 1] = [0, 1].map((n) =>
    Math.max(1e-12, ...steps.map((point) => point[n] ?? 0)),
  );
  const [inX, inY] = [unitFor(mostX), unitFor(mostY)];
  const operating = { color: seriesStyle(theme, 1).color, width: 2.5 };
  const trays = hasMurphree(column);
  const pinched = pinches
    .filter(({ flattest }) => flattest)
    .flatMap(({ first, last }) => leaving.slice((first + last) / 2 - 1, (first + last) / 2));
  const legend: LegendItem[] = [
    lineSample("Operating line", operating),
    lineSample(trays ? "What a tray reaches" : "Equilibrium", { color: theme.ink, width: 2 }),
    lineSample(trays ? "Trays" : "Stages", { color: theme.muted, width: 1 }),
    ...pinched.slice(0, 1).map(() => ({
      label: "Pinch",
      mark: (at: Point) => <PinchMark at={at} color={theme.alert} />,
    })),
  ];
  const { width } = size;
  const height = Math.min(1.1 * width, heightAbove(legend, size));
  const axes = makeAxes(
    width,
    height,
    [0, Math.min(1, 1.05 * mostX) * inX.factor],
    [0, Math.min(1, 1.05 * mostY) * inY.factor],
  );
  const place = ([x, y]: Point): Point => axes.place([x * inX.factor, y * inY.factor]);
  const labels = new LabelPlacer(width - 16, axes.left, axes.bottom);
  for (const point of steps.slice(0, 1000)) labels.reserve(place(point));
  const name = shortened(component, 20);
  const yLabel = withSetting(
    `In the vapor, ${inY.name}`,
    settingInWords(column, run, dutyUnit),
    width,
  );
  labels.reserve([width / 2, axes.top - 18], yLabel + yLabel);

  return (
    <Canvas
      width={width}
      height={height}
      title={`${name} in the vapor against the liquid`}
      legend={legend}
    >
      <Frame axes={axes} xLabel={`${name} in the liquid, ${inX.name}`} yLabel={yLabel}>
        <g data-mark="staircase">
          <Line points={steps.map(place)} color={theme.muted} />
        </g>
        <Line points={leaving.map(place)} color={theme.ink} width={2} />
        <g data-mark="operating-line">
          <Line points={passing.filter((point) => !!point).map(place)} {...operating} />
        </g>
      </Frame>
      {pinched.map((point) => (
        <g data-mark="pinch">
          <PinchMark at={place(point)} color={theme.alert} />
        </g>
      ))}
      {run.streams.map(({ name: stream, stage }, s) => {
        const point = stage && (passing[stage === 1 ? 0 : stage] ?? leaving[stage - 1]);
        if (!point) return null;
        const [at, text] = [place(point), shortened(stream, 14)];
        const textAt = labels.place(at, text);
        return (
          <Part id={streamPart(s)}>
            <Dot at={at} color={theme.ink} size={3.5} />
            <Label at={textAt} anchor="middle" bold halo>
              {text}
            </Label>
          </Part>
        );
      })}
    </Canvas>
  );
}
