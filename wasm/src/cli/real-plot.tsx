// The plots of a real mixture's own column.
import type { Case } from "../model/case.js";
import type { Result, Simulation } from "../model/results.js";
import type { Effort, Solver } from "../model/solver.js";
import { totalsOf } from "../model/stream-kinds.js";
import { CAPTIONS } from "../plots/captions.js";
import { ColumnDrawing } from "../plots/column-drawing.js";
import {
  binaryPicture,
  profilePicture,
  trianglePicture,
  type Picture,
} from "../plots/real-picture.js";
import {
  countFed,
  levelOf,
  LONG_SECTION,
  NOMINAL_REFLUX,
  realOutline,
  type RealScene,
} from "../plots/real-scene.js";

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
        totals: totalsOf(minimum),
        ...effort(),
      });
}

/** Unset for more than three components, and for a mixture that has no such diagram. */
function diagramOf(scene: RealScene, { solver, effort }: Source): Result<Picture> | undefined {
  const { column, reflux, minimum } = scene;
  if (countFed(column) === 2) {
    const lines = solver.mcCabeThiele(column, { reflux, minimum, ...effort() });
    if (lines.status !== "ok" || !lines.real) return undefined;
    return { status: "ok", diagnostics: [], ...binaryPicture(scene, lines.real) };
  }
  if (countFed(column) !== 3) return undefined;
  const map = minimum ? solver.pinchMap(column, { reflux, minimum }) : solver.residueMap(column);
  if (map.status !== "ok") return undefined;
  return { status: "ok", diagnostics: map.diagnostics, ...trianglePicture(scene, map) };
}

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
  if (kind === "column") {
    const draw: Picture["draw"] = (size) => (
      <ColumnDrawing outline={realOutline(scene)} {...size} />
    );
    return { ...ready, caption: CAPTIONS.column, draw };
  }
  if (other && other.status !== "ok") return other;
  return { ...ready, ...profilePicture(scene, other ?? found) };
}
