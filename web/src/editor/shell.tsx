// The column itself, drawn beside its streams: an arrow for each, and a section between each two.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { flowsInWords, isExchanger, isFeed, sectionName } from "#model";
import { sectionPart, seriesStyle, streamPart } from "#plots";
import { theme } from "../controls/plot.js";
import { ends, isStale } from "../state/answer.js";
import { showsReal } from "../state/real-answer.js";
import { outline, outlineIsOld } from "../state/scene.js";
import { draft } from "../state/store.js";
import { highlight } from "../state/view.js";
import type { OfStream } from "./cells.js";

const drawn = computed(() => (isStale.value && !showsReal.value ? undefined : outline.value));

/** A button, so that a key or a finger can point at it too. */
export function SectionBelow({ s }: { s: number }): JSX.Element {
  const { streams = [], sections = [] } = drawn.value ?? {};
  // A stream with no flow parts no sections.
  const above = streams.slice(0, s + 1).map(({ name }) => name);
  const k = sections.length > 0 ? sections.findLastIndex(({ from }) => above.includes(from)) : s;
  const flows = sections[k]?.flows;
  const lines = flows ? flowsInWords(flows) : [];
  const isStub =
    s === 0 ? !ends.value.condenser : s === draft.value.streams.length - 2 && !ends.value.reboiler;
  // All stages lie between the streams beside the open ends.
  if (isStub) return <span class={s === 0 ? "pipe top" : "pipe bottom"} />;
  const where = showsReal.value ? ", halfway down" : "";
  return (
    <button
      class={`section ${lines.length === 1 ? "fault" : ""} ${highlight.value === sectionPart(k) ? "lit" : ""}`}
      style={{ "--color": seriesStyle(theme.value, k).color }}
      data-part={sectionPart(k)}
      title={`Its molar vapor and liquid${where}`}
    >
      <span class="called">{sectionName(k)}</span>
      {lines.map((line) => (
        <span class={outlineIsOld.value ? "stale" : undefined}>{line}</span>
      ))}
    </button>
  );
}

export function Arrow({ stream: { kind, name }, s }: OfStream): JSX.Element {
  const role = drawn.value?.streams[s]?.role;
  const way = isFeed(kind) ? "in" : isExchanger(kind) ? "heat" : "out";
  return (
    <button
      class={`arrow ${way} ${role ?? ""}`}
      data-part={streamPart(s)}
      aria-label={`Point at ${name}`}
    />
  );
}

export function Role({ s }: OfStream): JSX.Element | null {
  const role = drawn.value?.streams[s]?.role;
  return role ? <span class={`pill ${role}`}>{role}</span> : null;
}
