import type { JSX } from "preact";
import {
  leverName,
  MODEL_NAMES,
  whatControls,
  whereItFails,
  whereTheRealFails,
  whyItControls,
} from "#model";
import { Action } from "../controls/controls.js";
import { useSteadyHeight } from "../controls/measure.js";
import { Notes, Progress } from "../controls/outcome.js";
import { Explained } from "../controls/terms.js";
import { answer, awaited, ends, freshAnswer, isStale, lever, status } from "../state/answer.js";
import { slowLookUp, waitsForAlpha } from "../state/background-lookup.js";
import { editing, layout, showDesign, started } from "../state/display.js";
import { unfinished } from "../state/guide.js";
import { diagnostics } from "../state/notes.js";
import {
  leadingJob,
  offeredModel,
  realMinimum,
  showColumn,
  showsReal,
} from "../state/real-answer.js";
import { isByReflux, level, minimum, reflux, refluxIsInvalid } from "../state/reflux.js";
import { ratingInBrief } from "../state/run-sheet.js";
import { operation } from "../state/scene.js";
import { design, stageJob } from "../state/stage-run.js";
import { opened } from "../state/store.js";
import { hasStages, shown } from "../state/view.js";
import { AtThisReflux } from "./at-this-reflux.js";
import { Headline, OtherColumn } from "./headline.js";
import { Trust } from "./trust.js";

function whyStale(): string {
  if (status.value === "infeasible") return "no reflux makes these products.";
  return status.value === "failed" ? "the solver gave up." : "an input needs correcting.";
}

function verdict(): string {
  const scene = operation.value;
  const least = isByReflux.value ? "Rmin" : `the least ${leverName(ends.value)}`;
  if (refluxIsInvalid.value)
    return `Enter ${isByReflux.value ? "a reflux ratio of 0 or more, or " : ""}a multiple such as 1.2×. The plots show ${least} meanwhile.`;
  if (shown("show") === "rating") return ratingInBrief.value ?? "";
  if (!level.value) return "";
  if (lever.value === "none")
    return "Every feed is given, so only the stages are left to choose. To find the least oil, water or gas, make that a free feed.";
  const above =
    minimum.value && minimum.value > 1e-6
      ? `At ${((reflux.value ?? 0) / minimum.value).toFixed(2)} times ${least}`
      : `Above ${least}`;
  if (showsReal.value && realMinimum.value) {
    const hasNone = design.result.value && !design.found.value;
    return {
      at: whatControls(realMinimum.value, ends.value),
      above: hasNone
        ? `${above}, no design was found. The Design tab says why.`
        : `${above}, no pinch is in the way, and a finite column meets the case.`,
      below: `Below ${least}. ${whereTheRealFails(realMinimum.value, ends.value)}`,
    }[level.value];
  }
  if (!scene) return "";
  const [worst] = scene.unmet;
  if (worst) return `Below Rmin. ${whereItFails(worst)}`;
  return level.value === "above"
    ? `${above}, no pinch is in the way, and a finite column makes the products.`
    : whyItControls(scene.solution);
}

function showMessages(): void {
  editing.value = true;
  setTimeout(() => {
    const first =
      document.querySelector(".editor .message.error") ??
      document.querySelector(".editor .message");
    first?.scrollIntoView({ block: "center" });
  });
}

/** What stands between the inputs and the answer, or else what the reflux means for the column. */
function Verdict(): JSX.Element {
  if (unfinished.value)
    return (
      <p class="muted">The answer appears here once the column has its compounds, feed and keys.</p>
    );
  if (awaited.value) return <Progress job={awaited.value} />;
  if (showsReal.value ? !leadingJob.value.state.value : isStale.value) {
    return (
      <p class="fault">
        {answer.value && !showsReal.value ? "Stale" : "No answer"}: {whyStale()}{" "}
        <button class="link" onClick={showMessages}>
          Show why
        </button>
      </p>
    );
  }
  return (
    <p class={refluxIsInvalid.value || level.value === "below" ? "fault" : undefined}>
      <Explained>{verdict()}</Explained>
    </p>
  );
}

/** Why the boil-up is not that of the products in the editor. */
function MoreDistillate(): JSX.Element | null {
  if (!design.result.value?.diagnostics.some(({ code }) => code === "more-distillate")) return null;
  return (
    <button class="pill warning" onClick={showDesign}>
      The design takes more distillate
    </button>
  );
}

function Offers(): JSX.Element {
  const notes = (showsReal.value ? leadingJob.value.state : freshAnswer).value
    ? diagnostics.value.length
    : 0;
  const model = started.value && offeredModel.value;
  return (
    <div class="row offers small">
      {notes > 0 && (
        <button class="pill warning" onClick={showMessages}>
          {notes > 1 ? `${notes} notes` : "1 note"} on this case
        </button>
      )}
      {model && (
        <Action
          label={`Get the real answer, by ${MODEL_NAMES[model]}`}
          brief="Get the real answer"
          change={(next) => {
            next.model = model;
            showColumn("real");
          }}
        />
      )}
      <MoreDistillate />
      {stageJob.value && !hasStages(shown("show")) && <Progress job={stageJob.value} />}
      {!waitsForAlpha.value && <Progress job={slowLookUp} />}
    </div>
  );
}

export function Answer(): JSX.Element {
  const until = `${opened.value} ${layout.value} ${String(editing.value)}`;
  const words = useSteadyHeight(until);
  const offers = useSteadyHeight(until);
  return (
    <section class="answer" aria-label="Answer">
      <div role="status">
        <Headline />
        <div class="verdict" ref={words}>
          <Verdict />
          {showsReal.value && <Progress job={leadingJob.value} />}
          <Trust />
          <OtherColumn />
        </div>
        {showsReal.value && <Notes job={leadingJob.value} />}
      </div>
      <div class="more" ref={offers}>
        <AtThisReflux />
        <Offers />
      </div>
    </section>
  );
}
