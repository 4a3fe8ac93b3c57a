import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { findUnit, isProduct, massUnitFor, type Basis, type Measure } from "#model";
import { Action, Choice, diagnosticsUnder, Field, Messages } from "../controls/controls.js";
import { DialogButton } from "../controls/dialog.js";
import { numberIn } from "../state/draft-to-case.js";
import { MOST, RELATIONS, type Draft, type SpecDraft } from "../state/draft.js";
import { freeProducts, setKeys } from "../state/edits.js";
import { draft, edit } from "../state/store.js";

const named = (items: readonly { name: string }[]): [number, string][] =>
  items.map(({ name }, n) => [n, name]);

function SpecSentence({ spec, index: n }: { spec: SpecDraft; index: number }): JSX.Element {
  const { components, streams, unit } = draft.value;
  const own = (next: Draft): SpecDraft => next.specs[n] as SpecDraft;
  const choice = <Key extends "stream" | "component" | "relation">(
    key: Key,
    options: [SpecDraft[Key], string][],
  ): JSX.Element => (
    <Choice
      label={`Spec ${n + 1} ${key}`}
      value={spec[key]}
      options={options}
      onPick={(value) => {
        edit((next) => (own(next)[key] = value));
      }}
    />
  );
  const field = (key: "value" | "upper"): JSX.Element => (
    <Field
      label={`Spec ${n + 1} ${key}`}
      path={`specs.${n}`}
      value={spec[key]}
      set={(next, text) => (own(next)[key] = text)}
    />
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
      {choice(
        "relation",
        RELATIONS.map((relation) => [relation, relation]),
      )}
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
        edit((next) => (own(next).basis = value));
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
        {stream} carries {amount} {spec.basis === "mass" ? massUnitFor(unit) : unit} of {component}{" "}
        {!settled && basis}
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
      <Messages of={diagnosticsUnder(`specs.${n}`)} />
    </li>
  );
}

/** The components from the lightest down. */
function byVolatility({ components }: Draft): number[] {
  const alphas = components.map(({ alpha, found }) => numberIn(alpha) ?? found.alpha ?? 0);
  return [...alphas.keys()].sort((a, b) => (alphas[b] ?? 0) - (alphas[a] ?? 0));
}

function KeysForm({ close }: { close: () => void }): JSX.Element {
  const [keys, setKeyChoices] = useState(
    byVolatility(draft.value)
      .slice(0, 2)
      .map((component) => ({ component, recovery: "98%" })),
  );
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    edit((next) => {
      setKeys(next, keys);
    });
    close();
  };
  return (
    <form onSubmit={onSubmit}>
      {keys.map((key, n) => {
        const [role, end] = n === 0 ? ["Light key", "distillate"] : ["Heavy key", "bottoms"];
        const change = (part: Partial<typeof key>): void => {
          setKeyChoices(keys.with(n, { ...key, ...part }));
        };
        return (
          <p class="row">
            {role}:
            <input
              class="number"
              aria-label={`${role} recovery`}
              value={key.recovery}
              onInput={({ currentTarget }) => {
                change({ recovery: currentTarget.value });
              }}
            />
            of the
            <Choice
              label={role}
              value={key.component}
              options={named(draft.value.components)}
              onPick={(component) => {
                change({ component });
              }}
            />
            goes to the {end}
          </p>
        );
      })}
      <p class="muted">
        This frees every product flow and replaces the specs. Undo brings them back.
      </p>
      <button class="primary">Apply the keys</button>
    </form>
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
    <details open={specs.length > 0 || undefined}>
      <summary>
        Specs: recoveries, purities and flows{specs.length > 0 && ` (${specs.length})`}
      </summary>
      <ul class="specs">
        {specs.map((spec, n) => (
          <SpecSentence spec={spec} index={n} />
        ))}
      </ul>
      <div class="row">
        {(["recovery", "purity", "flow"] as const).map((measure) => (
          <Action
            label={`Add ${measure}`}
            disabled={specs.length >= MOST.specs}
            change={add(measure)}
          />
        ))}
        <Action label="Free all products" change={freeProducts} />
        <DialogButton button="Set up from keys…" title="Light key and heavy key">
          {(close) => <KeysForm close={close} />}
        </DialogButton>
      </div>
    </details>
  );
}
