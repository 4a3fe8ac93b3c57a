import type { VNode } from "preact";
import { writeCsv, writeXlsx } from "#formats";
import { toSvg } from "#plots";
import { tellProblem } from "../state/notice.js";
import { draft } from "../state/store.js";

/** Names the file after the case. */
export function download(ending: string, content: Blob): void {
  const stem = draft.value.title
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = `${stem || "column"}${ending}`;
  link.click();
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, 60_000);
}

function downloadSvg(name: string, plot: VNode, caption: string): void {
  download(`-${name}.svg`, new Blob([toSvg(plot, caption)], { type: "image/svg+xml" }));
}

async function downloadPng(name: string, plot: VNode, caption: string): Promise<void> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(plot, caption))}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = 3 * image.width;
  canvas.height = 3 * image.height;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((png) => {
    if (png) download(`-${name}.png`, png);
    else tellProblem("The browser could not make a PNG of this plot. Save it as SVG.");
  });
}

export const PLOT_SAVERS = { SVG: downloadSvg, PNG: downloadPng };

export const TABLE_FORMATS = ["CSV", "xlsx"] as const;

export async function downloadTable(
  ending: string,
  format: (typeof TABLE_FORMATS)[number],
  rows: Parameters<typeof writeXlsx>[0],
): Promise<void> {
  if (format === "xlsx") download(`${ending}.xlsx`, await writeXlsx(rows));
  else download(`${ending}.csv`, new Blob([writeCsv(rows)], { type: "text/csv" }));
}
