import type { JSX } from "preact";
import { formatReflux } from "../base/numbers.js";
import { PRESSURE_UNITS } from "../base/units.js";
import type { Case } from "../model/case.js";
import { invalid } from "../model/diagnostics.js";
import { endsOf, isOrdinary, leverOf } from "../model/ends.js";
import { isReal } from "../model/models.js";
import type { Design, McCabeThiele, Result, Success } from "../model/results.js";
import { usualUnits } from "../model/sheet-table.js";
import type { Effort, Solver } from "../model/solver.js";
import { BoundBars } from "../plots/bound-bars.js";
import { EXPORT_SIZE } from "../plots/canvas.js";
import {
  boundsCaption,
  CAPTIONS,
  lanesCaption,
  pinchCaption,
  profileCaption,
  rootsCaption,
  stagesCaption,
} from "../plots/captions.js";
import { ColumnDrawing } from "../plots/column-drawing.js";
import { CostCurve, PressureCurve } from "../plots/cost-plots.js";
import { outlineOf } from "../plots/outline.js";
import { MOST_CORNERS, PinchDiagram } from "../plots/pinch-diagram.js";
import { RootDiagram } from "../plots/root-diagram.js";
import { RootLanes } from "../plots/root-lanes.js";
import { sceneAtRmin, type Scene } from "../plots/scene.js";
import { StageCurve } from "../plots/stage-curve.js";
import { StageProfile } from "../plots/stage-profile.js";
import { toSvg } from "../plots/to-svg.js";
import { ARRANGEMENT_PLOTS, type Drawn } from "./arrangement-plots.js";
import type { PlotOptions } from "./plot-options.js";
import { drawDesign, drawRealColumn } from "./real-plot.js";
import { sharedLimit } from "./time-limit.js";

const { width } = EXPORT_SIZE;

interface Source {
  solver: Solver;
  /** Whether the user chose the scene's reflux. */
  chosen: boolean;
  effort: () => Effort;
}

function designOf(
  { column, solution, reflux, unmet }: Scene,
  { solver, chosen, effort }: Source,
): Result<Design> {
  if (!chosen) return solver.design(column, effort());
  return unmet.length === 0 || isReal(column.model)
    ? solver.design(column, { reflux, ...effort() })
    : invalid(
        "bad-reflux",
        `Stages are designed at Rmin or above, and Rmin is ${formatReflux(solution.rmin)}. Change the reflux, or leave it out.`,
        "options.reflux",
      );
}

const ready = (plot: JSX.Element, caption: string): Drawn => ({
  status: "ok",
  diagnostics: [],
  plot,
  caption,
});
const after = <Value,>(result: Result<Value>, draw: (value: Success<Value>) => Drawn): Drawn =>
  result.status === "ok" ? draw(result) : result;

function lanes(scene: Scene, { solver }: Source): Drawn {
  return after(solver.rootLanes(scene.column, scene), (found) =>
    ready(<RootLanes scene={scene} lanes={found} {...EXPORT_SIZE} />, lanesCaption(scene, found)),
  );
}

const PLOTS = {
  pinch(scene, source) {
    const corners = scene.solution.groups.length;
    const draw = (lines?: McCabeThiele): Drawn =>
      ready(
        <PinchDiagram scene={scene} lines={lines} {...EXPORT_SIZE} />,
        pinchCaption(scene, lines),
      );
    if (corners > MOST_CORNERS) return lanes(scene, source);
    return corners === 2 ? after(source.solver.mcCabeThiele(scene.column, scene), draw) : draw();
  },
  lanes,
  column: (scene) =>
    ready(<ColumnDrawing outline={outlineOf(scene)} {...EXPORT_SIZE} />, CAPTIONS.column),
  bounds: (scene) => ready(<BoundBars scene={scene} width={width} />, boundsCaption(scene)),
  roots: (scene, { solver }) =>
    after(solver.rootDiagram(scene.column), (curves) =>
      ready(<RootDiagram scene={scene} curves={curves} {...EXPORT_SIZE} />, rootsCaption(scene)),
    ),
  profile: (scene, source) =>
    after(designOf(scene, source), (run) =>
      ready(<StageProfile column={scene.column} run={run} {...EXPORT_SIZE} />, profileCaption()),
    ),
  stages(scene, source) {
    const ends = endsOf(scene.column);
    const design = source.chosen ? designOf(scene, source) : undefined;
    if (design && design.status !== "ok") return design;
    return after(source.solver.stageCurve(scene.column, source.effort()), (curve) =>
      ready(
        <StageCurve curve={curve} ends={ends} design={design} width={width} />,
        stagesCaption(ends),
      ),
    );
  },
} satisfies Record<string, (scene: Scene, source: Source) => Drawn>;

