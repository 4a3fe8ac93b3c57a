import { expect, vi } from "vitest";
import { readSource, sourceOfBytes } from "../../wasm/src/formats/read-input.ts";
import { createSolver } from "../../wasm/src/index.ts";
import { messagesOf } from "./cases.js";

export const solver = await createSolver();

/** Reads text or bytes as a file. */
export const read = (file, options) =>
  readSource(sourceOfBytes(Buffer.from(file)), solver, options);

export function ok(result) {
  expect(result.status, messagesOf(result)).toBe("ok");
  return result;
}

export function expectNear(actual, expected, tolerance) {
  const [found, wanted] = [[actual].flat(2), [expected].flat(2)];
  expect(found).toHaveLength(wanted.length);
  for (const [n, value] of found.entries()) {
    expect(value).toBeTypeOf("number");
    expect(Math.abs(value - wanted[n]), `${value} against ${wanted[n]}`).toBeLessThanOrEqual(
      tolerance,
    );
  }
}

/** What holds for every result, whatever went in. */
export function expectWellFormed(result) {
  expect(["ok", "infeasible", "invalid", "failed"]).toContain(result.status);
  const errors = result.diagnostics.filter(({ severity }) => severity === "error");
  expect(errors.length > 0).toBe(result.status !== "ok");
  for (const { code, message } of result.diagnostics) {
    expect(code).toMatch(/^[a-z-]+$/);
    expect(code, message).not.toBe("internal");
    expect(message).toMatch(/\w/);
  }
}

export function expectPlainJson(result) {
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
}

/** Runs `work` under a clock that ticks when it is read, so time limits cut alike on any machine. */
export function withTickingClock(work, millisecondsPerTick = 1) {
  let milliseconds = performance.now();
  const clock = vi
    .spyOn(performance, "now")
    .mockImplementation(() => (milliseconds += millisecondsPerTick));
  try {
    return work();
  } finally {
    clock.mockRestore();
  }
}

export const expectWithin = (actual, expected, share) => expectNear(actual / expected, 1, share);
