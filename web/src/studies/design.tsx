import type { JSX } from "preact";
import { endsOf, leverName, settingInWords, type Design, type StageCurve as Points } from "#model";
import { StageCurve, stagesCaption } from "#plots";
import { Plot, type Figure } from "../controls/plot.js";
import { Outcome } from "../controls/outcome.js";
import { Explained } from "../controls/terms.js";
import { ViewLink } from "../controls/view-link.js";
import { ends, lever } from "../state/answer.js";
import { endlessAtMinimum, level, multiple } from "../state/reflux.js";
import { units } from "../state/sheet.js";
import { curve, design, trace } from "../state/stage-run.js";
import { USUAL_REFLUX } from "../state/view.js";
import type { Found } from "../work/job.js";
import { NeedsNumber, Setting } from "./setting.js";
import { Sheet, StageCount } from "./sheet.js";

export function NotAbove(): JSX.Element {
  const name = leverName(ends.value);
  const words =
    level.value === "below"
      ? `Below the minimum ${name}, long sections do not make these products.`
      : endlessAtMinimum.value
        ? `At the minimum ${name}, a pinch takes endless stages, so there is nothing to build.`
        : "At the minimum reflux, long sections pinch and take endless stages. This minimum lies above the floor, so a column with a short section may still do.";
  return (
    <p class="finding">
      <Explained>{words}</Explained>{" "}
      <ViewLink to={{ reflux: USUAL_REFLUX }}>Design at 1.2 times the minimum</ViewLink>
    </p>
  );
}

export function curveFigure(found: Found<Points>): Figure {
  const [marked, ofCurve, times] = [
    design.found.value?.result,
    endsOf(found.column),
    multiple.value,
  ];
  return {
    name: "stage curve",
    caption: stagesCaption(ofCurve),
    draw: ({ width }) => (
      <StageCurve
        curve={found.result}
        ends={ofCurve}
        design={marked}
        multiple={times}
        width={width}
      />
    ),
  };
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

function Designed({ column, result }: Found<Design>): JSX.Element {
  const { compliance } = result;
  const setting = settingInWords(column, result, units.value.duty);
  const goal = (column.settled ?? column.specs) ? "specs" : "products";
  return (
    <Sheet job={design}>
      <StageCount column={column} run={result} />{" "}
      {compliance?.met === false
        ? `were found ${setting}, but they miss the ${goal}: see the table below.`
        : `meet the ${goal} ${setting}. No column with fewer was found.`}
    </Sheet>
  );
}

export function DesignTab(): JSX.Element {
  if (!level.value) {
    const needed = lever.value === "none" ? "an answer" : `the minimum ${leverName(ends.value)}`;
    return <p class="muted">A design needs {needed} first.</p>;
  }
  return (
    <>
      {level.value !== "above" && <NotAbove />}
      <Outcome job={design} quiet>
        {(found) => <Designed {...found} />}
      </Outcome>
      <Trace />
      <Outcome job={curve} quiet>
        {(found) => <Plot {...curveFigure(found)} />}
      </Outcome>
    </>
  );
}
