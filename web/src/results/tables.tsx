import type { JSX } from "preact";
import { boundName, formatNumber, formatReflux, isExchanger, sectionName, type Case } from "#model";
import { sectionPart, streamPart } from "#plots";
import { FigureTable } from "../controls/figure-table.js";
import type { Solved } from "../state/answer.js";

function numberList(values: readonly (number | null)[] | null, digits: number): string {
  const texts = values?.map((value) => (value === null ? "not real" : formatNumber(value, digits)));
  return texts?.join(", ") ?? "none";
}

const namesOf = (column: Case): string[] => column.components.map(({ name }) => name);

export function StreamTable({ column, solution }: Solved): JSX.Element {
  const streams = solution.streams.map(({ name, kind, flows, total, q }, s) => {
    const stated = column.streams[s];
    const cells = flows.map((flow, i) =>
      typeof stated?.flows?.[i] === "number" ? (
        formatNumber(flow, 6)
      ) : (
        <i class="found">{formatNumber(flow, 6)}</i>
      ),
    );
    return {
      part: streamPart(s),
      cells: [name, kind, formatNumber(q), ...cells, formatNumber(total, 6)],
    };
  });
  const alphas = ["α", "", "", ...column.components.map(({ alpha }) => formatNumber(alpha, 6)), ""];
  return (
    <FigureTable
      caption={`Molar flows${column.flowUnit ? ` in ${column.flowUnit}` : ""}; those in italics were found`}
      headings={["Stream", "Kind", "q", ...namesOf(column), "Total"]}
      rows={[alphas, ...streams]}
    />
  );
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

export function BoundTable({ solution }: Solved): JSX.Element {
  const rows = solution.bounds
    .toSorted((a, b) => b.reflux - a.reflux)
    .slice(0, 30)
    .map((bound, n) => ({
      strong: n === 0,
      cells: [
        boundName(bound),
        bound.between?.join(" / ") ?? "",
        bound.theta === undefined ? "" : formatNumber(bound.theta, 6),
        formatReflux(bound.reflux),
      ],
    }));
  return (
    <FigureTable
      caption={
        solution.bounds.length > rows.length ? `The ${rows.length} largest bounds` : "All bounds"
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
