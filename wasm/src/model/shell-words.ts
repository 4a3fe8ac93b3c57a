// How much room an existing shell has left, in words and as a table.
import { formatNumber, sum } from "../base/numbers.js";
import type { SizedRun } from "./assumptions.js";
import { rounded, type SheetTable } from "./sheet-table.js";
import { isFeed } from "./stream-kinds.js";

const percent = (share: number): string => `${formatNumber(100 * share, 3)}%`;

export interface Room {
  /** Molar, of all feeds together, to three digits. */
  largestFeed: number;
  /** The tray nearest to flooding, from 1 at the top, and its approach to flood. */
  worstTray: number;
  worstFlood: number;
  /** Such as "the reboiler". */
  limit: string;
}

/** Unset without a diameter. */
export function roomOf({ run, size }: SizedRun): Room | undefined {
  const { flood = [], largestFeed, limitedBy } = size ?? {};
  if (largestFeed === undefined || !limitedBy) return undefined;
  const fed = sum(run.streams.flatMap(({ kind, flows }) => (isFeed(kind) ? flows : [])));
  const worstFlood = Math.max(...flood);
  const worstTray = flood.indexOf(worstFlood) + 1;
  const limit = limitedBy === "flooding" ? `flooding on tray ${worstTray}` : `the ${limitedBy}`;
  return { largestFeed: Number((largestFeed * fed).toPrecision(3)), worstTray, worstFlood, limit };
}

export function aboutTheRoom(sized: SizedRun): { brief: string; detail: string } | undefined {
  const [room, { column, run, size }] = [roomOf(sized), sized];
  if (!room || !size?.largestFeed) return undefined;
  const amount = `${formatNumber(room.largestFeed)} ${column.flowUnit ?? ""}`.trim();
  const several = run.streams.filter(({ kind }) => isFeed(kind)).length > 1;
  const change = Math.round(100 * (size.largestFeed - 1));
  const against =
    change === 0 ? "as it is now" : `${Math.abs(change)}% ${change > 0 ? "more" : "less"} than now`;
  return {
    brief: `The largest feed is about ${amount}${several ? " in all" : ""}, ${against}. It is limited by ${room.limit}.`,
    detail: `Tray ${room.worstTray} now runs at ${percent(room.worstFlood)} of flood, and ${percent(size.assumed.flooding)} is allowed. This is an estimate for sieve trays, with every flow and duty growing in step with the feed${run.compliance?.met === false ? ", and so with the same miss of the case" : ""}.`,
  };
}

export function floodTable({ size }: SizedRun): SheetTable | undefined {
  return size?.flood?.length
    ? {
        caption: "Each tray's approach to flood",
        headings: ["Tray", "% of flood"],
        rows: size.flood.map((share, n) => [n + 1, rounded(100 * share, 3)]),
      }
    : undefined;
}
