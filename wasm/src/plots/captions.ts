// What each plot shows, in a sentence or two, and why the column fails where it does.
import { formatReflux } from "../base/numbers.js";
import type { Arrangement, Arrangements } from "../model/arrangement-results.js";
import { boiledBy, lettersInWords } from "../model/arrangement-words.js";
import { leverName, leverOf, type Ends } from "../model/ends.js";
import { listed, sectionName } from "../model/explain.js";
import { isReal } from "../model/models.js";
import type { McCabeThiele, RootLanes } from "../model/results.js";
import { isProduct, isThermallyCoupled } from "../model/stream-kinds.js";
import { leadingBound, sectionsInQuestion, type Scene } from "./scene.js";

interface Words {
  /** What stands for a section. */
  shape: string;
  shapes: string;
  /** The two components between which a section has none, if there are such. */
  gapOf?: (section: number) => string[] | undefined;
}

/** How the shapes at the stream in question stand to each other. */
function stateOfShapes(scene: Scene, { shape, shapes, gapOf }: Words): string {
  const bound = leadingBound(scene);
  const stream = bound?.stream ?? bound?.beside;
  const fails = scene.unmet.length > 0;
  const dry = scene.unmet.find(({ kind }) => kind === "dry");
  if (dry)
    return `${sectionName(dry.section ?? 0)} has run dry, so no ${dry.phase ?? "flow"} passes it.`;
  const hasLostRoots = (k: number): boolean => scene.sections[k]?.roots.includes(null) ?? false;
  const lost = [...sectionsInQuestion(scene), ...scene.sections.keys()].find(hasLostRoots);
  if (fails && lost !== undefined)
    return `${sectionName(lost)} has lost its ${shape} at a double root, so no liquid gets through it, even if others overlap.`;
  if (stream === undefined) return `Neighboring ${shapes} must meet.`;
  if (isProduct(scene.solution.streams.find(({ name }) => name === bound?.stream)?.kind)) {
    const now = fails
      ? "it lies outside, so no stage has it"
      : scene.atRmin
        ? "at Rmin it is just on their edge"
        : "it does, with room to spare";
    return `The liquid of ${stream} must lie in both ${shapes} beside it; ${now}.`;
  }
  if (bound?.kind === "section" && scene.atRmin)
    return `With any less reflux, ${sectionName(bound.section ?? 0).toLowerCase()} loses its ${shape} at a double root.`;
  const without = sectionsInQuestion(scene).find((k) => gapOf?.(k));
  if (fails && without !== undefined)
    return `${sectionName(without)} has no ${shape} left between ${listed(gapOf?.(without) ?? [])}, so it cannot meet its neighbor at ${stream}.`;
  if (fails)
    return `The ${shapes} above and below ${stream} have parted, and no stages cross the gap.`;
  return `Neighbors must meet; those above and below ${stream} ${scene.atRmin ? "only just touch" : "overlap"}.`;
}

const atConstantAlpha = ({ column, solution }: Scene): string =>
  isReal(column.model)
    ? `This is at constant α, where Rmin is ${formatReflux(solution.rmin)}. `
    : "";

function binaryCaption(scene: Scene, { staircase }: McCabeThiele): string {
  const lead =
    "Each section has an operating line, and each step between it and the curve is a stage.";
  const stream = leadingBound(scene)?.stream;
  const corner = stream === undefined ? "a line" : `the corner at ${stream}`;
  if (staircase.stages !== null) return `${lead} ${staircase.stages} steps reach the bottoms.`;
  if (isThermallyCoupled(scene.column))
    return "Each section has an operating line. A thermal coupling leaves the steps unknown.";
  if (scene.unmet.some(({ kind }) => kind === "dry") || staircase.points.length === 0)
    return `${lead} A section has run dry, so there are no steps.`;
  if (scene.unmet.length > 0)
    return `${lead} Now ${corner} lies beyond the curve, and the steps never get past it.`;
  return scene.atRmin
    ? `${lead} At Rmin ${corner} touches the curve: a pinch, which takes endless steps.`
    : `${lead} The steps do reach the bottoms, but they are too many to draw.`;
}

export function pinchCaption(scene: Scene, lines?: McCabeThiele): string {
  const corners = scene.solution.groups.length;
  if (corners === 2 && lines) return binaryCaption(scene, lines);
  if (corners < 3) return "";
  const state = stateOfShapes(scene, {
    shape: "simplex",
    shapes: "simplices",
  });
  return `${atConstantAlpha(scene)}Each colored shape is a simplex: the liquids that one section can pass through${corners === 4 ? ", here in space" : ""}. ${state}`;
}

export function lanesCaption(scene: Scene, { ranges }: RootLanes): string {
  const state = stateOfShapes(scene, {
    shape: "box",
    shapes: "boxes",
    gapOf(k) {
      const { between } = leadingBound(scene) ?? {};
      const lane = scene.solution.groups.findIndex((group) => group.includes(between?.[1] ?? ""));
      return ranges[k]?.[lane]?.length === 0 ? between : undefined;
    },
  });
  return `${atConstantAlpha(scene)}A liquid has an Underwood root between each two components, and the boxes of a row hold those that one section can pass through. ${state}`;
}

export function boundsCaption(scene: Scene): string {
  const state =
    scene.unmet.length > 0
      ? "The red bars reach past this reflux, so the column fails there."
      : "No column does with less than the floor.";
  return `${atConstantAlpha(scene)}Each bar is a bound: the least reflux that one stream or section allows. Rmin is the longest. ${state}`;
}

export function rootsCaption(scene: Scene): string {
  const state =
    scene.unmet.length > 0
      ? "A mark above the line is a bound that this reflux does not meet."
      : "The line must not fall below a marked crossing.";
  return `Each curve is a section's ψ, Underwood's sum Σ α d / (α − θ) as a top vapor, and its Underwood roots are where it meets the line. ${state}`;
}

/** `short` is for long sections, at or below the minimum reflux. */
export function profileCaption(short?: "at" | "below", ends?: Ends): string {
  const lever = ends ? leverName(ends) : "reflux";
  return {
    above:
      "Each line follows one component down the column. Where all run level there is a pinch, and those stages do little.",
    at: `These are long sections at the minimum ${lever}. Where all lines run level there is a pinch, which only endless stages get through.`,
    below:
      "Even long sections miss the products at this reflux. Where all lines run level there is a pinch, and more stages would change nothing.",
  }[short ?? "above"];
}

export const vminCaption = ({ products }: Arrangements): string =>
  `Each peak is the least vapor that splits two neighbors sharply, and each knot the least for two keys with others between them. No arrangement needs less than the highest peak. ${lettersInWords(products)}`;

export function arrangementCaption(made: Arrangement, title: string, unit = ""): string {
  return `This is ${title}, which boils ${boiledBy(made, unit)} in all. Sections show their vapor and streams their net flow; two opposed arrows are a thermal coupling. ${lettersInWords(made.products)}`;
}

export const stagesCaption = (ends: Ends): string =>
  `More ${leverName(ends)} needs fewer stages. Toward ${leverOf(ends) === "reflux" ? "Rmin" : "the least"}, long sections need ever more.`;

export const CAPTIONS = {
  column: "V is the vapor that rises through a section, and L the liquid that falls.",
  flood: "A tray floods when its vapor rises so fast that the liquid no longer drains.",
  cost: "Near the minimum, trays drive the cost up, and far from it, heat. Each dot is a design.",
  pressure:
    "An estimate between a few designs, all at one multiple of the minimum. It jumps where an exchanger changes its utility.",
  sweep:
    "The minimum as one input changes and the rest stay. At a kink, another bound takes control.",
};
