import { writeFile } from "node:fs/promises";
import { error, invalid } from "../model/diagnostics.js";
import type { Result, Success } from "../model/results.js";
import type { FileFormat } from "../scripting/writing.js";
import { reasonOf } from "./io.js";

/** Of a path whose ending has been checked. */
export const formatOf = (path: string): FileFormat =>
  path.slice(path.lastIndexOf(".") + 1).toLowerCase() as FileFormat;

export async function save(
  path: string,
  made: Result<{ file: string | Uint8Array }>,
): Promise<Result<object>> {
  try {
    if (made.status === "ok") await writeFile(path, made.file);
    return made;
  } catch (thrown) {
    return invalid("unwritable", `Cannot write ${path}: ${reasonOf(thrown)}. Choose another path.`);
  }
}

export async function toPng({
  svg,
  diagnostics,
}: Success<{ svg: string }>): Promise<Result<{ file: Uint8Array }>> {
  const rasterizer = await import("@resvg/resvg-js").catch(() => undefined);
  if (!rasterizer) {
    const message =
      "PNG needs the optional package @resvg/resvg-js. Install it, or write an SVG file.";
    return { status: "failed", diagnostics: [error("no-rasterizer", message)] };
  }
  const file = new rasterizer.Resvg(svg, { fitTo: { mode: "zoom", value: 2 } }).render().asPng();
  return { status: "ok", diagnostics, file };
}
