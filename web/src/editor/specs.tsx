import type { JSX } from "preact";
import { findUnit, isProduct, type Basis, type Measure } from "#model";
import {
  Action,
  Choice,
  diagnosticsUnder,
  Field,
  Messages,
  type ChoiceProps,
} from "../controls/controls.js";
import { alphaOf, impliesPercent } from "../state/draft-to-case.js";
import { MOST, RELATIONS, type Draft, type SpecDraft } from "../state/draft.js";
import { freeProducts, reword } from "../state/edits.js";
import { chooseKeys, keySpecs, keyStreams } from "../state/keys.js";
import { specScale } from "../state/scales.js";
import { draft, edit } from "../state/store.js";

const named = (items: readonly { name: string }[]): [number, string][] =>
  items.map(({ name }, n) => [n, name]);

function SpecSentence({ spec, index: n }: { spec: SpecDraft; index: number }): JSX.Element {
  const { components, streams, unit } = draft.value;
  const scale = specScale(draft.value, spec);
  const own = (next: Draft): SpecDraft => next.specs[n] as SpecDraft;
  const choice = <Key extends "stream" | "component" | "relation">(
    key: Key,
    options: ChoiceProps<SpecDraft[Key]>["options"],
  ): JSX.Element => (
    <Choice
      label={`Spec ${n + 1} ${key}`}
      value={spec[key]}
      options={options}
      onPick={(value) => {
        edit((next) => {
          reword(next, n, { [key]: value });
        });
      }}
    />
  );
  const field = (key: "value" | "upper"): JSX.Element => (
    <>
      <Field
        label={`Spec ${n + 1} ${key}`}
        path={`specs.${n}`}
        value={spec[key]}
        scale={scale}
        set={(next, text) => (own(next)[key] = text)}
      />
      {spec.measure !== "flow" && impliesPercent(spec[key]) && "%"}
    </>
  );
  const stream = choice(
    "stream",
    named(streams).filter(([s]) => isProduct(streams[s]?.kind) || s === spec.stream),
  );
  const component = choice(
    "component",
    spec.measure === "flow" ? [[-1, "all components"], ...named(components)] : named(components),
  );
  const amount = (
    <>
      {choice("relation", RELATIONS)}
      {field("value")}
      {spec.relation === "between" && <>and {field("upper")}</>}
    </>
  );
  const basis = (
    <Choice<Basis>
      label={`Spec ${n + 1} basis`}
      value={spec.basis ?? "mole"}
      options={[
        ["mole", "by moles"],
        ["mass", "by mass"],
      ]}
      onPick={(value) => {
        edit((next) => {
          reword(next, n, { basis: value });
        });
      }}
    />
  );
  // A component's flow is then typed by mass in any case.
  const settled = findUnit(unit)?.basis === "mass" && spec.component >= 0;
  const sentences: Record<Measure, JSX.Element> = {
    recovery: (
      <>
        {amount} of the {component} goes to {stream}
      </>
    ),
    purity: (
      <>
        {stream} is {amount} {component} {basis}
      </>
    ),
    flow: (
      <>
        {stream} carries {amount} {unit && scale?.unit} of {component} {!settled && basis}
      </>
    ),
  };
  return (
    <li>
      <div class="row">
        {sentences[spec.measure]}
        <Action
          label={`Remove spec ${n + 1}`}
          icon="×"
          change={(next) => next.specs.splice(n, 1)}
        />
      </div>
      <Messages atCells of={diagnosticsUnder(`specs.${n}`)} />
    </li>
  );
}

/** The components from the lightest down. */
function byVolatility({ components }: Draft): number[] {
  const alphas = components.map((component) => alphaOf(component) ?? 0);
  return [...alphas.keys()].sort((a, b) => (alphas[b] ?? 0) - (alphas[a] ?? 0));
}

function Keys(): JSX.Element {
  const { components } = draft.value;
  const order = byVolatility(draft.value);
  const [first, second] = keyStreams(draft.value);
  const splits =
    second === undefined
      ? order.map((key) => [key])
      : order.slice(1).map((heavy, n) => [order[n] ?? 0, heavy]);
  const prompt = second !== undefined ? "Split between…" : first === 0 ? "Strip out…" : "Absorb…";
  const chosen = keySpecs(draft.value).map(({ component }) => component);
  const present = splits.findIndex((keys) => String(keys) === String(chosen));
  const options = splits.map((keys, n): [number, string] => [
    n,
    keys.map((i) => components[i]?.name).join(" and "),
  ]);
  return (
    <Choice
      label="Keys"
      value={present}
      options={[...(present < 0 ? [[-1, prompt] as const] : []), ...options]}
      onPick={(n) => {
        if (splits[n]) chooseKeys(splits[n]);
      }}
    />
  );
}

export function Specs(): JSX.Element {
  const { specs, streams } = draft.value;
  const add =
    (measure: Measure) =>
    (next: Draft): void => {
      // The second spec is most often the heavy component's, in the bottoms.
      const atBottom = next.specs.length % 2 === 1;
      const component = measure === "flow" ? -1 : (byVolatility(next).at(atBottom ? -1 : 0) ?? 0);
      const value = measure === "flow" ? "0" : "98%";
      next.specs.push({
        stream: atBottom ? streams.length - 1 : 0,
        component,
        measure,
        relation: "at least",
        value,
        upper: "",
        ...(measure !== "recovery" && findUnit(next.unit)?.basis === "mass" && { basis: "mass" }),
      });
    };
  return (
    <>
      <div class="row setting">
        <b>Keys</b>
        <Keys />
        {(["recovery", "purity", "flow"] as const).map((measure) => (
          <Action
            label={`Add ${measure}`}
            brief={`+ ${measure}`}
            disabled={specs.length >= MOST.specs}
            change={add(measure)}
          />
        ))}
        <Action label="Free all products" brief="Free all products" change={freeProducts} />
      </div>
      <ul class="specs">
        {specs.map((spec, n) => (
          <SpecSentence spec={spec} index={n} />
        ))}
      </ul>
    </>
  );
}
