import type { JSX } from "preact";
import type { RoughSize } from "../model/results.js";
import { Canvas, Line, lineSample, useTheme, type Point } from "./canvas.js";
import { Frame, makeAxes } from "./frame.js";

/** Each tray's approach to flood, in an existing shell. */
export function FloodPlot({ size, width }: { size: RoughSize; width: number }): JSX.Element {
  const theme = useTheme();
  const { flood = [], assumed } = size;
  const height = 250;
  const end = flood.length + 0.5;
  const axes = makeAxes(width, height, [0.5, end], [0, 100 * Math.max(1, ...flood)]);
  const trays = flood.flatMap((share, n) =>
    [0.5, 1.5].map((side): Point => axes.place([n + side, 100 * share])),
  );
  const allowed = [0.5, end].map((tray) => axes.place([tray, 100 * assumed.flooding]));
  const styles = {
    trays: { color: theme.ink, width: 2.5 },
    allowed: { color: theme.alert, width: 1.5, dashes: "6 4" },
  };
  const ticks = axes.x.ticks(width / 90).filter(Number.isInteger);
  return (
    <Canvas
      width={width}
      height={height}
      title="Each tray's approach to flood"
      legend={[
        lineSample("At the present feed", styles.trays),
        lineSample("Allowed", styles.allowed),
      ]}
    >
      <Frame
        axes={axes}
        xTicks={ticks.map((value) => ({ value, label: String(value) }))}
        xLabel="Tray, from the top"
        yLabel="Approach to flood, %"
      >
        <Line points={allowed} {...styles.allowed} />
        <Line points={trays} {...styles.trays} />
      </Frame>
    </Canvas>
  );
}
