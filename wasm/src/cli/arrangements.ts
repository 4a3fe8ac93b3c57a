// Arrangements of columns, for a terminal.
import { formatNumber, sum } from "../base/numbers.js";
import type { Arrangements } from "../model/arrangement-results.js";
import {
  ARRANGEMENT_NAMES,
  ARRANGEMENTS_ASSUME,
  boiledBy,
  isPeak,
  lettersInWords,
  RANKING_SIGNS,
  rankingHeadings,
  rankingTables,
  type RankingRow,
} from "../model/arrangement-words.js";
import type { Case } from "../model/case.js";
import type { Result } from "../model/results.js";
import type { Effort, Solver } from "../model/solver.js";
import { lettersOfPoint } from "../plots/vmin-diagram.js";
import { chosenArrangement, type Titled } from "../scripting/arrangement-plots.js";
import { paragraphs, table } from "./text-table.js";

export interface ArrangementFlags extends Effort {
  group?: string[][];
  arrangement?: string;
  all?: boolean;
}

export type Arranged = Arrangements | Titled;

export function arrange(solver: Solver, column: Case, flags: ArrangementFlags): Result<Arranged> {
  const { group: groups, arrangement, timeLimit } = flags;
  return arrangement === undefined
    ? solver.arrangements(column, { groups, timeLimit })
    : chosenArrangement(solver, column, { groups, arrangement, timeLimit });
}

function columnsReport(made: Titled): string {
  const { title, products, columns } = made;
  const tables = columns.map(({ streams, vapors }, c) => {
    const rows = streams.map(({ name, kind, q, coupled, flows }, s) => [
      name,
      coupled ? `coupled ${kind}` : kind,
      ...[q, sum(flows), ...vapors.slice(s, s + 1)].map((value) => formatNumber(value, 5)),
    ]);
    return table([[`Column ${c + 1}`, "kind", "q", "net flow", "vapor below"], ...rows], 2);
  });
  return paragraphs(
    `${title}: reboiler vapor ${boiledBy(made, "", 6)}\n${lettersInWords(products)}`.trim(),
    ...tables,
  );
}

export function arrangementsReport(found: Arranged, _: Case, { all }: ArrangementFlags): string {
  if ("columns" in found) return columnsReport(found);
  const { best, known, sharp, configurations } = rankingTables(found, (entries) =>
    all ? entries : [],
  );
  const ranking = (caption: string, rows: RankingRow[]): string | undefined =>
    rows.length > 0
      ? `${caption}\n${table([rankingHeadings(found), ...rows.map(({ cells }) => cells)], 1)}`
      : undefined;
  const points = found.vmin
    .filter((point) => (all ?? found.products.length <= 6) || isPeak(point))
    .map((point) => [
      lettersOfPoint(found, point),
      ...[point.distillate, point.vapor, point.vreb].map((value) => formatNumber(value, 6)),
    ]);
  return paragraphs(
    ARRANGEMENTS_ASSUME,
    lettersInWords(found.products)
      ? table(found.products.map(({ letter, name }) => [letter, name]))
      : undefined,
    `Petlyuk's reboiler vapor, the least of all: ${formatNumber(found.petlyuk, 6)}`,
    ranking("The best simple sequence, and the best for each number of couplings", best),
    ranking("Those with a name", known),
    ranking("Simple sequences", sharp),
    ranking("All configurations", configurations),
    `${ARRANGEMENT_NAMES} ${RANKING_SIGNS}`,
    `The Vmin diagram\n${table([["Keys", "Distillate", "Top vapor", "Reboiler vapor"], ...points], 1)}`,
  );
}
