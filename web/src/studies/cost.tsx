// What the design costs, and which reflux and pressure would cost least.
import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import {
  aboutTheCheapest,
  aboutTheMargin,
  aboutThePressure,
  against,
  endsOf,
  formatNumber,
  PRESSURE_UNITS,
  pressureInWords,
  type Cheapest,
  type CostSheet,
  type Diagnostic,
} from "#model";
import { CAPTIONS, CostCurve, PressureCurve, type Point } from "#plots";
import { Messages } from "../controls/controls.js";
import { IsOld } from "../controls/old.js";
import { Notes, Outcome } from "../controls/outcome.js";
import { Plot, type Figure } from "../controls/plot.js";
import { ViewLink } from "../controls/view-link.js";
import { ends } from "../state/answer.js";
import { appraisal, cheapest, cheapestPressure, priceNotes, takePressure } from "../state/cost.js";
import { isRealMixture, showColumn, showsReal } from "../state/real-answer.js";
import { level, minimum, multiple, reflux } from "../state/reflux.js";
import { sheet } from "../state/run-sheet.js";
import { trays, units } from "../state/sheet.js";
import { design, lastRunIsOld, trace } from "../state/stage-run.js";
import { setView, shown } from "../state/view.js";
import type { Found, Job } from "../work/job.js";
import { NotAbove } from "./design.js";
import { Prices } from "./prices.js";
import { Exports, Table } from "./sheet.js";

/** The multiple and the total of the design at the slider. */
function presentDesign(): Point | undefined {
  const times = multiple.value ?? (reflux.value ?? NaN) / (minimum.value ?? NaN);
  return appraisal.value?.status === "ok" && !lastRunIsOld.value && Number.isFinite(times)
    ? [times, appraisal.value.cost.totalAnnualCost]
    : undefined;
}

export function costFigure({ column, result }: Found<Cheapest>): Figure {
  const present = presentDesign();
  return {
    name: "cost curve",
    caption: CAPTIONS.cost,
    draw: ({ width }) => (
      <CostCurve found={result} ends={endsOf(column)} present={present} width={width} />
    ),
  };
}

export function pressureFigure({ column, result }: Found<Cheapest>): Figure {
  const [given, unit] = [column.pressure ?? PRESSURE_UNITS.atm, units.value.pressure];
  return {
    name: "pressure curve",
    caption: CAPTIONS.pressure,
    draw: ({ width }) => <PressureCurve found={result} given={given} unit={unit} width={width} />,
  };
}

/** A search has the notes of its own design too. It keeps those of a kind that are not yet told. */
function SearchNotes({ job, of }: { job: Job; of: Diagnostic[] }): JSX.Element {
  const told = [
    design.result.value,
    appraisal.value,
    job === cheapest ? undefined : cheapest.result.value,
  ]
    .flatMap((other) => other?.diagnostics ?? [])
    .map(({ code }) => code);
  const isNew = ({ code }: Diagnostic): boolean => code === "unproved" || !told.includes(code);
  return <Notes job={job} of={{ diagnostics: of.filter(isNew) }} />;
}

interface Choice extends Found<Cheapest> {
  /** The button that takes it. Paper has none. */
  children?: JSX.Element | false;
}

export function CheapestWords({ column, result, children }: Choice): JSX.Element {
  const { brief, detail } = aboutTheCheapest(result, column, units.value);
  const present = useContext(IsOld) ? undefined : presentDesign();
  const own =
    present &&
    (present[0] === result.multiple
      ? "That is your design."
      : `Your design, at ${formatNumber(present[0], 4)} times, costs ${against(present[1], result.cost.totalAnnualCost)}.`);
  return (
    <>
      <p class="judgment">
        <b>{brief}</b> {detail} {own} {children}
      </p>
      <p>{aboutTheMargin(result, column)}</p>
      <SearchNotes job={cheapest} of={result.diagnostics} />
    </>
  );
}

export function PressureWords({ result, children }: Choice): JSX.Element {
  const { brief, detail } = aboutThePressure(result, units.value);
  return (
    <>
      <p class="judgment">
        <b>{brief}</b> {detail} {children}
      </p>
      <SearchNotes job={cheapestPressure} of={result.diagnostics} />
    </>
  );
}

