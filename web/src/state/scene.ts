// The answer at the reflux that the user has chosen.
import { computed } from "@preact/signals";
import { profileOf, sceneAtRmin, type Scene } from "#plots";
import { solver } from "../work/solver.js";
import { answer } from "./answer.js";
import { reflux } from "./reflux.js";
import { runPurpose, stageRun } from "./stage-run.js";

/** Without a profile, for the views that draw none. */
export const operation = computed<Scene | undefined>(() => {
  if (!answer.value) return undefined;
  const atRmin = sceneAtRmin(answer.value.settled, answer.value.solution);
  if (reflux.value === undefined || reflux.value === atRmin.reflux) return atRmin;
  const found = solver.sectionsAt(atRmin.column, { reflux: reflux.value });
  return found.status === "ok" ? { ...atRmin, ...found, reflux: reflux.value } : atRmin;
});

export const scene = computed<Scene | undefined>(() => {
  const design = runPurpose.value === "design" ? stageRun.value : undefined;
  return operation.value && { ...operation.value, profile: design && profileOf(design) };
});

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
