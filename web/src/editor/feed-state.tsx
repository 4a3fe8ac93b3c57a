// A feed's phase: by its q, its vapor fraction or its temperature.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { formatNumber, inUnit } from "#model";
import { Choice, Field } from "../controls/controls.js";
import { currentCase } from "../state/answer.js";
import { isEmpty, shownText } from "../state/cell.js";
import { feedStateOf, isFlashed, type FeedState, type StreamDraft } from "../state/draft.js";
import { chooseFeedState, temperatureOf, typeFeedState } from "../state/feed-states.js";
import { COLUMNS } from "../state/paste.js";
import { foundStreams } from "../state/real-answer.js";
import { pressureScale, temperatureScale } from "../state/scales.js";
import { draft, edit } from "../state/store.js";
import type { OfStream } from "./cells.js";
import { UnitChoice } from "./unit-choice.js";

export const COUPLED_Q = "coupled, net q";

const LABELS = { q: "q", vaporFraction: "Vapor fraction", temperature: "Temperature" };
/** What an empty cell means, where nothing else is typed. */
const USUAL = { q: "1", vaporFraction: "0", temperature: "boiling" };

/** What the feed comes to, where it was typed in another way. */
function equivalent(s: number, state: FeedState): string {
  const [column, feed] = [currentCase.value, foundStreams.value[s]];
  if (!column || !feed) return "";
  if (state === "q") return formatNumber(feed.q, 3);
  if (state === "vaporFraction") return feed.q < 0 || feed.q > 1 ? "" : formatNumber(1 - feed.q, 3);
  const kelvin = temperatureOf(column, feed);
  return kelvin ? inUnit(kelvin, "temperature", temperatureScale(draft.value).unit).toFixed(1) : "";
}

/** What is in force, while another way is shown. */
function asTyped(stream: StreamDraft, state: FeedState): string {
  const scale = temperatureScale(draft.value);
  const typed = shownText(stream[state], state === "temperature" ? scale : undefined);
  const bare = state === "temperature" && /\d$/.test(typed);
  const text = bare ? `${typed} ${scale.unit}` : typed || USUAL[state];
  return `from ${LABELS[state].toLowerCase()} ${text}`;
}

export function FeedPhase({ stream, s }: OfStream): JSX.Element {
  const inForce = feedStateOf(stream);
  const state = stream.stateShown ?? inForce;
  const q = foundStreams.value[s]?.q;
  const found = useMemo(
    () => (state === inForce ? USUAL[state] : equivalent(s, state)),
    [state, inForce, s, foundStreams.value, draft.value.temperatureUnit],
  );
  const field = (key: FeedState): JSX.Element => (
    <Field
      label={`${LABELS[key]} of ${stream.name}`}
      path={`streams.${s}.${key}`}
      cell={key === "q" ? `${s},${COLUMNS.q}` : undefined}
      value={key === "q" && inForce !== "q" ? "" : stream[key]}
      scale={key === "temperature" ? temperatureScale(draft.value) : undefined}
      found={found}
      set={(next, text) => {
        const feed = next.streams[s] as StreamDraft;
        if (feed.coupled) feed.q = text;
        else typeFeedState(feed, key, text);
      }}
    />
  );
  // A file may give both, and nothing typed may hide.
  const hasBoth =
    isFlashed(stream) && !isEmpty(stream.temperature) && !isEmpty(stream.vaporFraction);
  const hasPressure =
    !stream.coupled && (state !== "q" || (!stream.stateShown && !isEmpty(stream.pressure)));
  return (
    <>
      <Choice<FeedState | "coupled">
        label={`State of ${stream.name}`}
        value={stream.coupled ? "coupled" : state}
        options={[
          ["q", "liquid fraction q"],
          ["vaporFraction", "vapor fraction"],
          ["temperature", "temperature"],
          ["coupled", COUPLED_Q],
        ]}
        onPick={(picked) => {
          edit((next) => {
            chooseFeedState(next.streams[s] as StreamDraft, picked, q);
          });
        }}
      />
      {state === "q" && field("q")}
      {(state === "vaporFraction" || hasBoth) && field("vaporFraction")}
      {state === "temperature" && (
        <span class="row">
          {field("temperature")}
          <UnitChoice of="temperature" label={`Temperature unit of ${stream.name}`} />
        </span>
      )}
      {hasPressure && (
        <span class="row">
          at{" "}
          <Field
            label={`Pressure of ${stream.name}`}
            path={`streams.${s}.pressure`}
            value={stream.pressure}
            scale={pressureScale(draft.value)}
            found="column's"
            set={(next, text) => ((next.streams[s] as StreamDraft).pressure = text)}
          />{" "}
          {draft.value.pressureUnit}
        </span>
      )}
      {state !== inForce && <i class="found">{asTyped(stream, inForce)}</i>}
      {state === inForce && state !== "q" && q !== undefined && (
        <i class="found">q {formatNumber(q, 3)}</i>
      )}
    </>
  );
}
