import type { JSX } from "preact";
import type { Case } from "../case.js";
import { error } from "../diagnostics.js";
import { withSolvedProducts } from "../formats/case-file.js";
import { BoundBars } from "../plots/bound-bars.js";
import { ColumnDrawing } from "../plots/column-drawing.js";
import { PinchDiagram } from "../plots/pinch-diagram.js";
import { RootDiagram } from "../plots/root-diagram.js";
import { sceneAtRmin, type Scene } from "../plots/scene.js";
import { StageCurve } from "../plots/stage-curve.js";
import { StageProfile } from "../plots/stage-profile.js";
import { toSvg } from "../plots/to-svg.js";
import type { Result, Success } from "../results.js";
import type { Solver } from "../solver.js";

const width = 640;

type Drawn = Result<{ plot: JSX.Element }>;

const ready = (plot: JSX.Element): Drawn => ({ status: "ok", diagnostics: [], plot });
const after = <Value,>(
  result: Result<Value>,
  draw: (value: Success<Value>) => JSX.Element,
): Drawn => (result.status === "ok" ? ready(draw(result)) : result);

const PLOTS = {
  pinch: (scene, solver) =>
    scene.solution.groups.length === 2
      ? after(solver.mcCabeThiele(scene.column, scene), (lines) => (
          <PinchDiagram scene={scene} lines={lines} width={width} />
        ))
      : ready(<PinchDiagram scene={scene} width={width} />),
  column: (scene) => ready(<ColumnDrawing scene={scene} width={width} />),
  bounds: (scene) => ready(<BoundBars scene={scene} width={width} />),
  roots: (scene, solver) =>
    after(solver.rootDiagram(scene.column), (curves) => (
      <RootDiagram scene={scene} curves={curves} width={width} />
    )),
  profile: ({ column }, solver) =>
    after(solver.design(column), (run) => <StageProfile column={column} run={run} width={width} />),
  stages: ({ column }, solver) =>
    after(solver.stageCurve(column), (curve) => <StageCurve curve={curve} width={width} />),
} satisfies Record<string, (scene: Scene, solver: Solver) => Drawn>;

export type PlotKind = keyof typeof PLOTS;
export const PLOT_KINDS = Object.keys(PLOTS) as PlotKind[];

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

export async function drawPlot(
  solver: Solver,
  stated: Case,
  { kind, reflux, png }: { kind: PlotKind; reflux?: number; png: boolean },
): Promise<Result<{ file: string | Uint8Array }>> {
  const solution = solver.solve(stated);
  if (solution.status !== "ok") return solution;
  const column = withSolvedProducts(stated, solution);
  let scene = sceneAtRmin(column, solution);
  if (reflux !== undefined) {
    const operation = solver.sectionsAt(column, { reflux });
    if (operation.status !== "ok") return operation;
    scene = { ...scene, reflux, sections: operation.sections, unmet: operation.unmet };
  }
  const drawn = PLOTS[kind](scene, solver);
  if (drawn.status !== "ok") return drawn;
  const svg = toSvg(drawn.plot);
  const written = png ? await toPng(svg) : { status: "ok" as const, diagnostics: [], file: svg };
  return { ...written, diagnostics: [...solution.diagnostics, ...written.diagnostics] };
}
