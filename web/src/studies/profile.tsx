import type { JSX } from "preact";
import { formatNumber, formatTemperature, isReal, type Simulation } from "#model";
import { profileCaption, StageProfile } from "#plots";
import { useState } from "preact/hooks";
import { Dialog } from "../controls/dialog.js";
import { FigureTable } from "../controls/figure-table.js";
import { Outcome } from "../controls/outcome.js";
import { Plot, type Figure } from "../controls/plot.js";
import { level } from "../state/reflux.js";
import { stageJob } from "../state/stage-run.js";
import { draft } from "../state/store.js";
import type { Found } from "../work/job.js";

type Run = Found<Simulation>;

export function profileFigure({ column, result: run }: Run, short?: "at" | "below"): Figure {
  return {
    name: "stage profile",
    caption: profileCaption(short),
    draw: (size) => <StageProfile column={column} run={run} {...size} />,
  };
}

function StageTable({ column, result: run }: Run): JSX.Element {
  return (
    <FigureTable
      caption="The molar flows that leave each stage, and its liquid's mole fractions"
      headings={[
        "Stage",
        ...(isReal(run.model) ? ["Temperature"] : []),
        "Liquid",
        "Vapor",
        ...column.components.map(({ name }) => name),
      ]}
      rows={run.profile.map(({ liquidFlow, vaporFlow, liquid, temperature }, n) => [
        n + 1,
        ...(temperature === null
          ? []
          : [formatTemperature(temperature, draft.value.temperatureUnit)]),
        ...[liquidFlow, vaporFlow, ...liquid].map((value) => formatNumber(value, 4)),
      ])}
    />
  );
}

export function Profile({
  fills,
  short,
  ...of
}: Run & { fills?: boolean; short?: "at" | "below" }): JSX.Element {
  const [listed, setListed] = useState(false);
  const tools = (
    <button
      class="link"
      aria-haspopup="dialog"
      onClick={() => {
        setListed(true);
      }}
    >
      Each stage in numbers
    </button>
  );
  return (
    <>
      <Plot {...profileFigure(of, short)} fills={fills} tools={tools} />
      {listed && (
        <Dialog
          title="Each stage"
          onClose={() => {
            setListed(false);
          }}
        >
          {() => <StageTable {...of} />}
        </Dialog>
      )}
    </>
  );
}

export function ProfileTab(): JSX.Element {
  if (!stageJob.value) return <p class="muted">A profile needs the minimum reflux first.</p>;
  const short = level.value === "above" ? undefined : level.value;
  return (
    <Outcome job={stageJob.value} class="fills" quiet>
      {(found) => <Profile fills short={short} {...found} />}
    </Outcome>
  );
}
