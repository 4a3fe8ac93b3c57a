// The design sheet of the column that was designed or rated, and what it is worked out with.
import type { ComponentChildren, JSX } from "preact";
import { useContext } from "preact/hooks";
import {
  cellText,
  DUTY_UNITS,
  endsOf,
  type Case,
  type DesignSheet,
  type SheetTable,
  type Simulation,
  type Verdict,
} from "#model";
import { Choice, Messages } from "../controls/controls.js";
import { downloadTable, TABLE_FORMATS } from "../controls/download.js";
import { FigureTable } from "../controls/figure-table.js";
import { IsOld } from "../controls/old.js";
import { Notes } from "../controls/outcome.js";
import { ViewLink } from "../controls/view-link.js";
import { MurphreeField, MurphreeOffer } from "../editor/trays.js";
import { UnitChoice } from "../editor/unit-choice.js";
import { numberIn } from "../state/cell.js";
import { trayEfficiency, USUAL_EFFICIENCY } from "../state/existing-column.js";
import { sheet, sheetFile } from "../state/run-sheet.js";
import {
  changeLengthUnit,
  shell,
  size,
  units,
  USUAL_FLOODING,
  USUAL_SPACING,
} from "../state/sheet.js";
import { design, lastRun } from "../state/stage-run.js";
import { draft } from "../state/store.js";
import { setView, shown } from "../state/view.js";
import type { Job } from "../work/job.js";
import { Setting } from "./setting.js";

export function Table({ rows, ...table }: SheetTable): JSX.Element {
  return <FigureTable {...table} rows={rows.map((cells) => cells.map(cellText))} />;
}

export function VerdictWords({ met, brief, detail }: Verdict): JSX.Element {
  return (
    <p class={met ? "judgment" : "judgment missed"}>
      <b>{brief}</b> {detail}
    </p>
  );
}

export function VerdictTable({ table }: Verdict): JSX.Element | null {
  return table.rows.length > 0 ? (
    <div class="worded">
      <Table {...table} />
    </div>
  ) : null;
}

/** Each value with its unit, since most are words. */
export function Assumptions({ rows }: SheetTable): JSX.Element {
  return (
    <dl class="assumptions">
      {rows.map(([name, ...value]) => (
        <>
          <dt>{name}</dt>
          <dd>{value.map(cellText).join(" ").replace(" %", "%").trim()}</dd>
        </>
      ))}
    </dl>
  );
}

export function SheetTables({ tables: [figures, ...tables], gaps }: DesignSheet): JSX.Element {
  return (
    <div class="sheet">
      <p class="muted">{figures?.caption}</p>
      <dl>
        {figures?.rows.map(([name, value = "", unit]) => (
          <div>
            <dt>{name}</dt>
            <dd>
              {cellText(value)} <small>{unit}</small>
            </dd>
          </div>
        ))}
      </dl>
      {tables.map((table) => (
        <Table {...table} />
      ))}
      {gaps.length > 0 && <p class="muted small">{gaps.join(" ")}</p>}
    </div>
  );
}

export function Efficiency(): JSX.Element {
  if (draft.value.murphree !== undefined)
    return <MurphreeField label="Murphree efficiency of the trays" />;
  return (
    <span class="row">
      <Setting
        name="efficiency"
        label="Tray efficiency"
        preset={USUAL_EFFICIENCY}
        valid={trayEfficiency.value !== undefined}
      />
      <MurphreeOffer />
    </span>
  );
}

/** With no condenser, the first section is only there to take the top feed. */
export function StageCount({ column, run }: { column: Case; run: Simulation }): JSX.Element {
  const { profile, stages } = run;
  return (
    <>
      <b>
        {profile.length} {profile.length === 1 ? "stage" : "stages"}
      </b>
      {(endsOf(column).condenser || stages.length > 3) && ` (${stages.join(" + ")})`}
    </>
  );
}

export function Exports(): JSX.Element {
  const old = useContext(IsOld);
  return (
    <span class="row">
      <button
        aria-label="Print the sheet"
        disabled={old}
        onClick={() => {
          print();
        }}
      >
        Print
      </button>
      {TABLE_FORMATS.map((format) => (
        <button
          aria-label={`Save the sheet as ${format}`}
          disabled={old}
          onClick={() => void downloadTable("-sheet", format, sheetFile())}
        >
          {format}
        </button>
      ))}
    </span>
  );
}

interface Props {
  job: Job;
  /** What was found, in a sentence. */
  children: ComponentChildren;
}

export function Sheet({ job, children }: Props): JSX.Element | null {
  const made = sheet.value;
  if (!made) return null;
  const { duty, length } = units.value;
  const isNumber = (name: "spacing" | "flooding"): boolean =>
    numberIn(shown(name).trim() || "0") !== undefined;
  return (
    <>
      <div class="row spread">
        <p class="finding grow">{children}</p>
        <Exports />
      </div>
      <Notes job={job} of={lastRun.value?.result} />
      <SheetTables {...made} />
      {made.cost && (
        <p>
          {made.cost.brief}{" "}
          <ViewLink to={{ show: "cost" }}>See the cost, and the cheapest design</ViewLink>
        </p>
      )}
      {job === design && made.verdict && <VerdictTable {...made.verdict} />}
      {made.shortcut && <Table {...made.shortcut} />}
      <div class="row settings">
        {job === design && <Efficiency />}
        <Setting
          name="spacing"
          label="Tray spacing"
          unit={length}
          preset={USUAL_SPACING[length]}
          valid={isNumber("spacing")}
        />
        <Setting
          name="flooding"
          label="Share of flooding"
          preset={USUAL_FLOODING}
          valid={isNumber("flooding")}
        />
        <span class="row">
          Units
          <Choice
            label="Duty unit"
            value={duty}
            options={DUTY_UNITS}
            onPick={(dutyUnit) => {
              setView({ dutyUnit });
            }}
          />
          <Choice
            label="Length unit"
            value={length}
            options={["m", "ft"]}
            onPick={changeLengthUnit}
          />
          <UnitChoice of="temperature" label="Temperature unit" />
        </span>
      </div>
      {!shell.value && <Messages of={size.value?.diagnostics ?? []} />}
      <details>
        <summary>What these figures assume</summary>
        <Assumptions {...made.assumptions} />
      </details>
    </>
  );
}
