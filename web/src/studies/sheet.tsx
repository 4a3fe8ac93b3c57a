// The design sheet of the column that was designed or rated, and what it is worked out with.
import type { ComponentChildren, JSX } from "preact";
import { useContext } from "preact/hooks";
import { cellText, DUTY_UNITS, sheetRows, type DesignSheet } from "#model";
import { Choice, Messages } from "../controls/controls.js";
import { downloadTable, TABLE_FORMATS } from "../controls/download.js";
import { FigureTable } from "../controls/figure-table.js";
import { IsOld } from "../controls/old.js";
import { Notes } from "../controls/outcome.js";
import { TemperatureUnitChoice } from "../editor/stream-state.js";
import { numberIn } from "../state/draft-to-case.js";
import { efficiencyIn, USUAL_EFFICIENCY } from "../state/existing-column.js";
import {
  changeLengthUnit,
  sheet,
  size,
  units,
  USUAL_FLOODING,
  USUAL_SPACING,
} from "../state/sheet.js";
import { lastRun } from "../state/stage-run.js";
import { draft } from "../state/store.js";
import { setView, shown } from "../state/view.js";
import type { Job } from "../work/job.js";
import { Setting } from "./setting.js";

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
      {tables.map(({ rows, ...table }) => (
        <FigureTable {...table} rows={rows.map((cells) => cells.map(cellText))} />
      ))}
      {gaps.length > 0 && <p class="muted small">{gaps.join(" ")}</p>}
    </div>
  );
}

export function Efficiency(): JSX.Element {
  return (
    <Setting
      name="efficiency"
      label="Tray efficiency"
      preset={USUAL_EFFICIENCY}
      valid={efficiencyIn(shown("efficiency")) !== undefined}
    />
  );
}

function Exports({ of }: { of: DesignSheet }): JSX.Element {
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
          onClick={() => void downloadTable("-sheet", format, sheetRows(of, draft.value.title))}
        >
          {format}
        </button>
      ))}
    </span>
  );
}

interface Props {
  job: Job;
  withEfficiency?: boolean;
  /** What was found, in a sentence. */
  children: ComponentChildren;
}

export function Sheet({ job, withEfficiency, children }: Props): JSX.Element | null {
  const made = sheet.value;
  if (!made) return null;
  const { duty, length } = units.value;
  const isNumber = (name: "spacing" | "flooding"): boolean =>
    numberIn(shown(name).trim() || "0") !== undefined;
  return (
    <>
      <div class="row spread">
        <p class="finding grow">{children}</p>
        <Exports of={made} />
      </div>
      <Notes job={job} of={lastRun.value?.result} />
      <SheetTables {...made} />
      <div class="row settings">
        {withEfficiency && <Efficiency />}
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
          <TemperatureUnitChoice label="Temperature unit" />
        </span>
      </div>
      <Messages of={size.value?.diagnostics ?? []} />
    </>
  );
}
