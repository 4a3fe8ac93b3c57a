// What a stream is besides its flows: its phase, or for an exchanger its heat.
import type { JSX } from "preact";
import { findUnit, formatNumber, isExchanger, isFeed, placeOf } from "#model";
import { Choice, Field } from "../controls/controls.js";
import { isStale } from "../state/answer.js";
import type { Draft, StreamDraft } from "../state/draft.js";
import { COLUMNS } from "../state/paste.js";
import { molarScale } from "../state/scales.js";
import { outline } from "../state/scene.js";
import { draft, edit } from "../state/store.js";
import type { OfStream } from "./cells.js";
import { COUPLED_Q, FeedPhase } from "./feed-state.js";

const LABELS = { q: "q", condenser: "q", vapor: "Vapor", duty: "Duty" };

const COUPLED_END = "thermal coupling";

const own = (next: Draft, s: number): StreamDraft => next.streams[s] as StreamDraft;

function field({ stream, s }: OfStream, key: keyof typeof LABELS, found: string): JSX.Element {
  const isQ = LABELS[key] === "q";
  return (
    <Field
      label={`${LABELS[key]} of ${stream.name}`}
      path={`streams.${s}.${isQ ? "q" : key}`}
      cell={isQ ? `${s},${COLUMNS.q}` : key === "vapor" ? `${s},0` : undefined}
      value={stream[key]}
      scale={key === "vapor" ? molarScale(draft.value) : undefined}
      found={found}
      set={(next, text) => (own(next, s)[key] = text)}
    />
  );
}

function Condenser(of: OfStream): JSX.Element {
  const { stream, s } = of;
  return (
    <>
      <Choice
        label="Condenser"
        value={stream.coupled ? "coupled" : stream.condenser === undefined ? "total" : "partial"}
        options={[
          ["total", "total condenser"],
          ["partial", "partial condenser"],
          ["coupled", COUPLED_END],
        ]}
        onPick={(picked) => {
          edit((next) => {
            const top = own(next, s);
            const q = top.condenser ?? (top.q || "0");
            top.condenser = picked === "partial" ? q : undefined;
            top.q = picked === "partial" || q === "0" ? "" : q;
            top.coupled = picked === "coupled" || undefined;
          });
        }}
      />
      {stream.condenser !== undefined && <span class="row">q {field(of, "condenser", "1")}</span>}
    </>
  );
}

function Exchanger(of: OfStream): JSX.Element {
  const { unit } = draft.value;
  const boiled = outline.value?.streams[of.s]?.vapor;
  return (
    <>
      <span class="row">
        boils{" "}
        {field(of, "vapor", boiled === undefined || isStale.value ? "" : formatNumber(boiled))}{" "}
        {findUnit(unit)?.molar.name ?? unit}
      </span>
      <span class="row">or adds {field(of, "duty", "")} kW (− condenses)</span>
    </>
  );
}

/** `words` are for without, and with. */
function Coupling({
  stream,
  s,
  label,
  words,
}: OfStream & { label: string; words: string[] }): JSX.Element {
  return (
    <Choice
      label={label}
      value={Boolean(stream.coupled)}
      options={words.map((text, n) => [n > 0, text])}
      onPick={(coupled) => {
        edit((next) => (own(next, s).coupled = coupled || undefined));
      }}
    />
  );
}

export function StreamState(of: OfStream): JSX.Element {
  const { kind, name } = of.stream;
  if (isFeed(kind)) return <FeedPhase {...of} />;
  if (isExchanger(kind)) return <Exchanger {...of} />;
  if (placeOf(kind) === "top") return <Condenser {...of} />;
  if (placeOf(kind) === "bottom")
    return <Coupling {...of} label="Reboiler" words={["reboiler", COUPLED_END]} />;
  return (
    <>
      <Coupling {...of} label={`State of ${name}`} words={["liquid fraction q", COUPLED_Q]} />
      {field(of, "q", "1")}
    </>
  );
}
