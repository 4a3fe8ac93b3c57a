import type { JSX } from "preact";
import { formatReflux, isReal, type Design } from "#model";
import { CAPTIONS, StageCurve } from "#plots";
import { FigureTable } from "../controls/figure-table.js";
import { Plot } from "../controls/plot.js";
import { Outcome } from "../controls/outcome.js";
import { Explained } from "../controls/terms.js";
import { ViewLink } from "../controls/view-link.js";
import { isOnScreen } from "../state/display.js";
import { settledCase } from "../state/real-answer.js";
import { level } from "../state/reflux.js";
import { design, trace } from "../state/stage-run.js";
import { USUAL_REFLUX } from "../state/view.js";
import { job, type Found } from "../work/job.js";
import { NeedsNumber, Setting } from "./setting.js";
import { Sheet } from "./sheet.js";

function Classical({ result }: Found<Design>): JSX.Element | null {
  if (!result.shortcut) return null;
  const { keys, minimumStages, stages, stagesAboveFeed } = result.shortcut;
  const rows = [
    ["Least stages (Fenske)", minimumStages.toFixed(1), ""],
    ["Stages (Gilliland)", stages?.toFixed(1) ?? "none", result.profile.length],
    [
      "Stages above the feed (Kirkbride)",
      stagesAboveFeed?.toFixed(1) ?? "none",
      (result.stages[0] ?? 1) - 1,
    ],
  ];
  return (
    <FigureTable
      caption={`The classical shortcut${isReal(result.model) ? " at constant α" : ""}, with ${keys.join(" and ")} as keys`}
      headings={["Figure", "Shortcut", "Stage by stage"]}
      rows={rows}
    />
  );
}

function NoDesign(): JSX.Element {
  return (
    <p class="finding">
      <Explained>
        {level.value === "at"
          ? "At the minimum reflux, a pinch takes endless stages, so there is nothing to build."
          : "Below the minimum reflux, even long sections do not make these products."}
      </Explained>{" "}
      <ViewLink to={{ reflux: USUAL_REFLUX }}>Design at 1.2 times the minimum</ViewLink>
    </p>
  );
}

const curve = job("The curve of stages against reflux", "stageCurve", () => {
  const column = isOnScreen("design") && level.value && settledCase.value;
  return column && trace.value !== undefined && { column, options: { trace: trace.value } };
});

function Curve(): JSX.Element {
  const marked = design.found.value?.result;
  return (
    <Outcome job={curve} quiet>
      {({ result }) => (
        <Plot
          name="stage curve"
          caption={CAPTIONS.stages}
          draw={({ width }) => <StageCurve curve={result} design={marked} width={width} />}
        />
      )}
    </Outcome>
  );
}

export function Trace(): JSX.Element {
  const valid = trace.value !== undefined;
  return (
    <>
      <Setting name="trace" label="A zero in a product means a mole fraction below" valid={valid} />
      {!valid && <NeedsNumber />}
    </>
  );
}

function Designed(found: Found<Design>): JSX.Element {
  const { column, result } = found;
  return (
    <>
      <Sheet job={design} withEfficiency>
        <b>{result.profile.length} stages</b> ({result.stages.join(" + ")}) meet the{" "}
        {(column.settled ?? column.specs) ? "specs" : "products"} at R ={" "}
        {formatReflux(result.reflux)}. No column with fewer was found.
      </Sheet>
      <Classical {...found} />
    </>
  );
}

export function DesignTab(): JSX.Element {
  if (!level.value) return <p class="muted">A design needs the minimum reflux first.</p>;
  return (
    <>
      {level.value !== "above" && <NoDesign />}
      <Outcome job={design} quiet>
        {(found) => <Designed {...found} />}
      </Outcome>
      <Trace />
      <Curve />
    </>
  );
}
