// What a stream is besides its flows: its phase, or for an exchanger its heat.
import type { JSX } from "preact";
import { findUnit, formatNumber, isExchanger, isFeed, placeOf } from "#model";
import { Choice, Field } from "../controls/controls.js";
import { isStale } from "../state/answer.js";
import type { Draft, StreamDraft } from "../state/draft.js";
import { COLUMNS } from "../state/paste.js";
import { leadingRun } from "../state/real-answer.js";
import { molarScale, temperatureScale } from "../state/scales.js";
import { outline } from "../state/scene.js";
import { draft, edit } from "../state/store.js";
import type { OfStream } from "./cells.js";
import { COUPLED_Q, FeedPhase } from "./feed-state.js";
import { UnitChoice } from "./unit-choice.js";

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

function condenserOf({ coupled, open, cooled, condenser }: StreamDraft): string {
  if (coupled ?? open) return coupled ? "coupled" : "none";
  return cooled ? "cooled" : condenser === undefined ? "total" : "partial";
}

function Condenser(of: OfStream): JSX.Element {
  const { stream, s } = of;
  return (
    <>
      <Choice
        label="Condenser"
        value={condenserOf(stream)}
        options={[
          ["total", "total condenser"],
          ["partial", "partial condenser"],
          ["coupled", COUPLED_END],
          ["cooled", "set temperature"],
          ["none", "no condenser"],
        ]}
        onPick={(picked) => {
          edit((next) => {
            const top = own(next, s);
            const q = top.condenser ?? (top.q || "0");
            top.condenser = picked === "partial" ? q : undefined;
            top.q = picked === "partial" || q === "0" ? "" : q;
            top.coupled = picked === "coupled" || undefined;
            top.cooled = picked === "cooled" || undefined;
            top.open = picked === "none" || undefined;
          });
        }}
      />
      {stream.condenser !== undefined && <span class="row">q {field(of, "condenser", "1")}</span>}
      {stream.cooled && <CondenserTemperature {...of} />}
    </>
  );
}

function CondenserTemperature({ stream, s }: OfStream): JSX.Element {
  const q = leadingRun.value?.streams[s]?.q;
  return (
    <span class="row">
      <Field
        label="Condenser temperature"
        path={`streams.${s}.temperature`}
        value={stream.temperature}
        scale={temperatureScale(draft.value)}
        set={(next, text) => (own(next, s).temperature = text)}
      />
      <UnitChoice of="temperature" label="Unit of the condenser temperature" />
      {q !== undefined && (
        <i class="found">{q < 1 ? `vents ${formatNumber(100 * (1 - q), 2)}%` : "subcooled"}</i>
      )}
    </span>
  );
}

function Reboiler({ stream, s }: OfStream): JSX.Element {
  return (
    <Choice
      label="Reboiler"
      value={stream.coupled ? "coupled" : stream.open ? "none" : "fitted"}
      options={[
        ["fitted", "reboiler"],
        ["coupled", COUPLED_END],
        ["none", "no reboiler"],
      ]}
      onPick={(picked) => {
        edit((next) => {
          own(next, s).coupled = picked === "coupled" || undefined;
          own(next, s).open = picked === "none" || undefined;
        });
      }}
    />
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

export function StreamState(of: OfStream): JSX.Element {
  const { kind, name, coupled = false } = of.stream;
  if (isFeed(kind)) return <FeedPhase {...of} />;
  if (isExchanger(kind)) return <Exchanger {...of} />;
  if (placeOf(kind) === "top") return <Condenser {...of} />;
  if (placeOf(kind) === "bottom") return <Reboiler {...of} />;
  return (
    <>
      <Choice
        label={`State of ${name}`}
        value={coupled}
        options={[
          [false, "liquid fraction q"],
          [true, COUPLED_Q],
        ]}
        onPick={(picked) => {
          edit((next) => (own(next, of.s).coupled = picked || undefined));
        }}
      />
      {field(of, "q", "1")}
    </>
  );
}
