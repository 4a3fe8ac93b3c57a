import type { JSX } from "preact";
import {
  boundName,
  formatNumber,
  formatReflux,
  isExchanger,
  isReal,
  sectionName,
  sum,
  type Bound,
  type Case,
  type SheetTable,
  type StreamFlows,
} from "#model";
import { sectionPart, streamPart } from "#plots";
import { FigureTable } from "../controls/figure-table.js";
import type { Solved } from "../state/answer.js";

function numberList(values: readonly (number | null)[] | null, digits: number): string {
  const texts = values?.map((value) => (value === null ? "not real" : formatNumber(value, digits)));
  return texts?.join(", ") ?? "none";
}

const namesOf = (column: Case): string[] => column.components.map(({ name }) => name);

/** For paper, with a row for each component. A flow that is not known is NaN. */
export function streamTable(column: Case, all: StreamFlows[]): SheetTable {
  const streams = all
    .map((stream, s) => ({
      ...stream,
      stated: column.streams[s]?.free ? [] : column.streams[s]?.flows,
    }))
    .filter(({ kind }) => !isExchanger(kind));
  const withAlpha = <Cell,>(cell: Cell): Cell[] => (isReal(column.model) ? [] : [cell]);
  const shown = (flow: number): string => (Number.isNaN(flow) ? "free" : formatNumber(flow, 6));
  const rows = column.components.map(({ name, alpha }, i) => [
    name,
    ...withAlpha(formatNumber(alpha, 6)),
    ...streams.map(({ flows, stated }) => {
      const typed = stated?.[i];
      return typeof typed === "number" ? shown(typed) : `(${shown(flows[i] ?? 0)})`;
    }),
  ]);
  return {
    caption: `Molar flows${column.flowUnit ? ` in ${column.flowUnit}` : ""}; those in brackets were found`,
    headings: [
      "Component",
      ...withAlpha("α"),
      ...streams.map(({ name, kind }) => `${name}, ${kind}`),
    ],
    rows: [...rows, ["Total", ...withAlpha(""), ...streams.map(({ flows }) => shown(sum(flows)))]],
  };
}

export function NetFlowTable({ column, solution }: Solved): JSX.Element {
  const rows = solution.sections.map(({ netFlows }, k) => ({
    part: sectionPart(k),
    cells: [sectionName(k), ...netFlows.map((flow) => formatNumber(flow, 6))],
  }));
  return (
    <FigureTable
      caption="Net upward flows d"
      headings={["Section", ...namesOf(column)]}
      rows={rows}
    />
  );
}

export function RootTable({ solution }: Solved): JSX.Element {
  const rows = solution.streams
    .map(({ name, roots, indexSet }, s) => ({
      part: streamPart(s),
      cells: [name, numberList(roots, 6), indexSet ? `{${indexSet.join(", ")}}` : "none"],
    }))
    .filter((_, s) => !isExchanger(solution.streams[s]?.kind))
    .slice(1, -1);
  return (
    <FigureTable
      caption="Underwood roots of the feeds and sidedraws"
      headings={["Stream", "ρ", "The paper's index set"]}
      rows={rows}
    />
  );
}

/** A double root stands for the feed that it blocks. */
const setterOf = (bound: Bound): string =>
  bound.beside === undefined
    ? boundName(bound)
    : `${bound.beside}, by ${boundName(bound).toLowerCase()}`;

export function BoundTable({ solution }: Solved): JSX.Element {
  // Any reflux meets a bound of 0 or less.
  const bounds = solution.bounds.filter(({ reflux }) => reflux > 0 || reflux >= solution.rmin);
  const rows = bounds
    .toSorted((a, b) => b.reflux - a.reflux)
    .slice(0, 30)
    .map((bound, n) => ({
      strong: n === 0,
      cells: [
        setterOf(bound),
        bound.between?.join(" / ") ?? "",
        bound.theta === undefined ? "" : formatNumber(bound.theta, 6),
        formatReflux(bound.reflux),
      ],
    }));
  return (
    <FigureTable
      caption={
        bounds.length > rows.length ? `The ${rows.length} largest bounds` : "All bounds above 0"
      }
      headings={["Set by", "Split", "θ", "R at least"]}
      rows={rows}
    />
  );
}

export function SectionTable({ solution }: Solved): JSX.Element {
  const rows = solution.sections.map(({ vapor, liquid, roots, pinch, pinchIndex }, k) => ({
    part: sectionPart(k),
    cells: [
      sectionName(k),
      formatNumber(vapor),
      formatNumber(liquid),
      numberList(roots, 5),
      numberList(pinch, 3),
      pinchIndex ?? "none",
    ],
  }));
  return (
    <FigureTable
      caption="Sections at Rmin"
      headings={["Section", "V", "L", "Underwood roots γ", "Pinch", "Pinch index"]}
      rows={rows}
    />
  );
}
