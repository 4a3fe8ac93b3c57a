import { defineConfig } from "vitest/config";

export default defineConfig({
  root: `${import.meta.dirname}/..`,
  test: { include: ["tests/wasm/*.test.js"], testTimeout: 120_000, hookTimeout: 120_000 },
});
