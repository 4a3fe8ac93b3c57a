// The plots of the stage-by-stage column: a real mixture's, or one that the paper does not cover.
import type { Case } from "../model/case.js";
import { endsOf, entrainerRange, readingOf, totalsOf, USUAL_MULTIPLE } from "../model/ends.js";
import type { Result, Simulation } from "../model/results.js";
import type { Effort, Solver } from "../model/solver.js";
import { CAPTIONS, stagesCaption } from "../plots/captions.js";
import { ColumnDrawing } from "../plots/column-drawing.js";
import {
  binaryPicture,
  entrainerPicture,
  keyPicture,
  profilePicture,
  trianglePicture,
  type Picture,
} from "../plots/real-picture.js";
import {
  diagramFor,
  levelOf,
  LONG_SECTION,
  NOMINAL_REFLUX,
  realOutline,
  type RealScene,
} from "../plots/real-scene.js";
import { StageCurve } from "../plots/stage-curve.js";

interface Source {
  solver: Solver;
  effort: () => Effort;
}

/** Above the minimum it is a design, and below it long sections that miss the case. */
function runAt(scene: RealScene, { solver, effort }: Source): Result<Simulation> | undefined {
  const { column, reflux, minimum } = scene;
  if (!minimum || levelOf(scene) === "at") return undefined;
  return levelOf(scene) === "above"
    ? solver.design(column, { reflux, ...effort() })
    : solver.simulate(column, {
        reflux,
        stages: LONG_SECTION,
        totals: totalsOf(endsOf(column), minimum),
        ...effort(),
      });
}

/** Unset for more than three components, and for a mixture that has no such diagram. */
function diagramOf(scene: RealScene, { solver, effort }: Source): Result<Picture> | undefined {
  const { column, reflux, minimum, run } = scene;
  const diagram = diagramFor(column);
  if (diagram === "key") return run && { status: "ok", diagnostics: [], ...keyPicture(scene, run) };
  if (diagram === "entrainer" && minimum) {
    const sweep = solver.sweep(column, {
      ...entrainerRange(readingOf(column, minimum)),
      ...effort(),
    });
    if (sweep.status !== "ok") return undefined;
    return {
      status: "ok",
      diagnostics: sweep.diagnostics,
      ...entrainerPicture(scene, minimum, sweep),
    };
  }
  if (diagram === "binary") {
    const lines = solver.mcCabeThiele(column, { reflux, minimum, ...effort() });
    if (lines.status !== "ok" || !lines.real) return undefined;
    return { status: "ok", diagnostics: [], ...binaryPicture(scene, lines.real) };
  }
  if (diagram !== "triangle") return undefined;
  const map = minimum ? solver.pinchMap(column, { reflux, minimum }) : solver.residueMap(column);
  if (map.status !== "ok") return undefined;
  return { status: "ok", diagnostics: map.diagnostics, ...trianglePicture(scene, map) };
}

const columnPicture = (scene: RealScene): Picture => ({
  caption: CAPTIONS.column,
  draw: (size) => <ColumnDrawing outline={realOutline(scene)} {...size} />,
});

export function drawRealColumn(
  column: Case,
  kind: "pinch" | "column",
  chosen: number | undefined,
  source: Source,
): Result<Picture> {
  const found = source.solver.leastVapor(column, source.effort());
  const minimum = found.status === "ok" ? found : undefined;
  const bare = { column, minimum, reflux: chosen ?? minimum?.reflux ?? NOMINAL_REFLUX };
  const other = runAt(bare, source);
  if (other?.status === "invalid") return other;
  const run = other ? (other.status === "ok" ? other : undefined) : minimum;
  const scene = { ...bare, run: levelOf(bare) === "below" ? undefined : run };
  const diagram = kind === "pinch" ? diagramOf(scene, source) : undefined;
  if (diagram?.status === "ok") {
    // The diagram of a case that no column meets shows why.
    const notes = [...found.diagnostics, ...diagram.diagnostics]
      .filter(({ message }, n, all) => all.findIndex((one) => one.message === message) === n)
      .map((note) => ({ ...note, severity: "warning" as const }));
    return { ...diagram, diagnostics: notes };
  }
  if (found.status !== "ok") return found;
  const ready = { status: "ok", diagnostics: found.diagnostics } as const;
  if (kind === "column") return { ...ready, ...columnPicture(scene) };
  if (other && other.status !== "ok") return other;
  return { ...ready, ...profilePicture(scene, other ?? found) };
}

/** Of a design, at the usual multiple unless a reflux is given. */
export function drawDesign(
  column: Case,
  kind: "pinch" | "column" | "profile" | "stages",
  reflux: number | undefined,
  { solver, effort }: Source,
): Result<Picture> {
  const ends = endsOf(column);
  const run = solver.design(column, { reflux, ...effort() });
  if (run.status !== "ok") return run;
  const ready = { status: "ok", diagnostics: run.diagnostics } as const;
  const scene = { column, reflux: run.reflux, run };
  if (kind === "column") return { ...ready, ...columnPicture(scene) };
  if (kind !== "stages")
    return { ...ready, ...(kind === "pinch" ? keyPicture : profilePicture)(scene, run) };
  const curve = solver.stageCurve(column, effort());
  if (curve.status !== "ok") return curve;
  const draw: Picture["draw"] = ({ width }) => (
    <StageCurve curve={curve} ends={ends} design={run} multiple={USUAL_MULTIPLE} width={width} />
  );
  return { ...ready, caption: stagesCaption(ends), draw };
}
