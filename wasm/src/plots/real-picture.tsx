// The picture of the real column, in the form that suits its components, with its caption.
import type { JSX } from "preact";
import { controlName, keyComponentOf, savesHeat } from "../model/control-words.js";
import { endsOf, leverName } from "../model/ends.js";
import { listed, sectionName } from "../model/explain.js";
import { MODEL_NAMES } from "../model/models.js";
import type { LeastVapor, MappedSection, RealLines, Simulation, Sweep } from "../model/results.js";
import { isProduct } from "../model/stream-kinds.js";
import type { Point, Size } from "./canvas.js";
import { profileCaption } from "./captions.js";
import { cornerOf } from "./composition-space.js";
import { EntrainerPlot } from "./entrainer-plot.js";
import { KeyDiagram } from "./key-diagram.js";
import { McCabeThiele } from "./mccabe-thiele.js";
import { controllingSections, levelOf, realOutline, type RealScene } from "./real-scene.js";
import { RealTernary, type TriangleMap } from "./real-ternary.js";
import { StageProfile } from "./stage-profile.js";
import { BesideWorth } from "./worth-strip.js";

export interface Picture {
  caption: string;
  draw: (size: Size) => JSX.Element;
}

function withWorth(
  { column, minimum }: RealScene,
  caption: string,
  draw: Picture["draw"],
): Picture {
  return {
    caption,
    draw: (size) => (
      <BesideWorth minimum={savesHeat(endsOf(column)) ? minimum : undefined} {...size}>
        {draw}
      </BesideWorth>
    ),
  };
}

const hasShape = (section?: MappedSection): boolean =>
  !!section && section.edges.length + section.fromProduct.length > 0;

function stateOfSimplices(scene: RealScene, { sections = [] }: TriangleMap): string {
  const [control] = scene.minimum?.controlling ?? [];
  const level = levelOf(scene);
  const dry = sections.findIndex(({ vapor, liquid }) => Math.min(vapor, liquid) <= 0);
  if (dry >= 0) return `${sectionName(dry)} has run dry.`;
  if (!control || !level || control.kind === "dry") return "";
  if (control.kind === "section") {
    const name = sectionName(control.section ?? 0).toLowerCase();
    return {
      below: `No stages now get through ${name}.`,
      at: `The stages crowd together at the pinch inside ${name}.`,
      above: `The stages now get through ${name}.`,
    }[level];
  }
  const name = controlName(control);
  if (isProduct(scene.column.streams.find((stream) => stream.name === control.stream)?.kind)) {
    const now = { below: "it lies outside", at: "it is just on their edge", above: "it does" };
    return `The liquid of ${name} must lie in both beside it; ${now[level]}.`;
  }
  const lost = controllingSections(scene).find((k) => !hasShape(sections[k]));
  if (level === "below" && lost !== undefined)
    return `${sectionName(lost)} has lost its simplex, so nothing gets past ${name}.`;
  const now = { below: "have parted", at: "only just touch", above: "meet with room to spare" };
  return `Those above and below ${name} ${now[level]}.`;
}

export function trianglePicture(scene: RealScene, map: TriangleMap): Picture {
  const without = controllingSections(scene).filter((k) => {
    const section = map.sections?.[k];
    return section?.edges.length === 0 && (hasShape(section) || scene.run !== undefined);
  });
  const words = map.sections
    ? [
        "Each colored shape is a simplex: the liquids that one section can pass through.",
        stateOfSimplices(scene, map),
        without.length > 0 &&
          `${listed(without.map(sectionName))} ${without.length > 1 ? "have" : "has"} no saddle near, and so only stages.`,
      ]
    : [
        "A liquid that boils away follows a residue curve, and the two products of an ordinary column lie near the same one.",
        map.boundaries.length > 0 && "None crosses a boundary.",
      ];
  return withWorth(scene, words.filter(Boolean).join(" "), (size) => (
    <RealTernary scene={scene} map={map} {...size} />
  ));
}

function stateOfLines(scene: RealScene, { pinch, azeotrope }: RealLines): string {
  const level = levelOf(scene);
  if (!level && !pinch && azeotrope)
    return "No reflux is enough: past the azeotrope, the curve lies on the wrong side of the diagonal.";
  if (!level) return pinch ? "" : "No reflux keeps them clear of the curve.";
  if (level === "below") return "No stage gets past a red stretch.";
  if (level === "above") return "At this reflux the steps get through.";
  if (!pinch || scene.minimum?.controlling[0]?.kind === "dry") return "";
  return pinch.tangent
    ? "At the minimum, a line touches the curve away from any stream: a tangent pinch."
    : "At the minimum, a corner touches the curve: a pinch, which takes endless steps.";
}

export function binaryPicture(scene: RealScene, lines: RealLines): Picture {
  const { column, minimum } = scene;
  const { pinch, azeotrope, blocked, components } = lines;
  const pointsOfNote: [Point, string][] = [];
  if (pinch && minimum?.controlling[0]?.kind !== "dry")
    pointsOfNote.push([pinch.point, pinch.tangent ? "Tangent pinch" : "Pinch"]);
  if (azeotrope) {
    const { fraction } = azeotrope;
    pointsOfNote.push([[fraction, fraction], `Azeotrope, ${fraction.toFixed(2)}`]);
  }
  const caption = `Each step is a stage, and the operating lines bend as the energy balance has them. ${stateOfLines(scene, lines)}`;
  return withWorth(scene, caption.trim(), (size) => (
    <McCabeThiele
      outline={realOutline({ ...scene, run: undefined })}
      corners={components.toReversed().map((name) => cornerOf(scene, [name]))}
      lines={{ ...lines, operatingLines: lines.operatingCurves }}
      curveName={MODEL_NAMES[column.model ?? "constant-alpha"]}
      blocked={!minimum || levelOf(scene) === "below" ? blocked : []}
      pointsOfNote={pointsOfNote}
      {...size}
    />
  ));
}

export function profilePicture(scene: RealScene, run: Simulation): Picture {
  const level = levelOf(scene);
  const pinches = run === scene.minimum ? scene.minimum.pinches : undefined;
  const short = level === "above" ? undefined : level;
  return withWorth(scene, profileCaption(short, endsOf(scene.column)), (size) => (
    <StageProfile
      column={scene.column}
      run={run}
      pinches={pinches}
      dutyUnit={scene.dutyUnit}
      {...size}
    />
  ));
}

/** For a column with an open end. */
export function keyPicture(scene: RealScene, run: Simulation): Picture {
  const { column, minimum, dutyUnit } = scene;
  const component = keyComponentOf(minimum ?? run);
  if (component === undefined) return profilePicture(scene, run);
  const pinches = run === minimum ? minimum.pinches : undefined;
  const state = pinches
    ? "This is the minimum: the two touch in a pinch, which takes endless steps."
    : "The farther apart they lie, the fewer steps it takes.";
  const caption = `The operating line pairs the liquid and the vapor that pass between two stages, and each step to the curve is a stage. ${state}`;
  return withWorth(scene, caption, (size) => (
    <KeyDiagram {...{ column, run, component, pinches, dutyUnit }} {...size} />
  ));
}

export function entrainerPicture(scene: RealScene, minimum: LeastVapor, sweep: Sweep): Picture {
  const { column, multiple, dutyUnit } = scene;
  return {
    caption: `Each point is the column at its minimum reflux with that much ${leverName(endsOf(column))}. Nobody builds near the least, which takes much heat and very many stages. The heat that recovers the entrainer is not counted.`,
    draw: (size) => <EntrainerPlot {...{ column, sweep, minimum, multiple, dutyUnit }} {...size} />,
  };
}
