import { defineConfig } from "vitest/config";

const files = (...names) => names.map((name) => `tests/wasm/${name}.test.js`);
const INSTALL = files("install", "install-git");
const SLOW = files(
  "arrangements",
  "cheapest-scans",
  "cli",
  "cli-cost",
  "cli-real",
  "cli-tables",
  "fuzz",
  "limits",
  "lp",
  "optimize",
  "real-random",
  "search-faults",
  "stage-search",
  "structure",
  "time-limits",
);

const project = (name, more) => ({ extends: true, test: { name, ...more } });

export default defineConfig({
  root: `${import.meta.dirname}/..`,
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    projects: [
      project("quick", {
        include: [...files("*"), "tests/state/*.test.js"],
        exclude: [...INSTALL, ...SLOW],
      }),
      // For another compiler. The page's state, the table reader and the command are not compiled.
      project("compiled", {
        include: files("*"),
        exclude: [...INSTALL, ...SLOW, ...files("cli-*", "export", "table-*", "workbooks")],
      }),
      project("slow", { include: SLOW }),
      // Some releases of npm rebuild the package when they pack it, under the feet of other tests.
      project("install", { include: INSTALL, fileParallelism: false }),
    ],
  },
});
