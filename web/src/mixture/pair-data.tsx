// The cells for one pair's own data.
import type { JSX } from "preact";
import { formatNumber, TEMPERATURE_UNITS, type PairFacts } from "#model";
import { Action, Choice, Field } from "../controls/controls.js";
import { UnitChoice } from "../editor/unit-choice.js";
import type { Draft } from "../state/draft.js";
import { PAIR_FIELDS, type PairDraft, type PairWay } from "../state/own-cells.js";
import { USUAL_ALPHA } from "../state/own-data.js";
import { findPair, pairOf } from "../state/pair-edits.js";
import { pressureScale } from "../state/scales.js";
import { draft, edit, endGesture } from "../state/store.js";
import { Labeled, TableBox } from "./labeled.js";

const WAYS: Record<PairWay, [label: string, form: string]> = {
  table: ["Built-in data", ""],
  points: [
    "My x–y or T–x–y points",
    "Paste x with y, T or both, for component 1 and by mole. A column P gives each point's pressure.",
  ],
  aspen: ["My NRTL parameters, as in Aspen", "τ12 = a12 + b12/T, with T in K. Aspen calls α cij."],
  dechema: ["My NRTL parameters, as in DECHEMA", "τ12 = A12/RT, with A12 = g12 − g22 in cal/mol."],
  kij: ["My kij, for Peng–Robinson", "It holds at every temperature."],
};

const NAMES: Record<string, string> = {
  b12: "b12, K",
  b21: "b21, K",
  A12: "A12, cal/mol",
  A21: "A21, cal/mol",
  alpha: "α",
};

interface Props {
  two: readonly [number, number];
  /** As in a diagnostic. */
  path: string;
  facts?: PairFacts;
}

function Points({ two, path, pair }: Props & { pair: PairDraft }): JSX.Element {
  return (
    <div class="row points">
      <TableBox
        label="Points"
        value={pair.cells.points ?? ""}
        example={`x\ty\tT (${pair.temperatureUnit})\n0.10\t0.44\t…`}
        onType={(text) => {
          edit((next) => (pairOf(next, two).cells.points = text), `points ${two.join()}`);
        }}
        onLeave={endGesture}
      />
      <div class="fields">
        <Labeled name="Measured at">
          <Field
            label="Pressure of the points"
            path={`${path}.pressure`}
            value={pair.pressure}
            scale={pressureScale(draft.value)}
            found="the column's"
            set={(next, text) => (pairOf(next, two).pressure = text)}
          />
          <UnitChoice of="pressure" label="Unit of pressures" />
        </Labeled>
        <Labeled name="T, unless its heading says">
          <Choice
            label="Unit of the points' temperatures"
            value={pair.temperatureUnit}
            options={TEMPERATURE_UNITS}
            onPick={(unit) => {
              edit((next) => (pairOf(next, two).temperatureUnit = unit));
            }}
          />
        </Labeled>
      </div>
    </div>
  );
}

function Parameters({ two, path, pair }: Props & { pair: PairDraft }): JSX.Element {
  return (
    <div class="fields">
      {PAIR_FIELDS[pair.given].map((key) => (
        <Labeled name={NAMES[key] ?? key} key={key}>
          <Field
            label={NAMES[key] ?? key}
            path={`${path}.${key}`}
            value={pair.cells[key]}
            found={String(key === "alpha" ? USUAL_ALPHA : 0)}
            set={(next, text) => (pairOf(next, two).cells[key] = text)}
          />
        </Labeled>
      ))}
    </div>
  );
}

/** So that they can be taken to a simulator. */
function inUse({ nrtl, kij, source }: PairFacts): string {
  const figures = Object.entries<number>(nrtl ? { ...nrtl } : kij === undefined ? {} : { kij });
  if (source === "none" || figures.length === 0) return "";
  const words = figures.map(
    ([key, value]) => `${key.replace("alpha", "α")} = ${formatNumber(value, 5)}`,
  );
  return `In use: ${words.join(", ")}.`;
}

export function PairData(props: Props): JSX.Element {
  const { two, facts } = props;
  const pair = findPair(draft.value, two);
  const given = pair?.given ?? "table";
  const [first, second] = (pair?.between ?? two).map((i) => draft.value.components[i]?.name);
  const swap = (next: Draft): void => {
    pairOf(next, two).between.reverse();
  };
  return (
    <div>
      <div class="row">
        <Choice
          label="Data of this pair"
          value={given}
          options={Object.entries(WAYS).map(([way, [label]]) => [way as PairWay, label] as const)}
          onPick={(way) => {
            edit((next) => (pairOf(next, two).given = way));
          }}
        />
        <span>
          1 is {first}, and 2 is {second}.
        </span>
        {given !== "kij" && <Action label="Swap 1 and 2" brief="Swap" change={swap} />}
      </div>
      {pair && given === "points" && <Points {...props} pair={pair} />}
      {pair && given !== "points" && <Parameters {...props} pair={pair} />}
      <p class="muted small">
        {WAYS[given][1]} {facts && given !== "aspen" && inUse(facts)}
      </p>
    </div>
  );
}
