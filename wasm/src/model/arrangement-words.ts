// A ranking of arrangements in words and tables, for the page and the command alike.
import { formatNumber } from "../base/numbers.js";
import type {
  Arrangement,
  Arrangements,
  PureProduct,
  RankedArrangement,
  VminPoint,
} from "./arrangement-results.js";

export const ARRANGEMENTS_ASSUME =
  "This splits the mixed feed into pure products, at constant α and with endless sections. It counts only the vapor of all reboilers, not their temperatures or the cost of the columns.";

export const ARRANGEMENT_NAMES =
  "A name lists the mixtures that pass between columns, with * for a thermal coupling. Simple sequences pass distillates on as liquid, as textbooks do; configurations pass them on as vapor.";

export const isPeak = ({ between: [light, heavy] }: VminPoint): boolean => heavy === light + 1;

/** In the order in which a name is looked up. The first is shown until one is chosen. */
export function entriesOf({ configurations, sharp, kaibel }: Arrangements): RankedArrangement[] {
  return [...configurations, ...sharp, ...(kaibel ? [kaibel] : [])];
}

export function titleOf({ name, known }: Pick<RankedArrangement, "name" | "known">): string {
  if (name === "") return "one column";
  return known && known !== name ? `${name} (${known})` : name;
}

export function lettersInWords(products: readonly PureProduct[]): string {
  const shown = products.length > 8 ? products.toSpliced(1, products.length - 2) : products;
  if (shown.every(({ letter, name }) => letter === name)) return "";
  return `${shown.map(({ letter, name }) => `${letter} is ${name}`).join(", ")}.`;
}

export interface RankingRow {
  entry: RankedArrangement;
  /** Under `rankingHeadings`. */
  cells: string[];
}

const hasDuties = ({ sharp }: Arrangements): boolean => sharp[0]?.duty !== undefined;

export const rankingHeadings = (found: Arrangements): string[] => [
  ...["Arrangement", "Couplings", "Vapor"],
  ...(hasDuties(found) ? ["Heat, kW"] : []),
  "Saving",
];

/** Such as "120 kmol/h (1050 kW)". */
export function boiledBy({ vreb, duty }: Arrangement, unit = "", digits = 5): string {
  const vapor = `${formatNumber(vreb, digits)} ${unit}`.trim();
  return duty === undefined ? vapor : `${vapor} (${formatNumber(duty, 4)} kW)`;
}

export const RANKING_SIGNS =
  "The saving is against the best simple sequence. ≤ marks a vapor that is only the best found, and † an optimum at which a stream keeps only a trace of one component.";

function rowsOf(entries: readonly RankedArrangement[], found: Arrangements): RankingRow[] {
  const [simplest] = found.sharp;
  return entries.map((entry) => {
    const saving = simplest?.vreb ? 100 * (1 - entry.vreb / simplest.vreb) : 0;
    const percent = `${saving < 0 ? "−" : ""}${Math.abs(saving).toFixed(1)}%`;
    const cells = [
      titleOf(entry) + (entry.losesComponent ? " †" : ""),
      entry.liquid ? "simple" : String(entry.couplings),
      (entry.proved ? "" : "≤ ") + formatNumber(entry.vreb, 5),
      ...(hasDuties(found) ? [entry.duty === undefined ? "" : formatNumber(entry.duty, 4)] : []),
      Math.abs(saving) < 0.05 ? "none" : percent,
    ];
    return { entry, cells };
  });
}

/** `pick` chooses among the configurations. */
export function rankingTables(
  found: Arrangements,
  pick: (all: RankedArrangement[]) => RankedArrangement[],
): Record<"best" | "known" | "sharp" | "configurations", RankingRow[]> {
  const { sharp, configurations, kaibel } = found;
  const leaders: RankedArrangement[] = [];
  for (const entry of configurations) leaders[entry.couplings] ??= entry;
  const known = [...configurations.filter((entry) => entry.known), ...(kaibel ? [kaibel] : [])];
  return {
    best: rowsOf([...sharp.slice(0, 1), ...leaders.flat()], found),
    known: rowsOf(
      known.toSorted((a, b) => a.vreb - b.vreb),
      found,
    ),
    sharp: rowsOf(sharp, found),
    configurations: rowsOf(pick(configurations), found),
  };
}

/** Of the one column at a place in the Vmin diagram. */
export function whatGoesOverhead({ products, columns: [column] }: Arrangement): string {
  const shares = products.map(({ flow }, i) => (column?.streams[0]?.flows[i] ?? 0) / flow);
  const whole = products.filter((_, i) => (shares[i] ?? 0) > 1 - 1e-9).map(({ letter }) => letter);
  const parts = products.flatMap(({ letter }, i) => {
    const share = shares[i] ?? 0;
    return share > 0 && i >= whole.length ? `${formatNumber(100 * share, 3)}% of ${letter}` : [];
  });
  const listed = parts.length > 5 ? parts.toSpliced(2, parts.length - 4, "…") : parts;
  return [...(whole.length > 0 ? [`all of ${whole.join("")}`] : []), ...listed].join(", ");
}
