// The flag that changes a case's prices.
import type { Command } from "commander";
import type { Input } from "../formats/read-input.js";
import type { Case, Economics } from "../model/case.js";
import { invalid, quoted } from "../model/diagnostics.js";
import { PRICE_KEYS, priceNamed, UTILITY_LISTS } from "../model/prices.js";
import type { Solver } from "../model/solver.js";
import type { WithAccount } from "../tables/read-table.js";
import { namedNumbers } from "./flags.js";

export type PriceChange = [name: string, value: number];

export const withPriceFlag = (command: Command): Command =>
  command.option(
    "--price <name=value>",
    'such as carbonPrice=80, or a utility\'s in $/GJ, as "LP steam=9"',
    namedNumbers('a price and its value, such as carbonPrice=80 or "LP steam=9"'),
  );

type Read = WithAccount<{ column: Case; content: Input }>;

export function withPrices(read: Read, changes: PriceChange[] | undefined, solver: Solver): Read {
  if (read.status !== "ok" || !changes) return read;
  const economics: Economics = { ...read.column.economics };
  const usual = solver.usualEconomics();
  for (const [name, price] of changes) {
    const isNamed = (utility: { name: string }): boolean =>
      utility.name.toLowerCase() === name.toLowerCase();
    const lists = UTILITY_LISTS.map((list) => [list, economics[list] ?? usual[list]] as const);
    const holders = lists.filter(([, utilities]) => utilities.some(isNamed));
    const key = priceNamed(name);
    for (const [list, utilities] of holders)
      economics[list] = utilities.map((one) => (isNamed(one) ? { ...one, price } : one));
    if (holders.length > 0) continue;
    if (!key) {
      const names = [...PRICE_KEYS, ...lists.flatMap(([, all]) => all.map((one) => one.name))];
      const message = `--price has ${quoted(name)}, which is no price or utility. Name one of ${names.join(", ")}.`;
      return invalid("bad-economics", message);
    }
    economics[key] = price;
  }
  const column = { ...read.column, economics };
  // A link's typed cells would bring the old prices back.
  return { ...read, column, content: { ...read.content, case: column, draft: undefined } };
}
