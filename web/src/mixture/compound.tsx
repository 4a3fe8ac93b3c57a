// The constants of one component: they define a compound, or override one of the table.
import type { JSX } from "preact";
import {
  aboutCompound,
  formatNumber,
  hasConstants,
  inUnit,
  LOGARITHMS,
  PRESSURE_UNITS,
  TEMPERATURE_UNITS,
  type CompoundFacts,
} from "#model";
import { Action, Choice, Field, Messages } from "../controls/controls.js";
import { NameCell } from "../editor/cells.js";
import { UnitChoice } from "../editor/unit-choice.js";
import { MOST, type ComponentDraft, type Draft } from "../state/draft.js";
import { addComponent } from "../state/edits.js";
import { openPanel, panel } from "../state/mixture-panel.js";
import { compounds, typed } from "../state/mixture.js";
import type { ConstantsDraft } from "../state/own-cells.js";
import { CONSTANT_NAMES } from "../state/own-data.js";
import { sheetUnits } from "../state/run-sheet.js";
import { pressureScale, temperatureScale } from "../state/scales.js";
import { draft, edit } from "../state/store.js";
import { Labeled } from "./labeled.js";

type Antoine = NonNullable<ConstantsDraft["antoine"]>;

/** That of most textbooks. */
const USUAL_ANTOINE: Antoine = {
  cells: ["", "", ""],
  log: "log₁₀",
  pressure: "mmHg",
  temperature: "°C",
};

const DIMENSIONS: Partial<Record<string, "temperature" | "pressure">> = {
  boilingPoint: "temperature",
  criticalTemperature: "temperature",
  criticalPressure: "pressure",
};

const componentOf = (next: Draft, i: number): ComponentDraft =>
  next.components[i] as ComponentDraft;
const constantsOf = (next: Draft, i: number): ConstantsDraft =>
  (componentOf(next, i).constants ??= {});

interface Props {
  i: number;
  component: ComponentDraft;
  facts?: CompoundFacts;
}

function Constants({ i, component, facts }: Props): JSX.Element {
  const scales = {
    temperature: temperatureScale(draft.value),
    pressure: pressureScale(draft.value),
  };
  const fields = (Object.keys(CONSTANT_NAMES) as (keyof typeof CONSTANT_NAMES)[]).map((key) => {
    const name = CONSTANT_NAMES[key].replace(/^./, (letter) => letter.toUpperCase());
    const of = DIMENSIONS[key];
    const found = key === "specificGravity" ? undefined : facts?.[key];
    return (
      <Labeled name={name}>
        <Field
          label={`${name} of ${component.name}`}
          path={`components.${i}.${key}`}
          value={component.constants?.[key]}
          scale={of && scales[of]}
          found={found ? formatNumber(of ? inUnit(found, of, scales[of].unit) : found, 4) : ""}
          set={(next, text) => (constantsOf(next, i)[key] = text)}
        />
        {of && <UnitChoice of={of} label={`Unit of the ${CONSTANT_NAMES[key]}`} />}
      </Labeled>
    );
  });
  return (
    <div class="fields">
      {fields}
      <Labeled name="Molar mass, g/mol">
        <Field
          label={`Molar mass of ${component.name}, g/mol`}
          path={`components.${i}.molarMass`}
          value={component.molarMass}
          found={facts?.molarMass ? formatNumber(facts.molarMass, 5) : ""}
          set={(next, text) => (componentOf(next, i).molarMass = text)}
        />
      </Labeled>
    </div>
  );
}

function AntoineConstants({ i, component }: Props): JSX.Element {
  const antoine = component.constants?.antoine ?? USUAL_ANTOINE;
  const own = (next: Draft): Antoine =>
    (constantsOf(next, i).antoine ??= structuredClone(USUAL_ANTOINE));
  const form = (
    key: Exclude<keyof Antoine, "cells">,
    name: string,
    options: readonly string[],
  ): JSX.Element => (
    <Labeled name={name}>
      <Choice<string>
        label={`${name} in Antoine's equation`}
        value={antoine[key]}
        options={options}
        onPick={(picked) => {
          edit((next) => Object.assign(own(next), { [key]: picked }));
        }}
      />
    </Labeled>
  );
  return (
    <>
      <h3>Or Antoine's constants, of log P = A − B/(T + C)</h3>
      <div class="fields">
        {["A", "B", "C"].map((letter, n) => (
          <Labeled name={letter}>
            <Field
              label={`Antoine's ${letter} of ${component.name}`}
              path={`components.${i}.antoine`}
              value={antoine.cells[n]}
              set={(next, text) => (own(next).cells[n] = text)}
            />
          </Labeled>
        ))}
        {form("log", "Logarithm", LOGARITHMS)}
        {form("pressure", "Unit of P", Object.keys(PRESSURE_UNITS))}
        {form("temperature", "Unit of T", TEMPERATURE_UNITS)}
      </div>
    </>
  );
}

function Chosen({ i, component }: Props): JSX.Element {
  const made = compounds.value[i];
  const facts = made?.status === "ok" ? made.facts : undefined;
  const ofCells = typed.value.diagnostics.filter(
    ({ path, code }) => path?.startsWith(`components.${i}.`) && code !== "no-molar-mass",
  );
  const isOwn = hasConstants(typed.value.column.components[i] ?? {});
  return (
    <>
      <Constants i={i} component={component} facts={facts} />
      <AntoineConstants i={i} component={component} />
      <Messages of={ofCells.length > 0 ? ofCells : (made?.diagnostics ?? [])} />
      <p role="status">
        {facts && `${component.name} ${aboutCompound(facts, sheetUnits.value)}.`}
        {!made && `${component.name} is not in the compound table.`}
      </p>
      <p class="muted small">
        {facts && !isOwn
          ? "What you type here takes the place of the table's vapor pressure."
          : "Give the boiling point with the critical temperature and pressure, or Antoine's constants. A boiling point with a specific gravity makes a petroleum cut, and a boiling point alone a rough estimate."}
      </p>
      {isOwn && (
        <Action
          label="Clear these constants"
          change={(next) => delete componentOf(next, i).constants}
        />
      )}
    </>
  );
}

export function OwnCompound(): JSX.Element {
  const { components } = draft.value;
  const i = Math.min(panel.value?.component ?? 0, components.length - 1);
  const component = components[i];
  const add = (): void => {
    edit(addComponent);
    openPanel({ component: components.length });
  };
  return (
    <>
      <div class="row">
        {component && (
          <>
            <Choice
              label="Component"
              value={i}
              options={components.map(({ name }, n) => [n, name || "(no name)"] as const)}
              onPick={(n) => {
                openPanel({ component: n });
              }}
            />
            <span class="muted small">named</span>
            <NameCell i={i} label="Name of this component" />
          </>
        )}
        <button class="link" disabled={components.length >= MOST.components} onClick={add}>
          + new compound
        </button>
      </div>
      {component && <Chosen key={i} i={i} component={component} />}
    </>
  );
}
