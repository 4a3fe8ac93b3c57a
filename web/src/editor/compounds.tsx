import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatNumber, formatTemperature } from "#model";
import { Action, diagnosticsUnder, Field } from "../controls/controls.js";
import { volatilities } from "../state/background-lookup.js";
import { type ComponentDraft, type Draft } from "../state/draft.js";
import { draft } from "../state/store.js";
import { solver } from "../work/solver.js";

const shown = (value: number | null | undefined): string => (value ? formatNumber(value, 4) : "");

function useTableForAll(next: Draft): void {
  for (const component of next.components) {
    if (solver.findCompound(component.name)) component.alpha = "";
  }
}

function CompoundData(): JSX.Element {
  const { components, temperatureUnit } = draft.value;
  const found = volatilities.value?.status === "ok" ? volatilities.value : undefined;
  const property = (i: number, key: "molarMass" | "latentHeat", label: string): JSX.Element => {
    const component = components[i] as ComponentDraft;
    return (
      <td>
        <Field
          label={`${label} of ${component.name}`}
          path={`components.${i}.${key}`}
          value={component[key]}
          found={shown(component.found[key])}
          set={(next, text) => ((next.components[i] as ComponentDraft)[key] = text)}
        />
      </td>
    );
  };
  return (
    <>
      <Action label="Take α from the compound table" change={useTableForAll} />
      <div class="scroll">
        <table class="figures">
          <thead>
            <tr>
              <th scope="col">Component</th>
              <th scope="col">In the table</th>
              {found && ["α top", "α bottom"].map((heading) => <th scope="col">{heading}</th>)}
              <th scope="col">g/mol</th>
              <th scope="col">Latent heat, kJ/mol</th>
            </tr>
          </thead>
          <tbody>
            {components.map(({ name }, i) => {
              const compound = solver.findCompound(name);
              return (
                <tr>
                  <th scope="row">{name || "(no name)"}</th>
                  <td>{compound ? `${compound.name}, ${compound.cas}` : "no match"}</td>
                  {found &&
                    (["top", "bottom"] as const).map((end) => (
                      <td>{shown(found.components[i]?.[end])}</td>
                    ))}
                  {property(i, "molarMass", "Molar mass")}
                  {property(i, "latentHeat", "Latent heat")}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <p class="muted small">
        {found
          ? `An empty α is the geometric mean between the top at ${formatTemperature(found.topTemperature, temperatureUnit)} and the bottom at ${formatTemperature(found.bottomTemperature, temperatureUnit)}, against ${found.reference}. A typed α always wins.`
          : "Name a component by name, synonym or CAS number and leave its α empty, and α is found at this pressure."}
      </p>
    </>
  );
}

/** It opens by itself where one of its cells is at fault. */
export function Compounds(): JSX.Element {
  const [open, setOpen] = useState(false);
  const needed = diagnosticsUnder("components").some(({ path = "" }) =>
    /molarMass|latentHeat/.test(path),
  );
  return (
    <details
      open={open || needed}
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
      }}
    >
      <summary>Compound data: molar masses, latent heats and the source of α</summary>
      {(open || needed) && <CompoundData />}
    </details>
  );
}
