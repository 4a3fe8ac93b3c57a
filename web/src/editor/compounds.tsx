import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatNumber, formatTemperature, hasConstants } from "#model";
import { Action, diagnosticsUnder, Field } from "../controls/controls.js";
import { FigureTable } from "../controls/figure-table.js";
import { volatilities } from "../state/background-lookup.js";
import { type ComponentDraft, type Draft } from "../state/draft.js";
import { typed } from "../state/mixture.js";
import { draft } from "../state/store.js";
import { solver } from "../work/solver.js";
import { MurphreeOffer } from "./trays.js";

const shown = (value: number | null | undefined): string => (value ? formatNumber(value, 4) : "");

function useTableForAll(next: Draft): void {
  for (const component of next.components) {
    if (component.constants ?? solver.findCompound(component.name)) component.alpha = "";
  }
}

function CompoundData(): JSX.Element {
  const { components, temperatureUnit } = draft.value;
  const found = volatilities.value?.status === "ok" ? volatilities.value : undefined;
  const ends = found ? (["top", "bottom"] as const) : [];
  const rows = components.map((component, i) => {
    const compound = solver.findCompound(component.name);
    const property = (key: "molarMass" | "latentHeat", label: string): JSX.Element => (
      <Field
        label={`${label} of ${component.name}`}
        path={`components.${i}.${key}`}
        value={component[key]}
        found={shown(component.found[key])}
        set={(next, text) => ((next.components[i] as ComponentDraft)[key] = text)}
      />
    );
    return [
      component.name || "(no name)",
      hasConstants(typed.value.column.components[i] ?? {})
        ? "your constants"
        : compound
          ? `${compound.name}, ${compound.cas}`
          : "no match",
      property("molarMass", "Molar mass"),
      property("latentHeat", "Latent heat"),
      // Last, so that their coming and going moves no field that is being typed in.
      ...ends.map((end) => shown(found?.components[i]?.[end])),
    ];
  });
  const alphas = ends.map((end) => `α ${end}`);
  return (
    <>
      <Action label="Take α from the compound table" change={useTableForAll} />
      <FigureTable
        caption="The components"
        headings={["Component", "In the table", "g/mol", "Latent heat, kJ/mol", ...alphas]}
        rows={rows}
      />
      <p class="muted small">
        {found
          ? `An empty α is the geometric mean between the top at ${formatTemperature(found.topTemperature, temperatureUnit)} and the bottom at ${formatTemperature(found.bottomTemperature, temperatureUnit)}, against ${found.reference}. A typed α always wins.`
          : "Name a component by name, synonym or CAS number and leave its α empty, and α is found at this pressure."}
      </p>
      <MurphreeOffer />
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
      <summary>Compound data and trays: molar masses, latent heats, efficiency</summary>
      {(open || needed) && <CompoundData />}
    </details>
  );
}
