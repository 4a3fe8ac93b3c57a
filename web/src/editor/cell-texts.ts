// What the grid's cells show, and how wide that makes them. No number may be cut.
import { computed } from "@preact/signals";
import { formatNumber, isExchanger, isFeed, sum } from "#model";
import { textWidth } from "../controls/measure.js";
import { answer } from "../state/answer.js";
import { shownText, valueIn } from "../state/cell.js";
import { fontSize, inputFontSize } from "../state/display.js";
import { marksOf, type ComponentDraft } from "../state/draft.js";
import { asShown, modeOf, weightsOf } from "../state/entries.js";
import { leadingJob, leadingRun, shownFlows, showsReal } from "../state/real-answer.js";
import { componentScale, totalScale } from "../state/scales.js";
import { draft } from "../state/store.js";

export interface StreamTexts {
  typed: string[];
  typedTotal: string;
  /** What stands in for each empty cell. */
  found: string[];
  total: string;
  /** Of a free feed, whose typed flows keep their own total. */
  least?: string;
}

export const NEW_COMPOUND = "+ compound";

const brief = (value: number): string =>
  formatNumber(value, Math.abs(value) < 0.01 ? 2 : Math.abs(value) < 1 ? 4 : 5);

export const foundAlpha = ({ found }: ComponentDraft): string =>
  found.alpha === undefined ? "" : formatNumber(found.alpha);

/** A mass flow is not known without its molar mass. */
const UNKNOWN = "?";

export const shownStreams = computed(() =>
  draft.value.streams.map((_, s) => asShown(draft.value, s, shownFlows.value[s])),
);

export const streamTexts = computed(() => {
  const now = draft.value;
  const perMole = weightsOf(now, "flows");
  return shownStreams.value.map((stream, s): StreamTexts => {
    const { kind, cells, fractions } = stream;
    const molar = shownFlows.value[s];
    const weighed = (weights: number[]): number[] | undefined =>
      molar?.map((flow, i) => flow && flow * (weights[i] ?? NaN));
    const scales = cells.map((_, i) => (fractions ? undefined : componentScale(now, i)));
    const typedFlows = scales.map((scale, i) =>
      isFeed(kind) && scale ? (valueIn(cells[i] || "0", scale) ?? NaN) : NaN,
    );
    const { free } = marksOf(stream);
    const found = weighed(perMole);
    const total = sum(free && !fractions ? typedFlows : (found ?? typedFlows));
    const parts = weighed(weightsOf(now, modeOf(now, stream)));
    const whole = fractions && parts?.some(Boolean) ? sum(parts) : 1;
    return {
      typed: cells.map((cell, i) => shownText(cell, scales[i])),
      typedTotal: fractions ? shownText(stream.total, totalScale(now, stream)) : "",
      found: cells.map((_, i) => {
        if (isFeed(kind)) return "0";
        if (!parts)
          return showsReal.value && leadingJob.value.state.value === "running" ? "…" : "free";
        const part = (parts[i] ?? 0) / whole;
        return Number.isNaN(part) ? UNKNOWN : brief(part);
      }),
      total: Number.isNaN(total) ? "" : formatNumber(total),
      least: free && found && Number.isFinite(sum(found)) ? formatNumber(sum(found), 4) : undefined,
    };
  });
});

export const rem = (count: number): number => Math.ceil(count * fontSize.value);

/** The least width keeps the grid still while digits come and go. */
const ofNumbers = (texts: string[], least = "00.0000"): number =>
  Math.max(
    ...[least, ...texts].map((text) =>
      textWidth(text.replace(/\d/g, "0"), false, inputFontSize.value),
    ),
  ) + rem(1.1);

const ofNames = (names: string[], most: number): number =>
  Math.min(
    rem(most),
    Math.max(0, ...names.map((name) => textWidth(name, true, inputFontSize.value))) + rem(1.2),
  );

/** In px. */
export const widths = computed(() => {
  const { components, streams } = draft.value;
  const cells = streamTexts.value.map(({ typed, found }, s) =>
    typed.map((text, i) => (isExchanger(streams[s]?.kind) ? "" : text || (found[i] ?? ""))),
  );
  const totals = streamTexts.value.map(({ typedTotal, total }) => typedTotal || total);
  const alphas = components.map((component) => component.alpha || foundAlpha(component));
  const largest = Math.max(
    0,
    ...(answer.value?.solution.sections.flatMap(({ vapor, liquid }) => [vapor, liquid]) ??
      leadingRun.value?.profile.flatMap(({ vaporFlow, liquidFlow }) => [vaporFlow, liquidFlow]) ??
      []),
  );
  return {
    /** Room for the flows at the slider's far end. */
    shell: Math.max(rem(4.3), ofNumbers([`V ${formatNumber(2.2 * largest, 4)}`], "") - rem(0.8)),
    streamName: Math.max(
      rem(3.4),
      ofNames(
        streams.map(({ name }) => name),
        10,
      ),
    ),
    componentName: ofNames([NEW_COMPOUND, ...components.map(({ name }) => name)], 16) + 6,
    alpha: ofNumbers(alphas),
    total: ofNumbers(totals, "000.00"),
    components: components.map(({ name }, i) =>
      Math.max(
        ofNames([name], 14),
        ofNumbers([alphas[i] ?? "", ...cells.map((row) => row[i] ?? "")]),
      ),
    ),
    streams: streams.map(({ name }, s) =>
      Math.max(ofNames([name], 10), ofNumbers([totals[s] ?? "", ...(cells[s] ?? [])])),
    ),
  };
});
