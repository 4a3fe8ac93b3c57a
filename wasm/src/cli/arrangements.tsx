// Arrangements of columns for a terminal, and their two plots.
import type { JSX } from "preact";
import { formatNumber, sum } from "../base/numbers.js";
import type { Arrangement, Arrangements, RankedArrangement } from "../model/arrangement-results.js";
import {
  ARRANGEMENT_NAMES,
  ARRANGEMENTS_ASSUME,
  entriesOf,
  isPeak,
  lettersInWords,
  RANKING_HEADINGS,
  RANKING_SIGNS,
  rankingTables,
  titleOf,
  type RankingRow,
} from "../model/arrangement-words.js";
import type { Case } from "../model/case.js";
import type { Result } from "../model/results.js";
import type { Effort, Solver } from "../model/solver.js";
import { ArrangementDrawing } from "../plots/arrangement-drawing.js";
import { EXPORT_SIZE } from "../plots/canvas.js";
import { arrangementCaption, vminCaption } from "../plots/captions.js";
import { lettersOfPoint, VminDiagram } from "../plots/vmin-diagram.js";
import { paragraphs, table } from "./text-table.js";

export interface ArrangementFlags extends Effort {
  group?: string[][];
  arrangement?: string;
  all?: boolean;
}

type Titled = Arrangement & { title: string };

export type Arranged = Arrangements | Titled;

const SIMPLE = /^simple /;

/** The one that is named, as the ranking found it, or else the best. */
function chosen(solver: Solver, column: Case, flags: ArrangementFlags): Result<Titled> {
  const { group: groups, arrangement: given, timeLimit } = flags;
  const liquid = SIMPLE.test(given ?? "");
  const name = given?.replace(SIMPLE, "");
  const ranked = solver.arrangements(column, { groups, timeLimit, search: !liquid });
  if (ranked.status !== "ok") return ranked;
  const entry: Pick<RankedArrangement, "name" | "known"> = entriesOf(ranked).find(
    (one) => name === undefined || [one.name, one.known].includes(name),
  ) ?? {
    name: name ?? "",
    ...(liquid && { liquid }),
  };
  const made = solver.arrangement(column, { ...entry, groups });
  return made.status === "ok" ? { ...made, title: titleOf(entry) } : made;
}

export function arrange(solver: Solver, column: Case, flags: ArrangementFlags): Result<Arranged> {
  if (flags.arrangement !== undefined) return chosen(solver, column, flags);
  return solver.arrangements(column, { groups: flags.group, timeLimit: flags.timeLimit });
}

function columnsReport({ title, vreb, products, columns }: Titled): string {
  const tables = columns.map(({ streams, vapors }, c) => {
    const rows = streams.map(({ name, kind, q, coupled, flows }, s) => [
      name,
      coupled ? `coupled ${kind}` : kind,
      ...[q, sum(flows), ...vapors.slice(s, s + 1)].map((value) => formatNumber(value, 5)),
    ]);
    return table([[`Column ${c + 1}`, "kind", "q", "net flow", "vapor below"], ...rows], 2);
  });
  return paragraphs(
    `${title}: reboiler vapor ${formatNumber(vreb, 6)}\n${lettersInWords(products)}`.trim(),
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
      ? `${caption}\n${table([RANKING_HEADINGS, ...rows.map(({ cells }) => cells)], 1)}`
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

type Drawn = Result<{ plot: JSX.Element; caption: string }>;

export const ARRANGEMENT_PLOTS = {
  vmin(solver, column, { group: groups, timeLimit }) {
    const found = solver.arrangements(column, { groups, timeLimit, search: false });
    if (found.status !== "ok") return found;
    const plot = <VminDiagram found={found} unit={column.flowUnit} {...EXPORT_SIZE} />;
    return { ...found, plot, caption: vminCaption(found) };
  },
  arrangement(solver, column, flags) {
    const made = chosen(solver, column, flags);
    if (made.status !== "ok") return made;
    const plot = <ArrangementDrawing arrangement={made} width={EXPORT_SIZE.width} />;
    return { ...made, plot, caption: arrangementCaption(made, made.title, column.flowUnit) };
  },
} satisfies Record<string, (solver: Solver, column: Case, flags: ArrangementFlags) => Drawn>;
