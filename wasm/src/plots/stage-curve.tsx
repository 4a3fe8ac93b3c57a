import type { JSX } from "preact";
import { leverName, leverOf, type Ends } from "../model/ends.js";
import type { Simulation, StageCurve as Curve } from "../model/results.js";
import { stagesName } from "../model/stage-tables.js";
import { Canvas, Label, Line, lineSample, shortened, useTheme, type Point } from "./canvas.js";
import { Frame, makeAxes } from "./frame.js";
import { Dot, PinchMark } from "./markers.js";

export function StageCurve({
  curve,
  ends,
  design,
  multiple,
  width,
}: {
  curve: Curve;
  ends: Ends;
  design?: Simulation;
  /** That of the design, which places it where the lever is not the reflux. */
  multiple?: number;
  width: number;
}): JSX.Element {
  const theme = useTheme();
  const height = Math.max(280, Math.min(360, width * 0.6));
  const byReflux = leverOf(ends) === "reflux";
  const along = byReflux ? "reflux" : "multiple";
  const series = (key: "totalStages" | "gilliland"): Point[] =>
    curve.points.flatMap((point) =>
      point[key] === null ? [] : [[point[along], point[key]] as const],
    );
  const [designs, estimates] = [series("totalStages"), series("gilliland")];
  const place = byReflux ? design?.reflux : multiple;
  const chosen: Point[] = design && place !== undefined ? [[place, design.profile.length]] : [];
  const all = [...designs, ...estimates, ...chosen];
  const [first = { reflux: 0, multiple: 1 }] = curve.points;
  const rmin = first[along] / first.multiple;
  const last = Math.max(rmin + 0.01, ...all.map(([reflux]) => reflux));
  const axes = makeAxes(
    width,
    height,
    [rmin - 0.06 * (last - rmin), last],
    [0, Math.max(1, ...all.map(([, stages]) => stages))],
  );
  const name = shortened(leverName(ends), 24);
  const legend = [
    lineSample("Stage by stage", { color: theme.ink, width: 2 }),
    ...(estimates.length > 0
      ? [lineSample("Gilliland", { color: theme.muted, width: 2, dashes: "6 4" })]
      : []),
    ...chosen.map(() => ({
      label: "This design",
      mark: (at: Point) => <PinchMark at={at} color={theme.alert} />,
    })),
  ];

  return (
    <Canvas
      width={width}
      height={height}
      title={`Total stages against ${byReflux ? "reflux ratio" : name}`}
      legend={legend}
    >
      <Frame
        axes={axes}
        xLabel={byReflux ? "Reflux ratio" : `Times the least ${name}`}
        yLabel={stagesName(ends)}
      >
        <Line
          points={[
            [axes.x(rmin), axes.top],
            [axes.x(rmin), axes.bottom],
          ]}
          color={theme.muted}
          dashes="2 3"
        />
        <Label at={[axes.x(rmin) + 5, axes.bottom - 11]} color={theme.muted}>
          {byReflux ? "Rmin" : "Least"}
        </Label>
        <Line points={estimates.map(axes.place)} color={theme.muted} width={2} dashes="6 4" />
        <Line points={designs.map(axes.place)} color={theme.ink} width={2} />
        {designs.map((point) => (
          <Dot at={axes.place(point)} color={theme.ink} size={3} />
        ))}
        {chosen.map((point) => (
          <PinchMark at={axes.place(point)} color={theme.alert} />
        ))}
      </Frame>
    </Canvas>
  );
}
