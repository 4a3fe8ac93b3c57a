// The flows with the components downward, for when they do not fit beside the column.
import type { JSX } from "preact";
import { isExchanger } from "#model";
import { streamPart } from "#plots";
import { forFingers } from "../state/display.js";
import { MOST } from "../state/draft.js";
import { draft } from "../state/store.js";
import { rem, widths } from "./cell-texts.js";
import { AlphaCell, FlowCells, MixtureLink, NameCell, TotalCell } from "./cells.js";
import { Reorder } from "./reorder.js";
import { UnitChoice } from "./unit-choice.js";

/** Each is one element, so that Tab goes down it. */
interface Strip {
  width: number;
  content: JSX.Element;
}

/** What does not fit starts another band below, so that nothing has to be scrolled sideways. */
function inBands(strips: Strip[], room: number): Strip[][] {
  const bands: Strip[][] = [];
  let used = Infinity;
  for (const strip of strips) {
    if (used + strip.width > room) {
      bands.push([]);
      used = 0;
    }
    bands.at(-1)?.push(strip);
    used += strip.width;
  }
  return bands;
}

export function TurnedFlows({ room }: { room: number }): JSX.Element {
  const { components, streams } = draft.value;
  const nameWidth = Math.min(widths.value.componentName, 0.45 * room);
  const strips: Strip[] = [
    {
      width: widths.value.alpha,
      content: (
        <>
          <span class="heading">α</span>
          {components.map((component, i) => (
            <AlphaCell i={i} component={component} />
          ))}
          <span class="heading">Total</span>
        </>
      ),
    },
    ...streams.flatMap((stream, s) =>
      isExchanger(stream.kind)
        ? []
        : {
            width: widths.value.streams[s] ?? 0,
            content: (
              <>
                <b class="heading" data-part={streamPart(s)}>
                  {stream.name}
                </b>
                <FlowCells stream={stream} s={s} />
                <TotalCell stream={stream} s={s} />
              </>
            ),
          },
    ),
    {
      width: rem(forFingers.value ? 6.8 : 5.4),
      content: (
        <>
          <span>
            <MixtureLink />
          </span>
          {components.map((_, i) => (
            <Reorder of="component" index={i} />
          ))}
        </>
      ),
    },
  ];
  const names = Array.from({ length: Math.min(components.length + 1, MOST.components) }, (_, i) => (
    <NameCell i={i} />
  ));

  return (
    <div class="turned">
      {inBands(strips, room - nameWidth).map((band, n) => (
        <div class="band">
          <div class="strip" style={{ width: `${nameWidth}px` }}>
            <span class="small">{n === 0 && <UnitChoice of="flow" label="Flow unit" />}</span>
            {n === 0 ? names : components.map(({ name }) => <span class="repeated">{name}</span>)}
          </div>
          {band.map(({ width, content }) => (
            <div class="strip" style={{ width: `${width}px` }}>
              {content}
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}
