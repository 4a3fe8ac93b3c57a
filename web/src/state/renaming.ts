// A typed α belongs to a compound, and must not pass to another with a change of name.
import { solver } from "../work/solver.js";
import type { ComponentDraft, Draft } from "./draft.js";
import { notice } from "./notice.js";
import { edit } from "./store.js";

const OWN = ["alpha", "molarMass", "latentHeat"] as const;

/** `before` is the component as it was when the typing or the paste began. */
export function rename(next: Draft, i: number, name: string, before?: ComponentDraft): void {
  const component = next.components[i];
  if (!component) return;
  component.name = name;
  if (!before) return;
  const [was, now] = [before.name, name].map((text) => solver.findCompound(text)?.cas);
  const another = was !== undefined && now !== undefined && was !== now;
  for (const key of OWN) component[key] = another ? "" : before[key];
  if (now === undefined || was === now || before.alpha.trim() === "") return;

  const change = (other: Draft): void => {
    for (const key of OWN)
      (other.components[i] as ComponentDraft)[key] = another ? before[key] : "";
  };
  notice.value = {
    lines: [
      another
        ? `The α of ${before.name} was dropped, and that of ${name} comes from the compound table.`
        : `${name} is in the compound table, but keeps the α that was typed, ${before.alpha}.`,
    ],
    action: {
      label: another ? `Keep ${before.alpha}` : "Use the table's α",
      run() {
        edit(change);
      },
    },
    about: next,
  };
}
