import type { Effort } from "../model/solver.js";

/** For several calls under one limit. The function gives what is left of it. */
export function sharedLimit(seconds: number | undefined): () => Effort {
  const start = performance.now();
  return () => {
    if (seconds === undefined || seconds < 0) return { timeLimit: seconds };
    // In tenths, so that a message repeats the user's own figure.
    const gone = Math.floor((performance.now() - start) / 100) / 10;
    return { timeLimit: Math.max(0, seconds - gone) };
  };
}
