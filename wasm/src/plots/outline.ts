// A column as any picture marks it, whether it is the paper's or the real one.
import type { Case } from "../model/case.js";
import type { Section, SolvedStream } from "../model/results.js";
import { streamRole, type Role, type Scene } from "./scene.js";

export interface MarkedStream extends Pick<
  SolvedStream,
  "name" | "kind" | "total" | "composition" | "liquid" | "q" | "vapor"
> {
  role?: Role;
}

export interface Outline {
  column: Case;
  reflux: number;
  streams: MarkedStream[];
  /** Their flows are unset where no column is known at this reflux. */
  sections: (Pick<Section, "from" | "to"> & { flows?: Pick<Section, "vapor" | "liquid"> })[];
}

export function outlineOf(scene: Scene): Outline {
  return {
    column: scene.column,
    reflux: scene.reflux,
    streams: scene.solution.streams.map((one) => ({ ...one, role: streamRole(scene, one.name) })),
    sections: scene.sections.map((section) => ({ ...section, flows: section })),
  };
}
