// Where the columns of an arrangement stand. A stream's level is the middle of its products, so
// every transfer is a level line.
import type { ArrangedColumn, ArrangedStream } from "../model/arrangement-results.js";
import { isFeed } from "../model/stream-kinds.js";

const levelOf = ({ span: [first, last] }: ArrangedStream): number => (first + last) / 2;

export interface Transfer {
  /** As its maker sends it, or for the feed as it arrives. */
  stream: ArrangedStream;
  /** Columns. The feed has no first, and a product no second. */
  from?: number;
  to?: number;
}

export function transfersOf(columns: readonly ArrangedColumn[]): Transfer[] {
  const fedTo = (name: string): number | undefined => {
    const c = columns.findIndex(({ streams }) =>
      streams.some((stream) => stream.name === name && isFeed(stream.kind)),
    );
    return c < 0 ? undefined : c;
  };
  const made = columns.flatMap(({ streams }, from) =>
    streams
      .filter(({ kind }) => !isFeed(kind))
      .map((stream) => ({ stream, from, to: fedTo(stream.name) })),
  );
  const feed = columns[0]?.streams.find(({ kind }) => isFeed(kind));
  return [...(feed ? [{ stream: feed, to: 0 }] : []), ...made];
}

const levelsOf = ({ streams }: ArrangedColumn): number[] => streams.map(levelOf);

/** In levels and slots. */
type Run = Record<"level" | "start" | "end" | "left" | "right", number>;

function linesOf(transfers: Transfer[], slots: number[]): Run[] {
  return transfers.map(({ stream, from, to }) => {
    const start = from === undefined ? -1 : (slots[from] ?? 0);
    const end = to === undefined ? start + 0.5 : (slots[to] ?? 0);
    return {
      level: levelOf(stream),
      start,
      end,
      left: Math.min(start, end),
      right: Math.max(start, end),
    };
  });
}

const overlap = (a: Run, b?: Run): boolean =>
  a.level === b?.level && a.left < b.right && b.left < a.right;

/** Lower where no line runs backward, behind a column or over another line, and the whole is narrow. */
function clutter(
  columns: readonly ArrangedColumn[],
  transfers: Transfer[],
  slots: number[],
): number {
  const lines = linesOf(transfers, slots);
  let cost = Math.max(...slots);
  for (const [c, column] of columns.entries()) {
    const [top, bottom, slot] = [
      Math.min(...levelsOf(column)),
      Math.max(...levelsOf(column)),
      slots[c] ?? 0,
    ];
    const clashes = (other: ArrangedColumn, d: number): boolean =>
      slots[d] === slot &&
      Math.min(...levelsOf(other)) < bottom + 1 &&
      Math.max(...levelsOf(other)) > top - 1;
    if (columns.slice(0, c).some(clashes)) return Infinity;
    cost +=
      4 *
      lines.filter(
        ({ level, left, right }) =>
          left < slot && slot < right && level >= top - 0.4 && level <= bottom + 0.4,
      ).length;
  }
  for (const [n, line] of lines.entries()) {
    cost += (line.end < line.start ? 6 : 0) + (line.right - line.left) / 10;
    cost += 20 * lines.slice(0, n).filter((other) => overlap(other, line)).length;
  }
  return cost;
}

/** Five products have this many, and all their placings are soon tried. */
const MOST_TRIED = 4;

/** The place of each column from the left. Two may stand one above the other. */
export function slotsOf(columns: readonly ArrangedColumn[], transfers: Transfer[]): number[] {
  const count = columns.length;
  // Beyond that there are only sequences, in which each column has one maker.
  const depthOf = (c: number): number => {
    const from = transfers.find(({ to }) => to === c)?.from;
    return from === undefined ? 0 : depthOf(from) + 1;
  };
  if (count > MOST_TRIED) return columns.map((_, c) => depthOf(c));
  const placings = Array.from({ length: count ** (count - 1) }, (_, n) =>
    columns.map((__, c) => (c === 0 ? 0 : Math.floor(n / count ** (c - 1)) % count)),
  );
  const costs = placings.map((slots) => clutter(columns, transfers, slots));
  return placings[costs.indexOf(Math.min(...costs))] ?? [];
}

/** Each stream's level. A product steps aside where another line would run over its own. */
export function drawnLevels(
  columns: readonly ArrangedColumn[],
  transfers: Transfer[],
  slots: number[],
): Map<string, number> {
  const lines = linesOf(transfers, slots);
  const levels = transfers.map(({ stream, from = 0, to }, n): [string, number] => {
    const level = levelOf(stream);
    const covered = to === undefined && lines.some((line, m) => m !== n && overlap(line, lines[n]));
    const column = columns[from];
    const free = [-1, 1].find((side) => column && !levelsOf(column).includes(level + side / 2));
    return [stream.name, covered ? level + (free ? 0.42 * free : -0.25) : level];
  });
  return new Map(levels);
}
