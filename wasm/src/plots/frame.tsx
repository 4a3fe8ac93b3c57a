// Axes for the plots of one quantity against another.
import { scaleLinear, type ScaleLinear } from "d3-scale";
import type { ComponentChildren, JSX } from "preact";
import { formatNumber } from "../base/numbers.js";
import { Label, Line, narrowNumber, round, textWidth, useTheme, type Point } from "./canvas.js";

export interface Axes {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** Far points are pulled in, since a renderer may choke on them. */
  place: (point: readonly [number, number]) => Point;
}

export function makeAxes(
  width: number,
  height: number,
  xDomain: number[],
  yDomain: number[],
  inset = 0,
): Axes {
  const [left, right, top, bottom] = [inset + 52, inset + width - 16, 30, height - 46];
  const x = scaleLinear(xDomain, [left, right]);
  const y = scaleLinear(yDomain, [bottom, top]).nice(5);
  const near = (value: number): number => Math.max(-5000, Math.min(5000, value));
  return { x, y, left, right, top, bottom, place: ([a, b]) => [near(x(a)), near(y(b))] };
}

/** An axis's label, followed by what the column is run at if there is room. */
export function withSetting(label: string, setting: string, width: number): string {
  const whole = `${label}, ${setting}`;
  return textWidth(whole) < width ? whole : label;
}

interface FrameProps {
  axes: Axes;
  xLabel: string;
  yLabel: string;
  /** In place of evenly spaced numbers. */
  xTicks?: { value: number; label: string }[];
  /** Clipped to the axes. */
  children: ComponentChildren;
}

export function Frame({ axes, xLabel, yLabel, xTicks, children }: FrameProps): JSX.Element {
  const theme = useTheme();
  const { x, y, left, right, top, bottom } = axes;
  const ticks =
    xTicks ??
    x
      .ticks(Math.max(3, (right - left) / 90))
      .map((value) => ({ value, label: formatNumber(value, 6) }));
  const box = [left - 1, top - 6, right - left + 8, bottom - top + 8].map(round);
  return (
    <>
      {y.ticks(5).map((value) => (
        <>
          <Line
            points={[
              [left, y(value)],
              [right, y(value)],
            ]}
            color={theme.grid}
          />
          <Label at={[left - 6, y(value)]} anchor="end" color={theme.muted}>
            {narrowNumber(value, 5)}
          </Label>
        </>
      ))}
      {ticks.map(({ value, label }) => (
        <>
          <Line
            points={[
              [x(value), top],
              [x(value), bottom],
            ]}
            color={theme.grid}
          />
          <Label
            at={[Math.min(x(value), right + 16 - textWidth(label) / 2), bottom + 13]}
            anchor="middle"
            color={theme.muted}
          >
            {label}
          </Label>
        </>
      ))}
      <Line
        points={[
          [left, top],
          [left, bottom],
          [right, bottom],
        ]}
        color={theme.muted}
      />
      <Label at={[left - 44, 11]}>{yLabel}</Label>
      <Label at={[(left + right) / 2, bottom + 33]} anchor="middle">
        {xLabel}
      </Label>
      <svg x={box[0]} y={box[1]} width={box[2]} height={box[3]} viewBox={box.join(" ")}>
        {children}
      </svg>
    </>
  );
}
