import type { JSX } from "preact";
import { formatNumber, formatReflux, inUnit, type Duties } from "#model";
import { answer, currentCase, isStale } from "../state/answer.js";
import { realMinimum } from "../state/real-answer.js";
import { isRealMixture, level, reflux } from "../state/reflux.js";
import { operation, realRun } from "../state/scene.js";
import { units } from "../state/sheet.js";
import { runIsCurrent, runPurpose, stageRun } from "../state/stage-run.js";
import { shown } from "../state/view.js";

/** A sheet's own figures, where one is on show. A dry column has none. */
function load(): { vreb: number; duties: Duties | null; lags?: boolean } | undefined {
  const onSheet = ["design", "rating"].includes(shown("show")) ? stageRun.value : undefined;
  const run = realRun.value ?? onSheet;
  if (run || isRealMixture.value)
    return run && { ...run, lags: !runIsCurrent.value && run === stageRun.value };
  const scene = operation.value;
  if (!scene || scene.unmet.some(({ kind }) => kind === "dry")) return undefined;
  return { vreb: scene.sections.at(-1)?.vapor ?? 0, duties: scene.duties };
}

function stageCount(): string {
  if (runPurpose.value === "rating" || level.value === "above")
    return runIsCurrent.value ? String(stageRun.value?.profile.length ?? "–") : "…";
  return level.value === "at" ? "endless" : level.value ? "no design" : "–";
}

export function AtThisReflux(): JSX.Element | null {
  const column = currentCase.value ?? answer.value?.column;
  if (!column || reflux.value === undefined) return null;
  const { vreb, duties, lags } = load() ?? {};
  const { duty } = units.value;
  const figure = (name: string, label: string, value: string, unit = ""): JSX.Element => (
    <div>
      <dt>{label}</dt>
      <dd data-figure={name}>
        {value} <small>{unit}</small>
      </dd>
    </div>
  );
  const heat = (end: keyof Duties, label: string): JSX.Element | undefined =>
    duties
      ? figure(end, label, formatNumber(inUnit(duties[end], "duty", duty), 4), duty)
      : undefined;
  return (
    <dl
      class={`facts ${isStale.value && !stageRun.value && !realMinimum.value ? "stale" : ""} ${lags ? "lagging" : ""}`}
    >
      {figure(
        "reflux",
        column.streams[0]?.coupled ? "At L/D" : "At reflux",
        formatReflux(reflux.value),
      )}
      {figure("stages", "Stages", stageCount())}
      {vreb !== undefined && figure("vapor", "Boil-up", formatNumber(vreb), column.flowUnit)}
      {heat("reboiler", "Reboiler")}
      {heat("condenser", "Condenser")}
    </dl>
  );
}
