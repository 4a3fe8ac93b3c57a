import type { JSX } from "preact";
import {
  caseAssumptions,
  leverName,
  profileTable,
  specTable,
  whatControls,
  whatTheFloorProves,
  whyItControls,
  type Case,
  type DesignSheet,
  type SheetTable,
  type StreamFlows,
} from "#model";
import { Messages } from "../controls/controls.js";
import { Notes } from "../controls/outcome.js";
import type { Figure } from "../controls/plot.js";
import { AtThisReflux } from "../results/at-this-reflux.js";
import { boundsFigure, columnFigure, mainFigure, rootsFigure } from "../results/figures.js";
import { Headline, OtherColumn } from "../results/headline.js";
import { SectionTable, streamTable } from "../results/tables.js";
import { heatAdvice, realFigure } from "../results/real-figure.js";
import { awaited, ends, freshAnswer, lever } from "../state/answer.js";
import { cheapest, cheapestPressure, priceNotes } from "../state/cost.js";
import { linkChanges } from "../state/linked.js";
import { trust } from "../state/mixture.js";
import { diagnostics } from "../state/notes.js";
import { leadingJob, realColumn, showsReal } from "../state/real-answer.js";
import { entrainerCurve } from "../state/real-diagram.js";
import { sheet, sheetUnits } from "../state/run-sheet.js";
import { scene as currentScene, outline } from "../state/scene.js";
import { size } from "../state/sheet.js";
import { check, curve, design, lastRun, rating } from "../state/stage-run.js";
import { draft } from "../state/store.js";
import { shown } from "../state/view.js";
import { Alternatives, comparison } from "../studies/compare.js";
import {
  CheapestWords,
  costFigure,
  costNotes,
  CostTables,
  pressureFigure,
  PressureWords,
} from "../studies/cost.js";
import { curveFigure } from "../studies/design.js";
import { profileFigure } from "../studies/profile.js";
import { Needed, stillNeeded } from "../studies/rating.js";
import { Assumptions, SheetTables, Table, VerdictTable, VerdictWords } from "../studies/sheet.js";
import { floodFigure, RoomWords } from "../studies/shell.js";
import { sweep, sweepFigure } from "../studies/sweep.js";
import { isUnfinished, type Job } from "../work/job.js";
import { solver } from "../work/solver.js";

const SIZE = { width: 440, height: 400 };

