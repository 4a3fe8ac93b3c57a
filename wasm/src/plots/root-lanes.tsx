// The simplices as boxes: a lane for each two neighboring components, and a row for each section.
import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { formatReflux } from "../base/numbers.js";
import type { Bound, RootLanes as Lanes } from "../model/results.js";
import { isFeed, isProduct } from "../model/stream-kinds.js";
import {
  Canvas,
  heightAbove,
  Label,
  lettersIn,
  Line,
  lineSample,
  Part,
  round,
  shortened,
  textWidth,
  useTheme,
  type LegendItem,
  type Point,
  type Size,
} from "./canvas.js";
import { cornerOf } from "./composition-space.js";
import { LabelPlacer } from "./label-placer.js";
import { StreamMark } from "./markers.js";
import { failsBound, partOfStream, sectionPart, streamRole, type Scene } from "./scene.js";
import { seriesStyle } from "./theme.js";

const SLANT = -50;
const LEAST_ROW = 20;

interface Grid {
  scene: Scene;
  lanes: Lanes;
  x: (theta: number) => number;
  /** Of the stream above a section. */
  y: (section: number) => number;
  /** The streams, from the top. */
  ports: string[];
}

function Boxes({ scene, lanes, x, y }: Grid): JSX.Element {
  const theme = useTheme();
  const [first = 0] = lanes.poles;
  const rows = lanes.ranges.map((row, k) => {
    const box = { y: round(y(k) + 1), height: round(y(k + 1) - y(k) - 2) };
    const { color } = seriesStyle(theme, k);
    return (
      <Part id={sectionPart(k)}>
        <rect
          {...box}
          x={round(x(first) - 25)}
          width={19}
          rx={4}
          fill={color}
          fill-opacity={0.35}
        />
        <Label at={[x(first) - 15.5, y(k + 0.5)]} anchor="middle">
          {String(k + 1)}
        </Label>
        {row.map((ranges, lane) =>
          ranges.length > 0 ? (
            ranges.map(([from, to]) => (
              <rect
                data-mark="box"
                {...box}
                x={round(x(from))}
                width={round(Math.max(1.5, x(to) - x(from)))}
                fill={color}
                fill-opacity={0.35}
              />
            ))
          ) : (
            <Label
              at={[(x(lanes.poles[lane] ?? 0) + x(lanes.poles[lane + 1] ?? 0)) / 2, y(k + 0.5)]}
              anchor="middle"
              color={scene.unmet.length > 0 ? theme.alert : theme.muted}
              bold
            >
              {x(lanes.poles[1] ?? 0) - x(first) > 56 ? "no box" : "×"}
            </Label>
          ),
        )}
      </Part>
    );
  });
  return <>{rows}</>;
}

/** From the nearest box above a failing bound to the nearest below, by way of its root. */
function gapOf({ lanes, x, y }: Grid, theta: number, port: number): Point[] {
  const lane = lanes.poles.findLastIndex((pole) => pole < theta);
  const nearest = (section: number): number[] =>
    (lanes.ranges[section]?.[lane] ?? [])
      .map(([from, to]) => Math.max(from, Math.min(to, theta)))
      .sort((a, b) => Math.abs(a - theta) - Math.abs(b - theta))
      .slice(0, 1);
  const ends = [theta, ...nearest(port - 1), ...nearest(port)];
  return [Math.min(...ends), Math.max(...ends)].map((end) => [x(end), y(port)]);
}

function Pill({
  at,
  text,
  state,
}: {
  at: Point;
  text: string;
  state?: "fails" | "controls";
}): JSX.Element {
  const { alert, ink, muted, paper } = useTheme();
  const fill = state && { fails: alert, controls: ink }[state];
  const width = round(textWidth(text) + 10);
  return (
    <g data-mark="bound">
      <rect
        x={round(at[0] - width / 2)}
        y={round(at[1] - 9)}
        width={width}
        height={18}
        rx={9}
        fill={fill ?? paper}
        stroke={fill ?? muted}
      />
      <Label at={at} anchor="middle" color={fill && paper} bold={Boolean(fill)}>
        {text}
      </Label>
    </g>
  );
}

/** Each stream's largest bound. Those that only pass are left out where they would crowd. */
function BoundMarks({ width, ...grid }: Grid & { width: number }): JSX.Element {
  const { scene, x, y, ports, lanes } = grid;
  const { alert } = useTheme();
  const { bounds, controlling, streams } = scene.solution;
  const labels = new LabelPlacer(width - 4, x(lanes.poles[0] ?? 0) + 4);
  const largest = new Map<string, Bound & { theta: number }>();
  for (const bound of [...controlling, ...bounds.toSorted((a, b) => b.reflux - a.reflux)]) {
    const { stream, theta, reflux } = bound;
    if (stream !== undefined && theta !== undefined && reflux > 0 && !largest.has(stream))
      largest.set(stream, { ...bound, theta });
  }
  const marks = [...largest].map(([name, bound]) => {
    const port = ports.indexOf(name);
    const at: Point = [x(bound.theta), y(port)];
    const state = failsBound(scene, bound)
      ? "fails"
      : controlling.some(({ stream }) => stream === name)
        ? "controls"
        : undefined;
    const gap = state === "fails" ? gapOf(grid, bound.theta, port) : [];
    for (const point of [at, ...gap]) labels.reserve(point);
    return { name, at, state, gap, text: formatReflux(bound.reflux) } as const;
  });
  return (
    <>
      {marks.map(({ name, at, state, gap, text }) => (
        <Part id={partOfStream(scene.solution, name)}>
          {state === "fails" && (
            <g data-mark="gap">
              <Line
                points={gap}
                color={alert}
                width={round(Math.min(1.2 * (y(1) - y(0)), 2 * (at[1] - y(0))))}
                opacity={0.45}
              />
              <Line points={gap} color={alert} width={5} />
            </g>
          )}
          <StreamMark
            at={at}
            kind={streams.find((stream) => stream.name === name)?.kind ?? "feed"}
          />
          {(state ?? y(1) - y(0) > 36) && (
            <Pill at={labels.place(at, `${text}  `)} text={text} state={state} />
          )}
        </Part>
      ))}
    </>
  );
}

