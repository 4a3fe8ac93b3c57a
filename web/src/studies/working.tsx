import type { ComponentChildren, JSX } from "preact";
import {
  whatTheFloorProves,
  formatNumber,
  formatReflux,
  isExchanger,
  isFeed,
  sectionName,
  type Bound,
} from "#model";
import { Explained } from "../controls/terms.js";
import { BoundTable, NetFlowTable, RootTable, SectionTable } from "../results/tables.js";
import type { Solved } from "../state/answer.js";

const shown = (value: number): string => formatNumber(value, 6).replace("-", "−");

function Fraction({ top, bottom }: { top: string; bottom: string }): JSX.Element {
  return (
    <span class="fraction">
      <span>{top}</span>
      <span class="hidden"> over </span>
      <span>{bottom}</span>
    </span>
  );
}

function Equation({ children }: { children: ComponentChildren }): JSX.Element {
  return <p class="equation">{children}</p>;
}

/** Σ α flow / (α − θ), term by term. */
function Terms({
  column,
  flows,
  theta,
}: Pick<Solved, "column"> & { flows: number[]; theta: string }): JSX.Element {
  const terms = column.components
    .map(({ alpha }, i) => ({ alpha, flow: flows[i] ?? 0 }))
    .filter(({ flow }) => flow !== 0);
  return (
    <>
      {terms.map(({ alpha, flow }, n) => (
        <>
          {flow < 0 ? " − " : n > 0 && " + "}
          <Fraction
            top={`${shown(alpha)} × ${shown(Math.abs(flow))}`}
            bottom={`${shown(alpha)} − ${theta}`}
          />
        </>
      ))}
    </>
  );
}

function ControllingBound({ column, solution, bound }: Solved & { bound: Bound }): JSX.Element {
  const k = bound.section ?? solution.sections.findIndex(({ to }) => to === bound.stream);
  const [top, section] = [solution.sections[0], solution.sections[k]];
  if (bound.theta === undefined || !top || !section) {
    return (
      <p>
        No root controls here. The top vapor, {shown(top?.vapor ?? 0)}, is the least{" "}
        {bound.kind === "dry"
          ? "that keeps liquid and vapor in every section"
          : "that the floor allows"}
        .
      </p>
    );
  }
  const shift = top.vapor - section.vapor;
  return (
    <>
      <p>
        {bound.stream === undefined
          ? `The largest is at the lowest point of the curve of ${sectionName(k).toLowerCase()}`
          : `The largest is that of ${bound.stream}, where the section above it shares its root`}
        , θ = {shown(bound.theta)}:
      </p>
      <Equation>
        V<sub>{k + 1}</sub> ={" "}
        <Terms column={column} flows={section.netFlows} theta={shown(bound.theta)} /> ={" "}
        {shown(section.vapor)}
      </Equation>
      {k > 0 && (
        <Equation>
          V<sub>1</sub> = V<sub>{k + 1}</sub> + the vapor added between them ={" "}
          {shown(section.vapor)} {shift < 0 ? "−" : "+"} {shown(Math.abs(shift))} ={" "}
          {shown(top.vapor)}
        </Equation>
      )}
    </>
  );
}

export function Working(solved: Solved): JSX.Element {
  const { column, solution } = solved;
  const [bound] = solution.controlling;
  const topVapor = solution.sections[0]?.vapor ?? 0;
  const hasExchanger = solution.streams.some(({ kind }) => isExchanger(kind));
  const controls = solution.streams.findIndex(
    ({ name, total }) => name === bound?.stream && total > 0,
  );
  const example =
    controls >= 0
      ? controls
      : solution.streams.findIndex(({ kind, total }) => isFeed(kind) && total > 0);
  const stream = solution.streams[example];
  return (
    <>
      <h2>1. Balances</h2>
      <p>
        The top section carries the distillate up. Going down, a feed lowers each net flow d and a
        sidedraw raises it.
        {hasExchanger && " An exchanger changes only the vapor and the liquid."}
      </p>
      <NetFlowTable {...solved} />

      <h2>2. Each stream's Underwood roots</h2>
      <p>
        <Explained>Underwood's roots</Explained> ρ of a stream solve{" "}
        <span class="unbroken">Σ α f / (α − ρ) = (1 − q) Σ f</span>, with one between each two α.
        For {stream?.name}:
      </p>
      {stream && (
        <Equation>
          <Terms column={column} flows={stream.flows} theta="ρ" />{" "}
          <span class="unbroken">
            = (1 − {shown(stream.q)}) × {shown(stream.total)}
          </span>
        </Equation>
      )}
      <RootTable {...solved} />

      <h2>3. Each stream's least reflux</h2>
      <p>
        <Explained>
          A section with vapor V has Underwood roots γ where Σ α d / (α − γ) = V. The two simplices
          at a feed must meet, and a sidedraw's liquid must lie in both of its own. Each of these
          sets a bound, at a root θ that both sections share.
        </Explained>
      </p>
      <BoundTable {...solved} />
      {bound && <ControllingBound {...solved} bound={bound} />}

      <h2>4. The minimum</h2>
      <Equation>
        R<sub>min</sub> = <Fraction top="top vapor" bottom="distillate" /> − 1 ={" "}
        <Fraction top={shown(topVapor)} bottom={shown(solution.streams[0]?.total ?? 0)} /> − 1 ={" "}
        <b>{formatReflux(solution.rmin)}</b>
      </Equation>
      <Equation>
        Reboiler vapor = top vapor − net vapor added = {shown(topVapor)}{" "}
        {topVapor < solution.vrebMin ? "+" : "−"} {shown(Math.abs(topVapor - solution.vrebMin))} ={" "}
        <b>{shown(solution.vrebMin)}</b>
      </Equation>
      <p>
        <Explained>{`The floor is ${formatReflux(solution.floor)}. ${whatTheFloorProves(solution)}`}</Explained>
      </p>
      <SectionTable {...solved} />
    </>
  );
}