function printed({ caption, draw }: Figure): JSX.Element {
  return (
    <figure>
      {draw(SIZE)}
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

/** What a job has to say, or else that the paper lacks its result. */
function Status({ job }: { job: Job }): JSX.Element {
  if (!isUnfinished(job)) return <Notes job={job} />;
  return <p class="message warning">{job.task} had not finished when this was printed.</p>;
}

function Assumed(table: SheetTable): JSX.Element {
  return (
    <>
      <h3>{table.caption}</h3>
      <Assumptions {...table} />
    </>
  );
}

function Staged({ made }: { made: DesignSheet }): JSX.Element {
  const [run, points, flood] = [lastRun.value, curve.found.value, floodFigure()];
  return (
    <>
      <SheetTables {...made} />
      <Messages of={size.value?.diagnostics ?? []} />
      {made.shortcut && <Table {...made.shortcut} />}
      <Assumed {...made.assumptions} />
      <Table {...made.feeds} />
      <Status job={curve} />
      <div class="figures-on-paper">
        {run && printed(profileFigure(run))}
        {points && printed(curveFigure(points))}
        {flood && printed(flood)}
      </div>
    </>
  );
}

/** The column that is rated or designed, with its verdict first. */
function PrintedSheet({ job, heading }: { job: Job; heading: string }): JSX.Element {
  const [made, needed] = [sheet.value, check.found.value];
  return (
    <>
      <h2>{heading}</h2>
      {!job.state.value && <p>There is no rating yet. {stillNeeded()}</p>}
      {made?.verdict && <VerdictWords {...made.verdict} />}
      {made?.verdict && <VerdictTable {...made.verdict} />}
      <Status job={job} />
      {needed && (
        <p>
          <Needed {...needed} />
        </p>
      )}
      <Status job={check} />
      <RoomWords room={made?.room} />
      {made && <Staged made={made} />}
    </>
  );
}

function Minimum({ withSheet }: { withSheet: boolean }): JSX.Element {
  const [solved, real] = [freshAnswer.value, realColumn.found.value];
  const why = showsReal.value
    ? `${real ? whatControls(real.result, ends.value) : ""} ${trust.value ?? ""}`.trim()
    : solved
      ? whyItControls(solved.solution)
      : !awaited.value && "The paper's method has no answer for this case.";
  return (
    <>
      <Headline />
      {why && <p>{why}</p>}
      <OtherColumn />
      <Messages of={linkChanges.value} />
      {awaited.value && <Status job={awaited.value} />}
      {!withSheet && <AtThisReflux />}
      {showsReal.value && <Status job={leadingJob.value} />}
    </>
  );
}

function Inputs(of: { column: Case; streams: (StreamFlows & { q: number })[] }): JSX.Element {
  const { column, streams } = of;
  return (
    <>
      <h2>Inputs, and products{lever.value !== "none" && " at the minimum"}</h2>
      <Table {...streamTable(column, streams)} />
      {column.specs && (
        <div class="worded">
          <Table {...specTable(column, sheetUnits.value)} />
        </div>
      )}
      {!sheet.value && <Assumed {...caseAssumptions(column, streams, sheetUnits.value, solver)} />}
    </>
  );
}

function RealColumn(): JSX.Element | null {
  const [found, figure, drawn] = [leadingJob.value.found.value, realFigure.value, outline.value];
  const column = found?.column ?? drawn?.column;
  if (!column || !drawn) return null;
  const stated = column.streams.map(({ flows = [], q = 1, ...stream }) => ({
    ...stream,
    q,
    flows: column.components.map((_, i) => flows[i] ?? NaN),
  }));
  return (
    <>
      <Inputs column={column} streams={found?.result.streams ?? stated} />
      <div class="figures-on-paper">
        {figure && printed(figure)}
        {found && printed(columnFigure(drawn))}
      </div>
      <Status job={entrainerCurve} />
      {heatAdvice.value && <p>{heatAdvice.value}</p>}
    </>
  );
}

function PapersMethod(): JSX.Element | null {
  const [solved, scene, drawn] = [freshAnswer.value, currentScene.value, outline.value];
  if (!solved || !scene || !drawn) return null;
  const figures = [mainFigure(scene), columnFigure(drawn), boundsFigure(scene), rootsFigure(scene)];
  return (
    <>
      <Inputs column={scene.column} streams={solved.solution.streams} />
      <h2>Results of the paper's method</h2>
      <SectionTable {...solved} />
      <div class="figures-on-paper">{figures.map(printed)}</div>
      <p>
        In the paper's method, relative volatilities and molar overflow are constant. Rmin is the
        least reflux at which the profile passes every stream inside the pinch simplices.{" "}
        {whatTheFloorProves(solved.solution)}
      </p>
    </>
  );
}

function Costs(): JSX.Element | null {
  const [made, reflux, pressure] = [
    sheet.value?.cost,
    cheapest.found.value,
    cheapestPressure.found.value,
  ];
  if (!made && shown("show") !== "cost") return null;
  return (
    <>
      <h2>Cost</h2>
      {reflux ? <CheapestWords {...reflux} /> : <Status job={cheapest} />}
      {pressure ? <PressureWords {...pressure} /> : <Status job={cheapestPressure} />}
      <div class="figures-on-paper">
        {reflux && printed(costFigure(reflux))}
        {pressure && printed(pressureFigure(pressure))}
      </div>
      {made ? <CostTables {...made} /> : <p>This design has no cost.</p>}
      <Messages of={made ? priceNotes.value : [...priceNotes.value, ...costNotes()]} />
      {made && <Assumed {...made.prices} />}
    </>
  );
}

function WhatIf(): JSX.Element {
  const [orders, swept] = [comparison.found.value, sweep.found.value];
  const figure = swept && sweepFigure(swept);
  return (
    <>
      <h2>What if</h2>
      <Status job={comparison} />
      {orders && <Alternatives {...orders} />}
      <Status job={sweep} />
      <div class="figures-on-paper">{figure && printed(figure)}</div>
    </>
  );
}

/** Takes the place of the page on paper. */
export function Report(): JSX.Element {
  const rated = shown("show") === "rating";
  const run = sheet.value && lastRun.value;
  const least = lever.value === "none" ? "Fewest stages" : `Minimum ${leverName(ends.value)}`;
  return (
    <article class="report">
      <h1>{draft.value.title || (rated ? "An existing column" : least)}</h1>
      {rated && <PrintedSheet job={rating} heading="Rating" />}
      {rated && <h2>{least}</h2>}
      <Minimum withSheet={Boolean(run)} />
      <Messages of={diagnostics.value} />
      {shown("show") === "cost" && <Costs />}
      {design.state.value && <PrintedSheet job={design} heading="Design sheet" />}
      {shown("show") !== "cost" && <Costs />}
      {shown("show") === "compare" && <WhatIf />}
      {showsReal.value ? <RealColumn /> : <PapersMethod />}
      {run && (
        <div class="long">
          <h2>Each stage</h2>
          <Table {...profileTable(run.column, run.result, sheetUnits.value)} />
        </div>
      )}
      <p>
        {ends.value.condenser && "The reflux ratio is molar. "}Computed by minreflux, after Jiang,
        Tawarmalani and Agrawal, arXiv:2503.20917.
      </p>
    </article>
  );
}