function profileLines({ scene: { profile = [] }, lanes, x, y }: Grid): Point[][] {
  const depths = profile.map(({ section }, n) => {
    const first = profile.findIndex((stage) => stage.section === section);
    const last = profile.findLastIndex((stage) => stage.section === section);
    return y(section + (n - first + 1) / (last - first + 1));
  });
  return lanes.poles
    .slice(1)
    .map((_, lane) =>
      lanes.liquidRoots.map((roots, n): Point => [x(roots[lane] ?? 0), depths[n] ?? 0]),
    );
}

export function RootLanes({
  scene,
  lanes,
  ...size
}: { scene: Scene; lanes: Lanes } & Size): JSX.Element {
  const theme = useTheme();
  const { width } = size;
  const { sections, solution } = scene;
  const ports = [...sections.map(({ from }) => from), sections.at(-1)?.to ?? ""];
  const portNames = ports.map((name) => shortened(name, lettersIn(width / 6)));
  const left = 36 + 1.1 * Math.max(...portNames.map(textWidth));
  const names = solution.groups.map((group) => shortened(cornerOf(scene, group).label, 20));
  const longest = Math.max(...names.map(textWidth));
  const count = Math.max(1, names.length - 1);
  const level = 0.9 * longest < (width - left - longest / 2) / count;
  const right =
    width - (level ? textWidth(names.at(-1) ?? "") / 2 : 0.62 * textWidth(names.at(-1) ?? "")) - 6;
  const top = level ? 28 : 20 + 0.72 * longest;
  const legend: LegendItem[] = [
    { label: "Product", mark: (at) => <StreamMark at={at} kind="bottoms" /> },
    { label: "Feed", mark: (at) => <StreamMark at={at} kind="feed" /> },
    { label: "Least reflux", mark: (at) => <Pill at={at} text="R" /> },
    lineSample(
      scene.unmet.length > 0 ? "Gap" : "Stages",
      scene.unmet.length > 0 ? { color: theme.alert, width: 5 } : { color: theme.ink, width: 1.5 },
    ),
  ];
  const row = Math.max(
    LEAST_ROW,
    Math.min(200, (heightAbove(legend, size) - top - 30) / sections.length),
  );
  const places = lanes.poles.map((_, n) => left + ((right - left) * n) / count);
  const grid: Grid = {
    scene,
    lanes,
    ports,
    x: scaleLinear(lanes.poles, places),
    y: (k) => top + row * k,
  };
  const { x, y } = grid;
  const bottom = y(sections.length);
  const every = level ? 1 : Math.ceil((15 * count) / (right - left));
  const markScale = Math.min(1, (right - left) / count / 24);

  return (
    <Canvas
      width={width}
      height={bottom + 30}
      title={`Root lanes at a reflux ratio of ${formatReflux(scene.reflux)}`}
      legend={scene.profile || scene.unmet.length > 0 ? legend : legend.slice(0, -1)}
    >
      {places.map((across, n) => (
        <>
          <Line
            points={[
              [across, top - 6],
              [across, bottom + 6],
            ]}
            color={theme.muted}
            width={0.6}
          />
          {n % every === 0 && (
            <Label
              at={[across, top - 14]}
              anchor={level ? "middle" : "start"}
              slant={level ? 0 : SLANT}
            >
              {names[n] ?? ""}
            </Label>
          )}
        </>
      ))}
      <Label at={[(left + right) / 2, bottom + 19]} anchor="middle" color={theme.muted}>
        {`Underwood root θ, heavy to light, at R = ${formatReflux(scene.reflux)}`}
      </Label>
      <Boxes {...grid} />
      <g data-mark="profile">
        {scene.profile &&
          profileLines(grid).map((points) => (
            <Line points={points} color={theme.ink} width={1.5} />
          ))}
      </g>
      {ports.map((name, port) => {
        const { kind = "feed", roots = [] } =
          solution.streams.find((stream) => stream.name === name) ?? {};
        const role = streamRole(scene, name);
        return (
          <Part id={partOfStream(solution, name)}>
            <Label
              at={[left - 30, y(port)]}
              anchor="end"
              bold={Boolean(role) || !isFeed(kind)}
              color={role === "fails" ? theme.alert : undefined}
            >
              {portNames[port] ?? ""}
            </Label>
            {isProduct(kind) &&
              roots.map((root) => (
                <StreamMark at={[x(root), y(port)]} kind={kind} scale={markScale} />
              ))}
          </Part>
        );
      })}
      <BoundMarks {...grid} width={width} />
    </Canvas>
  );
}
