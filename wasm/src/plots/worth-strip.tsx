// The worth of heat down the column, as a strip beside another plot. Each section is drawn equally
// long, since the stages of a minimum are endless anyway.
import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import { sum } from "../base/numbers.js";
import { mainControls } from "../model/control-words.js";
import type { LeastVapor } from "../model/results.js";
import {
  Label,
  lettersIn,
  Line,
  Part,
  pointList,
  shortened,
  useTheme,
  type Point,
  type Size,
} from "./canvas.js";
import { portsOf } from "./real-scene.js";
import { partOfStream, sectionPart } from "./scene.js";
import { PlotStyle, seriesStyle, type Aside } from "./theme.js";

const LYING_HEIGHT = 72;
const [LEAST_WIDTH, MOST_WIDTH] = [62, 124];
/** Of the worth. It passes 1 where a cooler stage's heat boils more than the reboiler's. */
const MOST_SHOWN = 1.5;

interface Props {
  minimum: LeastVapor;
  upright: boolean;
  box: Parameters<Aside["draw"]>[0];
}

function WorthStrip({ minimum, upright, box: { left, top, width, height } }: Props): JSX.Element {
  const theme = useTheme();
  const { stages, worth } = minimum;
  const [low, high] = [
    Math.max(1 - MOST_SHOWN, Math.min(0, ...worth)),
    Math.min(MOST_SHOWN, Math.max(1, ...worth)),
  ];
  /** `along` counts the sections from the top. */
  const place = (along: number, value: number): Point => {
    const [down, across] = [
      along / stages.length,
      (Math.max(low, Math.min(high, value)) - low) / (high - low),
    ];
    return upright
      ? [left + 14 + across * (width - 24), top + 50 + down * (height - 72)]
      : [left + 78 + down * (width - 94), top + height - 19 - across * (height - 28)];
  };
  const controls = mainControls(minimum).map(({ stream }) => stream);
  const room = upright ? width - 14 : (width - 94) / stages.length;
  const crowded = stages.length * 15 > (upright ? height - 72 : width / 3);

  const sections = stages.map((count, k) => {
    const above = sum(stages.slice(0, k));
    const curve = Array.from({ length: count + 1 }, (_, n) =>
      place(k + n / Math.max(1, count), worth[Math.max(0, above + n - 1)] ?? 0),
    );
    const { color } = seriesStyle(theme, k);
    const area = [place(k, 0), ...curve, place(k + 1, 0)];
    return (
      <Part id={sectionPart(k)}>
        {count > 0 && <polygon points={pointList(area)} fill={color} fill-opacity={0.22} />}
        <Line points={curve} color={color} width={2.5} />
      </Part>
    );
  });
  const streams = portsOf(minimum).map(({ name }, n) => {
    const [from, to, controlling] = [place(n, low), place(n, high), controls.includes(name)];
    const isInner = n > 0 && n < stages.length;
    const text = shortened(name, lettersIn(room));
    const anchor = upright || n === stages.length ? "end" : n === 0 ? "start" : "middle";
    return (
      <Part id={partOfStream(minimum, name)}>
        <Line
          points={[from, to]}
          color={controlling ? theme.ink : theme.muted}
          width={controlling ? 1.5 : 1}
          dashes={isInner ? "2 3" : undefined}
        />
        {(controlling || !crowded) && (
          <Label
            at={upright ? [to[0] - 3, to[1] - 8] : [from[0], from[1] + 11]}
            anchor={anchor}
            color={controlling ? undefined : theme.muted}
            bold={controlling}
            halo
          >
            {text}
          </Label>
        )}
      </Part>
    );
  });
  return (
    <g data-mark="worth">
      {["Worth", "of heat"].map((text, line) => (
        <Label
          at={upright ? [left + width / 2 + 2, 10 + 15 * line] : [left + 8, top + 22 + 16 * line]}
          anchor={upright ? "middle" : undefined}
        >
          {text}
        </Label>
      ))}
      {[0, 1].map((value) => {
        const [from, to] = [place(0, value), place(stages.length, value)];
        return (
          <>
            <Line points={[from, to]} color={theme.grid} />
            <Label
              at={upright ? [to[0], to[1] + 12] : [from[0] - 10, from[1]]}
              anchor="middle"
              color={theme.muted}
            >
              {String(value)}
            </Label>
          </>
        );
      })}
      {sections}
      {streams}
    </g>
  );
}

interface BesideProps extends Size {
  minimum?: LeastVapor;
  /** Draws the plot in the room that is left. */
  children: (size: Size) => JSX.Element;
}

export function BesideWorth({ minimum, width, height, children }: BesideProps): JSX.Element {
  const style = useContext(PlotStyle);
  if (!minimum?.worth.length) return children({ width, height });
  const upright = width > 0.9 * height;
  const thickness = upright
    ? Math.round(Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, width / 6)))
    : LYING_HEIGHT;
  const aside: Aside = {
    upright,
    thickness,
    draw: (box) => <WorthStrip minimum={minimum} upright={upright} box={box} />,
  };
  return (
    <PlotStyle.Provider value={{ ...style, aside }}>
      {children(
        upright
          ? { width: width - thickness, height, legendWidth: width }
          : { width, height: height - thickness },
      )}
    </PlotStyle.Provider>
  );
}
