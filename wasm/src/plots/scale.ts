// From a quantity to a place in a plot. d3-scale would bring its colors and formats too.
import { bisectRight } from "d3-array";

export type Scale = (value: number) => number;

/** Straight between each two of the ascending `values`, and on past the ends. */
export function linearScale(values: readonly number[], places: readonly number[]): Scale {
  return (value) => {
    const n = bisectRight(values, value, 1, Math.max(1, values.length - 1));
    const [low = 0, high = low] = [values[n - 1], values[n]];
    const [from = 0, to = from] = [places[n - 1], places[n]];
    const share = high === low ? 0.5 : (value - low) / (high - low);
    return from * (1 - share) + to * share;
  };
}
