import type { JSX } from "preact";
import {
  againstTheReal,
  controllingNames,
  formatNumber,
  formatReflux,
  modelAndPressure,
  type Solution,
} from "#model";
import { Explained } from "../controls/terms.js";
import { answer, currentCase, isStale } from "../state/answer.js";
import { realColumn, realMinimum } from "../state/real-answer.js";
import { isRealMixture } from "../state/reflux.js";
import { draft } from "../state/store.js";

const SYMBOL = (
  <>
    R<sub>min</sub>
  </>
);

function SetBy({ solution, split }: { solution: Solution; split?: boolean }): JSX.Element {
  const [bound] = solution.controlling;
  const names = controllingNames(solution);
  return (
    <>
      set by{" "}
      <b data-figure="controlling">
        {bound?.stream === undefined ? <Explained>{names}</Explained> : names}
      </b>
      {split && bound?.between && (
        <span class="split">, between {bound.between.join(" and ")}</span>
      )}
    </>
  );
}

function RealHeadline(): JSX.Element {
  const found = realMinimum.value;
  const column = currentCase.value ?? answer.value?.column;
  const solution = answer.value?.solution;
  const beside = found && againstTheReal(found);
  const none = realColumn.result.value && !found;
  return (
    <>
      <p class="headline">
        <span class="symbol">Real {SYMBOL}</span>{" "}
        <strong data-figure="real-rmin">
          {found ? formatReflux(found.reflux) : none ? "none" : "…"}
        </strong>{" "}
        <span>by {column && modelAndPressure(column, draft.value.pressureUnit)}</span>
      </p>
      {solution && (
        <p class={isStale.value ? "second stale" : "second"}>
          At constant α it is <strong data-figure="rmin">{formatReflux(solution.rmin)}</strong>,{" "}
          <SetBy solution={solution} />
          {beside && `: ${beside}`}. {none && <b>Do not design from this figure.</b>}
        </p>
      )}
    </>
  );
}

export function Headline(): JSX.Element {
  const solution = answer.value?.solution;
  if (isRealMixture.value) return <RealHeadline />;
  const look = solution && isStale.value ? "headline stale" : "headline";
  // Without a condenser there is no reflux ratio.
  if (solution && answer.value?.column.streams[0]?.coupled) {
    return (
      <p class={look}>
        <span class="symbol">
          V<sub>min</sub>
        </span>{" "}
        <strong data-figure="vmin">{formatNumber(solution.sections[0]?.vapor ?? 0, 5)}</strong>{" "}
        <span>
          {answer.value.column.flowUnit} at the top, <SetBy solution={solution} />
        </span>
      </p>
    );
  }
  return (
    <p class={look}>
      <span class="symbol" title="The minimum reflux ratio, molar">
        {SYMBOL}
      </span>{" "}
      {solution ? (
        <>
          <strong data-figure="rmin">{formatReflux(solution.rmin)}</strong>{" "}
          <span>
            <SetBy solution={solution} split />
          </span>
        </>
      ) : (
        <strong>–</strong>
      )}
    </p>
  );
}
