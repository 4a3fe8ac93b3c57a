import { computed } from "@preact/signals";
import type { JSX } from "preact";
import {
  boundName,
  formatNumber,
  formatReflux,
  isExtractive,
  MOST_ENTRAINER,
  type Bound,
} from "#model";
import { leadingBounds, NOMINAL_REFLUX } from "#plots";
import { sizedFor } from "../controls/controls.js";
import { textWidth, useRoom } from "../controls/measure.js";
import { ViewLink } from "../controls/view-link.js";
import { answer, ends, lever } from "../state/answer.js";
import { showsReal } from "../state/real-answer.js";
import {
  baseReflux,
  drawnReflux,
  drawnRefluxIsOld,
  isByReflux,
  minimum,
  refluxIsInvalid,
} from "../state/reflux.js";
import { setView, shown, USUAL_REFLUX } from "../state/view.js";

/** The minimum is the middle step, so that the slider can come back to it exactly. */
const STEPS = 200;
const NAMED_STEPS: Record<number, string> = { 100: "", 120: USUAL_REFLUX };
/** Any other lever goes from its least to this multiple of it. */
const mostTimes = computed(() => (isExtractive(ends.value) ? MOST_ENTRAINER : 3));
/** Of the page's font. */
const LABEL_SIZE = 0.87;

const hasMiddle = computed(() => (baseReflux.value ?? 0) > 1e-6);
const nearEnd = computed(() => (isByReflux.value ? 0 : 1));
const farEnd = computed(() =>
  !isByReflux.value
    ? mostTimes.value
    : hasMiddle.value
      ? 2 * (baseReflux.value ?? 0)
      : baseReflux.value === undefined
        ? 2 * NOMINAL_REFLUX
        : 1,
);

const shareOf = (value: number): number => (value - nearEnd.value) / (farEnd.value - nearEnd.value);

function textAt(position: number): string {
  const value = nearEnd.value + (position * (farEnd.value - nearEnd.value)) / STEPS;
  if (!isByReflux.value) return position > 0 ? `${formatNumber(value, 3)}×` : "";
  return (hasMiddle.value ? NAMED_STEPS[position] : undefined) ?? formatNumber(value, 4);
}

interface Tick {
  value: number;
  label: string;
}

/** The bounds have room to say which section. */
function tickName(bound: Bound): string {
  if (bound.stream !== undefined || bound.section === undefined)
    return boundName(bound).slice(0, 24);
  return bound.kind === "dry" ? "Runs dry" : "Double root";
}

/** The most telling first. */
const ticks = computed((): Tick[] => {
  if (!isByReflux.value)
    return [1, 2, mostTimes.value, 1.2].map((value) => ({
      value,
      label: value > 1 ? `${value}×` : "Least",
    }));
  const tick = (name: string, value: number): Tick => ({
    value,
    label: `${name} ${formatReflux(value)}`.trim(),
  });
  const [solution, least] = [
    showsReal.value ? undefined : answer.value?.solution,
    baseReflux.value,
  ];
  const bounds = (solution ? leadingBounds(solution) : [])
    .filter(
      ({ reflux: value, kind }, n) =>
        n === 0 || (value > 0 && (kind !== "floor" || value < 0.9999 * (solution?.rmin ?? 0))),
    )
    .map((bound) => tick(tickName(bound), bound.reflux));
  return [
    ...(showsReal.value && least !== undefined ? [tick("Rmin", least)] : []),
    ...bounds.slice(0, 1),
    ...(least !== undefined && hasMiddle.value
      ? [{ value: 1.2 * least, label: USUAL_REFLUX }]
      : []),
    ...bounds.slice(1),
    { value: 0, label: "0" },
    { value: farEnd.value, label: formatNumber(farEnd.value, 3) },
  ].filter(
    ({ value, label }, n, all) =>
      value <= farEnd.value && all.findIndex((other) => other.label === label) === n,
  );
});

/** Each label goes below the track, or else above it, or else is left to the plot of the bounds. */
function Ticks(): JSX.Element {
  const [box, { width }] = useRoom();
  const taken: Record<string, [number, number][]> = { below: [], above: [] };
  const marks = ticks.value.map(({ value, label }, n) => {
    const at = width * shareOf(value);
    const span = LABEL_SIZE * textWidth(label, n === 0) + 6;
    const left = Math.max(-8, Math.min(width + 8 - span, at - span / 2));
    const side = Object.keys(taken).find((key) =>
      taken[key]?.every(([from, to]) => left > to || left + span < from),
    );
    if (side) taken[side]?.push([left, left + span]);
    return (
      <>
        <i style={{ left: `${at}px` }} />
        {side && (
          <span
            class={`${side} ${n === 0 ? "leading" : ""}`}
            style={{ left: `${left}px`, width: `${span}px` }}
          >
            {label}
          </span>
        )}
      </>
    );
  });
  const least = baseReflux.value;
  const failing = least === undefined ? undefined : `${100 * shareOf(least)}%`;
  return (
    <div
      class={`ticks ${failing ? "judged" : ""} ${failing && minimum.value === undefined ? "stale" : ""}`}
      ref={box}
      style={{ "--failing": failing }}
      aria-hidden="true"
    >
      {width > 0 && marks}
    </div>
  );
}

const TICKS = <Ticks />;

export function RefluxSlider(): JSX.Element | null {
  // A stripper is rated by the total of its top product.
  if (lever.value === "none" || (lever.value === "duty" && shown("show") === "rating")) return null;
  const [typed, drawn, byReflux] = [shown("reflux"), drawnReflux.value, isByReflux.value];
  const now = drawn === undefined ? "" : byReflux ? formatReflux(drawn) : `${formatNumber(drawn)}×`;
  const name = byReflux ? "Reflux" : (ends.value.free ?? "Duty");
  return (
    <section class="slider" aria-label={byReflux ? name : "Multiple"}>
      <div class="row">
        <label class="row">
          <b>{name}</b>
          <input
            class="number"
            aria-label={byReflux ? "Reflux ratio" : "Times the least"}
            aria-invalid={refluxIsInvalid.value}
            title={`A ${byReflux ? "ratio, or a " : ""}multiple of the minimum such as 1.2x`}
            autocomplete="off"
            maxLength={40}
            style={sizedFor(typed.padEnd(6), now)}
            value={typed}
            placeholder={drawnRefluxIsOld.value ? "" : now}
            onInput={({ currentTarget }) => {
              setView({ reflux: currentTarget.value });
            }}
          />
        </label>
        <ViewLink to={{ reflux: "" }}>Minimum</ViewLink>
      </div>
      <div class="track">
        {TICKS}
        <input
          type="range"
          aria-label={byReflux ? "Reflux slider" : "Slider of the multiple"}
          aria-valuetext={now || undefined}
          max={STEPS}
          value={Math.round(
            STEPS * shareOf(drawn ?? baseReflux.value ?? (byReflux ? NOMINAL_REFLUX : 1)),
          )}
          onInput={({ currentTarget: { valueAsNumber } }) => {
            setView({ reflux: textAt(valueAsNumber) });
          }}
        />
      </div>
    </section>
  );
}
