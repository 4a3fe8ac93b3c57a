import { FONT_SIZE, textWidth, type Point } from "./canvas.js";

interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

const DIRECTIONS: Point[] = [
  [1, -1],
  [1, 0],
  [-1, -1],
  [-1, 0],
  [0, -1],
  [1, 1],
  [-1, 1],
  [0, 1],
];

function overlap(a: Box, b: Box): number {
  const across = a.halfWidth + b.halfWidth - Math.abs(a.x - b.x);
  const down = a.halfHeight + b.halfHeight - Math.abs(a.y - b.y);
  return Math.max(0, across) * Math.max(0, down);
}

/** Puts each label beside its point, where it covers least of what is there already. */
export class LabelPlacer {
  private readonly taken: Box[] = [];
  private readonly width: number;
  private readonly left: number;
  private readonly bottom: number;

  /** Labels stay between `left` and `width`, and above `bottom`. */
  constructor(width: number, left = 0, bottom = Infinity) {
    this.width = width;
    this.left = left;
    this.bottom = bottom;
  }

  /** Keeps later labels off a marker, or off a text centered at this point. */
  reserve([x, y]: Point, text = ""): void {
    this.taken.push({ x, y, halfWidth: Math.max(6, textWidth(text) / 2), halfHeight: 7 });
  }

  /** Moves a text that is centered here up or down, if it would cover something. */
  keepClear([x, y]: Point, text: string): Point {
    const boxes = [0, -8, 8, -16, 16, 32, -32].map((down) => ({
      x,
      y: Math.max(FONT_SIZE / 2, y + down),
      halfWidth: 0.54 * textWidth(text) + 2,
      halfHeight: 8,
    }));
    const clear = boxes.find((box) => this.taken.every((old) => overlap(box, old) === 0));
    this.reserve([x, clear?.y ?? y], text);
    return [x, clear?.y ?? y];
  }

  /** Gives the label's center. */
  place([x, y]: Point, text: string): Point {
    const halfWidth = textWidth(text) / 2 + 1;
    const halfHeight = FONT_SIZE / 2 + 1;
    const boxes = [7, 18].flatMap((gap) =>
      DIRECTIONS.map(([across, down]) => ({
        x: Math.max(
          this.left + halfWidth,
          Math.min(this.width - halfWidth, x + across * (halfWidth + gap)),
        ),
        y: Math.max(
          halfHeight,
          Math.min(this.bottom - halfHeight, y + down * (halfHeight + gap - (across ? 4 : 0))),
        ),
        halfWidth,
        halfHeight,
      })),
    );
    const costs = boxes.map((box) => this.taken.reduce((cost, old) => cost + overlap(box, old), 0));
    const best = boxes[costs.indexOf(Math.min(...costs))] ?? { x, y, halfWidth, halfHeight };
    this.taken.push(best);
    return [best.x, best.y];
  }
}