/** What the design's cost has to say, but for the faults that stand at their prices. */
export const costNotes = (): Diagnostic[] =>
  (appraisal.value?.diagnostics ?? []).filter((note) => !priceNotes.value.includes(note));

export function CostTables({ brief, detail, totals, parts, heatPump }: CostSheet): JSX.Element {
  return (
    <>
      <p class="finding">
        <b>{brief}</b> <span class="muted small">{detail}</span>
      </p>
      {heatPump && <p>{heatPump.words}</p>}
      <Messages of={costNotes()} />
      <Table {...totals} />
      <Table {...parts} />
      {heatPump && <Table {...heatPump.parts} />}
    </>
  );
}

function Take({ label, onClick }: { label: string; onClick: () => void }): JSX.Element {
  return (
    <button disabled={useContext(IsOld)} onClick={onClick}>
      {label}
    </button>
  );
}

function CheapestReflux(found: Found<Cheapest>): JSX.Element {
  const times = `${found.result.multiple}×`;
  const take = (): void => {
    setView({ reflux: times });
  };
  return (
    <>
      <CheapestWords {...found}>
        {multiple.value !== found.result.multiple && <Take label={`Use ${times}`} onClick={take} />}
      </CheapestWords>
      <Plot {...costFigure(found)} />
    </>
  );
}

function CheapestPressure(found: Found<Cheapest>): JSX.Element {
  const { column, result } = found;
  const { pressure = 0 } = result;
  const take = (): void => {
    takePressure(result);
  };
  return (
    <>
      <PressureWords {...found}>
        {pressure !== (column.pressure ?? PRESSURE_UNITS.atm) && (
          <Take label={`Use ${pressureInWords(pressure, units.value)}`} onClick={take} />
        )}
      </PressureWords>
      <Plot {...pressureFigure(found)} />
    </>
  );
}

/** A failure that the design's own cost has told is not told again. */
function Search({
  job,
  Draw,
}: {
  job: Job<Cheapest>;
  Draw: (found: Found<Cheapest>) => JSX.Element;
}): JSX.Element {
  const ended = job.result.value;
  if (ended && ended.status !== "ok") {
    const own = ended.diagnostics.filter(({ code }) => code !== "bad-economics");
    return <SearchNotes job={job} of={own} />;
  }
  return (
    <Outcome job={job} quiet>
      {(found) => <Draw {...found} />}
    </Outcome>
  );
}

function OfThisDesign(): JSX.Element {
  if (!level.value) return <p class="muted">A cost needs a design first.</p>;
  return (
    <>
      {level.value !== "above" && <NotAbove />}
      <Outcome job={design} quiet>
        {() => (
          <>
            <div class="row spread">
              <h2>Your design</h2>
              <Exports />
            </div>
            {sheet.value?.cost ? (
              <CostTables {...sheet.value.cost} />
            ) : (
              <Messages of={costNotes()} />
            )}
          </>
        )}
      </Outcome>
    </>
  );
}

function Lack(): JSX.Element {
  if (!isRealMixture.value)
    return (
      <p class="muted">
        A cost needs temperatures and a diameter, which constant α does not give. Name the
        compounds, and choose a real model beside the pressure.
      </p>
    );
  const show = (): void => {
    showColumn("real");
  };
  return (
    <p class="muted">
      A cost is of the real column, and the shortcut is shown.{" "}
      <button class="link" onClick={show}>
        Cost the real column
      </button>
    </p>
  );
}

export function CostTab(): JSX.Element {
  if (!isRealMixture.value || !showsReal.value) return <Lack />;
  const hasExchanger = ends.value.condenser || ends.value.reboiler;
  const hasSettings = trays.value && trace.value !== undefined;
  return (
    <div class="cost">
      {!hasSettings && (
        <p class="message error">
          <b>Error:</b> A setting of the trays, or the trace, is no number.{" "}
          <ViewLink to={{ show: "design" }}>Correct it on the sheet</ViewLink>
        </p>
      )}
      <Search job={cheapest} Draw={CheapestReflux} />
      {hasExchanger && cheapest.state.value && !shown("pressureSought") && (
        <p>
          <button
            onClick={() => {
              setView({ pressureSought: true });
            }}
          >
            Find the cheapest pressure
          </button>
        </p>
      )}
      <Search job={cheapestPressure} Draw={CheapestPressure} />
      <OfThisDesign />
      <Prices />
    </div>
  );
}
