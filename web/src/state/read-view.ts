// Reads a link's view. That of release 0.1.0 had other tabs, and becomes the nearest of today's.
import { PLAIN_ROTATION } from "#plots";
import * as v from "valibot";
import { viewSchema, type View } from "./view.js";

const released = v.looseObject({
  tab: v.optional(v.picklist(["column", "bounds", "stages", "compare", "working"])),
  study: v.optional(v.picklist(["design", "check", "rate", "least"]), "design"),
  multiple: v.optional(v.string(), "1.2"),
  designBy: v.optional(v.picklist(["multiple", "reflux"])),
  stageReflux: v.optional(v.string()),
  sections: v.optional(v.string(), "long"),
  turn: v.optional(v.number()),
  tilt: v.optional(v.number()),
});

function inPlaceOf({
  tab,
  study,
  multiple,
  designBy,
  stageReflux,
  sections,
  reflux,
}: v.InferOutput<typeof released>): object {
  if (tab === undefined || tab === "column") return {};
  if (tab !== "stages") return { show: tab };
  const ofStages = stageReflux?.trim() ? stageReflux : "1.2×";
  return {
    design: { show: "design", reflux: designBy === "reflux" ? ofStages : `${multiple}×` },
    check: { show: "rating", given: "stages", reflux: reflux ?? ofStages },
    rate: { show: "rating", given: "stages", reflux: ofStages },
    least: { show: "bounds", least: sections },
  }[study];
}

export function readView(stored: unknown): View | undefined {
  const old = v.safeParse(released, stored ?? {});
  if (!old.success) return undefined;
  const { turn, tilt } = old.output;
  const turned = (turn ?? tilt) !== undefined && {
    rotation: [turn ?? PLAIN_ROTATION.turn, tilt ?? PLAIN_ROTATION.tilt],
  };
  const now = v.safeParse(viewSchema, { ...old.output, ...inPlaceOf(old.output), ...turned });
  return now.success ? now.output : undefined;
}
