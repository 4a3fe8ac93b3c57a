// Pointing at a section or stream, in any view, highlights it in all and gives its numbers.
import type { JSX } from "preact";
import { flowsInWords, formatNumber, formatReflux, sectionName } from "#model";
import { sectionPart, streamPart, type Outline } from "#plots";
import { operation, outline, outlineIsOld } from "../state/scene.js";
import { highlight } from "../state/view.js";

export function onPoint({ target }: Event): void {
  highlight.value =
    target instanceof Element
      ? (target.closest("[data-part]")?.getAttribute("data-part") ?? undefined)
      : undefined;
}

/** Its largest parts. The working has all. */
function inPercent({ column }: Outline, fractions: readonly number[]): string {
  return fractions
    .map((fraction, i) => ({ fraction, name: column.components[i]?.name ?? "" }))
    .filter(({ fraction }) => fraction >= 5e-4)
    .sort((a, b) => b.fraction - a.fraction)
    .slice(0, 3)
    .map(({ fraction, name }) => `${(100 * fraction).toFixed(1)}% ${name}`)
    .join(", ");
}

/** Only the paper's column has one pinch to a section, and a bound for each stream. */
function factsOf(drawn: Outline, part: string): (string | false | null | undefined)[] | undefined {
  const papers = operation.value;
  const k = drawn.sections.findIndex((_, n) => sectionPart(n) === part);
  const [section, pinch] = [drawn.sections[k], papers?.sections[k]?.pinch];
  if (section) {
    return [
      `${sectionName(k)}, from ${section.from} to ${section.to}`,
      section.flows ? flowsInWords(section.flows).join(", ") : "no column at this reflux",
      pinch && `pinch at ${inPercent(drawn, pinch)}`,
    ];
  }
  const stream = drawn.streams.find((_, n) => streamPart(n) === part);
  if (!stream) return undefined;
  const needs = (papers?.solution.bounds ?? [])
    .filter((bound) => (bound.stream ?? bound.beside) === stream.name)
    .map(({ reflux }) => reflux);
  return [
    `${stream.name}, ${stream.kind}`,
    stream.composition &&
      `${formatNumber(stream.total)} ${drawn.column.flowUnit ?? ""} of ${inPercent(drawn, stream.composition)}`,
    needs.length > 0 && `needs R ≥ ${formatReflux(Math.max(0, ...needs))}`,
  ];
}

export function readout(): JSX.Element | undefined {
  const facts =
    highlight.value && !outlineIsOld.value && outline.value
      ? factsOf(outline.value, highlight.value)
      : undefined;
  return (
    facts && (
      <p class="readout">
        <b>{facts[0]}</b>: {facts.slice(1).filter(Boolean).join(" · ")}
      </p>
    )
  );
}
