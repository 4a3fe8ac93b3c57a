// What a component keeps under a new name. A label of one's own is the same substance, and another
// compound is not.
import { solver } from "../work/solver.js";
import type { ComponentDraft, Draft } from "./draft.js";
import { notice } from "./notice.js";
import { edit } from "./store.js";

const OWN = ["alpha", "molarMass", "latentHeat"] as const;

function offer(about: Draft, line: string, label: string, change: (next: Draft) => void): void {
  const run = (): void => {
    edit(change);
  };
  notice.value = { lines: [line], action: { label, run }, about };
}

/** `before` is the component as it was when the typing or the paste began. */
export function rename(next: Draft, i: number, name: string, before?: ComponentDraft): void {
  const own = (of: Draft): ComponentDraft => of.components[i] as ComponentDraft;
  const component = next.components[i];
  if (!component) return;
  component.name = name;
  const [was, now] = [before?.name ?? "", name].map((text) => solver.findCompound(text)?.cas);
  const typedAlpha = before?.alpha.trim();
  // Not those of a compound that the typing passed through.
  const { molarMass, latentHeat } = (typedAlpha && before?.found) || {};
  if (now === undefined) component.found = { ...component.found, molarMass, latentHeat };
  if (!before) return;
  const another = was !== undefined && now !== undefined && was !== now;
  for (const key of OWN) component[key] = another ? "" : before[key];
  if (before.constants) component.constants = another ? undefined : before.constants;
  // The old compound's pairs are set aside, with their cells.
  for (const pair of another ? (next.pairs ?? []) : [])
    if (pair.between.includes(i)) pair.given = "table";
  if (was === undefined && now !== undefined && before.constants) {
    const line = `${name} is in the compound table, but keeps the constants that were typed for ${before.name}.`;
    offer(next, line, "Use the table's", (other) => delete own(other).constants);
    return;
  }
  if (was === now || !typedAlpha) return;

  if (now === undefined) {
    const line = `“${name}” is not in the compound table, and keeps the molar mass and latent heat of ${before.name}.`;
    offer(next, line, "Drop them", (other) => (own(other).found = {}));
    return;
  }
  offer(
    next,
    another
      ? `The α of ${before.name} was dropped, and that of ${name} comes from the compound table.`
      : `${name} is in the compound table, but keeps the α that was typed, ${before.alpha}.`,
    another ? `Keep ${before.alpha}` : "Use the table's α",
    (other) => {
      for (const key of OWN) own(other)[key] = another ? before[key] : "";
    },
  );
}
