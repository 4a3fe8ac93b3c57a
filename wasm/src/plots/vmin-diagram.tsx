// The least top vapor of one column against its distillate, for every pair of keys.
import type { JSX } from "preact";
import { formatNumber, sum } from "../base/numbers.js";
import type { Arrangements, VminPoint } from "../model/arrangement-results.js";
import { isPeak } from "../model/arrangement-words.js";
import {
  Canvas,
  heightAbove,
  Label,
  Line,
  lineSample,
  pointList,
  round,
  shortened,
  useTheme,
  type Point,
  type Size,
} from "./canvas.js";
import { Frame, makeAxes } from "./frame.js";
import { LabelPlacer } from "./label-placer.js";
import { Dot, PinchMark } from "./markers.js";
import { seriesStyle } from "./theme.js";

interface Props extends Size {
  found: Arrangements;
  unit?: string;
  /** A distillate and a vapor to mark. */
  place?: readonly [number, number];
}

export const lettersOfPoint = ({ products }: Arrangements, { between }: VminPoint): string =>
  between.map((i) => products[i]?.letter).join("/");

export function VminDiagram({ found, unit, place, ...size }: Props): JSX.Element {
  const theme = useTheme();
  const { width } = size;
  const { products, vmin, q } = found;
  const { color } = seriesStyle(theme, 0);
  const feed = sum(products.map(({ flow }) => flow));
  const feedVapor = (1 - q) * feed;
  const peaks = vmin.filter(isPeak);
  const highest = Math.max(...peaks.map(({ vapor }) => vapor));
  const petlyuk = { color: seriesStyle(theme, 1).color, width: 1.5, dashes: "7 3" };
  const legend = [
    { label: "Peak", mark: (at: Point) => <PinchMark at={at} color={color} /> },
    ...(peaks.length > 1
      ? [
          { label: "Knot", mark: (at: Point) => <Dot at={at} color={theme.ink} size={3.5} /> },
          lineSample(`Top vapor of Petlyuk, ${formatNumber(highest, 4)}`, petlyuk),
        ]
      : []),
    lineSample("Runs dry", { color: theme.grid, width: 10 }),
  ];
  const height = heightAbove(legend, size);
  const axes = makeAxes(width, height, [0, feed], [0, 1.12 * Math.max(highest, feed)]);
  const at = ({ distillate, vapor }: VminPoint): Point => axes.place([distillate, vapor]);
  const [start, end] = [axes.place([0, 0]), axes.place([feed, feedVapor])];
  const sharing = (key: 0 | 1, i: number): Point[] =>
    vmin.filter(({ between }) => between[key] === i).map(at);
  // Along each line one key stays, while the other moves away from it.
  const lines = products.slice(1).flatMap((_, i) => [
    [...sharing(0, i), end],
    [start, ...sharing(1, i + 1)],
  ]);
  const dry: Point[] = [
    [0, 0],
    [0, Math.max(0, feedVapor)],
    [Math.min(feed, Math.max(0, feedVapor)), Math.max(0, feedVapor)],
    [feed, Math.max(feed, feedVapor)],
    [feed, 0],
  ];
  const named =
    products.length <= Math.min(7, width / 70)
      ? [...peaks, ...vmin.filter((point) => !isPeak(point))]
      : peaks.toSorted((a, b) => b.vapor - a.vapor).slice(0, width / 50);
  const labels = new LabelPlacer(width - 16, axes.left, axes.bottom);
  for (const point of named) labels.reserve(at(point));
  const inUnit = unit ? `, ${shortened(unit)}` : "";

  return (
    <Canvas width={width} height={height} title="Vmin diagram" legend={legend}>
      <polygon points={pointList(dry.map(axes.place))} fill={theme.grid} />
      <Frame axes={axes} xLabel={`Distillate${inUnit}`} yLabel={`Vapor at the top${inUnit}`}>
        {peaks.length > 1 && (
          <Line points={[axes.place([0, highest]), axes.place([feed, highest])]} {...petlyuk} />
        )}
        {lines.map((points) => (
          <Line points={points} color={color} width={products.length > 8 ? 0.7 : 1.8} />
        ))}
        {vmin.map((point) =>
          isPeak(point) ? (
            <PinchMark at={at(point)} color={color} />
          ) : (
            products.length <= 8 && <Dot at={at(point)} color={theme.ink} size={3.5} />
          ),
        )}
        {named.map((point) => (
          <Label
            at={labels.place(at(point), lettersOfPoint(found, point))}
            anchor="middle"
            bold={isPeak(point)}
            halo
          >
            {lettersOfPoint(found, point)}
          </Label>
        ))}
        {place && (
          <circle
            data-mark="place"
            cx={round(axes.x(place[0]))}
            cy={round(axes.y(place[1]))}
            r={9}
            fill="none"
            stroke={theme.ink}
            stroke-width={2}
          />
        )}
      </Frame>
      <rect
        data-mark="area"
        data-distillate={feed}
        data-vapor={axes.y.domain()[1]}
        x={axes.left}
        y={axes.top}
        width={axes.right - axes.left}
        height={axes.bottom - axes.top}
        fill-opacity={0}
      />
    </Canvas>
  );
}
