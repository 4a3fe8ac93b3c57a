import type { Case } from "../model/case.js";
import type { Bound, Operation, Simulation, Solution } from "../model/results.js";

/** A solved column at one reflux ratio: all that the plots draw from. */
export interface Scene extends Operation {
  column: Case;
  solution: Solution;
  reflux: number;
  /** The liquid of each stage of a column at this reflux, and its section. */
  profile?: { liquid: number[]; section: number }[];
}

export function sceneAtRmin(column: Case, solution: Solution): Scene {
  const { rmin: reflux, sections, duties } = solution;
  return { column, solution, reflux, sections, duties, unmet: [], atRmin: true, belowFloor: false };
}

export function failsBound({ unmet, belowFloor }: Scene, bound: Bound): boolean {
  return bound.kind === "floor" ? belowFloor : unmet.some(({ reflux }) => reflux === bound.reflux);
}

export type Role = "fails" | "controls";

export function streamRole(scene: Scene, name: string): Role | undefined {
  const here = (bound: Bound): boolean => (bound.stream ?? bound.beside) === name;
  if (scene.unmet.some(here)) return "fails";
  return scene.solution.controlling.some((bound) => bound.stream === name) ? "controls" : undefined;
}

/** The bound that a plot is about: the largest that fails, or else one that controls. */
export function leadingBound({ unmet, solution }: Scene): Bound | undefined {
  return unmet[0] ?? solution.controlling[0];
}

/** The sections that must meet for that bound: those beside its stream, or else all. */
export function sectionsInQuestion(scene: Scene): number[] {
  const bound = leadingBound(scene);
  const stream = bound?.stream ?? bound?.beside;
  return scene.sections.flatMap(({ from, to }, k) =>
    stream === undefined || from === stream || to === stream ? [k] : [],
  );
}

export function profileOf({ stages, profile }: Simulation): Scene["profile"] {
  const sections = stages.flatMap((count, section) => Array<number>(count).fill(section));
  return profile.map(({ liquid }, n) => ({ liquid, section: sections[n] ?? 0 }));
}

export const sectionPart = (index: number): string => `section-${index}`;
export const streamPart = (index: number): string => `stream-${index}`;

export function partOfStream({ streams }: { streams: { name: string }[] }, name: string): string {
  return streamPart(streams.findIndex((stream) => stream.name === name));
}
