// The commands on what a mixture rests on, and on petroleum cuts.
import { formatNumber } from "../base/numbers.js";
import type { Case } from "../model/case.js";
import { modelAndPressure } from "../model/explain.js";
import type { MixtureFacts } from "../model/mixture-results.js";
import {
  aboutCompound,
  boilingOf,
  missOf,
  pairName,
  rangeOf,
  SOURCE_WORDS,
} from "../model/mixture-words.js";
import { cutComponents, hasConstants } from "../model/own-data.js";
import type { Result } from "../model/results.js";
import { usualUnits } from "../model/sheet-table.js";
import type { BoilingCurve, Solver } from "../model/solver.js";
import { writeCsv } from "../tables/delimited.js";
import { readCurve } from "../tables/figure-columns.js";
import { paragraphs, table } from "./text-table.js";

export function mixtureReport(facts: MixtureFacts, column: Case): string {
  const units = usualUnits(column.flowUnit);
  const rows = facts.pairs.map((pair) => [
    pairName(pair),
    SOURCE_WORDS[pair.source],
    rangeOf(pair, units),
    missOf(pair),
    [pair.basis, boilingOf(pair, units)].filter(Boolean).join("; "),
  ]);
  const own = column.components.flatMap((component, i) => {
    const compound = hasConstants(component) && facts.components[i];
    return compound ? `${component.name} ${aboutCompound(compound, units)}.` : [];
  });
  return paragraphs(
    `By ${modelAndPressure({ ...column, model: facts.model, bottomPressure: undefined })}`,
    table([["pair", "source", "range", "mean miss", "notes"], ...rows]),
    own.join("\n"),
  );
}

export interface CutFlags {
  gravity: number;
  d86?: boolean;
  count?: number;
  temperatureUnit?: string;
}

/** The start of a stream table, whose feed is 100 moles of the cuts. */
export function cutsTable(
  text: string,
  solver: Solver,
  { gravity, d86, count, temperatureUnit = "" }: CutFlags,
): Result<{ text: string }> {
  const read = readCurve(text, temperatureUnit);
  if (read.status !== "ok") return read;
  const method: BoilingCurve["method"] = d86 ? "astm-d86" : "true-boiling-point";
  const found = solver.cuts({ points: read.points, specificGravity: gravity, method, count });
  if (found.status !== "ok") return found;
  const components = cutComponents(found.cuts, "°C");
  const rows = [
    ["stream", "kind", ...components.map(({ name }) => name)],
    ["boiling point (K)", null, ...components.map(({ boilingPoint }) => boilingPoint)],
    ["specific gravity", null, ...components.map(({ specificGravity }) => specificGravity)],
    ["D", "distillate"],
    ["F", "feed", ...found.cuts.map(({ moleFraction }) => formatNumber(100 * moleFraction, 6))],
    ["B", "bottoms"],
  ];
  return { status: "ok", diagnostics: [], text: writeCsv(rows).slice(1).trimEnd() };
}
