// The picture of the real column, for the screen and for paper alike.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { whereHeatPays } from "#model";
import {
  binaryPicture,
  diagramFor,
  entrainerPicture,
  keyPicture,
  profilePicture,
  trianglePicture,
  type Picture,
} from "#plots";
import { Action } from "../controls/controls.js";
import { MaybeOld } from "../controls/old.js";
import { Notes, Progress } from "../controls/outcome.js";
import { Plot, type Figure } from "../controls/plot.js";
import { ends } from "../state/answer.js";
import type { StreamDraft } from "../state/draft.js";
import { entryOf, modeOf } from "../state/entries.js";
import { lastKnown } from "../state/last-known.js";
import { leadingJob, leadingRun, realMinimum } from "../state/real-answer.js";
import {
  DIAGRAM_JOBS,
  entrainerCurve,
  hasNoDiagram,
  pinchMap,
  realLines,
  residueMap,
} from "../state/real-diagram.js";
import { drawnReflux, isByReflux } from "../state/reflux.js";
import { realScene } from "../state/scene.js";
import { lastRun, lastRunIsOld, longSections, stageJob } from "../state/stage-run.js";
import { draft } from "../state/store.js";
import { readout } from "./pointing.js";

function pictureNow(): Picture | undefined {
  const scene = leadingJob.value.result.value && realScene.value;
  if (!scene) return undefined;
  if (hasNoDiagram.value) {
    // Where there is no design, the minimum shows why.
    const hasNone = stageJob.value?.state.value !== "running" && !isByReflux.value;
    const run = scene.run ?? lastRun.value?.result ?? (hasNone ? leadingRun.value : undefined);
    const picture = diagramFor(scene.column) === "key" ? keyPicture : profilePicture;
    return run && !lastRunIsOld.value ? picture(scene, run) : undefined;
  }
  const duties = entrainerCurve.found.value?.result;
  if (duties && scene.minimum) return entrainerPicture(scene, scene.minimum, duties);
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
  return minimum && whereHeatPays(minimum, ends.value, temperatureUnit);
});
const lastAdvice = lastKnown(heatAdvice);

/** That makes it an ordinary column, which has a reflux to slide and a pinch picture. */
function HoldFeed(): JSX.Element | null {
  const [least, times] = [realMinimum.value, drawnReflux.value ?? 1];
  const s = least?.streams.findIndex(({ name }) => name === ends.value.free) ?? -1;
  const feed = least?.streams[s];
  if (!feed || times <= 1) return null;
  const flows = feed.flows.map((flow) => Number((times * flow).toPrecision(4)) || undefined);
  const label = `Hold ${feed.name} at this flow`;
  return (
    <Action
      label={label}
      brief={label}
      change={(next) => {
        const stream = next.streams[s] as StreamDraft;
        Object.assign(stream, entryOf(next, modeOf(next, stream), flows), { free: undefined });
      }}
    />
  );
}

export function RealPlot(): JSX.Element {
  const ended = leadingJob.value.result.value;
  const diagram = DIAGRAM_JOBS.find(({ state }) => state.value);
  const isGone = ended && ended.status !== "ok" && hasNoDiagram.value;
  const failedRun = hasNoDiagram.value && lastRun.value === undefined && longSections.result.value;
  const figure = isGone || failedRun ? undefined : lastFigure.value;
  if (!figure) {
    return (
      <>
        <Notes job={longSections} />
        <Progress job={entrainerCurve} />
        {!failedRun && (
          <p class="muted">
            {isGone && ended.status !== "invalid"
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
        tools={entrainerCurve.found.value && <HoldFeed />}
      />
    </MaybeOld>
  );
}
