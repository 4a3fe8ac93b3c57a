import type { JSX } from "preact";
import {
  caseAssumptions,
  profileTable,
  specTable,
  whatTheFloorProves,
  whyItControls,
  type DesignSheet,
  type SheetTable,
} from "#model";
import { Messages } from "../controls/controls.js";
import { Notes } from "../controls/outcome.js";
import type { Figure } from "../controls/plot.js";
import { AtThisReflux } from "../results/at-this-reflux.js";
import { boundsFigure, columnFigure, mainFigure, rootsFigure } from "../results/figures.js";
import { Headline } from "../results/headline.js";
import { SectionTable, streamTable } from "../results/tables.js";
import { awaited, diagnostics, freshAnswer } from "../state/answer.js";
import { linkChanges } from "../state/linked.js";
import { trust } from "../state/mixture.js";
import { realColumn } from "../state/real-answer.js";
import { sheet, sheetUnits } from "../state/run-sheet.js";
import { scene as currentScene } from "../state/scene.js";
import { size } from "../state/sheet.js";
import { check, curve, design, lastRun, rating } from "../state/stage-run.js";
import { draft } from "../state/store.js";
import { shown } from "../state/view.js";
import { curveFigure } from "../studies/design.js";
import { profileFigure } from "../studies/profile.js";
import { NeededReflux, stillNeeded } from "../studies/rating.js";
import { Assumptions, SheetTables, Table, VerdictTable, VerdictWords } from "../studies/sheet.js";
import { isUnfinished, type Job } from "../work/job.js";
import { solver } from "../work/solver.js";

const SIZE = { width: 440, height: 400 };
/** Beside the column that names the rows, on A4 or US Letter. */
const MOST_COLUMNS = 9;

function printed({ caption, draw }: Figure): JSX.Element {
  return (
    <figure>
      {draw(SIZE)}
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

/** Paper does not scroll, so a wide table is printed in even parts. */
function InParts({ caption, headings, rows }: SheetTable): JSX.Element {
  const columns = headings.length - 1;
  const count = Math.ceil(columns / MOST_COLUMNS);
  const width = Math.ceil(columns / count);
  const parts = Array.from({ length: count }, (_, n) => {
    const own = <Cell,>(cells: Cell[]): Cell[] =>
      cells.filter((_, c) => c === 0 || Math.floor((c - 1) / width) === n);
    return (
      <Table
        caption={n > 0 ? `${caption} (continued)` : caption}
        headings={own(headings)}
        rows={rows.map(own)}
      />
    );
  });
  return <>{parts}</>;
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
  const [run, points] = [lastRun.value, curve.found.value];
  return (
    <>
      <SheetTables {...made} Drawn={InParts} />
      <Messages of={size.value?.diagnostics ?? []} />
      {made.shortcut && <Table {...made.shortcut} />}
      <Assumed {...made.assumptions} />
      <InParts {...made.feeds} />
      <Status job={curve} />
      <div class="figures-on-paper">
        {run && printed(profileFigure(run))}
        {points && printed(curveFigure(points))}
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
          <NeededReflux {...needed.result} />
        </p>
      )}
      <Status job={check} />
      {made && <Staged made={made} />}
    </>
  );
}

function Minimum({ withSheet }: { withSheet: boolean }): JSX.Element {
  const solved = freshAnswer.value;
  return (
    <>
      <Headline />
      {trust.value && <p>{trust.value}</p>}
      <Messages of={linkChanges.value} />
      {solved && <p>{whyItControls(solved.solution)}</p>}
      {awaited.value ? (
        <Status job={awaited.value} />
      ) : (
        !solved && <p>The paper's method has no answer for this case.</p>
      )}
      {!withSheet && <AtThisReflux />}
      <Status job={realColumn} />
    </>
  );
}

function PapersMethod(): JSX.Element | null {
  const [solved, scene] = [freshAnswer.value, currentScene.value];
  if (!solved || !scene) return null;
  const { column, solution } = solved;
  return (
    <>
      <h2>Inputs, and products at the paper's Rmin</h2>
      <InParts {...streamTable(solved)} />
      {column.specs && (
        <div class="worded">
          <Table {...specTable(column, sheetUnits.value)} />
        </div>
      )}
      {!sheet.value && (
        <Assumed {...caseAssumptions(column, solution.streams, sheetUnits.value, solver)} />
      )}
      <h2>Results of the paper's method</h2>
      <SectionTable {...solved} />
      <div class="figures-on-paper">
        {[mainFigure, columnFigure, boundsFigure, rootsFigure].map((figure) =>
          printed(figure(scene)),
        )}
      </div>
      <p>
        In the paper's method, relative volatilities and molar overflow are constant. Rmin is the
        least reflux at which the profile passes every stream inside the pinch simplices.{" "}
        {whatTheFloorProves(solution)}
      </p>
    </>
  );
}

/** Takes the place of the page on paper. */
export function Report(): JSX.Element {
  const rated = shown("show") === "rating";
  const run = sheet.value && lastRun.value;
  return (
    <article class="report">
      <h1>{draft.value.title || (rated ? "An existing column" : "Minimum reflux")}</h1>
      {rated && <PrintedSheet job={rating} heading="Rating" />}
      {rated && <h2>Minimum reflux</h2>}
      <Minimum withSheet={Boolean(run)} />
      <Messages of={diagnostics.value} />
      {design.state.value && <PrintedSheet job={design} heading="Design sheet" />}
      <PapersMethod />
      {run && (
        <div class="long">
          <h2>Each stage</h2>
          <InParts {...profileTable(run.column, run.result, sheetUnits.value)} />
        </div>
      )}
      <p>
        The reflux ratio is molar. Computed by minreflux, after Jiang, Tawarmalani and Agrawal,
        arXiv:2503.20917.
      </p>
    </article>
  );
}
