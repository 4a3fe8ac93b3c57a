import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import {
  aboutTheChoice,
  designSheet,
  formatNumber,
  formatReflux,
  whatTheFloorProves,
  whereExchangersSit,
  type LeastVapor,
} from "#model";
import type { Scene } from "#plots";
import { Choice } from "../controls/controls.js";
import { Plot } from "../controls/plot.js";
import { Outcome } from "../controls/outcome.js";
import { Explained } from "../controls/terms.js";
import { boundsFigure, rootsFigure } from "../results/figures.js";
import { isOnScreen } from "../state/display.js";
import { settledCase } from "../state/real-answer.js";
import { units } from "../state/sheet.js";
import { trace } from "../state/stage-run.js";
import { setView, shown, type View } from "../state/view.js";
import { job, type Found } from "../work/job.js";
import { solver } from "../work/solver.js";
import { Trace } from "./design.js";
import { Profile } from "./profile.js";
import { SheetTables } from "./sheet.js";

const leastVapor = job("The search for the least vapor", "leastVapor", () => {
  const column = isOnScreen("bounds") && settledCase.value;
  const options = { sections: shown("least"), trace: trace.value };
  return column && options.sections && options.trace !== undefined && { column, options };
});

function LeastColumn(found: Found<LeastVapor>): JSX.Element {
  const { column, result: run } = found;
  return (
    <>
      <p class="finding">
        The least reboiler vapor found is{" "}
        <b>
          {formatNumber(run.vreb)} {column.flowUnit}
        </b>
        , at R = {formatReflux(run.reflux)} with {run.stages.join(" + ")} stages.{" "}
        {run.vrebMin !== null && `The paper's method gives ${formatNumber(run.vrebMin)}.`}{" "}
        <Explained>{run.saving?.explanation ?? ""}</Explained>
      </p>
      <Profile {...found} />
      <SheetTables {...designSheet({ column, run: { ...run, rmin: null } }, units.value, solver)} />
    </>
  );
}

export function LeastVaporStudy(): JSX.Element {
  const [column, sections] = [settledCase.value, shown("least")];
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (sections) box.current?.scrollIntoView();
  }, [sections]);
  return (
    <div ref={box} class={sections && "sought"}>
      <h2>The column of least vapor</h2>
      <p class="row">
        Look for it stage by stage:
        <Choice<View["least"]>
          label="Least vapor"
          value={sections}
          options={[
            [undefined, "not now"],
            ["long", "with long sections"],
            ["any", "with sections of any length"],
          ]}
          onPick={(least) => {
            setView({ least });
          }}
        />
      </p>
      <Outcome job={leastVapor}>{(found) => <LeastColumn {...found} />}</Outcome>
      {column && sections && <Trace />}
    </div>
  );
}

export function Bounds({ scene }: { scene: Scene }): JSX.Element {
  const { solution, column } = scene;
  const words = [
    whatTheFloorProves(solution),
    aboutTheChoice(solution),
    ...whereExchangersSit(solution, column.components),
  ];
  return (
    <>
      <Plot {...boundsFigure(scene)} />
      <p>
        <Explained>{words.join(" ")}</Explained>
      </p>
      <h2>Root diagram</h2>
      <Plot {...rootsFigure(scene)} />
    </>
  );
}
