// The column itself, drawn beside its streams: an arrow for each, and a section between each two.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { flowsInWords, isExchanger, isFeed, sectionName } from "#model";
import { sectionPart, seriesStyle, streamPart, streamRole } from "#plots";
import { theme } from "../controls/plot.js";
import { isStale } from "../state/answer.js";
import { isRealMixture } from "../state/reflux.js";
import { columnScene, columnSceneIsOld, realRun } from "../state/scene.js";
import { highlight } from "../state/view.js";
import type { OfStream } from "./cells.js";

const freshScene = computed(() => (isStale.value ? undefined : columnScene.value));

/** A button, so that a key or a finger can point at it too. */
export function SectionBelow({ s }: { s: number }): JSX.Element {
  const section = freshScene.value?.sections[s];
  const lines = section ? flowsInWords(section) : [];
  const where = realRun.value ? ", halfway down" : isRealMixture.value ? ", at constant α" : "";
  return (
    <button
      class={`section ${lines.length === 1 ? "fault" : ""} ${highlight.value === sectionPart(s) ? "lit" : ""}`}
      style={{ "--color": seriesStyle(theme.value, s).color }}
      data-part={sectionPart(s)}
      title={`Its molar vapor and liquid${where}`}
    >
      <span class="called">{sectionName(s)}</span>
      {lines.map((line) => (
        <span class={columnSceneIsOld.value ? "stale" : undefined}>{line}</span>
      ))}
    </button>
  );
}

export function Arrow({ stream: { kind, name }, s }: OfStream): JSX.Element {
  const role = freshScene.value && streamRole(freshScene.value, name);
  const way = isFeed(kind) ? "in" : isExchanger(kind) ? "heat" : "out";
  return (
    <button
      class={`arrow ${way} ${role ?? ""}`}
      data-part={streamPart(s)}
      aria-label={`Point at ${name}`}
    />
  );
}

export function Role({ stream: { name } }: OfStream): JSX.Element | null {
  const role = freshScene.value && streamRole(freshScene.value, name);
  return role ? <span class={`pill ${role}`}>{role}</span> : null;
}
