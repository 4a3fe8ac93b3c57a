// The sheet of the column that was designed or rated, for the screen, for paper and for a file.
import { computed } from "@preact/signals";
import {
  designSheet,
  sheetRows,
  warning,
  type SheetCell,
  type SheetUnits,
  type SizedRun,
} from "#model";
import { isUnfinished } from "../work/job.js";
import { solver } from "../work/solver.js";
import { lever } from "./answer.js";
import { appraisal, atPresentPrices } from "./cost.js";
import { existingColumn } from "./existing-column.js";
import { shell, size, units } from "./sheet.js";
import { curve, lastRun, longSections, ratedTotals, rating, stageJob } from "./stage-run.js";
import { draft } from "./store.js";

export const sheetUnits = computed<SheetUnits>(() => ({ ...units.value, flow: draft.value.unit }));

const sized = computed<SizedRun | undefined>(() => {
  if (!lastRun.value || stageJob.value === longSections) return undefined;
  const { column, options, result: run } = lastRun.value;
  const given = stageJob.value === rating ? existingColumn.value : undefined;
  return {
    column: atPresentPrices(column),
    run,
    appraisal: appraisal.value?.status === "ok" ? appraisal.value : undefined,
    multiple: lever.value === "none" ? undefined : (options as { multiple?: number }).multiple,
    size: size.value?.status === "ok" ? size.value : undefined,
    ...(given?.status === "ok" && {
      trays: given.trays,
      streamTrays: given.streamTrays,
      totals: ratedTotals.value,
      ...(size.value?.status === "ok" && shell.value),
    }),
  };
});

export const sheet = computed(
  () => sized.value && designSheet(sized.value, sheetUnits.value, solver),
);

/** Whether the rated column meets its case, in a sentence. Unset unless that is known for these inputs. */
export const ratingInBrief = computed(() =>
  rating.found.value ? sheet.value?.verdict?.brief : undefined,
);

export function sheetFile(): SheetCell[][] {
  if (!sized.value) return [];
  const diagnostics = [
    ...[lastRun.value?.result, size.value, appraisal.value, curve.result.value].flatMap(
      (own) => own?.diagnostics ?? [],
    ),
    ...(isUnfinished(curve)
      ? [warning("unfinished", `${curve.task} had not finished when this was saved.`)]
      : []),
  ];
  const file = {
    ...sized.value,
    title: draft.value.title,
    curve: curve.found.value?.result,
    diagnostics,
  };
  return sheetRows(file, sheetUnits.value, solver);
}
