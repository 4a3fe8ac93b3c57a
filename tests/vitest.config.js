import { defineConfig } from "vitest/config";

export default defineConfig({
  root: `${import.meta.dirname}/..`,
  test: {
    // Some releases of npm rebuild the package when they pack it, under the feet of other tests.
    fileParallelism: false,
    include: ["tests/wasm/*.test.js"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
