import { computed } from "@preact/signals";
import type { ComponentChildren, JSX, VNode } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { DARK, EXPORT_SIZE, LIGHT, PlotStyle, type Size } from "#plots";
import { fontSize, mode } from "../state/display.js";
import { opened } from "../state/store.js";
import { highlight } from "../state/view.js";
import { PLOT_SAVERS } from "./download.js";
import { useRoom, useSteadyHeight } from "./measure.js";
import { IsOld } from "./old.js";
import { Explained } from "./terms.js";

/** The page's font size at which a plot is drawn at its own. */
const PLAIN_FONT = 14;
const LEAST_ZOOM = 0.74;
const HEIGHT_IN_TEXT = 330;

export const theme = computed(() => (mode.value === "dark" ? DARK : LIGHT));

export interface Figure {
  /** For its buttons and its files. */
  name: string;
  caption: string;
  draw: (size: Size) => VNode;
}

interface Props extends Figure {
  /** Whether it takes the height that it is given, and not one of its own. */
  fills?: boolean;
  /** Takes the caption's place for a while. */
  readout?: ComponentChildren;
  /** Stands between the picture and its caption. */
  note?: ComponentChildren;
  /** Follows the caption, and is not saved with the picture. */
  advice?: string;
  tools?: ComponentChildren;
  /** In the plot's own units. With less room, it scrolls sideways. */
  leastWidth?: number;
}

/** Draws at the size that it has, so that its text is as large as the page's. */
export function Picture({ draw, fills }: Pick<Props, "draw" | "fills">): JSX.Element {
  const [box, room] = useRoom();
  const zoom = Math.min(fontSize.value / PLAIN_FONT, room.width / 280);
  const width = Math.round(room.width / zoom);
  const height = fills ? Math.round(room.height / zoom) : HEIGHT_IN_TEXT;
  const drawn = useMemo(() => width > 0 && draw({ width, height }), [draw, width, height]);
  const [colors, pointedAt] = [theme.value, highlight.value];
  const style = useMemo(() => ({ theme: colors, highlight: pointedAt }), [colors, pointedAt]);
  return (
    <div ref={box} class={fills ? "picture fills" : "picture"}>
      <PlotStyle.Provider value={style}>{drawn}</PlotStyle.Provider>
    </div>
  );
}

export function Plot({
  name,
  caption,
  draw,
  fills,
  readout,
  note,
  advice,
  tools,
  leastWidth,
}: Props): JSX.Element {
  const words = useSteadyHeight(`${name} ${opened.value}`);
  const old = useContext(IsOld);
  const picture = <Picture draw={draw} fills={fills} />;
  const file = name.replaceAll(" ", "-");
  return (
    <div class={fills ? "plot fills" : "plot"} data-plot={file}>
      {leastWidth === undefined ? (
        picture
      ) : (
        <div class="scroll" tabIndex={0} role="group" aria-label={name}>
          <div style={{ minWidth: `${(LEAST_ZOOM * leastWidth) / PLAIN_FONT}rem` }}>{picture}</div>
        </div>
      )}
      {note}
      <div class="caption small" ref={words}>
        <p class={readout ? "replaced" : undefined}>
          <Explained>{caption}</Explained>
        </p>
        <div role="status">{readout}</div>
      </div>
      <div class="row tools small">
        <div class="row grow">
          {advice && (
            <p class="advice">
              <Explained>{advice}</Explained>
            </p>
          )}
          {tools}
        </div>
        {Object.entries(PLOT_SAVERS).map(([format, save]) => (
          <button
            class="link"
            aria-label={`Save the ${name} as ${format}`}
            disabled={old}
            onClick={() => void save(file, draw(EXPORT_SIZE), caption)}
          >
            {format}
          </button>
        ))}
      </div>
    </div>
  );
}
