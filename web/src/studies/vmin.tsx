// The Vmin diagram, in which any place is a column.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  formatNumber,
  isPeak,
  whatGoesOverhead,
  type Arrangements,
  type Case,
  type VminPoint,
} from "#model";
import { lettersOfPoint, vminCaption, VminDiagram } from "#plots";
import { Choice } from "../controls/controls.js";
import { Plot } from "../controls/plot.js";
import { groups, openColumn } from "../state/arranging.js";
import { solver } from "../work/solver.js";

type Place = Pick<VminPoint, "distillate" | "vapor"> & Partial<VminPoint>;

const SNAP_PIXELS = 12;
/** Past this many, the list has only the peaks. */
const MOST_LISTED = 45;

function placeUnder(
  { target, clientX, clientY }: MouseEvent,
  { vmin }: Arrangements,
): Place | undefined {
  if (!(target instanceof SVGElement) || target.dataset.mark !== "area") return undefined;
  const { left, bottom, width, height } = target.getBoundingClientRect();
  const [across, up] = [
    Number(target.dataset.distillate) / width,
    Number(target.dataset.vapor) / height,
  ];
  const place = { distillate: (clientX - left) * across, vapor: (bottom - clientY) * up };
  const distances = vmin.map(({ distillate, vapor }) =>
    Math.hypot((distillate - place.distillate) / across, (vapor - place.vapor) / up),
  );
  const nearest = Math.min(...distances);
  return nearest < SNAP_PIXELS ? vmin[distances.indexOf(nearest)] : place;
}

export function Vmin({ column, found }: { column: Case; found: Arrangements }): JSX.Element {
  const [pointed, setPointed] = useState<{ place?: Place; of?: object }>({});
  const place = pointed.of === found.vmin ? pointed.place : undefined;
  const point = (next?: Place): void => {
    if (next) setPointed({ place: next, of: found.vmin });
  };
  const splitAt = ({ distillate, vapor }: Place): ReturnType<typeof solver.splitAt> =>
    solver.splitAt(column, { distillate, vapor, groups: groups.value });
  const nameOf = (at: Place): string =>
    at.between ? lettersOfPoint(found, at as VminPoint) : `D = ${formatNumber(at.distillate, 3)}`;
  const open = (at?: Place): void => {
    const split = at && splitAt(at);
    if (at && split?.status === "ok" && split.columns[0])
      openColumn(split.columns[0], `The split at ${nameOf(at)}`);
  };
  const split = place && splitAt(place);
  const listed = found.vmin.length <= MOST_LISTED ? found.vmin : found.vmin.filter(isPeak);

  return (
    <div
      class="vmin"
      onPointerMove={(event) => {
        point(placeUnder(event, found));
      }}
      onClick={(event) => {
        // A finger cannot point first, so its tap only shows.
        const isTap = (event as Partial<PointerEvent>).pointerType === "touch";
        (isTap ? point : open)(placeUnder(event, found));
      }}
    >
      <Plot
        name="Vmin diagram"
        caption={vminCaption(found)}
        draw={(size) => (
          <VminDiagram
            found={found}
            unit={column.flowUnit}
            place={place && [place.distillate, place.vapor]}
            {...size}
          />
        )}
        note={
          <p class="overhead" role="status">
            {!place &&
              "Point at a place to see what goes overhead there, and click to open that column."}
            {place && <b>{`${nameOf(place)}, V = ${formatNumber(place.vapor, 4)}: `}</b>}
            {split &&
              (split.status === "ok"
                ? `${whatGoesOverhead(split)} goes overhead.`
                : split.diagnostics.at(-1)?.message)}
          </p>
        }
        tools={
          <>
            <Choice<Place | undefined>
              label="Peak or knot"
              value={listed.find((one) => one === place)}
              options={[
                [undefined, "Peak or knot…"],
                ...listed.map((one) => [one, nameOf(one)] as const),
              ]}
              onPick={point}
            />
            <button
              disabled={split?.status !== "ok"}
              onClick={() => {
                open(place);
              }}
            >
              Open this split
            </button>
          </>
        }
      />
    </div>
  );
}
