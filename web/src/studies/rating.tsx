// An existing column: what it makes at this reflux, and what reflux its case needs of it.
import type { JSX } from "preact";
import {
  formatNumber,
  formatReflux,
  isProduct,
  settingInWords,
  totalsOf,
  type Case,
  type Check,
  type Simulation,
} from "#model";
import { Choice, Messages } from "../controls/controls.js";
import { MaybeOld } from "../controls/old.js";
import { Outcome } from "../controls/outcome.js";
import { Explained } from "../controls/terms.js";
import { ViewLink } from "../controls/view-link.js";
import { currentCase, ends } from "../state/answer.js";
import { existingColumn, heldTotals, ratedReflux, usualTray } from "../state/existing-column.js";
import { isRealMixture, realColumn, showsReal } from "../state/real-answer.js";
import { isByReflux, refluxIsInvalid } from "../state/reflux.js";
import { sheet } from "../state/run-sheet.js";
import { units } from "../state/sheet.js";
import { check, lastRunIsOld, rating, trace } from "../state/stage-run.js";
import { setView, shown, type View } from "../state/view.js";
import type { Found } from "../work/job.js";
import { Trace } from "./design.js";
import { Profile } from "./profile.js";
import { Setting } from "./setting.js";
import { Efficiency, Sheet, StageCount, VerdictTable, VerdictWords } from "./sheet.js";
import { Room, ShellSettings } from "./shell.js";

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
          {column.streams.slice(1, -1).map(({ name }, n) => (
            <Setting
              name="streamTrays"
              stream={name}
              label={`${name} on tray`}
              preset={usualTray(column, n + 1)}
            />
          ))}
        </>
      ) : (
        <Setting name="stages" label="Stages in each section" preset="20, 5, 20" />
      )}
      <Efficiency />
      {ratedReflux.value?.preset !== undefined && (
        <Setting name="ratedReflux" label="Reflux ratio" preset={ratedReflux.value.preset} />
      )}
      {heldTotals.value.map(({ name, preset }) => (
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

export function Needed({ column, result }: Found<Check>): JSX.Element {
  const setting = settingInWords(column, result, units.value.duty);
  return (
    <>
      {isByReflux.value ? (
        <>
          To meet the case, these stages need <b>R = {formatReflux(result.reflux)}</b>.
        </>
      ) : (
        <>
          These stages just meet the case <b>{setting}</b>.
        </>
      )}{" "}
      <Explained>{result.explanation}</Explained>
    </>
  );
}

function refluxToType({ reflux: needed, rmin, verdict }: Check): string {
  // A hair below Rmin, the plots would say that the column fails.
  if (needed < rmin && verdict === "agrees") return "";
  // Rounding must not take it below what is needed.
  return formatNumber(needed * (1 + 5e-6), 6);
}

/** With the digits that keep it on the right side of its specs. */
function settingsToType(needed: Check): Partial<View> {
  if (isByReflux.value) return { reflux: refluxToType(needed) };
  const totals = Object.entries(totalsOf(ends.value, needed));
  return {
    totals: totals.map(([name, total]) => [name, total]),
    ratedReflux: ratedReflux.value ? formatNumber(needed.reflux, 9) : "",
  };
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
  const lacking = heldTotals.value.find(({ total }) => total === undefined);
  if (existing.status !== "ok")
    return existing.diagnostics.find(({ code }) => code === "missing")?.message;
  const needsRatio = ratedReflux.value && ratedReflux.value.ratio === undefined;
  const lacksReflux = needsRatio && !refluxIsInvalid.value;
  if (showsReal.value && realColumn.state.value === "running" && (lacksReflux === true || lacking))
    return `The rating waits for the real minimum, unless you enter ${ratedReflux.value ? "a reflux ratio and " : ""}each total.`;
  if (trace.value === undefined) return "Enter what a zero in a product means, below.";
  if (needsRatio && !isByReflux.value) return "Enter the reflux ratio, as a number.";
  if (needsRatio)
    return `${lacksReflux ? "The minimum reflux is not known. " : ""}Enter the reflux ratio, at the foot of the page.`;
  return lacking && `Enter the total flow of ${lacking.name}, as a number.`;
}

function Rated(found: Found<Simulation>): JSX.Element {
  const { column, result: run } = found;
  const setting = settingInWords(column, run, units.value.duty);
  return (
    <>
      <Sheet job={rating}>
        {setting.charAt(0).toUpperCase() + setting.slice(1)}, these{" "}
        <StageCount column={column} run={run} /> make the products below.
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
        What does an existing column make{isByReflux.value && " at this reflux"}, and does that meet
        the case?
      </p>
      {column && <Form column={column} />}
      {column && isRealMixture.value && showsReal.value && <ShellSettings />}
      {needed ? <p class="finding">{needed}</p> : <Messages of={existing.diagnostics} />}
      <Judged />
      <Outcome job={check} class="check">
        {(found) => (
          <p>
            <Needed {...found} />{" "}
            <ViewLink to={settingsToType(found.result)}>
              {isByReflux.value ? "Go to that reflux" : "Go there"}
            </ViewLink>
          </p>
        )}
      </Outcome>
      <Room />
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
