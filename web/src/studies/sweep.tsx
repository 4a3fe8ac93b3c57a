import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { formatNumber, isFeed, type SweepRange } from "#model";
import { CAPTIONS, SweepPlot } from "#plots";
import { Choice } from "../controls/controls.js";
import { Plot } from "../controls/plot.js";
import { Outcome } from "../controls/outcome.js";
import { freshAnswer, type Solved } from "../state/answer.js";
import { isEmpty, numberIn, valueIn } from "../state/cell.js";
import { isOnScreen } from "../state/display.js";
import { showsReal } from "../state/real-answer.js";
import { molarScale } from "../state/scales.js";
import { draft } from "../state/store.js";
import { setView, shown } from "../state/view.js";
import { job } from "../work/job.js";
import { NeedsNumber, Setting } from "./setting.js";

interface Offer extends SweepRange {
  label: string;
  current: number;
}

function offersOf({ column, solution }: Solved): Offer[] {
  const round = (value: number): number => Number(value.toPrecision(3));
  const unit = column.flowUnit ? `, ${column.flowUnit}` : "";
  const ofFeeds = solution.streams.flatMap(({ name, kind, total, q }): Offer[] => {
    if (!isFeed(kind) || total === 0) return [];
    return [
      {
        input: "q",
        name,
        label: `q of ${name}`,
        current: q,
        from: Math.min(q, -0.25),
        to: Math.max(q, 1.25),
      },
      {
        input: "flow",
        name,
        label: `Flow of ${name}${unit}`,
        current: total,
        from: round(total / 10),
        to: round(2 * total),
      },
    ];
  });
  const ofComponents = column.components.map(({ name, alpha }): Offer => ({
    input: "alpha",
    name,
    label: `α of ${name}`,
    current: alpha,
    from: round(0.75 * alpha),
    to: round(1.25 * alpha),
  }));
  return [...ofFeeds, ...ofComponents];
}

const keyOf = ({ input, name }: Offer): string => `${input}:${name}`;

const choice = computed(() => {
  const solved = isOnScreen("compare") && !showsReal.value && freshAnswer.value;
  const offers = solved ? offersOf(solved) : [];
  const chosen = offers.find((other) => keyOf(other) === shown("swept"));
  const offer = chosen ?? offers[0];
  if (!solved || !offer) return undefined;
  // The range of an input that is gone is no other's.
  const isOrphaned = !chosen && shown("swept") !== "";
  const [from, to] = (["from", "to"] as const).map((end) => {
    if (isOrphaned || isEmpty(shown(end))) return offer[end];
    return offer.input === "flow"
      ? valueIn(shown(end), molarScale(draft.value))
      : numberIn(shown(end));
  });
  return { solved, offers, offer, from, to, isOrphaned };
});

const sweep = job("The curve", "sweep", () => {
  if (!choice.value) return undefined;
  const { solved, offer, from, to } = choice.value;
  if (from === undefined || to === undefined) return undefined;
  return { column: solved.settled, options: { ...offer, from, to, points: 61 } };
});

export function SweepStudy(): JSX.Element | null {
  if (!choice.value) return null;
  const { solved, offers, offer, isOrphaned, ...range } = choice.value;
  const ends = (["from", "to"] as const).map((end) => (
    <Setting
      name={end}
      label={end}
      blank={isOrphaned}
      valid={range[end] !== undefined}
      preset={formatNumber(offer[end])}
      withIt={{ swept: keyOf(offer), ...(isOrphaned && { from: "", to: "" }) }}
    />
  ));
  return (
    <>
      <h2>Rmin against one input</h2>
      <div class="row">
        <Choice
          label="Input to vary"
          value={keyOf(offer)}
          options={offers.map((other) => [keyOf(other), other.label])}
          onPick={(swept) => {
            setView({ swept, from: "", to: "" });
          }}
        />
        {ends}
      </div>
      {offer.input === "flow" && (
        <p class="muted small">Typed product flows keep their recoveries as the feed changes.</p>
      )}
      {!sweep.state.value && <NeedsNumber />}
      <Outcome job={sweep}>
        {({ result, options: { label, current } }) => (
          <Plot
            name="sweep"
            caption={CAPTIONS.sweep}
            draw={({ width }) => (
              <SweepPlot
                sweep={result}
                input={label}
                current={[current, solved.solution.rmin]}
                width={width}
              />
            )}
          />
        )}
      </Outcome>
    </>
  );
}
