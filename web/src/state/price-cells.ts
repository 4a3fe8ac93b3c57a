// The prices as they were typed. Links store this, so its shape is part of their format.
import {
  listOf,
  PRICE_KEYS,
  PRICES,
  UTILITY_FIGURES,
  UTILITY_KEYS,
  UTILITY_LISTS,
  type Diagnostic,
  type Economics,
  type PriceKey,
  type Utility,
  type UtilityKey,
} from "#model";
import * as v from "valibot";
import { CellReader } from "./cell-reader.js";
import { carried, cellSchema as cell, exactCell, isEmpty, amountIn, type Cell } from "./cell.js";

const utility = v.object({ name: v.string(), ...v.entriesFromList(UTILITY_KEYS, cell) });

/** What is empty or missing stands for the usual. */
export const pricesSchema = v.object({
  ...v.entriesFromList(PRICE_KEYS, v.optional(cell)),
  ...v.entriesFromList(UTILITY_LISTS, v.optional(listOf(utility))),
});

export type PricesDraft = v.InferOutput<typeof pricesSchema>;
export type UtilityDraft = v.InferOutput<typeof utility>;

export const isTemperature = (key: UtilityKey): boolean => UTILITY_FIGURES[key].unit === "K";

export function utilityDraft(given: Partial<Utility>, temperatureUnit: string): UtilityDraft {
  const cellOf = (key: UtilityKey): Cell =>
    isTemperature(key)
      ? carried(exactCell(given[key]), "K", temperatureUnit)
      : exactCell(given[key]);
  const cells = Object.fromEntries(UTILITY_KEYS.map((key) => [key, cellOf(key)]));
  return { name: given.name ?? "", ...(cells as Record<UtilityKey, Cell>) };
}

export function pricesDraft(prices: Economics, temperatureUnit: string): PricesDraft {
  const cells: PricesDraft = {};
  for (const key of PRICE_KEYS) if (prices[key] !== undefined) cells[key] = exactCell(prices[key]);
  for (const list of UTILITY_LISTS) {
    if (prices[list]) cells[list] = prices[list].map((one) => utilityDraft(one, temperatureUnit));
  }
  return cells;
}

function readUtility(typed: UtilityDraft, path: string, unit: string, read: CellReader): Utility {
  const figures: Partial<Record<UtilityKey, number>> = {};
  for (const key of UTILITY_KEYS) {
    const subject = `${key} of ${typed.name || "the new utility"}`;
    const place = { path: `${path}.${key}`, subject: `The ${subject}` };
    figures[key] = isTemperature(key)
      ? read.quantity(typed[key], place, { of: "temperature", unit })
      : read.number(String(amountIn(typed[key])), place);
    if (isEmpty(typed[key]) && (key === "supply" || key === "price"))
      read.refuse("missing", `Enter the ${subject}.`, place.path);
  }
  return {
    ...figures,
    name: typed.name,
    supply: figures.supply ?? NaN,
    price: figures.price ?? NaN,
  };
}

/** Their faults stand apart from the column's, which has its minimum whatever the prices. */
export function readPrices(
  typed: PricesDraft | undefined,
  temperatureUnit: string,
): { economics?: Economics; diagnostics: Diagnostic[]; isWhole: boolean } {
  if (!typed) return { diagnostics: [], isWhole: true };
  const read = new CellReader();
  const economics: Economics = {};
  const priceOf = (key: PriceKey): number | undefined =>
    read.number(String(amountIn(typed[key] ?? "")), {
      path: `economics.${key}`,
      subject: PRICES[key].name,
    });
  for (const key of PRICE_KEYS) economics[key] = priceOf(key);
  for (const list of UTILITY_LISTS) {
    economics[list] = typed[list]?.map((one, n) =>
      readUtility(one, `economics.${list}.${n}`, temperatureUnit, read),
    );
  }
  const { diagnostics } = read;
  const isWhole = diagnostics.every(({ severity }) => severity !== "error");
  return { economics: isWhole ? economics : undefined, diagnostics, isWhole };
}
