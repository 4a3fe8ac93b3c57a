import type { JSX } from "preact";
import { isEnd, isExchanger, KINDS, sum, type StreamKind } from "#model";
import { streamPart } from "#plots";
import { Action, Choice, diagnosticsUnder, Field, Messages } from "../controls/controls.js";
import { needsNormalizing } from "../state/draft-to-case.js";
import { marksOf, type Draft, type StreamDraft } from "../state/draft.js";
import { normalize } from "../state/edits.js";
import { COLUMNS } from "../state/paste.js";
import { shownFlows } from "../state/real-answer.js";
import { draft, edit } from "../state/store.js";
import { highlight } from "../state/view.js";
import { streamTexts } from "./cell-texts.js";
import { componentColor, FlowCells, TotalCell, type OfStream } from "./cells.js";
import { EntryChoice } from "./entry-choice.js";
import { Reorder } from "./reorder.js";
import { Arrow, Role, SectionBelow } from "./shell.js";
import { StreamState } from "./stream-state.js";

const FREE_FEED = "free feed";

/** In place of the flows, where those have a table of their own. */
function Composition({ s }: OfStream): JSX.Element {
  const flows = shownFlows.value[s] ?? [];
  const fractions = flows.map((flow) => flow && flow / sum(flows));
  return (
    <>
      <span class="composition" data-part={streamPart(s)}>
        {fractions.map((fraction, i) => (
          <span style={{ width: `${100 * fraction}%`, background: componentColor(i) }} />
        ))}
      </span>
      <span class="total">{streamTexts.value[s]?.total}</span>
    </>
  );
}

export function StreamMessages({
  stream,
  s,
  of,
}: OfStream & { of: "state" | "flows" | "all" }): JSX.Element | null {
  const messages = diagnosticsUnder(`streams.${s}`).filter(
    ({ path = "" }) => of === "all" || /\.(flows|total)/.test(path) === (of === "flows"),
  );
  if (messages.length === 0) return null;
  return (
    <div class="messages">
      <Messages atCells of={messages} />
      {of !== "state" && needsNormalizing(stream) && (
        <Action
          label={`Normalize ${stream.name}`}
          change={(next) => {
            normalize(next.streams[s] as StreamDraft);
          }}
          thenFocus={[s, 0]}
        />
      )}
    </div>
  );
}

export function StreamRow({
  withFlows,
  columns,
  ...of
}: OfStream & { withFlows: boolean; columns: string }): JSX.Element {
  const { stream, s } = of;
  const { name, kind } = stream;
  const { free } = marksOf(stream);
  const own = (next: Draft): StreamDraft => next.streams[s] as StreamDraft;
  const last = draft.value.streams.length - 1;
  const endKind: StreamKind | undefined =
    s === 0 ? "distillate" : s === last ? "bottoms" : undefined;
  const kinds = [
    ...new Set<StreamKind>([...KINDS.filter((other) => !isEnd(other)), endKind ?? kind, kind]),
  ];

  return (
    <div class="stream" role="group" aria-label={`Stream ${s + 1}`}>
      <div class="line" style={columns}>
        <span class={highlight.value === streamPart(s) ? "name lit" : "name"}>
          <Field
            words
            label={`Name of stream ${s + 1}`}
            path={`streams.${s}.name`}
            cell={`${s},${COLUMNS.name}`}
            value={name}
            set={(next, text) => (own(next).name = text)}
          />
        </span>
        {!isExchanger(kind) && withFlows && [<FlowCells {...of} />, <TotalCell {...of} />]}
        {!isExchanger(kind) && !withFlows && <Composition {...of} />}
      </div>
      <div class="about row small">
        {kind === endKind ? (
          <span class="kind">{kind}</span>
        ) : (
          <Choice<StreamKind | typeof FREE_FEED>
            label={`Kind of ${name}`}
            cell={`${s},${COLUMNS.kind}`}
            value={free ? FREE_FEED : kind}
            options={[...kinds, FREE_FEED]}
            onPick={(picked) => {
              edit((next) => {
                own(next).kind = picked === FREE_FEED ? "feed" : picked;
                own(next).free = picked === FREE_FEED || undefined;
              });
            }}
          />
        )}
        <StreamState {...of} />
        {!isExchanger(kind) && <EntryChoice {...of} />}
        {free && streamTexts.value[s]?.least && (
          <i class="found">least {streamTexts.value[s].least}</i>
        )}
        {kind !== endKind && <Reorder of="stream" index={s} />}
        <span class="role">
          <Role {...of} />
        </span>
      </div>
      <StreamMessages {...of} of={withFlows ? "all" : "state"} />
      <Arrow {...of} />
      {s < last && <SectionBelow s={s} />}
    </div>
  );
}
