import type { JSX } from "preact";
import { formatReflux, isReal, type Design, type Simulation } from "#model";
import { CAPTIONS, StageCurve } from "#plots";
import { FigureTable } from "../controls/figure-table.js";
import { Plot } from "../controls/plot.js";
import { Outcome } from "../controls/outcome.js";
import { JobStatus } from "../controls/progress.js";
import { Explained } from "../controls/terms.js";
import { isOnScreen } from "../state/display.js";
import { numberIn } from "../state/draft-to-case.js";
import { settledCase } from "../state/real-answer.js";
import { level } from "../state/reflux.js";
import { runJob, stageRun } from "../state/stage-run.js";
import { setView, shown, USUAL_REFLUX } from "../state/view.js";
import { job } from "../work/job.js";
import { NeedsNumber, Setting } from "./setting.js";
import { Sheet } from "./sheet.js";

function Classical({ design }: { design: Simulation & Partial<Design> }): JSX.Element | null {
  if (!design.shortcut) return null;
  const { keys, minimumStages, stages, stagesAboveFeed } = design.shortcut;
  const rows = [
    ["Least stages (Fenske)", minimumStages.toFixed(1), ""],
    ["Stages (Gilliland)", stages?.toFixed(1) ?? "none", design.profile.length],
    [
      "Stages above the feed (Kirkbride)",
      stagesAboveFeed?.toFixed(1) ?? "none",
      (design.stages[0] ?? 1) - 1,
    ],
  ];
  return (
    <FigureTable
      caption={`The classical shortcut${isReal(design.model) ? " at constant α" : ""}, with ${keys.join(" and ")} as keys`}
      headings={["Figure", "Shortcut", "Stage by stage"]}
      rows={rows.map((cells) => ({ cells }))}
    />
  );
}

/** While a result of a moment ago is on show, a progress bar would only shake it. */
export function RunStatus({ task }: { task: string }): JSX.Element | null {
  const job = runJob.value;
  return job && (job.result ?? !stageRun.value) ? <JobStatus task={task} job={job} /> : null;
}

function NoDesign(): JSX.Element {
  return (
    <p class="finding">
      <Explained>
        {level.value === "at"
          ? "At the minimum reflux, a pinch takes endless stages, so there is nothing to build."
          : "Below the minimum reflux, even long sections do not make these products."}
      </Explained>{" "}
      <button
        class="link"
        onClick={() => {
          setView({ reflux: USUAL_REFLUX });
        }}
      >
        Design at 1.2 times the minimum
      </button>
    </p>
  );
}

const curve = job("The curve of stages against reflux", "stageCurve", () => {
  const column = isOnScreen("design") && level.value && settledCase.value;
  const trace = numberIn(shown("trace"));
  return column && trace !== undefined && { column, options: { trace } };
});

function Curve(): JSX.Element {
  const design = stageRun.value;
  return (
    <Outcome job={curve} quiet>
      {({ result }) => (
        <Plot
          name="stage curve"
          caption={CAPTIONS.stages}
          draw={({ width }) => <StageCurve curve={result} design={design} width={width} />}
        />
      )}
    </Outcome>
  );
}

export function Trace(): JSX.Element {
  const valid = numberIn(shown("trace")) !== undefined;
  return (
    <>
      <Setting name="trace" label="A zero in a product means a mole fraction below" valid={valid} />
      {!valid && <NeedsNumber />}
    </>
  );
}

export function DesignTab(): JSX.Element {
  const [column, design] = [settledCase.value, stageRun.value];
  if (!column || !level.value) return <p class="muted">A design needs the minimum reflux first.</p>;
  const finding = design && (
    <>
      <b>{design.profile.length} stages</b> ({design.stages.join(" + ")}) meet the{" "}
      {(column.settled ?? column.specs) ? "specs" : "products"} at R = {formatReflux(design.reflux)}
      . No column with fewer was found.
    </>
  );
  return (
    <>
      {level.value !== "above" && <NoDesign />}
      {finding && (
        <Sheet finding={finding} withEfficiency notes={<RunStatus task="The design" />} />
      )}
      {!finding && <RunStatus task="The design" />}
      <Trace />
      {design && <Classical design={design} />}
      <Curve />
    </>
  );
}
