// Each pair's source, and the chosen pair's curves.
import type { JSX } from "preact";
import {
  boilingOf,
  missOf,
  modelAndPressure,
  pairName,
  PRESSURE_UNITS,
  rangeOf,
  SOURCE_WORDS,
  type Pair,
  type PairCurve,
  type PairFacts,
} from "#model";
import { TxyDiagram, XyDiagram } from "#plots";
import { Messages } from "../controls/controls.js";
import { FigureTable } from "../controls/figure-table.js";
import { Plot } from "../controls/plot.js";
import { ModelChoice } from "../editor/conditions.js";
import { openPanel, panel } from "../state/mixture-panel.js";
import { knownMixture, survey, typed } from "../state/mixture.js";
import { pairsInUse } from "../state/own-data.js";
import { findPair } from "../state/pair-edits.js";
import { sheetUnits } from "../state/run-sheet.js";
import { draft } from "../state/store.js";
import { solver } from "../work/solver.js";
import { PairData } from "./pair-data.js";

type Two = readonly [number, number];

const indicesOf = ({ between }: Pick<Pair, "between">): Two =>
  between.map((name) => draft.value.components.findIndex((one) => one.name === name)) as [
    number,
    number,
  ];

const isSame = (one: Two, other: Two): boolean => one.every((i) => other.includes(i));

function PairList({ pairs, chosen }: { pairs: PairFacts[]; chosen: Two }): JSX.Element {
  const rows = pairs.map((pair) => {
    const two = indicesOf(pair);
    const isTyped = pairsInUse(draft.value).some(({ between }) => isSame(between, two));
    const choose = (): void => {
      openPanel({ pair: two });
    };
    const cells = [
      <label>
        <input type="radio" name="pair" checked={isSame(two, chosen)} onChange={choose} />{" "}
        {pairName(pair)}
      </label>,
      isTyped && pair.source !== "typed" ? "yours is not in use" : SOURCE_WORDS[pair.source],
      rangeOf(pair, sheetUnits.value),
      missOf(pair),
    ];
    return { cells, strong: isSame(two, chosen) };
  });
  return (
    <div class="pair-list">
      <FigureTable
        caption="The pairs"
        headings={[
          pairs.length > 1 ? `${pairs.length} pairs` : "Pair",
          "Source",
          "Range",
          "Mean miss",
        ]}
        rows={rows}
      />
    </div>
  );
}

function Curves({ pair, own }: { pair: PairCurve; own?: Pair }): JSX.Element {
  const { pressure = PRESSURE_UNITS.atm } = knownMixture.value;
  const all = own?.points ?? [];
  const points = all.filter(
    (point) => Math.abs((point.pressure ?? pressure) / pressure - 1) < 0.02,
  );
  const by = modelAndPressure({ model: pair.model, pressure }, draft.value.pressureUnit);
  const boiling = boilingOf(pair.facts, sheetUnits.value);
  const partial = pair.curve[0]?.x !== 0 || pair.curve.at(-1)?.x !== 1;
  return (
    <>
      <p role="status">
        <b>{pairName(pair.facts)}</b>, by {by}: {boiling || "no azeotrope"}. Based on{" "}
        {pair.facts.basis}.
        {partial && " Only the liquids that can boil at this pressure are drawn."}
        {points.length < all.length && " Points at other pressures are fitted, but not drawn."}
      </p>
      {pair.curve.length > 1 && (
        <div class="curves">
          <Plot
            name="x–y diagram"
            caption={`By ${by}.`}
            draw={(size) => <XyDiagram {...size} pair={pair} points={points} />}
          />
          <Plot
            name="T–x–y diagram"
            caption={`By ${by}.`}
            draw={(size) => (
              <TxyDiagram
                {...size}
                pair={pair}
                points={points}
                unit={sheetUnits.value.temperature}
              />
            )}
          />
        </div>
      )}
    </>
  );
}

function ChosenPair({ two, pairs }: { two: Two; pairs: PairFacts[] }): JSX.Element {
  const cells = findPair(draft.value, two);
  const order = cells?.between ?? two;
  const between = order.map((i) => draft.value.components[i]?.name ?? "") as Pair["between"];
  const own = knownMixture.value.pairs?.find((pair) => isSame(indicesOf(pair), two));
  const drawn = solver.pairCurve({ ...knownMixture.value, pairs: own && [own] }, { between });
  const path = `pairs.${pairsInUse(draft.value).findIndex((pair) => pair === cells)}`;
  const ofCells = typed.value.diagnostics.filter((note) => note.path?.startsWith(`${path}.`));
  const isSaid = ({ message }: { message: string }): boolean =>
    drawn.diagnostics.some((note) => note.message === message);
  return (
    <>
      <div class="choosing">
        <PairList pairs={pairs} chosen={two} />
        <PairData two={two} path={path} facts={drawn.status === "ok" ? drawn.facts : undefined} />
      </div>
      <Messages
        of={[
          ...ofCells,
          ...drawn.diagnostics,
          ...survey.value.faults.filter((note) => !isSaid(note)),
        ]}
      />
      {drawn.status === "ok" && <Curves pair={drawn} own={own} />}
    </>
  );
}

export function Pairs(): JSX.Element {
  const { facts, faults } = survey.value;
  const pairs = facts?.pairs.toSorted((a, b) => Number(b.matters) - Number(a.matters)) ?? [];
  const all = pairs.map(indicesOf);
  const chosen = all.find((two) => isSame(two, panel.value?.pair ?? [-1, -1])) ?? all[0];
  const known = knownMixture.value.components.map(({ name }) => name);
  const left = draft.value.components.findIndex(({ name }) => !known.includes(name));
  const define = (): void => {
    openPanel({ tab: "compounds", component: left });
  };
  return (
    <>
      <div class="row">
        <b>Model</b>
        <ModelChoice label="Model of the mixture" />
      </div>
      {left >= 0 && (
        <p class="muted">
          {draft.value.components[left]?.name || "A component with no name"} is no compound yet, and
          has no pairs.{" "}
          <button class="link" onClick={define}>
            Define it
          </button>
        </p>
      )}
      {chosen ? <ChosenPair two={chosen} pairs={pairs} /> : <Messages of={faults} />}
      {!chosen && faults.length === 0 && (
        <p>Pairs appear here once two components are compounds.</p>
      )}
    </>
  );
}
