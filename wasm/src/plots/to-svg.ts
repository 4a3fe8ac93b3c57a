import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";

/** A plot as a file of its own, in the light theme and with nothing highlighted. */
export function toSvg(plot: VNode): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${renderToString(plot)}\n`;
}
