// An existing column: what it makes at this reflux, and what reflux its case needs of it.
import type { JSX } from "preact";
import {
  formatNumber,
  formatReflux,
  isProduct,
  type Case,
  type Check,
  type Simulation,
} from "#model";
import { Choice, Messages } from "../controls/controls.js";
import { MaybeOld } from "../controls/old.js";
import { Outcome } from "../controls/outcome.js";
import { Explained } from "../controls/terms.js";
import { ViewLink } from "../controls/view-link.js";
import { currentCase } from "../state/answer.js";
import { existingColumn, productTotals } from "../state/existing-column.js";
import { realColumn, showsReal } from "../state/real-answer.js";
import { reflux, refluxIsInvalid } from "../state/reflux.js";
import { sheet } from "../state/run-sheet.js";
import { check, lastRunIsOld, rating, trace } from "../state/stage-run.js";
import { setView, shown, type View } from "../state/view.js";
import type { Found } from "../work/job.js";
import { Trace } from "./design.js";
import { Profile } from "./profile.js";
import { Setting } from "./setting.js";
import { Efficiency, Sheet, VerdictTable, VerdictWords } from "./sheet.js";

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

export function NeededReflux({ reflux: needed, explanation }: Check): JSX.Element {
  return (
    <>
      To meet the case, these stages need <b>R = {formatReflux(needed)}</b>.{" "}
      <Explained>{explanation}</Explained>
    </>
  );
}

function refluxToType({ reflux: needed, rmin, verdict }: Check): string {
  // A hair below Rmin, the plots would say that the column fails.
  if (needed < rmin && verdict === "agrees") return "";
  // Rounding must not take it below what is needed.
  return formatNumber(needed * (1 + 5e-6), 6);
}

function Judged(): JSX.Element | null {
  if (!sheet.value) return null;
  const { verdict } = sheet.value;
  return (
    <MaybeOld old={lastRunIsOld.value}>
      {verdict ? (
        <>
          <VerdictWords {...verdict} />
          <VerdictTable {...verdict} />
        </>
      ) : (
        <p class="muted">The case has no specs or typed products to judge this column by.</p>
      )}
    </MaybeOld>
  );
}

export function stillNeeded(): string | undefined {
  const existing = existingColumn.value;
  const lacking = productTotals.value.find(({ total }) => total === undefined);
  if (existing.status !== "ok")
    return existing.diagnostics.find(({ code }) => code === "missing")?.message;
  const lacksReflux = reflux.value === undefined && !refluxIsInvalid.value;
  if (showsReal.value && realColumn.state.value === "running" && (lacksReflux || lacking))
    return "The rating waits for the real minimum, unless you enter a reflux ratio and each total.";
  if (trace.value === undefined) return "Enter what a zero in a product means, below.";
  if (reflux.value === undefined)
    return `${lacksReflux ? "The minimum reflux is not known. " : ""}Enter the reflux ratio, at the foot of the page.`;
  return lacking && `Enter the total flow of ${lacking.name}, as a number.`;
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
        What does an existing column make at this reflux, and does that meet the case?
      </p>
      {column && <Form column={column} />}
      {needed ? <p class="finding">{needed}</p> : <Messages of={existing.diagnostics} />}
      <Judged />
      <Outcome job={check} class="check">
        {({ result }) => (
          <p>
            <NeededReflux {...result} />{" "}
            <ViewLink to={{ reflux: refluxToType(result) }}>Go to that reflux</ViewLink>
          </p>
        )}
      </Outcome>
      <Outcome job={rating} quiet>
        {(found) => <Rated {...found} />}
      </Outcome>
      {column?.streams.some(({ kind, flows }) => isProduct(kind) && flows) ||
      trace.value === undefined ? (
        <Trace />
      ) : null}
    </>
  );
}
