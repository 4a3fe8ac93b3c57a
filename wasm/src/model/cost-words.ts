// What a design costs, and which is the cheapest, in sentences for the page and the command alike.
import { formatNumber, formatReflux } from "../base/numbers.js";
import { inUnit } from "../base/quantities.js";
import type { Case } from "./case.js";
import type { Cheapest, Cost, HeatPump } from "./cost-results.js";
import { endsOf, leverName, leverOf, settingInWords } from "./ends.js";
import type { SheetUnits } from "./sheet-table.js";

export const twoDigits = (value: number): number => Number(value.toPrecision(2));

export const grouped = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 2 });

/** The unit in which sums of about this size are short. */
export const moneyUnitFor = (sum: number): { name: string; size: number } =>
  sum < 2e6
    ? { name: "thousands of dollars", size: 1e3 }
    : { name: "millions of dollars", size: 1e6 };

export function dollars(sum: number): string {
  const shown = twoDigits(sum);
  if (shown < 1e6) return `$${grouped(shown)}`;
  const millions = (shown / 1e6).toLocaleString("en", { minimumSignificantDigits: 2 });
  return `$${millions} million`;
}

/** Such as "3.2% more". */
export function against(sum: number, other: number): string {
  const percent = other > 0 ? 100 * (sum / other - 1) : 0;
  if (Math.abs(percent) < 0.05) return "the same";
  const digits = Math.abs(percent) < 1 ? 1 : 2;
  return `${formatNumber(Math.abs(percent), digits)}% ${percent < 0 ? "less" : "more"}`;
}

export function aboutTheCost({ totalAnnualCost, capital, co2 }: Cost): {
  brief: string;
  detail: string;
} {
  return {
    brief: `About ${dollars(totalAnnualCost)} a year in all, with ${dollars(capital)} of capital and ${grouped(co2)} t of CO₂ a year.`,
    detail:
      "Such an estimate is good to 30% to 50%, and the choice between designs far better. Pumps, drums and the heating of feeds are not counted.",
  };
}

export function aboutTheHeatPump(pump: HeatPump, plain: Cost): string {
  const { power, co2Saved, payback, capital, totalAnnualCost } = pump;
  const carbon = `${co2Saved < 0 ? "add" : "save"} ${grouped(Math.abs(co2Saved))} t of CO₂ a year`;
  const extra = `Its extra ${dollars(Math.max(0, capital - plain.capital))} of capital`;
  const payoff =
    payback === null
      ? `${extra} would never pay back, since it costs more to run`
      : `${extra} would pay back in ${grouped(payback)} ${twoDigits(payback) === 1 ? "year" : "years"}`;
  return `A heat pump that compresses the top vapor to boil the bottoms would take ${grouped(power)} kW and ${carbon}. ${payoff}, and the total a year would be ${against(totalAnnualCost, plain.totalAnnualCost)}.`;
}

const asMultiple = (multiple: number): string => multiple.toFixed(multiple < 3 ? 2 : 1);

export function aboutTheCheapest(
  found: Cheapest,
  column: Case,
  { duty }: SheetUnits,
): { brief: string; detail: string } {
  const [low, high] = found.range.map(asMultiple);
  const least = leverOf(endsOf(column)) === "reflux" ? "minimum" : "least";
  const range =
    low === high
      ? ""
      : ` From ${low ?? ""} to ${high ?? ""} times, the cost is within about 1% of that.`;
  return {
    brief: `The cheapest design takes ${found.multiple} times the ${least} ${leverName(endsOf(column))}.`,
    detail: `It has ${found.size.trays} trays ${settingInWords(column, found, duty)}, and costs about ${dollars(found.cost.totalAnnualCost)} a year.${range}`,
  };
}

/** How near the cheapest design is to failing. Empty if that is not known. */
export function aboutTheMargin({ margin, sensitivity, reflux }: Cheapest, column: Case): string {
  if (margin === null || !sensitivity) return "";
  const level = leverOf(endsOf(column)) === "reflux" ? formatReflux(reflux) : "this";
  if (Math.abs(margin) > 25)
    return `It is far from failing: a volatility would have to be off by over 25% for the minimum to rise to ${level}.`;
  return `If ${sensitivity.component} is about ${formatNumber(twoDigits(Math.abs(margin)))}% ${margin < 0 ? "less" : "more"} volatile than the model has it, the minimum rises to ${level}, and no number of trays will do.`;
}

export const pressureInWords = (kPa: number, { pressure }: SheetUnits): string =>
  `${formatNumber(Number(inUnit(kPa, "pressure", pressure).toFixed(9)), 4)} ${pressure}`;

export function aboutThePressure(
  { pressure = 0, reason = "", costAsGiven, cost, multiple }: Cheapest,
  units: SheetUnits,
): { brief: string; detail: string } {
  const total = cost.totalAnnualCost;
  const saving =
    costAsGiven === undefined
      ? "; the given pressure has no column with a cost"
      : costAsGiven === total
        ? ""
        : `, which is ${against(total, costAsGiven)} than the best at the given pressure`;
  return {
    brief: `The cheapest pressure is ${pressureInWords(pressure, units)}: ${reason}.`,
    detail: `There, at ${multiple} times the minimum, the column costs about ${dollars(total)} a year${saving}.`,
  };
}
