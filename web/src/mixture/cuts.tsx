// Turns a boiling curve into petroleum cuts, and adds them to a feed.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { readCurve } from "#formats";
import {
  cutComponents,
  formatNumber,
  formatTemperature,
  invalid,
  isFeed,
  readNumber,
  TEMPERATURE_UNITS,
  type BoilingCurve,
  type Cut,
  type Result,
  type TemperatureUnit,
} from "#model";
import { Choice, Messages } from "../controls/controls.js";
import { FigureTable } from "../controls/figure-table.js";
import { MOST } from "../state/draft.js";
import { panel } from "../state/mixture-panel.js";
import { addCuts } from "../state/pair-edits.js";
import { draft, edit } from "../state/store.js";
import { solver } from "../work/solver.js";
import { Labeled, TableBox } from "./labeled.js";

interface Form {
  curve: string;
  method: BoilingCurve["method"];
  unit?: TemperatureUnit;
  gravity: string;
  count: string;
  total: string;
  feed: number;
}

/** It is no part of the case, but outlives the panel. */
const form = signal<Form>({
  curve: "",
  method: "true-boiling-point",
  gravity: "",
  count: "10",
  total: "100",
  feed: 0,
});

const fill = (change: Partial<Form>): void => {
  form.value = { ...form.value, ...change };
};

/** Unset until a curve is given. */
function cutsOf(unit: TemperatureUnit): Result<{ cuts: Cut[]; total: number }> | undefined {
  const { curve, method } = form.value;
  if (!curve.trim()) return undefined;
  const read = readCurve(curve, unit);
  if (read.status !== "ok") return read;
  const [specificGravity, count = NaN, total = NaN] = (["gravity", "count", "total"] as const).map(
    (key) => readNumber(form.value[key])?.value,
  );
  const room = MOST.components - draft.value.components.length;
  if (specificGravity === undefined)
    return invalid("bad-curve", "Enter the specific gravity of the whole, such as 0.8.");
  if (!Number.isInteger(count) || count > room)
    return invalid("bad-curve", `Enter a whole number of cuts. There is room for ${room}.`);
  if (!(total > 0)) return invalid("bad-curve", "Enter the total flow of the cuts.");
  const found = solver.cuts({ points: read.points, method, specificGravity, count });
  return found.status === "ok" ? { ...found, total } : found;
}

function Figure({ of, name }: { of: "gravity" | "count" | "total"; name: string }): JSX.Element {
  return (
    <Labeled name={name}>
      <input
        type="text"
        class="number"
        inputMode="decimal"
        aria-label={name}
        value={form.value[of]}
        onInput={({ currentTarget }) => {
          fill({ [of]: currentTarget.value });
        }}
      />
    </Labeled>
  );
}

function CutTable({ cuts }: { cuts: Cut[] }): JSX.Element {
  const { temperatureUnit = "°C" } = draft.value;
  const names = cutComponents(cuts, temperatureUnit);
  return (
    <FigureTable
      caption="The cuts"
      headings={["Cut", "Boils at", "Gravity", "g/mol", "Volume %", "Mole %"]}
      rows={cuts.map((cut, n) => [
        names[n]?.name,
        formatTemperature(cut.boilingPoint, temperatureUnit),
        cut.specificGravity.toFixed(3),
        formatNumber(cut.molarMass, 4),
        (100 * cut.volumeFraction).toFixed(1),
        (100 * cut.moleFraction).toFixed(1),
      ])}
    />
  );
}

export function CurveToCuts(): JSX.Element {
  const { streams, temperatureUnit = "°C", unit: flowUnit } = draft.value;
  const { curve, method, unit = temperatureUnit } = form.value;
  const feeds = streams.flatMap(({ kind, name }, s) => (isFeed(kind) ? [[s, name] as const] : []));
  const [feed = -1, feedName = ""] = feeds.find(([s]) => s === form.value.feed) ?? feeds[0] ?? [];
  const made = cutsOf(unit);
  const add = (): void => {
    if (made?.status !== "ok") return;
    edit((next) => {
      addCuts(next, made.cuts, feed, made.total);
    });
    panel.value = undefined;
  };
  return (
    <>
      <p>
        A petroleum fraction becomes cuts of equal boiling range, each a component. Paste the volume
        percent that has boiled off, and the temperature at 1 atm.
      </p>
      <div class="row points">
        <TableBox
          label="Boiling curve"
          value={curve}
          example={`%\tT (${unit})\n0\t…\n10\t…`}
          onType={(text) => {
            fill({ curve: text });
          }}
        />
        <div class="fields">
          <Labeled name="The curve is">
            <Choice<Form["method"]>
              label="Kind of curve"
              value={method}
              options={[
                ["true-boiling-point", "true boiling points"],
                ["astm-d86", "ASTM D86"],
              ]}
              onPick={(picked) => {
                fill({ method: picked });
              }}
            />
            <Choice
              label="Unit of the curve's temperatures"
              value={unit}
              options={TEMPERATURE_UNITS}
              onPick={(picked) => {
                fill({ unit: picked });
              }}
            />
          </Labeled>
          <Figure of="gravity" name="Specific gravity" />
          <Figure of="count" name="Number of cuts" />
          <Figure of="total" name={`Total flow${flowUnit && `, ${flowUnit}`}`} />
          {feeds.length > 1 && (
            <Labeled name="Into">
              <Choice
                label="Feed that takes the cuts"
                value={feed}
                options={feeds}
                onPick={(s) => {
                  fill({ feed: s });
                }}
              />
            </Labeled>
          )}
        </div>
      </div>
      <Messages of={made?.diagnostics ?? []} />
      <p>
        <button disabled={made?.status !== "ok"} onClick={add}>
          Add the cuts{feedName && ` to ${feedName}`}
        </button>
      </p>
      {made?.status === "ok" && <CutTable cuts={made.cuts} />}
    </>
  );
}
