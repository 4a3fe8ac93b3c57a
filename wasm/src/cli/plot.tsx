import type { JSX } from "preact";
import { formatReflux } from "../base/numbers.js";
import type { Case } from "../model/case.js";
import { error, invalid } from "../model/diagnostics.js";
import { endsOf, isOrdinary, leverOf } from "../model/ends.js";
import { isReal } from "../model/models.js";
import type { Design, McCabeThiele, Result, Success } from "../model/results.js";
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
import { outlineOf } from "../plots/outline.js";
import { MOST_CORNERS, PinchDiagram } from "../plots/pinch-diagram.js";
import { RootDiagram } from "../plots/root-diagram.js";
import { RootLanes } from "../plots/root-lanes.js";
import { sceneAtRmin, type Scene } from "../plots/scene.js";
import { StageCurve } from "../plots/stage-curve.js";
import { StageProfile } from "../plots/stage-profile.js";
import { toSvg } from "../plots/to-svg.js";
import { ARRANGEMENT_PLOTS, type ArrangementFlags } from "./arrangements.js";
import { drawDesign, drawRealColumn } from "./real-plot.js";
import { sharedLimit } from "./time-limit.js";

const { width } = EXPORT_SIZE;

type Drawn = Result<{ plot: JSX.Element; caption: string }>;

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
        `Stages are designed at Rmin or above, and Rmin is ${formatReflux(solution.rmin)}. Change --reflux, or leave it out.`,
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

export type PlotKind = keyof typeof PLOTS | keyof typeof ARRANGEMENT_PLOTS;
export const PLOT_KINDS = Object.keys({ ...PLOTS, ...ARRANGEMENT_PLOTS }) as PlotKind[];

async function toPng(svg: string): Promise<Result<{ file: Uint8Array }>> {
  const rasterizer = await import("@resvg/resvg-js").catch(() => undefined);
  if (!rasterizer) {
    const message =
      "PNG needs the optional package @resvg/resvg-js. Install it, or write an SVG file.";
    return { status: "failed", diagnostics: [error("no-rasterizer", message)] };
  }
  const file = new rasterizer.Resvg(svg, { fitTo: { mode: "zoom", value: 2 } }).render().asPng();
  return { status: "ok", diagnostics: [], file };
}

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

export async function drawPlot(
  solver: Solver,
  column: Case,
  { kind, png, ...flags }: { kind: PlotKind; reflux?: number; png: boolean } & ArrangementFlags,
): Promise<Result<{ file: string | Uint8Array }>> {
  const arranged = kind === "vmin" || kind === "arrangement";
  if ((arranged ? flags.reflux : (flags.group ?? flags.arrangement)) !== undefined) {
    const unused = arranged ? "--reflux" : "--group and --arrangement";
    return invalid("unused-flag", `The ${kind} plot has no use for ${unused}. Leave that out.`);
  }
  const drawn = arranged
    ? ARRANGEMENT_PLOTS[kind](solver, column, flags)
    : ofTheColumn(solver, column, kind, flags);
  if (drawn.status !== "ok") return drawn;
  const svg = toSvg(drawn.plot, drawn.caption);
  const written = png ? await toPng(svg) : { status: "ok" as const, diagnostics: [], file: svg };
  return { ...written, diagnostics: [...drawn.diagnostics, ...written.diagnostics] };
}
