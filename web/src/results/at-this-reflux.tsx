import type { JSX } from "preact";
import { formatNumber, formatReflux, inUnit, type Duties } from "#model";
import { answer, currentCase } from "../state/answer.js";
import { settledCase } from "../state/real-answer.js";
import { drawnReflux, drawnRefluxIsOld, isRealMixture, level } from "../state/reflux.js";
import { operation, operationIsOld, realRun } from "../state/scene.js";
import { units } from "../state/sheet.js";
import { design, lastRun, lastRunIsOld, longSections, stageJob } from "../state/stage-run.js";
import { shown } from "../state/view.js";

/** Those of the column whose stages are counted. A dry column has none. */
function load(): { vreb: number; duties: Duties | null; old: boolean } | undefined {
  const onSheet = ["design", "rating"].includes(shown("show"));
  // A design chooses free products anew. Typed ones give its vapor at once, without waiting for it.
  const hasOwnProducts = stageJob.value === design && Boolean(settledCase.value?.settled);
  const run = realRun.value ?? (onSheet || hasOwnProducts ? lastRun.value?.result : undefined);
  if (run || isRealMixture.value) return run && { ...run, old: lastRunIsOld.value };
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
  return level.value === "at" ? "endless" : "–";
}

export function AtThisReflux(): JSX.Element | null {
  const [column, reflux] = [currentCase.value ?? answer.value?.column, drawnReflux.value];
  if (!column || reflux === undefined) return null;
  const { vreb, duties, old: loadIsOld } = load() ?? {};
  const { duty } = units.value;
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
  const heat = (end: keyof Duties, label: string): JSX.Element | undefined =>
    duties
      ? figure(end, label, formatNumber(inUnit(duties[end], "duty", duty), 4), loadIsOld, duty)
      : undefined;
  const ratio = column.streams[0]?.coupled ? "At L/D" : "At reflux";
  return (
    <dl class="facts">
      {figure("reflux", ratio, formatReflux(reflux), drawnRefluxIsOld.value)}
      {figure("stages", "Stages", stageCount())}
      {vreb !== undefined &&
        figure("vapor", "Boil-up", formatNumber(vreb), loadIsOld, column.flowUnit)}
      {heat("reboiler", "Reboiler")}
      {heat("condenser", "Condenser")}
    </dl>
  );
}
