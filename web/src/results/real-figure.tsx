// The picture of the real column, for the screen and for paper alike.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { whereHeatPays } from "#model";
import { binaryPicture, profilePicture, trianglePicture, type Picture } from "#plots";
import { MaybeOld } from "../controls/old.js";
import { Notes, Progress } from "../controls/outcome.js";
import { Plot, type Figure } from "../controls/plot.js";
import { lastKnown } from "../state/last-known.js";
import { realColumn, realMinimum } from "../state/real-answer.js";
import { hasNoDiagram, pinchMap, realLines, residueMap } from "../state/real-diagram.js";
import { realScene } from "../state/scene.js";
import { lastRun, lastRunIsOld, longSections } from "../state/stage-run.js";
import { draft } from "../state/store.js";
import { readout } from "./pointing.js";

function pictureNow(): Picture | undefined {
  const scene = realColumn.result.value && realScene.value;
  if (!scene) return undefined;
  if (hasNoDiagram.value) {
    const run = scene.run ?? lastRun.value?.result;
    return run && !lastRunIsOld.value ? profilePicture(scene, run) : undefined;
  }
  const lines = realLines.found.value?.result.real;
  const map = (pinchMap.found.value ?? residueMap.found.value)?.result;
  return lines ? binaryPicture(scene, lines) : map && trianglePicture(scene, map);
}

/** While the slider moves, the curves of a moment ago. They are not drawn anew at each step. */
const pictureOfLate = computed((): Picture | undefined => {
  const [lines, map] = [realLines.old.value, pinchMap.old.value];
  const { column, options } = lines ?? map ?? {};
  if (!column || !options || options.minimum !== realMinimum.value) return undefined;
  const then = { ...options, column, temperatureUnit: draft.value.temperatureUnit };
  if (lines?.result.real) return binaryPicture(then, lines.result.real);
  return map && trianglePicture(then, map.result);
});

const named = (picture?: Picture): Figure | undefined =>
  picture && { ...picture, name: "pinch diagram" };

/** For the present inputs alone. */
export const realFigure = computed(() => named(pictureNow()));
const lastFigure = lastKnown(computed(() => realFigure.value ?? named(pictureOfLate.value)));

export const heatAdvice = computed(() => {
  const { minimum, temperatureUnit } = realScene.value ?? {};
  return minimum && whereHeatPays(minimum, temperatureUnit);
});
const lastAdvice = lastKnown(heatAdvice);

export function RealPlot(): JSX.Element {
  const ended = realColumn.result.value;
  const isGone = ended && ended.status !== "ok" && hasNoDiagram.value;
  const failedRun = hasNoDiagram.value && lastRun.value === undefined && longSections.result.value;
  const figure = isGone || failedRun ? undefined : lastFigure.value;
  if (!figure) {
    return (
      <>
        <Notes job={longSections} />
        {!failedRun && (
          <p class="muted">
            {isGone
              ? "No column meets the case, so there is none to draw."
              : "The picture follows the answer."}
          </p>
        )}
      </>
    );
  }
  const advice = ended && ended.status !== "ok" ? "" : lastAdvice.value;
  const caveat = (
    pinchMap.result.value ??
    pinchMap.old.value?.result ??
    residueMap.result.value
  )?.diagnostics.find(({ code }) => code === "one-liquid");
  const diagram = [realLines, pinchMap, residueMap].find(({ state }) => state.value);
  return (
    <MaybeOld
      old={figure !== realFigure.value || (lastRunIsOld.value && "profile")}
      class="fills real"
    >
      {diagram && <Progress job={diagram} />}
      <Plot
        fills
        {...figure}
        advice={`${caveat?.message ?? ""} ${advice ?? ""}`.trim()}
        readout={readout()}
      />
    </MaybeOld>
  );
}
