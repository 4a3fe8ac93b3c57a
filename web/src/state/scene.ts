// The answer at the reflux that the user has chosen.
import { computed } from "@preact/signals";
import { atConstantAlpha, isReal } from "#model";
import {
  NOMINAL_REFLUX,
  outlineOf,
  profileOf,
  realOutline,
  sceneAtRmin,
  type RealScene,
  type Scene,
} from "#plots";
import { solver } from "../work/solver.js";
import { answer, currentCase, isStale } from "./answer.js";
import { realMinimum, showsReal } from "./real-answer.js";
import { drawnReflux, drawnRefluxIsOld, isByReflux, level } from "./reflux.js";
import { units } from "./sheet.js";
import { design, lastRun, lastRunIsOld, longSections, stageJob } from "./stage-run.js";

const atRmin = computed(() => {
  if (!answer.value || showsReal.value) return undefined;
  const { settled, solution } = answer.value;
  return sceneAtRmin(
    isReal(settled.model) ? atConstantAlpha(settled, solution) : settled,
    solution,
  );
});

/** The paper's column, without a profile. Unset while the real one is shown. */
export const operation = computed<Scene | undefined>(() => {
  const [least, reflux] = [atRmin.value, drawnReflux.value];
  if (!least || reflux === undefined || reflux === least.reflux) return least;
  const found = solver.sectionsAt(least.column, { reflux });
  return found.status === "ok" ? { ...least, ...found, reflux } : least;
});

export const operationIsOld = computed(() => isStale.value || drawnRefluxIsOld.value);

/** Its profile is old while `lastRunIsOld`. */
export const scene = computed<Scene | undefined>(() => {
  const run = stageJob.value === design ? lastRun.value?.result : undefined;
  return operation.value && { ...operation.value, profile: run && profileOf(run) };
});

/** The real column at this reflux, if one is designed or rated there, or it is the minimum. */
export const realRun = computed(() => {
  if (!showsReal.value) return undefined;
  const own = stageJob.value === longSections ? undefined : lastRun.value?.result;
  return own ?? (level.value === "at" ? realMinimum.value : undefined);
});

export const realScene = computed<RealScene | undefined>(() => {
  const [column, minimum] = [showsReal.value && currentCase.value, realMinimum.value];
  if (!column) return undefined;
  const [run, { temperature: temperatureUnit, duty: dutyUnit }] = [realRun.value, units.value];
  const setting = isByReflux.value
    ? { reflux: drawnReflux.value ?? minimum?.reflux ?? NOMINAL_REFLUX }
    : { reflux: (run ?? minimum)?.reflux ?? 0, multiple: drawnReflux.value ?? 1 };
  return { column, ...setting, minimum, run, temperatureUnit, dutyUnit };
});

/** For drawing the column itself. */
export const outline = computed(() =>
  realScene.value ? realOutline(realScene.value) : operation.value && outlineOf(operation.value),
);

export const outlineIsOld = computed(() =>
  showsReal.value ? lastRunIsOld.value : operationIsOld.value,
);

/** Set for two components. */
export const binaryLines = computed(() => {
  if (operation.value?.solution.groups.length !== 2) return undefined;
  const lines = solver.mcCabeThiele(operation.value.column, { reflux: operation.value.reflux });
  return lines.status === "ok" ? lines : undefined;
});

export const lanes = computed(() => {
  if (!scene.value) return undefined;
  const liquids = scene.value.profile?.map(({ liquid }) => liquid);
  return solver.rootLanes(scene.value.column, { reflux: scene.value.reflux, liquids });
});
