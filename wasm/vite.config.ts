import { defineConfig } from "vite";

// Libraries are bundled, so the package installs with no dependencies.
export default defineConfig(({ mode }) => ({
  root: import.meta.dirname,
  logLevel: "warn",
  ssr: { noExternal: true, external: ["@resvg/resvg-js"] },
  build:
    mode === "cli"
      ? {
          ssr: "src/cli/main.ts",
          emptyOutDir: false,
          license: { fileName: "cli.licenses.md" },
          rolldownOptions: { output: { entryFileNames: "cli.js", codeSplitting: false } },
        }
      : {
          lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" },
          license: { fileName: "index.licenses.md" },
          minify: false,
        },
}));
