import type { Input } from "../formats/read-input.js";
import type { Case, Model } from "../model/case.js";
import { warning } from "../model/diagnostics.js";
import { endsOf, isOrdinary } from "../model/ends.js";
import type { LeastVapor, Result, Solution } from "../model/results.js";
import type { Effort, Solver } from "../model/solver.js";
import { SECONDS_BESIDE_THE_ANSWER, worthLookingFurther } from "../model/further.js";
import {
  changesSince,
  figureOf,
  NO_LINKED_ANSWER,
  stagewiseFigures,
} from "../model/linked-answer.js";
import type { MixtureFacts } from "../model/mixture-results.js";
import { isReal } from "../model/models.js";
import { realModelFor } from "../model/with-volatilities.js";
import { sharedLimit } from "../scripting/time-limit.js";

export interface SolutionWithMore extends Solution {
  /** Present when a stage-by-stage column needs over 2% less vapor. */
  leastVapor?: LeastVapor;
  /** For the report alone: present when the compounds are known, but the case has no real model. */
  suitedModel?: Model;
}

/** With a real model, `real` stands beside the paper's result, whatever the status of either. */
export type BothAnswers = Result<SolutionWithMore> & {
  real?: Result<LeastVapor>;
  /** For the report alone: what the real answer rests on. */
  mixture?: MixtureFacts;
};

function findBoth(
  solver: Solver,
  column: Case,
  { timeLimit, json }: Effort & { json?: boolean },
): BothAnswers {
  const effort = sharedLimit(timeLimit);
  const real = isReal(column.model);
  // The real column needs time too.
  const settled = solver.settle(
    column,
    real && timeLimit ? { timeLimit: timeLimit / 2 } : effort(),
  );
  if (settled.status !== "ok") {
    return real && settled.status !== "invalid"
      ? { ...settled, real: solver.leastVapor(column, effort()) }
      : settled;
  }
  const solution: Result<SolutionWithMore> = solver.solve(settled.case);
  const messages = new Set(solution.diagnostics.map(({ message }) => message));
  // The settled case has lost the fields that were passed over.
  solution.diagnostics.push(...settled.diagnostics.filter(({ message }) => !messages.has(message)));
  if (real) return { ...solution, real: solver.leastVapor(settled.case, effort()) };
  if (solution.status !== "ok") return solution;
  if (!column.model && !json) solution.suitedModel = realModelFor(column, solver);
  if (!worthLookingFurther(solution)) return solution;

  const found = solver.leastVapor(settled.case, {
    sections: "any",
    timeLimit: Math.min(effort().timeLimit ?? Infinity, SECONDS_BESIDE_THE_ANSWER),
  });
  if (found.status === "ok" && found.saving) return { ...solution, leastVapor: found };
  const cut = found.diagnostics.some(
    ({ code, message }) => !messages.has(message) && ["time-limit", "unproved"].includes(code),
  );
  if (cut)
    solution.diagnostics.push(
      warning(
        "unchecked",
        "There was no time to see whether a column with short sections needs less vapor. Run least-vapor --any.",
      ),
    );
  return solution;
}

/** For a column that the paper's method does not cover. */
export type OwnMinimum = Result<LeastVapor> & { mixture?: MixtureFacts };

export function solveAndLookFurther(
  solver: Solver,
  column: Case,
  options: Effort & { json?: boolean },
  { answer, isLink }: Input,
): BothAnswers | OwnMinimum {
  const both = isOrdinary(endsOf(column)) ? findBoth(solver, column, options) : undefined;
  const own = both ? undefined : solver.leastVapor(column, { timeLimit: options.timeLimit });
  const [found, stagewise] = [(both ?? own) as BothAnswers | OwnMinimum, both?.real ?? own];
  const real = stagewise && isReal(column.model);
  const facts = real && !options.json ? solver.mixture(column) : undefined;
  if (facts?.status === "ok") found.mixture = facts;
  const today = {
    rmin: both && figureOf(both, "rmin"),
    ...(stagewise && stagewiseFigures(column, stagewise)),
  };
  if (answer) found.diagnostics.push(...changesSince(answer, today));
  else if (isLink && real) found.diagnostics.push(warning("no-linked-answer", NO_LINKED_ANSWER));
  return found;
}
