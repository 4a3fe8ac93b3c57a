// The cells of the grid, whichever way it lies.
import type { JSX } from "preact";
import { isProduct } from "#model";
import { componentStyle } from "#plots";
import { Field } from "../controls/controls.js";
import { theme } from "../controls/plot.js";
import type { ComponentDraft, Draft, StreamDraft } from "../state/draft.js";
import { addComponent } from "../state/edits.js";
import { adoptShown } from "../state/entries.js";
import { openPanel } from "../state/mixture-panel.js";
import { ROWS } from "../state/paste.js";
import { shownFlows } from "../state/real-answer.js";
import { rename } from "../state/renaming.js";
import { draft } from "../state/store.js";
import { foundAlpha, NEW_COMPOUND, shownStreams, streamTexts } from "./cell-texts.js";

export const componentColor = (i: number): string => componentStyle(theme.value, i).color;

let beforeTyping: ComponentDraft | undefined;

/** One past the last component, it adds one as soon as it is typed in. Outside the grid it has a `label`. */
export function NameCell({ i, label }: { i: number; label?: string }): JSX.Element {
  const component = draft.value.components[i];
  return (
    <span class="component" style={{ borderColor: component && componentColor(i) }}>
      <Field
        words
        list="compounds"
        label={label ?? `Name of component ${i + 1}`}
        path={`components.${i}.name`}
        cell={label ? undefined : `${ROWS.names},${i}`}
        value={component?.name ?? ""}
        found={component ? "" : NEW_COMPOUND}
        onFocus={() => (beforeTyping = component)}
        set={(next, text) => {
          if (i === next.components.length) addComponent(next, text);
          else rename(next, i, text, beforeTyping);
        }}
      />
    </span>
  );
}

export function MixtureLink(): JSX.Element {
  return (
    <button
      class="link small"
      onClick={() => {
        openPanel();
      }}
    >
      Mixture
    </button>
  );
}

export function AlphaCell({ i, component }: { i: number; component: ComponentDraft }): JSX.Element {
  return (
    <span class="alpha">
      <Field
        label={`α of ${component.name}`}
        path={`components.${i}.alpha`}
        cell={`${ROWS.alpha},${i}`}
        value={component.alpha}
        found={foundAlpha(component)}
        set={(next, text) => ((next.components[i] as ComponentDraft).alpha = text)}
      />
    </span>
  );
}

export interface OfStream {
  stream: StreamDraft;
  s: number;
}

const typedIn = (next: Draft, s: number): StreamDraft => adoptShown(next, s, shownFlows.value[s]);

export function FlowCells({ stream, s }: OfStream): JSX.Element {
  const { typed = [], found = [] } = streamTexts.value[s] ?? {};
  const cells = draft.value.components.map(({ name }, i) => (
    <span class={isProduct(stream.kind) ? "flow product" : "flow"}>
      <Field
        label={`${name} in ${stream.name}`}
        path={`streams.${s}.flows.${i}`}
        cell={`${s},${i}`}
        value={typed[i]}
        found={found[i]}
        set={(next, text) => (typedIn(next, s).cells[i] = text)}
      />
    </span>
  ));
  return <>{cells}</>;
}

export function TotalCell({ stream, s }: OfStream): JSX.Element {
  const { typedTotal, total } = streamTexts.value[s] ?? {};
  if (!shownStreams.value[s]?.fractions) return <span class="total">{total}</span>;
  return (
    <span class="flow">
      <Field
        label={`Total flow of ${stream.name}`}
        path={`streams.${s}.total`}
        cell={`${s},${stream.cells.length}`}
        value={typedTotal}
        found={total}
        set={(next, text) => (typedIn(next, s).total = text)}
      />
    </span>
  );
}
