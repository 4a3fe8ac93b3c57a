// A design's cost as tables, in the designer's units. It is an estimate, so each sum has two digits.
import { inUnit } from "../base/quantities.js";
import { formatTemperature, POUND } from "../base/units.js";
import { asPlainJson } from "./canonical-case.js";
import type { Case, Economics } from "./case.js";
import type { Appraisal, Cost, CostPart, CostParts } from "./cost-results.js";
import { aboutTheCost, aboutTheHeatPump, grouped, moneyUnitFor, twoDigits } from "./cost-words.js";
import { PRICE_KEYS, PRICES, UTILITY_LISTS } from "./prices.js";
import {
  LENGTH_UNITS,
  row,
  type SheetCell,
  type SheetTable,
  type SheetUnits,
} from "./sheet-table.js";
import type { Solver } from "./solver.js";

const PART_NAMES: Record<Exclude<keyof CostParts, "exchangers">, string> = {
  shell: "Shell",
  trays: "Trays",
  condenser: "Condenser",
  reboiler: "Reboiler",
  compressor: "Compressor",
  pumpReboiler: "Heat pump's reboiler",
};

function namedParts({ parts }: Cost): [string, CostPart][] {
  const fixed = (Object.keys(PART_NAMES) as (keyof typeof PART_NAMES)[]).flatMap(
    (key): [string, CostPart][] => (parts[key] ? [[PART_NAMES[key], parts[key]]] : []),
  );
  const sides = (parts.exchangers ?? []).map((part): [string, CostPart] => [
    part.stream ?? "",
    part,
  ]);
  return [...fixed, ...sides];
}

function sizeOf({ kind, size }: CostPart, { length, duty }: SheetUnits): string {
  const shown = (value: number, unit: string): string => `${grouped(twoDigits(value))} ${unit}`;
  switch (kind) {
    case "shell":
      return length === "m" ? shown(size / 1000, "t") : shown((1000 * size) / POUND, "lb");
    case "trays":
      return String(size);
    case "condenser":
    case "reboiler":
      return shown(size / LENGTH_UNITS[length] ** 2, `${length}²`);
    case "furnace":
      return `a furnace of ${shown(inUnit(1000 * size, "duty", duty), duty)}`;
    case "compressor":
      return shown(size, "kW");
  }
}

function partsTable(caption: string, cost: Cost, plain: Cost, units: SheetUnits): SheetTable {
  const money = moneyUnitFor(plain.totalAnnualCost / 10);
  const sums = (capital: number, yearly: number, co2: number): SheetCell[] =>
    [capital / money.size, yearly / money.size, co2].map((value) =>
      value ? twoDigits(value) : "",
    );
  return {
    caption: `${caption}, in ${money.name}`,
    headings: ["Part", "Size", "Utility", "Capital", "Utility a year", "CO₂, t a year"],
    rows: [
      ...namedParts(cost).map(([name, part]) => [
        name,
        sizeOf(part, units),
        part.utility ?? "",
        ...sums(part.capital, part.yearly, part.co2),
      ]),
      ["All", "", "", ...sums(cost.capital, cost.yearlyUtilities, cost.co2)],
    ],
  };
}

function totalsTable({ cost, heatPump }: Appraisal): SheetTable {
  const money = moneyUnitFor(cost.totalAnnualCost);
  const costs = heatPump ? [cost, heatPump] : [cost];
  const line = (name: string, key: keyof Omit<Cost, "parts">): SheetCell[] => [
    name,
    ...costs.map((one) => twoDigits(one[key] / money.size)),
  ];
  return {
    caption: `Cost a year, in ${money.name}`,
    headings: ["Item", "This design", ...(heatPump ? ["With a heat pump"] : [])],
    rows: [
      line("Charge on the capital", "yearlyCapital"),
      line("Utilities", "yearlyUtilities"),
      ...(cost.yearlyCarbon > 0 ? [line("CO₂", "yearlyCarbon")] : []),
      line("Total", "totalAnnualCost"),
    ],
  };
}

/** Of the utilities, only those that are used. */
function pricesTable(prices: Required<Economics>, cost: Cost, units: SheetUnits): SheetTable {
  const used = UTILITY_LISTS.flatMap((list) => prices[list]).filter(({ name, supply }) =>
    namedParts(cost).some(([, part]) => part.utility === name && part.supply === supply),
  );
  return {
    caption: "Prices",
    headings: ["Price", "Value", "Unit"],
    rows: [
      ...PRICE_KEYS.flatMap((key) => row(PRICES[key].name, prices[key], PRICES[key].unit, 6)),
      ...used.flatMap(({ name, supply, price }) =>
        row(
          `Price of ${name}, at ${formatTemperature(supply, units.temperature)}`,
          price,
          "$/GJ",
          6,
        ),
      ),
    ],
  };
}

export interface CostSheet {
  brief: string;
  detail: string;
  totals: SheetTable;
  parts: SheetTable;
  heatPump?: { words: string; parts: SheetTable };
  prices: SheetTable;
}

export function costSheet(
  found: Appraisal,
  column: Case,
  units: SheetUnits,
  solver: Solver,
): CostSheet {
  const { cost, heatPump } = found;
  return {
    ...aboutTheCost(cost),
    totals: totalsTable(found),
    parts: partsTable("What it is made of", cost, cost, units),
    heatPump: heatPump
      ? {
          words: aboutTheHeatPump(heatPump, cost),
          parts: partsTable("With a heat pump", heatPump, cost, units),
        }
      : undefined,
    prices: pricesTable(
      { ...solver.usualEconomics(), ...asPlainJson(column.economics ?? {}) },
      cost,
      units,
    ),
  };
}
