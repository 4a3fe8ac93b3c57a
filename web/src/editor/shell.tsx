// The column itself, drawn beside its streams: an arrow for each, and a section between each two.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { flowsInWords, isExchanger, isFeed, sectionName } from "#model";
import { sectionPart, seriesStyle, streamPart } from "#plots";
import { theme } from "../controls/plot.js";
import { isStale } from "../state/answer.js";
import { showsReal } from "../state/real-answer.js";
import { outline, outlineIsOld } from "../state/scene.js";
import { highlight } from "../state/view.js";
import type { OfStream } from "./cells.js";

const drawn = computed(() => (isStale.value && !showsReal.value ? undefined : outline.value));

/** A button, so that a key or a finger can point at it too. */
export function SectionBelow({ s }: { s: number }): JSX.Element {
  const flows = drawn.value?.sections[s]?.flows;
  const lines = flows ? flowsInWords(flows) : [];
  const where = showsReal.value ? ", halfway down" : "";
  return (
    <button
      class={`section ${lines.length === 1 ? "fault" : ""} ${highlight.value === sectionPart(s) ? "lit" : ""}`}
      style={{ "--color": seriesStyle(theme.value, s).color }}
      data-part={sectionPart(s)}
      title={`Its molar vapor and liquid${where}`}
    >
      <span class="called">{sectionName(s)}</span>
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
