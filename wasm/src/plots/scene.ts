import type { Case } from "../model/case.js";
import { isReal } from "../model/models.js";
import type { Bound, Operation, Solution } from "../model/results.js";
import type { Solver } from "../model/solver.js";

/** A solved column at one reflux ratio: all that the plots draw from. */
export interface Scene extends Operation {
  column: Case;
  solution: Solution;
  reflux: number;
  /** The stages of a stage-by-stage column, each with its section. */
  profile?: { liquid: number[]; vapor: number[]; section: number }[];
}

export function sceneAtRmin(column: Case, solution: Solution): Scene {
  const { rmin: reflux, sections, duties } = solution;
  return { column, solution, reflux, sections, duties, unmet: [], atRmin: true, belowFloor: false };
}

/** A real binary's diagram opens at the reflux where its lines touch the real curve. */
export function realPinchReflux(
  { column, solution }: Pick<Scene, "column" | "solution">,
  solver: Solver,
): number | undefined {
  if (!isReal(column.model) || solution.groups.length !== 2) return undefined;
  const lines = solver.mcCabeThiele(column, { reflux: solution.rmin });
  return lines.status === "ok" ? lines.real?.pinch?.reflux : undefined;
}

/** Beside a real curve: which stream controls or fails is known only for that of constant α. */
export function withoutVerdicts(scene: Scene): Scene {
  return { ...scene, unmet: [], solution: { ...scene.solution, controlling: [] } };
}

export function failsBound({ unmet, belowFloor }: Scene, bound: Bound): boolean {
  return bound.kind === "floor" ? belowFloor : unmet.some(({ reflux }) => reflux === bound.reflux);
}

export function streamRole(scene: Scene, name: string): "fails" | "controls" | undefined {
  const here = (bound: Bound): boolean => (bound.stream ?? bound.beside) === name;
  if (scene.unmet.some(here)) return "fails";
  return scene.solution.controlling.some((bound) => bound.stream === name) ? "controls" : undefined;
}

/** The section of each stage, from the top. */
export function sectionsOfStages(stages: readonly number[]): number[] {
  return stages.flatMap((count, section) => Array<number>(count).fill(section));
}

export const sectionPart = (index: number): string => `section-${index}`;
export const streamPart = (index: number): string => `stream-${index}`;

export function partOfStream({ streams }: Pick<Solution, "streams">, name: string): string {
  return streamPart(streams.findIndex((stream) => stream.name === name));
}
