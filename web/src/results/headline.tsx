import type { JSX } from "preact";
import {
  againstTheReal,
  controllingNames,
  controlNames,
  formatNumber,
  formatReflux,
  leverName,
  readingOf,
  sum,
  type Bound,
  type Case,
  type LeastVapor,
  type Reading,
} from "#model";
import { Explained } from "../controls/terms.js";
import { answer, ends, isPapersColumn, isStale, lever, papersFindsNone } from "../state/answer.js";
import { printing } from "../state/display.js";
import { weightsOf } from "../state/entries.js";
import {
  isRealMixture,
  leadingJob,
  leadingRun,
  realColumn,
  realMinimum,
  showColumn,
  showsReal,
} from "../state/real-answer.js";
import { units } from "../state/sheet.js";
import { draft } from "../state/store.js";

function Symbol({ children }: { children: string }): JSX.Element {
  return (
    <span class="symbol">
      <small>{children}</small> R<sub>min</sub>
    </span>
  );
}

function SetBy({ names, first }: { names: string; first?: Bound }): JSX.Element {
  return (
    <>
      set by{" "}
      <b data-figure="controlling">
        {first?.stream === undefined ? <Explained>{names}</Explained> : names}
      </b>
      {first?.between && <span class="split">, between {first.between.join(" and ")}</span>}
    </>
  );
}

/** In place of a figure. */
function noFigure(): string {
  const { result, state } = leadingJob.value;
  if (result.value?.status === "failed") return "not found";
  if (result.value?.status === "infeasible") return "none";
  return state.value === "running" ? "…" : "–";
}

const realFigure = (): string =>
  realMinimum.value ? formatReflux(realMinimum.value.reflux) : noFigure();

/** A free feed is in the unit that it was typed in, be that by mass. */
function leastAsTyped(column: Case, least: LeastVapor): Reading {
  const reading = readingOf(column, least, units.value.duty);
  const { flows = [] } = least.streams.find(({ name }) => name === ends.value.free) ?? {};
  const weights = weightsOf(draft.value, "flows");
  const value = sum(flows.map((flow, i) => flow && flow * (weights[i] ?? NaN)));
  return value > 0 ? { ...reading, text: formatNumber(value, 4), unit: draft.value.unit } : reading;
}

/** For a column whose lever is not its reflux. */
function LeastHeadline(): JSX.Element {
  const { column, result: least } = realColumn.found.value ?? {};
  const reading = column && least && leastAsTyped(column, least);
  const isFixed = lever.value === "none";
  return (
    <p class="headline">
      <span class="symbol">
        {isFixed ? "Fewest stages" : `Least ${reading?.name ?? leverName(ends.value)}`}
      </span>{" "}
      <strong data-figure="least">
        {reading?.text ?? leadingRun.value?.profile.length ?? noFigure()}
      </strong>{" "}
      <span>
        {reading?.unit}
        {reading?.unit && least?.controlling[0] && ", "}
        {least?.controlling[0] && (
          <SetBy names={controlNames(least)} first={least.controlling[0]} />
        )}
      </span>
    </p>
  );
}

function RealHeadline(): JSX.Element {
  const found = realMinimum.value;
  return (
    <p class="headline">
      <Symbol>{`${isRealMixture.value ? "Real minimum" : "Minimum"} reflux ratio`}</Symbol>{" "}
      <strong data-figure="real-rmin">{realFigure()}</strong>{" "}
      {found?.controlling[0] && (
        <span>
          <SetBy names={controlNames(found)} first={found.controlling[0]} />
        </span>
      )}
    </p>
  );
}

export function Headline(): JSX.Element {
  const solution = answer.value?.solution;
  if (lever.value !== "reflux") return <LeastHeadline />;
  if (showsReal.value) return <RealHeadline />;
  const look = solution && isStale.value ? "headline stale" : "headline";
  const setBy = solution && (
    <SetBy names={controllingNames(solution)} first={solution.controlling[0]} />
  );
  // Without a condenser there is no reflux ratio.
  if (solution && answer.value?.column.streams[0]?.coupled) {
    return (
      <p class={look}>
        <span class="symbol">
          V<sub>min</sub>
        </span>{" "}
        <strong data-figure="vmin">{formatNumber(solution.sections[0]?.vapor ?? 0, 5)}</strong>{" "}
        <span>
          {answer.value.column.flowUnit} at the top, {setBy}
        </span>
      </p>
    );
  }
  return (
    <p class={look}>
      <Symbol>
        {isRealMixture.value ? "The shortcut's minimum reflux ratio" : "Minimum reflux ratio"}
      </Symbol>{" "}
      {solution ? (
        <>
          <strong data-figure="rmin">{formatReflux(solution.rmin)}</strong> <span>{setBy}</span>
        </>
      ) : (
        <strong>–</strong>
      )}
    </p>
  );
}

/** The one figure of the column that is not shown, and the switch to it. */
export function OtherColumn(): JSX.Element | null {
  const [papers, real] = [answer.value?.solution, realMinimum.value];
  if (!isRealMixture.value || !isPapersColumn.value) return null;
  const turn = (label: string, which: "real" | "shortcut"): JSX.Element | false =>
    !printing.value && (
      <button
        key="switch"
        class="link"
        onClick={() => {
          showColumn(which);
        }}
      >
        {label}
      </button>
    );
  const isCooled = answer.value?.column.streams[0]?.temperature !== undefined;
  const none = realColumn.result.value && !real;
  if (!showsReal.value) {
    return (
      <p class="second caution">
        <span>
          This is the paper's shortcut, at constant α
          {isCooled && ", without the condenser's temperature"}. The real minimum is{" "}
          <b data-figure="real-rmin">{realFigure()}</b>.{" "}
        </span>
        {turn("Show the real column", "real")}
      </p>
    );
  }
  const hasNone = papersFindsNone.value;
  if (!papers && !hasNone) return null;
  const beside = papers && real && !isStale.value && againstTheReal(papers.rmin, real.reflux);
  return (
    <p class="second muted">
      <span class={isStale.value && !hasNone ? "stale" : undefined}>
        The paper's shortcut gives{" "}
        <b data-figure="rmin">{papers && !hasNone ? formatReflux(papers.rmin) : "none"}</b>
        {beside && `, ${beside}`}. {none && !hasNone && <b>Do not design from this figure. </b>}
      </span>
      {turn("Show the shortcut", "shortcut")}
    </p>
  );
}
