import type { Case } from "../case.js";
import type { Bound, Section, Solution } from "../results.js";

/** A solved column at one reflux ratio: all that the plots draw from. */
export interface Scene {
  column: Case;
  solution: Solution;
  reflux: number;
  sections: Section[];
  /** The bounds that this reflux breaks, largest first. */
  unmet: Bound[];
  /** The stages of a stage-by-stage column, each with its section. */
  profile?: { liquid: number[]; vapor: number[]; section: number }[];
}

export function sceneAtRmin(column: Case, solution: Solution): Scene {
  return { column, solution, reflux: solution.rmin, sections: solution.sections, unmet: [] };
}

export function isAtRmin({ reflux, solution }: Scene): boolean {
  return Math.abs(reflux - solution.rmin) <= 1e-9 * (solution.rmin + 1);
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
