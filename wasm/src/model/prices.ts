// The fields of a case's prices, as the page, the tables and the command name them.
import type { Economics, Utility } from "./case.js";

export const UTILITY_LISTS = ["heating", "cooling"] as const;
export type UtilityList = (typeof UTILITY_LISTS)[number];

export type PriceKey = Exclude<keyof Economics, UtilityList>;
export type UtilityKey = Exclude<keyof Utility, "name">;

interface Named {
  name: string;
  unit: string;
}

export const PRICES: Record<PriceKey, Named> = {
  capitalCharge: { name: "Capital charge", unit: "a year" },
  hours: { name: "Running time", unit: "hours a year" },
  costIndex: { name: "Cost index", unit: "CEPCI" },
  materialFactor: { name: "Material factor", unit: "" },
  electricityPrice: { name: "Price of electricity", unit: "$/GJ" },
  carbonPrice: { name: "Price of CO₂", unit: "$/t" },
  fuelCo2: { name: "CO₂ of fuel", unit: "kg/GJ" },
  electricityCo2: { name: "CO₂ of electricity", unit: "kg/GJ" },
  approach: { name: "Approach", unit: "K" },
};

export const UTILITY_FIGURES: Record<UtilityKey, Named> = {
  supply: { name: "Supply", unit: "K" },
  return: { name: "Return", unit: "K" },
  price: { name: "Price", unit: "$/GJ" },
  fuel: { name: "Fuel", unit: "GJ/GJ" },
  power: { name: "Power", unit: "GJ/GJ" },
};

export const PRICE_KEYS = Object.keys(PRICES) as PriceKey[];
export const UTILITY_KEYS = Object.keys(UTILITY_FIGURES) as UtilityKey[];

/** Without case, spaces or signs. */
export const spelledPlainly = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "");

/** By its name or by its field. */
export const priceNamed = (text: string): PriceKey | undefined =>
  PRICE_KEYS.find((key) =>
    [key, PRICES[key].name].map(spelledPlainly).includes(spelledPlainly(text)),
  );
