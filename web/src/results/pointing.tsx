// Pointing at a section or stream, in any view, highlights it in all and gives its numbers.
import type { JSX } from "preact";
import { flowsInWords, formatNumber, formatReflux, sectionName } from "#model";
import { sectionPart, streamPart, type Scene } from "#plots";
import { operation, operationIsOld } from "../state/scene.js";
import { highlight } from "../state/view.js";

export function onPoint({ target }: Event): void {
  highlight.value =
    target instanceof Element
      ? (target.closest("[data-part]")?.getAttribute("data-part") ?? undefined)
      : undefined;
}

/** Its largest parts. The Working tab has all. */
function inPercent({ column }: Scene, fractions: readonly number[]): string {
  return fractions
    .map((fraction, i) => ({ fraction, name: column.components[i]?.name ?? "" }))
    .filter(({ fraction }) => fraction >= 5e-4)
    .sort((a, b) => b.fraction - a.fraction)
    .slice(0, 3)
    .map(({ fraction, name }) => `${(100 * fraction).toFixed(1)}% ${name}`)
    .join(", ");
}

function factsOf(scene: Scene, part: string): (string | false | null)[] | undefined {
  const k = scene.sections.findIndex((_, n) => sectionPart(n) === part);
  const section = scene.sections[k];
  if (section) {
    return [
      `${sectionName(k)}, from ${section.from} to ${section.to}`,
      flowsInWords(section).join(", "),
      section.pinch && `pinch at ${inPercent(scene, section.pinch)}`,
    ];
  }
  const stream = scene.solution.streams.find((_, n) => streamPart(n) === part);
  if (!stream) return undefined;
  const needs = scene.solution.bounds
    .filter((bound) => (bound.stream ?? bound.beside) === stream.name)
    .map(({ reflux }) => reflux);
  return [
    `${stream.name}, ${stream.kind}`,
    stream.composition &&
      `${formatNumber(stream.total)} ${scene.column.flowUnit ?? ""} of ${inPercent(scene, stream.composition)}`,
    needs.length > 0 && `needs R ≥ ${formatReflux(Math.max(0, ...needs))}`,
  ];
}

export function readout(): JSX.Element | undefined {
  const facts =
    highlight.value && !operationIsOld.value && operation.value
      ? factsOf(operation.value, highlight.value)
      : undefined;
  return (
    facts && (
      <p class="readout">
        <b>{facts[0]}</b>: {facts.slice(1).filter(Boolean).join(" · ")}
      </p>
    )
  );
}
