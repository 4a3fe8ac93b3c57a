// An existing column: what it makes at this reflux, and what reflux its case needs of it.
import type { JSX } from "preact";
import { formatNumber, formatReflux, type Case, type Check, type Simulation } from "#model";
import { Choice, Messages } from "../controls/controls.js";
import { Outcome } from "../controls/outcome.js";
import { Explained } from "../controls/terms.js";
import { ViewLink } from "../controls/view-link.js";
import { currentCase } from "../state/answer.js";
import { isOnScreen } from "../state/display.js";
import { existingColumn, productTotals } from "../state/existing-column.js";
import { realColumn, settledCase } from "../state/real-answer.js";
import { reflux, refluxIsInvalid } from "../state/reflux.js";
import { rating, trace } from "../state/stage-run.js";
import { setView, shown, type View } from "../state/view.js";
import { job, type Found } from "../work/job.js";
import { Profile } from "./profile.js";
import { Setting } from "./setting.js";
import { Efficiency, Sheet } from "./sheet.js";

function Form({ column }: { column: Case }): JSX.Element {
  const byTrays = shown("given") === "trays";
  return (
    <div class="row settings">
      <Choice<View["given"]>
        label="The column is given"
        value={shown("given")}
        options={[
          ["trays", "By trays"],
          ["stages", "By stages"],
        ]}
        onPick={(given) => {
          setView({ given });
        }}
      />
      {byTrays ? (
        <>
          <Setting name="trays" label="Trays" />
          {column.streams.slice(1, -1).map(({ name }) => (
            <Setting name="streamTrays" stream={name} label={`${name} on tray`} />
          ))}
        </>
      ) : (
        <Setting name="stages" label="Stages in each section" preset="20, 5, 20" />
      )}
      <Efficiency />
      {productTotals.value.map(({ name, preset }) => (
        <Setting
          name="totals"
          stream={name}
          label={`Total of ${name}`}
          preset={preset}
          unit={column.flowUnit}
        />
      ))}
    </div>
  );
}

const check = job("The check against the case", "check", () => {
  const column = isOnScreen("rating") && settledCase.value;
  if (!column || existingColumn.value.status !== "ok") return undefined;
  const { stages } = existingColumn.value;
  return { column, options: { stages, trace: trace.value } };
});

function NeededReflux({ reflux: needed, rmin, verdict, explanation }: Check): JSX.Element {
  // A hair below Rmin, the plots would say that the column fails.
  const enough = needed < rmin && verdict === "agrees" ? "" : formatNumber(needed, 6);
  return (
    <p>
      To meet the case, these stages need <b>R = {formatReflux(needed)}</b>.{" "}
      <Explained>{explanation}</Explained>{" "}
      <ViewLink to={{ reflux: enough }}>Go to that reflux</ViewLink>
    </p>
  );
}

function stillNeeded(): string | undefined {
  const existing = existingColumn.value;
  const lacking = productTotals.value.find(({ total }) => total === undefined);
  if (existing.status !== "ok")
    return existing.diagnostics.find(({ code }) => code === "missing")?.message;
  if (lacking) return `Enter the total flow of ${lacking.name}, as a number.`;
  if (reflux.value !== undefined) return undefined;
  const why = refluxIsInvalid.value ? "" : "The minimum reflux is not known. ";
  return realColumn.state.value === "running" && why
    ? "The rating waits for the real minimum, unless you enter a reflux ratio."
    : `${why}Enter the reflux ratio, at the foot of the page.`;
}

function Rated(found: Found<Simulation>): JSX.Element {
  const { reflux: ratio, profile, stages } = found.result;
  return (
    <>
      <Sheet job={rating}>
        At R = {formatReflux(ratio)}, these <b>{profile.length} stages</b> ({stages.join(" + ")})
        make the products below.
      </Sheet>
      <Profile {...found} />
    </>
  );
}

export function RatingTab(): JSX.Element {
  const [column, existing, needed] = [currentCase.value, existingColumn.value, stillNeeded()];
  return (
    <>
      <p class="muted">
        What does an existing column make at this reflux? Only its feeds and these figures count.
      </p>
      {column && <Form column={column} />}
      {needed ? <p class="finding">{needed}</p> : <Messages of={existing.diagnostics} />}
      <Outcome job={check} class="check">
        {({ result }) => <NeededReflux {...result} />}
      </Outcome>
      <Outcome job={rating} quiet>
        {(found) => <Rated {...found} />}
      </Outcome>
    </>
  );
}
