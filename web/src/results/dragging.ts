// Dragging in the main plot: a feed across the triangle, or the tetrahedron around its center.
import { computed } from "@preact/signals";
import { sum } from "#model";
import {
  compositionAt,
  cornerOf,
  edgeOnRotation,
  lump,
  PLAIN_ROTATION,
  withinHalfATurn,
  type Point,
  type Rotation,
} from "#plots";
import { freshAnswer } from "../state/answer.js";
import { replaceFeed } from "../state/edits.js";
import { operation } from "../state/scene.js";
import { draft, edit, endGesture } from "../state/store.js";
import { setView, shown } from "../state/view.js";
import { solver } from "../work/solver.js";

type Follower = (event: PointerEvent) => void;

function feedFollower(s: number, svg: SVGSVGElement): Follower | undefined {
  const start = freshAnswer.value;
  const feed = start?.solution.streams[s];
  if (!start || !feed?.composition) return undefined;
  const base = draft.value;
  const outline =
    svg.querySelector<SVGPolylineElement>("[data-mark=triangle] polyline")?.points ?? [];
  const triangle = Array.from(outline, ({ x, y }): Point => [x, y]) as [Point, Point, Point];
  const corners = start.solution.groups.map((names) => cornerOf(start, names));
  const { composition, total, q } = feed;
  const whole = lump(corners, composition);
  return (event) => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      svg.getScreenCTM()?.inverse(),
    );
    // The handle is the feed's liquid, which for any q but 1 is not the whole feed.
    const target = compositionAt(triangle, [x, y]).map((fraction) => Math.max(1e-3, fraction));
    const liquid = composition.map(() => 0);
    corners.forEach(({ members }, g) => {
      for (const i of members) {
        const share = whole[g] ? (composition[i] ?? 0) / whole[g] : 1 / members.length;
        liquid[i] = (share * (target[g] ?? 0)) / sum(target);
      }
    });
    const found = solver.feedOfLiquid(start.column, { liquid, q });
    if (found.status !== "ok") return;
    // A component that left the feed would take its corner with it.
    const flows = found.fractions.map((fraction, i) =>
      Number((total * Math.max(fraction, 1e-3 * (liquid[i] ?? 0))).toPrecision(4)),
    );
    edit(
      (next) => {
        replaceFeed(next, start.column, s, flows);
      },
      "drag",
      base,
    );
  };
}

const edgeOn = computed(() => (operation.value ? edgeOnRotation(operation.value) : PLAIN_ROTATION));

export const rotation = computed((): Rotation => {
  const chosen = shown("rotation");
  return chosen ? { turn: chosen[0], tilt: chosen[1] } : edgeOn.value;
});

function rotationFollower(start: PointerEvent): Follower {
  const { turn, tilt } = rotation.value;
  return ({ clientX, clientY }) => {
    // A finger that moves up or down is scrolling.
    const [across, down] = [clientX - start.clientX, clientY - start.clientY];
    if (start.pointerType === "touch" && Math.abs(across) <= Math.abs(down)) return;
    const tilted =
      start.pointerType === "touch" ? tilt : Math.max(-80, Math.min(80, tilt + down / 2));
    setView({ rotation: [Math.round(withinHalfATurn(turn + across / 2)), Math.round(tilted)] });
  };
}

export function startDrag(event: PointerEvent, groups: number): void {
  const target = event.target instanceof SVGElement ? event.target : undefined;
  const svg = target?.closest("svg");
  const area = event.currentTarget as HTMLElement;
  if (!svg || event.button !== 0) return;
  const handle = target?.dataset.handle;
  const follow =
    groups === 4
      ? rotationFollower(event)
      : groups === 3 && handle
        ? feedFollower(Number(handle), svg)
        : undefined;
  if (!follow) return;
  event.preventDefault();
  const done = new AbortController();
  area.setPointerCapture(event.pointerId);
  area.addEventListener("pointermove", follow, done);
  area.addEventListener(
    "lostpointercapture",
    () => {
      done.abort();
      endGesture();
    },
    done,
  );
}

/** Otherwise a finger on a feed scrolls the page. */
export function holdStill(event: TouchEvent): void {
  if (event.target instanceof SVGElement && event.target.dataset.handle) event.preventDefault();
}
