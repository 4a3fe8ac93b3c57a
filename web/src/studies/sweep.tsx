import type { JSX } from "preact";
import { formatNumber, isFeed, type SweepRange } from "#model";
import { CAPTIONS, SweepPlot } from "#plots";
import { Choice } from "../controls/controls.js";
import { Plot } from "../controls/plot.js";
import { JobStatus } from "../controls/progress.js";
import type { Solved } from "../results/tables.js";
import type { Answer } from "../state/answer.js";
import { numberIn } from "../state/draft-to-case.js";
import { setView, shown } from "../state/view.js";
import { useJob } from "../work/jobs.js";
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

export function SweepStudy(solved: Answer): JSX.Element {
  const offers = offersOf(solved);
  const keyOf = ({ input, name }: Offer): string => `${input}:${name}`;
  const picked = offers.findIndex((other) => keyOf(other) === shown("swept"));
  const offer = offers[Math.max(0, picked)] as Offer;
  const [from, to] = (["from", "to"] as const).map((end) =>
    shown(end).trim() === "" ? offer[end] : numberIn(shown(end)),
  );
  const range =
    from === undefined || to === undefined
      ? undefined
      : { input: offer.input, name: offer.name, from, to, points: 61 };
  const job = useJob("sweep", solved.settled, range);
  const sweep = job.result?.status === "ok" ? job.result : undefined;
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
        <Setting
          name="from"
          label="from"
          valid={from !== undefined}
          preset={formatNumber(offer.from)}
        />
        <Setting name="to" label="to" valid={to !== undefined} preset={formatNumber(offer.to)} />
      </div>
      {offer.input === "flow" && (
        <p class="muted small">Typed product flows keep their recoveries as the feed changes.</p>
      )}
      {range ? <JobStatus task="The curve" job={job} /> : <NeedsNumber />}
      {sweep && (
        <Plot
          name="sweep"
          caption={CAPTIONS.sweep}
          draw={({ width }) => (
            <SweepPlot
              sweep={sweep}
              input={offer.label}
              current={[offer.current, solved.solution.rmin]}
              width={width}
            />
          )}
        />
      )}
    </>
  );
}
