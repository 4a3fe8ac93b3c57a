import type { JSX } from "preact";
import { formatNumber, formatReflux, sum } from "../base/numbers.js";
import { endsOf } from "../model/ends.js";
import { flowsInWords, sectionName } from "../model/explain.js";
import { isExchanger, isFeed } from "../model/stream-kinds.js";
import { Canvas, Label, Line, Part, shortened, useTheme, type Point, type Size } from "./canvas.js";
import { Arrow, Coil } from "./equipment.js";
import type { Outline } from "./outline.js";
import { partOfStream, sectionPart } from "./scene.js";
import { seriesStyle } from "./theme.js";

const TOP = 54;
const BELOW = 54;
const HALF_WIDTH = 46;
/** The height of the section between an open end and the stream beside it. */
const STUB = 20;

interface EndProps {
  center: number;
  /** The heights of the shell's end, and of its product. */
  end: number;
  y: number;
  fitted: boolean;
}

/** A condenser or a reboiler with its loop back to the column, or else a plain pipe. */
function End({ center, end, y, fitted }: EndProps): JSX.Element {
  const x = center + 24;
  const { muted, ink } = useTheme();
  if (!fitted) {
    const pipe: Point[] = [
      [center, end],
      [center, y],
      [x + 10, y],
    ];
    return <Line points={pipe} color={ink} width={1.5} />;
  }
  return (
    <>
      <Line
        points={[
          [center - 16, end],
          [center - 16, y],
          [x, y],
          [x, end],
        ]}
        color={muted}
        width={1.5}
      />
      <Coil at={[x, y]} />
    </>
  );
}

/** A real exchanger that is given a duty has no one flow of vapor. */
function heatInWords(vapor?: number, duty = 0): string {
  if (vapor === undefined) return `${formatNumber(duty, 4)} kW`;
  return `${vapor < 0 ? "condenses" : "boils"} ${formatNumber(Math.abs(vapor), 4)}`;
}

export function ColumnDrawing({ outline, ...size }: { outline: Outline } & Size): JSX.Element {
  const theme = useTheme();
  const { sections, streams, column } = outline;
  const width = Math.min(size.width, 480);
  const ends = endsOf(column);
  const isStub = (k: number): boolean =>
    k === 0 ? !ends.condenser : k === sections.length - 1 && !ends.reboiler;
  const stubs = sections.filter((_, k) => isStub(k)).length;
  const room = (size.height - TOP - BELOW - STUB * stubs) / Math.max(1, sections.length - stubs);
  const step = Math.max(40, Math.min(stubs > 0 ? 200 : 130, room));
  const topOf = (k: number): number =>
    TOP + sum(sections.slice(0, k).map((_, n) => (isStub(n) ? STUB : step)));
  const center = width / 2;
  const bottom = topOf(sections.length);
  const ports = [...sections.map(({ from }) => from), sections.at(-1)?.to ?? ""];
  const letters = Math.floor((center - HALF_WIDTH - 8) / 7.6);

  return (
    <Canvas
      width={width}
      height={bottom + BELOW}
      title="The column, with its streams and the flows in each section"
    >
      <End center={center} end={TOP} y={TOP - 28} fitted={ends.condenser} />
      <End center={center} end={bottom} y={bottom + 28} fitted={ends.reboiler} />
      {ends.condenser && (
        <Label at={[center - 24, TOP - 28]} anchor="end">
          {`R = ${formatReflux(outline.reflux)}`}
        </Label>
      )}
      {sections.map(({ flows }, k) => {
        const { color, dashes } = seriesStyle(theme, k);
        const middle = topOf(k) + step / 2;
        const lines = isStub(k)
          ? []
          : [
              ...(step > 56 || !flows ? [sectionName(k)] : []),
              ...(flows ? flowsInWords(flows) : []),
            ];
        return (
          <Part id={sectionPart(k)}>
            <rect
              x={center - HALF_WIDTH}
              y={topOf(k) + 1.5}
              width={2 * HALF_WIDTH}
              height={topOf(k + 1) - topOf(k) - 3}
              rx={7}
              fill={color}
              fill-opacity={0.16}
              stroke={color}
              stroke-width={2}
              stroke-dasharray={dashes}
            />
            {lines.map((text, line) => (
              <Label
                at={[center, middle + 16 * (line - (lines.length - 1) / 2)]}
                anchor="middle"
                color={text.endsWith("dry") ? theme.alert : undefined}
              >
                {text}
              </Label>
            ))}
          </Part>
        );
      })}
      {ports.map((name, port) => {
        const s = streams.findIndex((stream) => stream.name === name);
        const { kind, total = 0, vapor, q = 1, role } = streams[s] ?? {};
        const outer = port === 0 || port === sections.length;
        const y = topOf(port) + (outer ? (port === 0 ? -28 : 28) : 0);
        const color = role === "fails" ? theme.alert : theme.ink;
        const feed = isFeed(kind);
        const [from, to] = feed
          ? [6, center - HALF_WIDTH]
          : [center + (outer ? 34 : HALF_WIDTH), width - 6];
        const exchanger = isExchanger(kind);
        const x = feed ? 6 : center + HALF_WIDTH + (exchanger ? 36 : 8);
        const amount = exchanger
          ? heatInWords(vapor, column.streams[s]?.duty)
          : (total > 0 ? formatNumber(total, 4) : "free") +
            (q === 1 || port === sections.length || (port === 0 && !ends.condenser)
              ? ""
              : `, q ${formatNumber(q, 3)}`);
        // The role shares the name's line, or it would seem to belong to the next stream.
        const title =
          shortened(name, Math.max(4, letters - (exchanger ? 4 : 0) - (role?.length ?? -1) - 1)) +
          (role ? ` ${role}` : "");
        return (
          <Part id={partOfStream(outline, name)}>
            {exchanger ? (
              <>
                <Line
                  points={[
                    [from, y],
                    [from + 20, y],
                  ]}
                  color={color}
                  width={role ? 3.5 : 1.5}
                />
                <Coil at={[from + 20, y]} />
              </>
            ) : (
              <Arrow from={[from, y]} to={[to, y]} color={color} width={role ? 3.5 : 1.5} />
            )}
            <Label at={[x, y - 10]} color={color} bold>
              {title}
            </Label>
            <Label at={[x, y + 11]} color={theme.muted}>
              {amount}
            </Label>
          </Part>
        );
      })}
      <Label at={[center - 24, bottom + 28]} anchor="end" color={theme.muted}>
        {column.flowUnit ? shortened(column.flowUnit, 14) : "molar flows"}
      </Label>
    </Canvas>
  );
}
