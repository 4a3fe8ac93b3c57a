import type { JSX } from "preact";
import type { Scene } from "#plots";
import { Plot } from "../controls/plot.js";
import { ViewLink } from "../controls/view-link.js";
import { editorIsAway } from "../state/display.js";
import { setView } from "../state/view.js";
import { holdStill, rotation, startDrag } from "./dragging.js";
import { lanesFigure, mainFigure } from "./figures.js";
import { readout } from "./pointing.js";

function RotationControls(): JSX.Element {
  const angles: [number, number] = [
    Math.round(rotation.value.turn),
    Math.round(rotation.value.tilt),
  ];
  return (
    <>
      {(["Turn", "Tilt"] as const).map((label, n) => (
        <label class="row">
          {label}
          <input
            type="range"
            min={n ? -80 : -180}
            max={n ? 80 : 180}
            value={angles[n]}
            onInput={({ currentTarget }) => {
              setView({ rotation: angles.with(n, currentTarget.valueAsNumber) as typeof angles });
            }}
          />
        </label>
      ))}
      <ViewLink to={{ rotation: undefined }}>Edge-on</ViewLink>
    </>
  );
}

export function MainPlot({ scene }: { scene: Scene }): JSX.Element {
  const groups = scene.solution.groups.length;
  const hint = groups === 3 && !editorIsAway.value && (
    <span class="muted">Drag a feed to change it.</span>
  );
  return (
    <div
      class={`fills groups-${groups}`}
      onPointerDown={(event) => {
        startDrag(event, groups);
      }}
      onTouchStart={groups === 3 ? holdStill : undefined}
    >
      <Plot
        fills
        {...mainFigure(scene)}
        readout={readout()}
        tools={groups === 4 ? <RotationControls /> : hint}
      />
    </div>
  );
}

export function LanesPlot({ scene }: { scene: Scene }): JSX.Element {
  return <Plot fills {...lanesFigure(scene)} readout={readout()} />;
}
