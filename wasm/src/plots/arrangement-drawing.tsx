import type { JSX } from "preact";
import { sum } from "../base/numbers.js";
import type { ArrangedStream, Arrangement } from "../model/arrangement-results.js";
import { placeOf } from "../model/stream-kinds.js";
import { drawnLevels, slotsOf, transfersOf, type Transfer } from "./arrangement-layout.js";
import {
  Canvas,
  Label,
  Line,
  lineSample,
  narrowNumber,
  textWidth,
  useTheme,
  type Point,
} from "./canvas.js";
import { Arrow, Coil } from "./equipment.js";
import { seriesStyle, type Theme } from "./theme.js";

const LEVEL = 84;
const TOP = 44;
const LEFT = 62;
const HALF_WIDTH = 27;
const NARROWEST_SLOT = 146;
const WIDEST_SLOT = 190;
const PRODUCT_LINE = 46;
const VAPOR_DASHES = "5 3";

const brief = (flow: number): string => narrowNumber(flow, flow < 0.01 ? 2 : flow < 1 ? 3 : 4);
const coilColor = (theme: Theme, top: boolean): string => seriesStyle(theme, top ? 0 : 1).color;

/** The arrows of a stream: whether each is vapor, and whether it returns. */
function phasesOf({ kind, q, coupled }: ArrangedStream): { vapor: boolean; returns: boolean }[] {
  const place = placeOf(kind);
  const vaporLeaves = place === "side" ? q < 0 : place === "top";
  if (coupled)
    return [
      { vapor: true, returns: !vaporLeaves },
      { vapor: false, returns: vaporLeaves },
    ];
  return [true, false]
    .filter((vapor) => (vapor ? q < 1 : q > 0))
    .map((vapor) => ({ vapor, returns: false }));
}

function Stream({
  transfer: { stream, from, to },
  centers,
  y,
}: {
  transfer: Transfer;
  centers: number[];
  y: number;
}): JSX.Element {
  const theme = useTheme();
  const [source, target] = [from, to].map((c) => (c === undefined ? undefined : centers[c]));
  const way = source !== undefined && target !== undefined && target < source ? -1 : 1;
  const start = source === undefined ? 6 : source + way * HALF_WIDTH;
  const end = target === undefined ? start + PRODUCT_LINE : target - way * HALF_WIDTH;
  const phases = phasesOf(stream);
  const place = placeOf(stream.kind);
  const hasCoil = (place === "top" || place === "bottom") && !stream.coupled;
  const outward = place === "top" ? -1 : 1;
  const coil = start + way * 18;
  const spread = phases.length > 1 ? 5 : 0;
  const amount = brief(sum(stream.flows));
  const isProduct = target === undefined;
  const words = isProduct ? end + 4 : source === undefined ? start : end - way * 8;
  const anchor = isProduct || source === undefined || way < 0 ? "start" : "end";
  return (
    <g data-mark={stream.coupled ? "coupling" : "stream"}>
      {phases.map(({ vapor, returns }) => {
        const level = y + (vapor ? -spread : spread);
        const [tail, head] = returns ? [end, start] : [start, end];
        return (
          <Arrow
            from={[tail, level]}
            to={[head, level]}
            color={theme.ink}
            width={1.5}
            dashes={vapor ? VAPOR_DASHES : undefined}
          />
        );
      })}
      {hasCoil && (
        <g data-mark={place === "top" ? "condenser" : "reboiler"}>
          <Line
            points={[
              [coil, y],
              [coil, y + outward * 22],
              [start - way * 12, y + outward * 22],
              [start - way * 12, y],
            ]}
            color={coilColor(theme, place === "top")}
            width={1.5}
          />
          <Coil at={[coil, y]} color={coilColor(theme, place === "top")} />
        </g>
      )}
      <Label at={[words, isProduct ? y - 1 : y - 12 - spread]} anchor={anchor} bold halo>
        {stream.name.replace(/^(.).{4,}(.)$/, "$1–$2")}
      </Label>
      <Label
        at={[isProduct ? words - 14 : words, y + 15 + spread]}
        anchor={anchor}
        color={theme.muted}
        halo
      >
        {amount}
      </Label>
    </g>
  );
}

function widthFor(slots: number[], slotWidth: number): number {
  return LEFT + Math.max(...slots) * slotWidth + 2 * HALF_WIDTH + PRODUCT_LINE + textWidth("00000");
}

/** Narrower, and its words would collide. */
export const leastDrawingWidth = ({ columns }: Arrangement): number =>
  Math.ceil(widthFor(slotsOf(columns, transfersOf(columns)), NARROWEST_SLOT));

export function ArrangementDrawing({
  arrangement,
  width: room,
}: {
  arrangement: Arrangement;
  width: number;
}): JSX.Element {
  const theme = useTheme();
  const { columns, products } = arrangement;
  const transfers = transfersOf(columns);
  const slots = slotsOf(columns, transfers);
  const fitting = (room - widthFor(slots, 0)) / Math.max(1, ...slots);
  const slotWidth = Math.max(NARROWEST_SLOT, Math.min(WIDEST_SLOT, Math.floor(fitting)));
  const centers = slots.map((slot) => LEFT + HALF_WIDTH + slot * slotWidth);
  const levels = drawnLevels(columns, transfers, slots);
  const heightOf = ({ name }: ArrangedStream): number => TOP + LEVEL * (levels.get(name) ?? 0);
  const legend = [
    lineSample("Liquid", { color: theme.ink, width: 1.5 }),
    lineSample("Vapor", { color: theme.ink, width: 1.5, dashes: VAPOR_DASHES }),
    ...[true, false].map((top) => ({
      label: top ? "Condenser" : "Reboiler",
      mark: (at: Point) => <Coil at={at} color={coilColor(theme, top)} />,
    })),
  ];

  return (
    <Canvas
      width={Math.max(room, Math.ceil(widthFor(slots, slotWidth)))}
      height={TOP + LEVEL * (products.length - 1) + 38}
      title="The arrangement's columns, streams and vapor flows"
      legend={legend}
    >
      {transfers.map((transfer) => (
        <Stream transfer={transfer} centers={centers} y={heightOf(transfer.stream)} />
      ))}
      {columns.map(({ streams, vapors }, c) => {
        const [x = 0, heights] = [centers[c], streams.map(heightOf)];
        const [top, bottom] = [Math.min(...heights) - 12, Math.max(...heights) + 12];
        return (
          <g data-mark="column" data-column={c}>
            <rect
              x={x - HALF_WIDTH}
              y={top}
              width={2 * HALF_WIDTH}
              height={bottom - top}
              rx={12}
              fill={theme.grid}
              stroke={theme.muted}
              stroke-width={1.5}
            />
            {heights.slice(1, -1).map((y) => (
              <Line
                points={[
                  [x - HALF_WIDTH, y],
                  [x + HALF_WIDTH, y],
                ]}
                color={theme.muted}
                width={0.7}
              />
            ))}
            {vapors.map((vapor, k) => (
              <Label at={[x, ((heights[k] ?? 0) + (heights[k + 1] ?? 0)) / 2]} anchor="middle">
                {brief(vapor)}
              </Label>
            ))}
            <circle cx={x - 12} cy={top} r={10} fill={theme.ink} />
            <Label at={[x - 12, top]} anchor="middle" color={theme.paper} bold>
              {String(c + 1)}
            </Label>
          </g>
        );
      })}
    </Canvas>
  );
}
