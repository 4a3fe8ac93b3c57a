import type { JSX } from "preact";
import {
  againstTheReal,
  controllingNames,
  controlNames,
  formatNumber,
  formatReflux,
  type Bound,
} from "#model";
import { Explained } from "../controls/terms.js";
import { answer, isStale, papersFindsNone } from "../state/answer.js";
import { printing } from "../state/display.js";
import {
  isRealMixture,
  realColumn,
  realMinimum,
  showColumn,
  showsReal,
} from "../state/real-answer.js";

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

function realFigure(): string {
  if (realMinimum.value) return formatReflux(realMinimum.value.reflux);
  if (realColumn.result.value)
    return realColumn.result.value.status === "failed" ? "not found" : "none";
  return realColumn.state.value === "running" ? "…" : "–";
}

function RealHeadline(): JSX.Element {
  const found = realMinimum.value;
  return (
    <p class="headline">
      <Symbol>Real minimum reflux ratio</Symbol>{" "}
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
  if (!isRealMixture.value) return null;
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
  const none = realColumn.result.value && !real;
  if (!showsReal.value) {
    return (
      <p class="second caution">
        <span>
          This is the paper's shortcut, at constant α. The real minimum is{" "}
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
