// An arrangement by its name, and the two plots of arrangements.
import type { JSX } from "preact";
import type { Arrangement, RankedArrangement } from "../model/arrangement-results.js";
import { entriesOf, titleOf } from "../model/arrangement-words.js";
import type { Case } from "../model/case.js";
import type { Result } from "../model/results.js";
import type { Solver } from "../model/solver.js";
import { ArrangementDrawing } from "../plots/arrangement-drawing.js";
import { EXPORT_SIZE } from "../plots/canvas.js";
import { arrangementCaption, vminCaption } from "../plots/captions.js";
import { VminDiagram } from "../plots/vmin-diagram.js";
import type { ArrangementChoice } from "./plot-options.js";

export type Titled = Arrangement & { title: string };

const SIMPLE = /^simple /;

/** The one that is named, as the ranking found it, or else the best. */
export function chosenArrangement(
  solver: Solver,
  column: Case,
  choice: ArrangementChoice,
): Result<Titled> {
  const { groups, arrangement: given, timeLimit } = choice;
  const liquid = SIMPLE.test(given ?? "");
  const name = given?.replace(SIMPLE, "");
  const ranked = solver.arrangements(column, { groups, timeLimit, search: !liquid });
  if (ranked.status !== "ok") return ranked;
  const entry: Pick<RankedArrangement, "name" | "known"> = entriesOf(ranked).find(
    (one) => name === undefined || [one.name, one.known].includes(name),
  ) ?? {
    name: name ?? "",
    ...(liquid && { liquid }),
  };
  const made = solver.arrangement(column, { ...entry, groups });
  return made.status === "ok" ? { ...made, title: titleOf(entry) } : made;
}

export type Drawn = Result<{ plot: JSX.Element; caption: string }>;

export const ARRANGEMENT_PLOTS = {
  vmin(solver, column, { groups, timeLimit }) {
    const found = solver.arrangements(column, { groups, timeLimit, search: false });
    if (found.status !== "ok") return found;
    const plot = <VminDiagram found={found} unit={column.flowUnit} {...EXPORT_SIZE} />;
    return { ...found, plot, caption: vminCaption(found) };
  },
  arrangement(solver, column, choice) {
    const made = chosenArrangement(solver, column, choice);
    if (made.status !== "ok") return made;
    const plot = <ArrangementDrawing arrangement={made} width={EXPORT_SIZE.width} />;
    return { ...made, plot, caption: arrangementCaption(made, made.title, column.flowUnit) };
  },
} satisfies Record<string, (solver: Solver, column: Case, choice: ArrangementChoice) => Drawn>;
