// The cost a year against the reflux, and against the pressure.
import type { JSX } from "preact";
import { formatNumber } from "../base/numbers.js";
import { findUnitOf } from "../base/quantities.js";
import type { Cheapest } from "../model/cost-results.js";
import { moneyUnitFor } from "../model/cost-words.js";
import { leverName, leverOf, type Ends } from "../model/ends.js";
import {
  Canvas,
  Line,
  lineSample,
  round,
  shortened,
  useTheme,
  type LegendItem,
  type Point,
} from "./canvas.js";
import { Frame, makeAxes } from "./frame.js";
import { Dot, PinchMark } from "./markers.js";
import { seriesStyle } from "./theme.js";

/** A cost of more than this many times the least would flatten the rest. */
const MOST_SHOWN = 2.5;

const heightFor = (width: number): number => Math.max(280, Math.min(360, width * 0.55));

function Ring({ at: [x, y] }: { at: Point }): JSX.Element {
  const { alert } = useTheme();
  return <circle cx={round(x)} cy={round(y)} r={8} fill="none" stroke={alert} stroke-width={2.5} />;
}

function Band({ from, to }: { from: Point; to: Point }): JSX.Element {
  const [x, y, width, height] = [...from, to[0] - from[0], to[1] - from[1]].map(round);
  return <rect {...{ x, y, width, height }} fill={useTheme().ink} fill-opacity={0.1} />;
}

const markSamples = (color: string, present?: string): LegendItem[] => [
  { label: "Cheapest", mark: (at) => <PinchMark at={at} color={color} /> },
  ...(present ? [{ label: present, mark: (at: Point) => <Ring at={at} /> }] : []),
];

interface CostProps {
  found: Cheapest;
  ends: Ends;
  /** The multiple and the total of the user's own design. */
  present?: Point;
  width: number;
}

export function CostCurve({ found, ends, present, width }: CostProps): JSX.Element {
  const theme = useTheme();
  const { curve, range, multiple, cost } = found;
  const [height, money] = [heightFor(width), moneyUnitFor(cost.totalAnnualCost)];
  const last = curve.at(-1)?.multiple ?? multiple;
  const highest = Math.min(
    MOST_SHOWN * cost.totalAnnualCost,
    Math.max(...curve.map(({ totalAnnualCost }) => totalAnnualCost)),
  );
  const own = present && present[0] < 2 * last ? present : undefined;
  const axes = makeAxes(
    width,
    height,
    [1, Math.max(last, own?.[0] ?? 0)],
    [0, Math.max(highest, own?.[1] ?? 0, 1) / money.size],
  );
  const place = ([x, sum]: Point): Point => axes.place([x, sum / money.size]);
  const pointsOf = (key: keyof (typeof curve)[number]): Point[] =>
    curve.map((point) => place([point.multiple, point[key]]));
  const series = [
    ["Total", "totalAnnualCost", { color: theme.ink }],
    ["Running", "running", seriesStyle(theme, 1)],
    ["Capital", "yearlyCapital", seriesStyle(theme, 2)],
  ] as const;
  const legend: LegendItem[] = [
    ...series.map(([label, , style]) => lineSample(label, style)),
    { label: "Within 1%", mark: ([x, y]) => <Band from={[x - 9, y - 7]} to={[x + 9, y + 7]} /> },
    ...markSamples(theme.ink, own && "Your design"),
  ];
  const along =
    leverOf(ends) === "reflux" ? "R/Rmin" : `Times the least ${shortened(leverName(ends), 24)}`;

  return (
    <Canvas width={width} height={height} title={`Cost a year against ${along}`} legend={legend}>
      <Frame axes={axes} xLabel={along} yLabel={`Cost a year, ${money.name}`}>
        <Band from={[axes.x(range[0]), axes.top]} to={[axes.x(range[1]), axes.bottom]} />
        {series.map(([, key, style]) => (
          <Line points={pointsOf(key)} width={2} {...style} />
        ))}
        {pointsOf("totalAnnualCost").map((at) => (
          <Dot at={at} color={theme.ink} />
        ))}
        <PinchMark at={place([multiple, cost.totalAnnualCost])} color={theme.ink} />
        {own && <Ring at={place(own)} />}
      </Frame>
    </Canvas>
  );
}

/** At 1, 2 and 5 in each decade, or at 1 alone if there is little room. */
function logTicks(low: number, high: number, room: number): { value: number; label: string }[] {
  const steps = room / (high - low) > 150 ? [1, 2, 5] : room / (high - low) > 80 ? [1, 3] : [1];
  const decades = Array.from({ length: Math.ceil(high - low) + 2 }, (_, n) => Math.floor(low) + n);
  return decades
    .flatMap((decade) => steps.map((step) => step * 10 ** decade))
    .map((figure) => ({ value: Math.log10(figure), label: formatNumber(figure, 3) }))
    .filter(({ value }) => value >= low && value <= high);
}

interface PressureProps {
  found: Cheapest;
  /** In kPa: the case's own. */
  given: number;
  unit: string;
  width: number;
}

export function PressureCurve({ found, given, unit, width }: PressureProps): JSX.Element {
  const theme = useTheme();
  const { pressureCurve = [], pressure = given, costAsGiven, cost } = found;
  const [height, money] = [heightFor(width), moneyUnitFor(cost.totalAnnualCost)];
  // A gauge pressure has no logarithm.
  const { size = 1, zero } = findUnitOf("pressure", unit) ?? {};
  const name = zero ? `${unit.replace(/ gauge$|g$/, "")}, absolute` : unit;
  const along = (kPa: number): number => Math.log10(kPa / size);
  const runs: Point[][] = [[]];
  for (const { pressure: at, totalAnnualCost } of pressureCurve) {
    if (totalAnnualCost === null) runs.push([]);
    else runs.at(-1)?.push([at, totalAnnualCost]);
  }
  const all: Point[] = [...runs.flat(), [pressure, cost.totalAnnualCost]];
  const places = all.map(([at]) => along(at));
  const [low, high] = [Math.min(...places) - 0.05, Math.max(...places) + 0.05];
  const highest = Math.min(
    MOST_SHOWN * cost.totalAnnualCost,
    Math.max(...all.map(([, sum]) => sum)),
  );
  const top = Math.max(highest, costAsGiven ?? 0, 1) / money.size;
  const axes = makeAxes(width, height, [low, high], [0, top]);
  const place = ([at, sum]: Point): Point => axes.place([along(at), sum / money.size]);

  return (
    <Canvas
      width={width}
      height={height}
      title="Cost a year against the pressure"
      legend={markSamples(theme.ink, costAsGiven === undefined ? undefined : "As given")}
    >
      <Frame
        axes={axes}
        xLabel={`Top pressure, ${name}`}
        yLabel={`Cost a year, ${money.name}`}
        xTicks={logTicks(low, high, axes.right - axes.left)}
      >
        {runs.map((run) => (
          <Line points={run.map(place)} color={theme.ink} width={2} />
        ))}
        <PinchMark at={place([pressure, cost.totalAnnualCost])} color={theme.ink} />
        {costAsGiven !== undefined && <Ring at={place([given, costAsGiven])} />}
      </Frame>
    </Canvas>
  );
}
