import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { formatReflux } from "../base/numbers.js";
import { boundName } from "../model/explain.js";
import type { Bound, Solution } from "../model/results.js";
import { Canvas, Label, Line, lineSample, Part, round, shortened, useTheme } from "./canvas.js";
import { failsBound, partOfStream, sectionPart, type Scene } from "./scene.js";

const ROW = 42;

/** The largest bound of each stream, and those of sections that ask for any reflux, largest first. */
export function leadingBounds({ bounds, controlling }: Solution): Bound[] {
  const leaders = new Map<string, Bound>();
  for (const bound of [...controlling, ...bounds.toSorted((a, b) => b.reflux - a.reflux)]) {
    const idle = bound.kind === "dry" && bound.reflux <= 0 && !controlling.includes(bound);
    const key = `${bound.kind} ${boundName(bound)}`;
    if (!idle && !leaders.has(key)) leaders.set(key, bound);
  }
  return [...leaders.values()];
}

export function BoundBars({ scene, width }: { scene: Scene; width: number }): JSX.Element {
  const theme = useTheme();
  const { solution, reflux } = scene;
  const bounds = leadingBounds(solution);
  const x = scaleLinear([0, Math.max(solution.rmin, reflux, 0.01)], [8, width - 64]);
  const height = bounds.length * ROW + 8;
  const legend = [
    lineSample(`R = ${formatReflux(reflux)}`, { color: theme.ink, width: 1.5, dashes: "4 3" }),
  ];

  return (
    <Canvas
      width={width}
      height={height}
      title="The least reflux ratio that each stream allows"
      legend={legend}
    >
      <Line
        points={[
          [x(reflux), 18],
          [x(reflux), height - 2],
        ]}
        color={theme.ink}
        width={1.5}
        dashes="4 3"
      />
      {bounds.map((bound, row) => {
        const y = row * ROW + 11;
        const controls = solution.controlling.includes(bound);
        const fails = failsBound(scene, bound);
        const end = x(Math.max(0, bound.reflux));
        const split = bound.between
          ?.map((name) => shortened(name, Math.floor(width / 26)))
          .join(" / ");
        const role = fails ? " fails" : controls ? " controls" : "";
        const part =
          bound.stream === undefined
            ? sectionPart(bound.section ?? -1)
            : partOfStream(solution, bound.stream);
        return (
          <Part id={part}>
            <Label at={[8, y]} bold={controls} halo>
              {`${shortened(boundName(bound), 26)}${role}${split ? ` · ${split}` : ""}`}
            </Label>
            <rect
              data-mark="bound"
              x={8}
              y={y + 10}
              width={round(Math.max(1.5, end - 8))}
              height={15}
              rx={2}
              fill={fails ? theme.alert : controls ? theme.ink : theme.muted}
              fill-opacity={controls || fails ? 1 : 0.5}
            />
            <Label at={[end + 6, y + 17.5]} bold={controls} halo>
              {formatReflux(bound.reflux)}
            </Label>
          </Part>
        );
      })}
    </Canvas>
  );
}
