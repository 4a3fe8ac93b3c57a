import { computed } from "@preact/signals";
import type { JSX } from "preact";
import {
  endsOf,
  formatNumber,
  gaugeOf,
  heatGauge,
  leverName,
  leversOf,
  type Levers,
  type Sweep,
} from "#model";
import { CAPTIONS, SweepPlot } from "#plots";
import { Choice } from "../controls/controls.js";
import { Outcome } from "../controls/outcome.js";
import { Plot, type Figure } from "../controls/plot.js";
import { ends, freshAnswer, lever } from "../state/answer.js";
import { isEmpty } from "../state/cell.js";
import { isOnScreen } from "../state/display.js";
import { lastKnown } from "../state/last-known.js";
import { realColumn, showsReal } from "../state/real-answer.js";
import { units } from "../state/sheet.js";
import { draft } from "../state/store.js";
import { offersOf, type Offer } from "../state/sweep-offers.js";
import { setView, shown } from "../state/view.js";
import { job, type Found } from "../work/job.js";
import { NeedsNumber, Setting } from "./setting.js";

/** A real point takes a search of its own. */
const [POINTS, REAL_POINTS] = [61, 20];

/** The minimum of the column that is shown. */
const base = computed(() => {
  if (!isOnScreen("compare")) return undefined;
  if (showsReal.value) {
    const { column, result: least } = realColumn.found.value ?? {};
    return (
      column && least && { column, streams: least.streams, levers: leversOf(endsOf(column), least) }
    );
  }
  const { settled: column, solution } = freshAnswer.value ?? {};
  const levers: Levers = { rmin: solution?.rmin ?? null, vrebMin: solution?.vrebMin ?? null };
  return column && solution && { column, streams: solution.streams, levers };
});

/** It keeps the fields in place while a real minimum is sought. */
const lastBase = lastKnown(base);

const choice = computed(() => {
  const solved = base.value ?? (realColumn.state.value === "running" ? lastBase.value : undefined);
  const offers = solved
    ? offersOf(solved.column, solved.streams, draft.value, showsReal.value)
    : [];
  const chosen = offers.find(({ key }) => key === shown("swept"));
  const offer = chosen ?? offers[0];
  if (!offer) return undefined;
  // The range of an input that is gone is no other's.
  const isOrphaned = !chosen && shown("swept") !== "";
  const [from, to] = (["from", "to"] as const).map((end) =>
    isOrphaned || isEmpty(shown(end)) ? offer.range[end] : offer.read(shown(end)),
  );
  return { offers, offer, from, to, isOrphaned };
});

export const sweep = job("The curve", "sweep", () => {
  const { offer, from, to } = choice.value ?? {};
  if (!base.value || !offer || from === undefined || to === undefined) return undefined;
  const real = showsReal.value;
  const options = {
    ...offer.range,
    from,
    to,
    real,
    points: real ? REAL_POINTS : POINTS,
    key: offer.key,
  };
  return { column: base.value.column, options };
});

const holdsFreeFeed = ({ range }: Offer): boolean =>
  range.input === "flow" && range.name === ends.value.free;

/** Whether the reboiler's heat is another figure than the lever. */
const hasHeatBeside = computed(
  () => showsReal.value && ends.value.reboiler && lever.value !== "duty",
);

export function sweepFigure({
  column,
  options,
  result,
}: Found<Sweep, { key: string }>): Figure | undefined {
  const [offer, levers] = [
    choice.value?.offers.find(({ key }) => key === options.key),
    base.value?.levers,
  ];
  if (!offer) return undefined;
  const ofHeat = holdsFreeFeed(offer) || (hasHeatBeside.value && shown("sweptHeat"));
  const gauge = (ofHeat ? heatGauge : gaugeOf)(column, levers, units.value.duty);
  const now = levers && !holdsFreeFeed(offer) ? gauge.read(levers) : undefined;
  const points = result.points.map((point) => ({ ...point, value: offer.shown(point.value) }));
  return {
    name: "sweep",
    caption: CAPTIONS.sweep,
    draw: ({ width }) => (
      <SweepPlot
        sweep={{ points }}
        input={offer.label}
        gauge={gauge}
        current={now === undefined ? undefined : [offer.shown(offer.current), now]}
        width={width}
      />
    ),
  };
}

export function SweepStudy(): JSX.Element | null {
  if (!choice.value)
    return showsReal.value ? <p class="muted">A sweep needs an answer first.</p> : null;
  const { offers, offer, isOrphaned, ...range } = choice.value;
  const fields = (["from", "to"] as const).map((end) => (
    <Setting
      name={end}
      label={end}
      unit=""
      scale={offer.scale}
      blank={isOrphaned}
      valid={range[end] !== undefined}
      preset={formatNumber(offer.shown(offer.range[end]), 7) + (offer.suffix ?? "")}
      withIt={{ swept: offer.key, ...(isOrphaned && { from: "", to: "" }) }}
    />
  ));
  const least = lever.value === "reflux" ? "Rmin" : `The least ${leverName(ends.value)}`;
  return (
    <>
      <h2>{least} against one input</h2>
      <div class="row">
        <Choice
          label="Input to vary"
          value={offer.key}
          options={offers.map(({ key, label }) => [key, label])}
          onPick={(swept) => {
            setView({ swept, from: "", to: "" });
          }}
        />
        {fields}
        {hasHeatBeside.value && !holdsFreeFeed(offer) && (
          <Choice
            label="Figure to plot"
            value={shown("sweptHeat")}
            options={[
              [false, `show ${leverName(ends.value)}`],
              [true, "show reboiler duty"],
            ]}
            onPick={(sweptHeat) => {
              setView({ sweptHeat });
            }}
          />
        )}
      </div>
      {offer.range.input === "flow" && !holdsFreeFeed(offer) && (
        <p class="muted small">Typed product flows keep their recoveries as the feed changes.</p>
      )}
      {(range.from === undefined || range.to === undefined) && <NeedsNumber />}
      <Outcome job={sweep}>
        {(found) => {
          const figure = sweepFigure(found);
          return figure && <Plot {...figure} />;
        }}
      </Outcome>
    </>
  );
}