function ofTheColumn(
  solver: Solver,
  stated: Case,
  kind: keyof typeof PLOTS,
  { reflux, timeLimit }: { reflux?: number } & Effort,
): Drawn {
  const effort = sharedLimit(timeLimit);
  const ends = endsOf(stated);
  if (!isOrdinary(ends) && kind !== "lanes" && kind !== "bounds" && kind !== "roots") {
    const lever = leverOf(ends);
    const hasMinimum = lever === "reflux" || (lever !== "none" && reflux === undefined);
    const drawn =
      hasMinimum && (kind === "pinch" || kind === "column")
        ? drawRealColumn(stated, kind, reflux, { solver, effort })
        : drawDesign(stated, kind, reflux, { solver, effort });
    return drawn.status === "ok" ? { ...drawn, plot: drawn.draw(EXPORT_SIZE) } : drawn;
  }
  // The stages need time too.
  const real = isReal(stated.model) && (kind === "pinch" || kind === "column");
  const share = real || kind === "profile" || kind === "stages" ? 0.5 : 1;
  const settled = solver.settle(stated, { timeLimit: timeLimit && share * timeLimit });
  if (real) {
    const column = settled.status === "ok" ? settled.case : stated;
    const drawn = drawRealColumn(column, kind, reflux, { solver, effort });
    return drawn.status === "ok" ? { ...drawn, plot: drawn.draw(EXPORT_SIZE) } : drawn;
  }
  if (settled.status !== "ok") return settled;
  const column = settled.case;
  const solution = solver.solve(column);
  if (solution.status !== "ok") return solution;

  let scene = sceneAtRmin(column, solution);
  if (reflux !== undefined) {
    const operation = solver.sectionsAt(column, { reflux });
    if (operation.status !== "ok") return operation;
    scene = { ...scene, ...operation, reflux };
  }
  const drawn = PLOTS[kind](scene, { solver, chosen: reflux !== undefined, effort });
  return drawn.status === "ok" ? { ...drawn, diagnostics: settled.diagnostics } : drawn;
}

function ofTheCost(solver: Solver, column: Case, pressure: boolean, { timeLimit }: Effort): Drawn {
  const found = solver.cheapest(column, { pressure, timeLimit });
  if (found.status !== "ok") return found;
  const [given, unit] = [
    column.pressure ?? PRESSURE_UNITS.atm,
    usualUnits(column.flowUnit).pressure,
  ];
  const plot = pressure ? (
    <PressureCurve found={found} given={given} unit={unit} width={width} />
  ) : (
    <CostCurve found={found} ends={endsOf(column)} width={width} />
  );
  return { ...found, plot, caption: CAPTIONS[pressure ? "pressure" : "cost"] };
}

export function drawPlot(
  solver: Solver,
  column: Case,
  { kind = "pinch", ...options }: PlotOptions,
): Result<{ svg: string }> {
  const arranged = kind === "vmin" || kind === "arrangement";
  const costed = kind === "cost" || kind === "pressure";
  const unused = (what: string, path: string): Result<never> =>
    invalid("unused-flag", `The ${kind} plot has no use for ${what}. Leave that out.`, path);
  if ((arranged || costed) && options.reflux !== undefined)
    return unused("a reflux", "options.reflux");
  if (!arranged && (options.groups ?? options.arrangement) !== undefined)
    return unused("groups or an arrangement", "options.groups");
  const drawn = arranged
    ? ARRANGEMENT_PLOTS[kind](solver, column, options)
    : costed
      ? ofTheCost(solver, column, kind === "pressure", options)
      : ofTheColumn(solver, column, kind, options);
  if (drawn.status !== "ok") return drawn;
  return { status: "ok", diagnostics: drawn.diagnostics, svg: toSvg(drawn.plot, drawn.caption) };
}
