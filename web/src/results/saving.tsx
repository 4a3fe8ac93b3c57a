import type { JSX } from "preact";
import {
  formatReflux,
  isReal,
  SECONDS_BESIDE_THE_ANSWER,
  worthLookingFurther,
  type LeastVapor,
} from "#model";
import { useEffect, useRef, useState } from "preact/hooks";
import { freshAnswer, type Answer } from "../state/answer.js";
import { editing } from "../state/display.js";
import { setView } from "../state/view.js";
import { useJob } from "../work/jobs.js";

/** Each edit would otherwise end a worker and start another. */
const PAUSE_MILLISECONDS = 400;

function showColumn(): void {
  editing.value = false;
  setView({ show: "bounds", least: "any", trace: "1e-4" });
}

/** Looks in the background for a column that needs less vapor than the answer. */
export function Saving(): JSX.Element | null {
  const answer = freshAnswer.value;
  const [rested, setRested] = useState<Answer>();
  useEffect(() => {
    const timer = setTimeout(() => {
      setRested(answer);
    }, PAUSE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
    };
  }, [answer]);
  const column =
    answer &&
    answer === rested &&
    !isReal(answer.column.model) &&
    worthLookingFurther(answer.solution)
      ? answer.settled
      : undefined;
  const { result } = useJob("leastVapor", column, {
    sections: "any",
    timeLimit: SECONDS_BESIDE_THE_ANSWER,
  });
  // The last note keeps its room until the next search ends, or the plot would jump at each key.
  const last = useRef<LeastVapor | undefined>(undefined);
  if (result) last.current = result.status === "ok" && result.saving ? result : undefined;
  if (answer && answer === rested && !column) last.current = undefined;
  if (!last.current?.saving) return null;
  const { saving, reflux } = last.current;
  return (
    <span class="saving" style={{ visibility: result ? undefined : "hidden" }}>
      Another column needs {(100 * saving.share).toFixed(1)}% less vapor, at R ={" "}
      {formatReflux(reflux)}.{" "}
      <button class="link" aria-label="Why? Show that column" onClick={showColumn}>
        Why?
      </button>
    </span>
  );
}
