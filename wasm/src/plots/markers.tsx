import type { JSX } from "preact";
import type { StreamKind } from "../model/case.js";
import { isFeed } from "../model/stream-kinds.js";
import { Label, Part, pointList, round, shortened, useTheme, type Point } from "./canvas.js";
import type { LabelPlacer } from "./label-placer.js";
import type { MarkedStream } from "./outline.js";
import { streamPart } from "./scene.js";

export function Dot({
  at,
  color,
  size = 2.5,
}: {
  at: Point;
  color: string;
  size?: number;
}): JSX.Element {
  return <circle cx={round(at[0])} cy={round(at[1])} r={size} fill={color} />;
}

/** A square for a feed and a circle for a product. */
export function StreamMark({
  at: [x, y],
  kind,
  scale = 1,
}: {
  at: Point;
  kind: StreamKind;
  scale?: number;
}): JSX.Element {
  const { ink, paper } = useTheme();
  return isFeed(kind) ? (
    <rect x={round(x - 5)} y={round(y - 5)} width={10} height={10} fill={ink} stroke={paper} />
  ) : (
    <circle
      cx={round(x)}
      cy={round(y)}
      r={round(4.5 * scale)}
      fill={paper}
      stroke={ink}
      stroke-width={round(2 * scale)}
    />
  );
}

export function PinchMark({ at: [x, y], color }: { at: Point; color: string }): JSX.Element {
  const corners: Point[] = [
    [x, y - 7.5],
    [x + 7.5, y],
    [x, y + 7.5],
    [x - 7.5, y],
  ];
  return <polygon points={pointList(corners)} fill={color} stroke={useTheme().paper} />;
}

export function SaddleMark({ at: [x, y], color }: { at: Point; color: string }): JSX.Element {
  const d = `M${round(x - 5)} ${round(y - 5)}l10 10m0 -10l-10 10`;
  return (
    <>
      <path d={d} stroke={useTheme().paper} stroke-width={5} />
      <path d={d} stroke={color} stroke-width={2.6} />
    </>
  );
}

/** A hollow one is in doubt. */
export function AzeotropeMark({
  at: [x, y],
  hollow,
}: {
  at: Point;
  hollow?: boolean;
}): JSX.Element {
  const { ink, paper } = useTheme();
  const star = Array.from({ length: 10 }, (_, n): Point => {
    const [radius, angle] = [n % 2 ? 3.6 : 8.5, (n * Math.PI) / 5];
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
  return (
    <polygon points={pointList(star)} fill={hollow ? paper : ink} stroke={hollow ? ink : paper} />
  );
}

interface StreamProps {
  stream: MarkedStream;
  index: number;
  at: Point;
  labels: LabelPlacer;
}

/** Not a component: the labels must be placed in order, and once. */
export function namedStream({ stream, index, at, labels }: StreamProps): JSX.Element {
  const { role } = stream;
  const text = shortened(stream.name, 20) + (role ? ` ${role}` : "");
  return (
    <NamedStream
      index={index}
      kind={stream.kind}
      at={at}
      role={role}
      text={text}
      textAt={labels.place(at, text)}
    />
  );
}

function NamedStream(props: {
  index: number;
  kind: StreamKind;
  at: Point;
  role?: string;
  text: string;
  textAt: Point;
}): JSX.Element {
  const { index, kind, at, role, text, textAt } = props;
  const { alert } = useTheme();
  const fails = role === "fails";
  return (
    <Part id={streamPart(index)}>
      <circle
        cx={round(at[0])}
        cy={round(at[1])}
        r={12}
        fill-opacity={0}
        stroke={fails ? alert : undefined}
        stroke-width={2}
        data-handle={isFeed(kind) ? index : undefined}
      />
      <g pointer-events="none">
        <StreamMark at={at} kind={kind} />
      </g>
      <Label
        at={textAt}
        anchor="middle"
        bold={Boolean(role)}
        color={fails ? alert : undefined}
        halo
      >
        {text}
      </Label>
    </Part>
  );
}
