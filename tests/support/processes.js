import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Outside the checkout, and removed after the test file. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "minreflux-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function run(command, args, options) {
  const done = spawnSync(command, args, { encoding: "utf8", timeout: 100_000, ...options });
  // A command that refuses its input may stop reading it.
  if (done.error && done.error.code !== "EPIPE") throw done.error;
  return done;
}

/** The output of a command that must succeed. */
export function outputOf(command, args, options) {
  const { status, stdout, stderr } = run(command, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}
