import type { JSX } from "preact";
import { formatNumber, PRESSURE_UNITS, whatTheFloorProves, whyItControls, type Spec } from "#model";
import { Messages } from "../controls/controls.js";
import { FigureTable } from "../controls/figure-table.js";
import { Notes } from "../controls/outcome.js";
import type { Figure } from "../controls/plot.js";
import { AtThisReflux } from "../results/at-this-reflux.js";
import { boundsFigure, columnFigure, mainFigure, rootsFigure } from "../results/figures.js";
import { Headline } from "../results/headline.js";
import { SectionTable, StreamTable } from "../results/tables.js";
import { awaited, diagnostics, freshAnswer } from "../state/answer.js";
import { realColumn } from "../state/real-answer.js";
import { scene as currentScene } from "../state/scene.js";
import { sheet } from "../state/sheet.js";
import { longSections, rating, stageJob } from "../state/stage-run.js";
import { draft } from "../state/store.js";
import { profileFigure } from "../studies/profile.js";
import { SheetTables } from "../studies/sheet.js";
import { isUnfinished, type Job } from "../work/job.js";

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

function PrintedSheet(): JSX.Element | null {
  const job = stageJob.value;
  if (!job || job === longSections) return null;
  return (
    <>
      <h2>{job === rating ? "Rating" : "Design sheet"}</h2>
      <Status job={job} />
      {sheet.value && <SheetTables {...sheet.value} />}
    </>
  );
}

function SpecTable({ specs }: { specs: Spec[] }): JSX.Element {
  const rows = specs.map(({ stream, measure, component, min, max }) => [
    stream,
    measure,
    component ?? "all",
    min,
    max,
  ]);
  return (
    <FigureTable
      caption="Specs"
      headings={["Stream", "Measure", "Component", "Min", "Max"]}
      rows={rows}
    />
  );
}

/** Takes the place of the page on paper. */
export function Report(): JSX.Element {
  const solved = freshAnswer.value;
  const scene = currentScene.value;
  const run = sheet.value && stageJob.value?.found.value;
  const fromTable =
    solved?.column.components.filter(({ alphaSource }) => alphaSource).map(({ name }) => name) ??
    [];
  return (
    <article class="report">
      <h1>{draft.value.title || "Minimum reflux"}</h1>
      <Headline />
      {solved && <p>{whyItControls(solved.solution)}</p>}
      {awaited.value ? (
        <Status job={awaited.value} />
      ) : (
        !solved && <p>The paper's method has no answer for this case.</p>
      )}
      <AtThisReflux />
      <Status job={realColumn} />
      <Messages of={diagnostics.value} />
      <PrintedSheet />
      {solved && scene && (
        <>
          <h2>Inputs, and products at the paper's Rmin</h2>
          <StreamTable {...solved} />
          {solved.column.specs && <SpecTable specs={solved.column.specs} />}
          <h2>Results</h2>
          <SectionTable {...solved} />
          <div class="figures-on-paper">
            {[mainFigure, columnFigure, boundsFigure, rootsFigure].map((figure) =>
              printed(figure(scene)),
            )}
            {run && printed(profileFigure(run))}
          </div>
          <h2>Assumptions</h2>
          <ul>
            <li>
              In the paper's method, relative volatilities and molar overflow are constant. The
              reflux ratio is molar.
            </li>
            <li>
              Rmin is the least reflux at which the profile passes every stream inside the pinch
              simplices. {whatTheFloorProves(solved.solution)}
            </li>
            {fromTable.length > 0 && (
              <li>
                The α of {fromTable.join(", ")} come from the compound table at{" "}
                {formatNumber(solved.column.pressure ?? PRESSURE_UNITS.atm, 6)} kPa.
              </li>
            )}
            <li>Computed by minreflux, after Jiang, Tawarmalani and Agrawal, arXiv:2503.20917.</li>
          </ul>
        </>
      )}
    </article>
  );
}
