import type { JSX } from "preact";
import { endsOf, profileTable, type LeastVapor, type Simulation } from "#model";
import { profileCaption, StageProfile } from "#plots";
import { useState } from "preact/hooks";
import { Dialog } from "../controls/dialog.js";
import { Outcome } from "../controls/outcome.js";
import { Plot, type Figure } from "../controls/plot.js";
import { realColumn } from "../state/real-answer.js";
import { isByReflux, level } from "../state/reflux.js";
import { units } from "../state/sheet.js";
import { stageJob } from "../state/stage-run.js";
import type { Found } from "../work/job.js";
import { Table } from "./sheet.js";

type Run = Found<Simulation & Partial<Pick<LeastVapor, "pinches">>>;

export function profileFigure({ column, result: run }: Run, short?: "at" | "below"): Figure {
  const { duty } = units.value;
  return {
    name: "stage profile",
    caption: profileCaption(
      run.compliance?.met && !run.pinches ? undefined : short,
      endsOf(column),
    ),
    draw: (size) => (
      <StageProfile column={column} run={run} pinches={run.pinches} dutyUnit={duty} {...size} />
    ),
  };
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
          {() => <Table {...profileTable(of.column, of.result, units.value)} />}
        </Dialog>
      )}
    </>
  );
}

export function ProfileTab(): JSX.Element {
  const short = level.value === "above" ? undefined : level.value;
  const least = realColumn.found.value;
  if (!stageJob.value) {
    return least && short ? (
      <div class="fills">
        <Profile fills short={isByReflux.value ? short : "at"} {...least} />
      </div>
    ) : (
      <p class="muted">A profile needs an answer first.</p>
    );
  }
  return (
    <Outcome job={stageJob.value} class="fills" quiet>
      {(found) => <Profile fills short={short} {...found} />}
    </Outcome>
  );
}
