// What drawings of columns share.
import type { JSX } from "preact";
import { Line, pointList, useTheme, type Point } from "./canvas.js";

interface ArrowProps {
  from: Point;
  /** To its left or right. */
  to: Point;
  color: string;
  width: number;
  dashes?: string;
}

export function Arrow({ from, to, ...style }: ArrowProps): JSX.Element {
  const [x, y] = to;
  const back = Math.sign(from[0] - x);
  return (
    <>
      <Line points={[from, [x + 7 * back, y]]} {...style} />
      <polygon
        points={pointList([to, [x + 9 * back, y - 5], [x + 9 * back, y + 5]])}
        fill={style.color}
      />
    </>
  );
}

export function Coil({ at: [x, y], color }: { at: Point; color?: string }): JSX.Element {
  const { muted, paper } = useTheme();
  return (
    <>
      <circle cx={x} cy={y} r={10} fill={paper} stroke={color ?? muted} stroke-width={1.5} />
      <Line
        points={[
          [x - 7, y + 3],
          [x - 2, y - 4],
          [x + 2, y + 4],
          [x + 7, y - 3],
        ]}
        color={color ?? muted}
        width={1.5}
      />
    </>
  );
}
