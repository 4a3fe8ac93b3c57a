// What the grid's cells show, and how wide that makes them. No number may be cut.
import { computed } from "@preact/signals";
import { formatNumber, isExchanger, isFeed, sum } from "#model";
import { textWidth } from "../controls/measure.js";
import { answer, freshAnswer } from "../state/answer.js";
import { fontSize, inputFontSize } from "../state/display.js";
import { molarFactors, numberIn } from "../state/draft-to-case.js";
import type { ComponentDraft } from "../state/draft.js";
import { draft } from "../state/store.js";

export interface StreamTexts {
  /** What stands in for each empty cell. */
  found: string[];
  total: string;
}

export const NEW_COMPOUND = "+ compound";

const brief = (value: number): string =>
  formatNumber(value, Math.abs(value) < 0.01 ? 2 : Math.abs(value) < 1 ? 4 : 5);

export const foundAlpha = ({ found }: ComponentDraft): string =>
  found.alpha === undefined ? "" : formatNumber(found.alpha);

export const streamTexts = computed(() => {
  const factors = molarFactors(draft.value);
  return draft.value.streams.map(({ kind, cells, fractions }, s): StreamTexts => {
    const flows = freshAnswer.value?.solution.streams[s]?.flows.map(
      (flow, i) => flow / (factors[i] ?? 1),
    );
    const typed =
      isFeed(kind) && !fractions ? cells.map((cell) => numberIn(cell.trim() || "0") ?? NaN) : [NaN];
    const total = sum(flows ?? typed);
    const found = cells.map((_, i) => {
      if (isFeed(kind)) return "0";
      return flows ? brief((flows[i] ?? 0) / (fractions && total ? total : 1)) : "free";
    });
    return { found, total: Number.isNaN(total) ? "" : formatNumber(total) };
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
  const cells = streams.map(({ kind, cells: typed }, s) =>
    typed.map((text, i) =>
      isExchanger(kind) ? "" : text || (streamTexts.value[s]?.found[i] ?? ""),
    ),
  );
  const totals = streams.map(
    ({ fractions, total }, s) => (fractions && total) || (streamTexts.value[s]?.total ?? ""),
  );
  const alphas = components.map((component) => component.alpha || foundAlpha(component));
  const largest = Math.max(
    0,
    ...(answer.value?.solution.sections.flatMap(({ vapor, liquid }) => [vapor, liquid]) ?? []),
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
