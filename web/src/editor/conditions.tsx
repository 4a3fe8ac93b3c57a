// The column's pressures, and the model of its mixture.
import type { JSX } from "preact";
import { formatNumber, inUnit, MODEL_NAMES, MODELS, PRESSURE_UNITS, type Model } from "#model";
import { Action, Choice, diagnosticsUnder, Field, Messages } from "../controls/controls.js";
import { staleAlphaNote } from "../state/background-lookup.js";
import { forgetAlphas } from "../state/lookup.js";
import { pressureScale } from "../state/scales.js";
import { draft, edit } from "../state/store.js";
import { UnitChoice } from "./unit-choice.js";

export function ModelChoice({ label }: { label: string }): JSX.Element {
  const { model, foundModel } = draft.value;
  const automatic = model
    ? "Automatic"
    : `Automatic: ${MODEL_NAMES[foundModel ?? "constant-alpha"]}`;
  return (
    <Choice<Model | undefined>
      label={label}
      value={model}
      options={[
        [undefined, automatic],
        ...MODELS.map((name) => [name, MODEL_NAMES[name]] as const),
      ]}
      onPick={(picked) => {
        edit((next) => (next.model = picked));
      }}
    />
  );
}

export function Conditions(): JSX.Element {
  const { pressure, bottomPressure, pressureUnit } = draft.value;
  const scale = pressureScale(draft.value);
  return (
    <>
      <div class="row setting">
        <b>Pressure</b>
        <Field
          label="Pressure"
          path="pressure"
          value={pressure}
          scale={scale}
          found={formatNumber(inUnit(PRESSURE_UNITS.atm, "pressure", pressureUnit), 6)}
          set={(next, text) => (next.pressure = text)}
        />
        <UnitChoice of="pressure" label="Pressure unit" />
        <span class="row">
          bottom
          <Field
            label="Bottom pressure"
            path="bottomPressure"
            value={bottomPressure}
            scale={scale}
            found="same"
            set={(next, text) => (next.bottomPressure = text)}
          />
        </span>
        <ModelChoice label="Model" />
      </div>
      <Messages
        atCells
        of={[...diagnosticsUnder("pressure"), ...diagnosticsUnder("bottomPressure")]}
      />
      {staleAlphaNote.value && <Action label="Look α up again" change={forgetAlphas} />}
    </>
  );
}
