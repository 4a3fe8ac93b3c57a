// Finds the compound behind each component's name, where the table needs one.
import { quoted } from "../model/diagnostics.js";
import type { Solver } from "../model/solver.js";
import type { ComponentEntry, Table } from "./entries.js";

/** A key, a footnote's mark or a number in a list, as in "benzene (LK)", "toluene*" and "1 ETHANE". */
const MARKS =
  /[\s,:–-]*([([] ?|\b)([LH]N?K|(light|heavy)[ -](non-?)?key|key)\b ?[)\]]?$|\s*([*†‡¹²³#]+|[([](note )?([\da-cglv]|liq|vap)[)\]])$|^\d{1,2}[.)]? +(?=\D)|^[LH]K[ _:-]+/gi;

/** Subscripts become digits, and "n-Hexane (C6H14)" is known by its first part. */
function matchOf(name: string, solver: Solver): ReturnType<Solver["matchCompound"]> {
  const spelled = (text: string): string => text.normalize("NFKC").replace(/[‐‑–]/g, "-");
  const whole = solver.matchCompound(spelled(name));
  const plain = spelled(name.replace(MARKS, "").replace(MARKS, ""));
  const match =
    whole.compound || !plain || plain === spelled(name) ? whole : solver.matchCompound(plain);
  const [, first, second] = /^(.+?)\s*\(([^()]+)\)$/.exec(plain) ?? [];
  if (match.compound !== null || !first || !second) return match;
  const [one, other] = [solver.matchCompound(first), solver.matchCompound(second)];
  const compound = one.compound ?? other.compound;
  const rest = one.compound ? other : one;
  const agree =
    rest.compound?.name === compound?.name || rest.candidates.includes(compound?.name ?? "");
  return compound && agree
    ? { ...match, compound }
    : { ...match, candidates: compound ? [compound.name] : one.candidates };
}

export const namesACompound = (name: string, solver: Solver): boolean =>
  matchOf(name, solver).compound !== null;

/** Whether a name is a compound's, or stands for one or several. */
export function compoundTest(solver: Solver): (name: string) => boolean {
  const known = new Map<string, boolean>();
  return (name) => {
    if (!known.has(name)) {
      const { compound, standsForCandidates } = matchOf(name, solver);
      known.set(name, compound !== null || standsForCandidates);
    }
    return known.get(name) ?? false;
  };
}

/** A name that fits just one compound is taken for it, with a warning. None is picked from several. */
export function identify(
  component: ComponentEntry,
  needed: boolean,
  table: Table,
  solver: Solver,
): void {
  const { account, choices } = table;
  const { name, line } = component;
  const chosen = choices.names?.get(name) ?? undefined;
  if (chosen === undefined && (!needed || solver.findCompound(name))) return;
  const { compound, candidates, standsForCandidates } = matchOf(name, solver);
  const only = standsForCandidates && candidates.length === 1 ? candidates[0] : undefined;
  const taken = chosen ?? compound?.name ?? only;
  // A mark after a known name leaves nothing to choose.
  if (chosen !== undefined || !solver.findCompound(name.replace(MARKS, "")))
    account.table.names.push({ name, taken, candidates: compound ? [compound.name] : candidates });
  if (!chosen && only) {
    const message = `${quoted(name)} in cell ${line.cell.address} is taken as ${only}, the only compound of the table that it fits. Pick another name if it is not.`;
    account.warn("name-assumed", message);
  }
  component.name = taken ?? name;
}
