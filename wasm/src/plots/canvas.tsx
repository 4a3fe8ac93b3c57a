// The pieces that every plot is made of.
import type { ComponentChildren, JSX } from "preact";
import { useContext } from "preact/hooks";
import { formatNumber } from "../base/numbers.js";
import { sectionName } from "../model/explain.js";
import { sectionPart } from "./scene.js";
import { PlotStyle, seriesStyle, type Theme } from "./theme.js";

export type Point = readonly [number, number];

/** The room that a plot has, with its legend. */
export interface Size {
  width: number;
  height: number;
  /** Where the legend also runs under a strip beside the plot. */
  legendWidth?: number;
}

export const EXPORT_SIZE: Size = { width: 640, height: 520 };
export const FONT_SIZE = 13;
const LEGEND_LINE = 20;

export const round = (value: number): number => Math.round(value * 10) / 10;
export const pointList = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${round(x)},${round(y)}`).join(" ");
export const textWidth = (text: string): number => text.length * FONT_SIZE * 0.58;

/** At most about six letters wide. */
export function narrowNumber(value: number, digits: number): string {
  if (Math.abs(value) < 1e6) return formatNumber(value, digits);
  return value.toExponential(2).replace(/\.?0*e\+/, "e");
}

/** The user's text, cut to fit and without the characters that XML forbids. */
export function shortened(text: string, most = 18): string {
  const letters = Array.from(text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " "));
  if (letters.length <= most) return letters.join("");
  // Names of compounds and of streams often differ only in their ends.
  const tail = Math.floor((most - 1) / 3);
  return letters.toSpliced(most - 1 - tail, letters.length - most + 1, "…").join("");
}

export const lettersIn = (width: number): number => Math.max(4, Math.floor(width / textWidth("n")));

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1) ?? ""} ${word}`;
    if (lines.length > 0 && 0.92 * textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export function useTheme(): Theme {
  return useContext(PlotStyle).theme;
}

/** One section or stream. It stands out while the user points at it in any view. */
export function Part({ id, children }: { id: string; children: ComponentChildren }): JSX.Element {
  const { highlight } = useContext(PlotStyle);
  return (
    <g data-part={id} opacity={highlight && highlight !== id ? 0.3 : undefined}>
      {children}
    </g>
  );
}

interface LabelProps {
  at: Point;
  anchor?: "start" | "middle" | "end";
  color?: string;
  bold?: boolean;
  /** For text that lies over lines. */
  halo?: boolean;
  /** In degrees, clockwise about `at`. */
  slant?: number;
  children: string;
}

export function Label({ at, anchor, color, bold, halo, slant, children }: LabelProps): JSX.Element {
  const theme = useTheme();
  return (
    <text
      x={round(at[0])}
      y={round(at[1] + FONT_SIZE * 0.35)}
      text-anchor={anchor}
      transform={slant ? `rotate(${slant} ${round(at[0])} ${round(at[1])})` : undefined}
      fill={color ?? theme.ink}
      font-weight={bold ? 700 : undefined}
      {...(halo && {
        stroke: theme.paper,
        "stroke-width": 3,
        "stroke-linejoin": "round",
        "paint-order": "stroke",
      })}
    >
      {shortened(children, 200)}
    </text>
  );
}

interface LineProps {
  points: readonly Point[];
  color: string;
  width?: number;
  dashes?: string;
  opacity?: number;
}

export function Line({ points, color, width = 1, dashes, opacity }: LineProps): JSX.Element {
  return (
    <polyline
      points={pointList(points)}
      fill="none"
      stroke={color}
      stroke-width={width}
      stroke-dasharray={dashes}
      stroke-opacity={opacity}
      stroke-linejoin="round"
    />
  );
}

export interface LegendItem {
  label: string;
  /** Draws the sample around a point. */
  mark: (at: Point) => JSX.Element;
  part?: string;
}

export function lineSample(label: string, style: Omit<LineProps, "points">): LegendItem {
  const mark = ([x, y]: Point): JSX.Element => (
    <Line
      points={[
        [x - 11, y],
        [x + 11, y],
      ]}
      width={2.5}
      {...style}
    />
  );
  return { label, mark };
}

/** Many sections are told by their numbers alone, to leave room for the plot. */
export function sectionSamples(theme: Theme, count: number): LegendItem[] {
  return Array.from({ length: count }, (_, k) => ({
    ...lineSample(count > 4 && k > 0 ? String(k + 1) : sectionName(k), seriesStyle(theme, k)),
    part: sectionPart(k),
  }));
}

function legendPlaces(legend: readonly LegendItem[], width: number): Point[] {
  let [x, y] = [8, LEGEND_LINE / 2];
  return legend.map(({ label }) => {
    const span = 36 + textWidth(label);
    if (x > 8 && x + span - 14 > width) [x, y] = [8, y + LEGEND_LINE];
    x += span;
    return [x - span, y];
  });
}

/** What is left above the legend. A plot with too little grows past its room. */
export function heightAbove(legend: readonly LegendItem[], size: Size): number {
  const { width, height, legendWidth = width } = size;
  const last = legendPlaces(legend, legendWidth).at(-1);
  return Math.max(190, height - (last ? last[1] + LEGEND_LINE / 2 + 2 : 0));
}

interface CanvasProps {
  width: number;
  height: number;
  /** What a screen reader says. */
  title: string;
  legend?: LegendItem[];
  children: ComponentChildren;
}

/** The legend goes below `height`, inside the picture, so that an export explains itself. */
export function Canvas(props: CanvasProps): JSX.Element {
  const { height, title, legend = [], children } = props;
  const { theme, caption = "", aside } = useContext(PlotStyle);
  const width = props.width + (aside?.upright ? aside.thickness : 0);
  const places = legendPlaces(legend, width);
  const entries = legend.map(({ label, mark, part }, n) => {
    const [x = 0, down = 0] = places[n] ?? [];
    const y = height + down;
    const entry = [mark([x + 11, y]), <Label at={[x + 26, y]}>{label}</Label>];
    return part ? <Part id={part}>{entry}</Part> : <g>{entry}</g>;
  });
  const own = height + (places.at(-1)?.[1] ?? -LEGEND_LINE / 2) + LEGEND_LINE / 2 + 2;
  const end = own + (aside?.upright === false ? aside.thickness : 0);
  const [left, top, foot] = aside?.upright ? [props.width, 0, height] : [0, own, end];
  const lines = wrapped(caption, width - 16);
  const fullHeight = Math.ceil(end + (lines.length > 0 ? 17 * lines.length + 14 : 0));
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 ${width} ${fullHeight}`}
      width={width}
      height={fullHeight}
      role="img"
      aria-label={shortened(title, 400)}
      font-family="-apple-system, 'Segoe UI', Roboto, 'Liberation Sans', 'DejaVu Sans', sans-serif"
      font-size={FONT_SIZE}
    >
      <rect width={width} height={fullHeight} fill={theme.paper} />
      {children}
      {entries}
      {aside?.draw({ left, top, width: width - left, height: foot - top })}
      {lines.map((line, n) => (
        <Label at={[8, end + 15 + 17 * n]} color={theme.muted}>
          {line}
        </Label>
      ))}
    </svg>
  );
}
