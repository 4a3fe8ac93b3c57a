import type { JSX } from "preact";
import { formatReflux, isReal, SECONDS_BESIDE_THE_ANSWER, worthLookingFurther } from "#model";
import { Progress } from "../controls/outcome.js";
import { freshAnswer } from "../state/answer.js";
import { editing } from "../state/display.js";
import { setView } from "../state/view.js";
import { job } from "../work/job.js";

/** Each edit would otherwise end a worker and start another. */
const PAUSE_MILLISECONDS = 400;

const lessVapor = job(
  "The look for less vapor",
  "leastVapor",
  () => {
    const solved = freshAnswer.value;
    if (!solved || isReal(solved.column.model) || !worthLookingFurther(solved.solution))
      return undefined;
    return {
      column: solved.settled,
      options: { sections: "any" as const, timeLimit: SECONDS_BESIDE_THE_ANSWER },
    };
  },
  PAUSE_MILLISECONDS,
);

function showColumn(): void {
  editing.value = false;
  setView({ show: "bounds", least: "any", trace: "1e-4" });
}

/** Tells of a column that needs less vapor than the answer. */
export function Saving(): JSX.Element {
  const { saving, reflux = 0 } = lessVapor.found.value?.result ?? {};
  if (!saving) return <Progress job={lessVapor} />;
  return (
    <span class="muted saving">
      Another column needs {(100 * saving.share).toFixed(1)}% less vapor, at R ={" "}
      {formatReflux(reflux)}.{" "}
      <button class="link" aria-label="Why? Show that column" onClick={showColumn}>
        Why?
      </button>
    </span>
  );
}
