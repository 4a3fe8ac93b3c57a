import type { JSX } from "preact";
import { formatNumber, formatReflux, inUnit, readingOf, type Duties } from "#model";
import { answer, currentCase, ends, lever } from "../state/answer.js";
import { settledCase, showsReal } from "../state/real-answer.js";
import { drawnReflux, drawnRefluxIsOld, endlessAtMinimum, level } from "../state/reflux.js";
import { operation, operationIsOld, realRun } from "../state/scene.js";
import { units } from "../state/sheet.js";
import { design, lastRun, lastRunIsOld, longSections, stageJob } from "../state/stage-run.js";

/** Those of the column whose stages are counted. A dry column has none. */
function load(): { vreb: number; duties: Duties | null; old: boolean } | undefined {
  // Until a design has come, typed products give nearly its vapor. Free ones it chooses anew.
  const waits = stageJob.value === design && lastRunIsOld.value && !settledCase.value?.settled;
  const counted = stageJob.value === longSections || waits ? undefined : lastRun.value?.result;
  const run = realRun.value ?? counted;
  if (run || showsReal.value) return run && { ...run, old: lastRunIsOld.value };
  const scene = operation.value;
  if (!scene || scene.unmet.some(({ kind }) => kind === "dry")) return undefined;
  return {
    vreb: scene.sections.at(-1)?.vapor ?? 0,
    duties: scene.duties,
    old: operationIsOld.value,
  };
}

function stageCount(): string {
  const counting = stageJob.value;
  if (counting && counting !== longSections)
    return counting.state.value === "running"
      ? "…"
      : String(counting.found.value?.result.profile.length ?? "–");
  if (level.value === "below") return "no design";
  if (level.value !== "at") return "–";
  return showsReal.value || endlessAtMinimum.value ? "endless" : "pinched";
}

export function AtThisReflux(): JSX.Element | null {
  const [column, drawn] = [currentCase.value ?? answer.value?.column, drawnReflux.value];
  if (!column || (drawn === undefined && !realRun.value)) return null;
  const { vreb, duties, old: loadIsOld } = load() ?? {};
  const { duty, temperature } = units.value;
  const figure = (
    name: string,
    label: string,
    value: string,
    old = false,
    unit = "",
  ): JSX.Element => (
    <div class={old ? "stale" : undefined}>
      <dt>{label}</dt>
      <dd data-figure={name}>
        {value} <small>{unit}</small>
      </dd>
    </div>
  );
  const heat = (end: keyof Duties, name: string): JSX.Element | undefined => {
    const kelvin = realRun.value?.streams.at(end === "condenser" ? 0 : -1)?.temperature;
    const degrees =
      kelvin &&
      String(Math.round(inUnit(kelvin, "temperature", temperature)) + 0).replace("-", "−");
    const label = degrees ? `${name}, ${degrees} ${temperature}` : name;
    if (!ends.value[end]) {
      const place = end === "condenser" ? "Top" : "Bottom";
      return degrees
        ? figure(place.toLowerCase(), place, degrees, loadIsOld, temperature)
        : undefined;
    }
    return duties
      ? figure(end, label, formatNumber(inUnit(duties[end], "duty", duty), 4), loadIsOld, duty)
      : undefined;
  };
  const ratio = column.streams[0]?.coupled ? "At L/D" : "At reflux";
  const run = realRun.value;
  const feed = lever.value === "free-feed" && run && readingOf(column, run);
  const reflux = lever.value === "reflux" ? drawn : ends.value.condenser ? run?.reflux : undefined;
  return (
    <dl class="facts">
      {feed && figure("free-feed", feed.name, feed.text, loadIsOld, feed.unit)}
      {reflux !== undefined &&
        figure("reflux", ratio, formatReflux(reflux), drawnRefluxIsOld.value)}
      {figure("stages", "Stages", stageCount())}
      {vreb !== undefined &&
        ends.value.reboiler &&
        figure("vapor", "Boil-up", formatNumber(vreb), loadIsOld, column.flowUnit)}
      {heat("reboiler", "Reboiler")}
      {heat("condenser", "Condenser")}
    </dl>
  );
}
