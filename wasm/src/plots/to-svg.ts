import { h, type VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { LIGHT, PlotStyle } from "./theme.js";

/** The renderer writes HTML, which allows what XML does not. */
function asXml(html: string): string {
  return html
    .replace(/<\w[^\s>]*(?: [\w:-]+(?:="[^"]*")?)+/g, (tag) =>
      tag.replace(/( [\w:-]+)(="[^"]*")?/g, (whole, name: string, value?: string) =>
        value ? whole : `${name}=""`,
      ),
    )
    .replaceAll("]]>", "]]&gt;")
    .replace(/[^\P{Cc}\n]|[\uFFFE\uFFFF]/gu, " ");
}

/** A plot as a file of its own, in the light theme and with nothing highlighted. */
export function toSvg(plot: VNode, caption?: string): string {
  const styled = h(PlotStyle.Provider, { value: { theme: LIGHT, caption } }, plot);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${asXml(renderToString(styled))}\n`;
}
