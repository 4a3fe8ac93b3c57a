// Every price that a cost rests on. They are part of the case.
import type { JSX } from "preact";
import {
  PRICE_KEYS,
  PRICES,
  UTILITY_FIGURES,
  UTILITY_KEYS,
  UTILITY_LISTS,
  type PriceKey,
  type UtilityList,
} from "#model";
import { Action, Field, Messages } from "../controls/controls.js";
import { priceNotes } from "../state/cost.js";
import type { Draft } from "../state/draft.js";
import { isTemperature, utilityDraft, type UtilityDraft } from "../state/price-cells.js";
import { ownUtilities, usualPrices, utilitiesOf } from "../state/prices.js";
import { sheet } from "../state/run-sheet.js";
import { temperatureScale } from "../state/scales.js";
import { lastRunIsOld } from "../state/stage-run.js";
import { draft } from "../state/store.js";

/** The core's limit. */
const MOST_UTILITIES = 20;

function Price({ of: key }: { of: PriceKey }): JSX.Element {
  const { name, unit } = PRICES[key];
  return (
    <div class="row">
      <span class="grow">{name}</span>
      <Field
        label={name}
        path={`economics.${key}`}
        value={draft.value.economics?.[key]}
        found={String(usualPrices.value[key])}
        notes={priceNotes.value}
        set={(next, text) => ((next.economics ??= {})[key] = text)}
      />
      <small>{unit}</small>
    </div>
  );
}

function UtilityRow({
  list,
  n,
  utility,
}: {
  list: UtilityList;
  n: number;
  utility: UtilityDraft;
}): JSX.Element {
  const own = (next: Draft): UtilityDraft => ownUtilities(next, list)[n] as UtilityDraft;
  const name = utility.name || `${list} utility ${n + 1}`;
  return (
    <div class="utility">
      <Field
        words
        label={`Name of ${list} utility ${n + 1}`}
        path={`economics.${list}.${n}.name`}
        value={utility.name}
        found="name"
        notes={priceNotes.value}
        set={(next, text) => (own(next).name = text)}
      />
      {UTILITY_KEYS.map((key) => (
        <Field
          label={`${UTILITY_FIGURES[key].name} of ${name}`}
          path={`economics.${list}.${n}.${key}`}
          value={utility[key]}
          scale={isTemperature(key) ? temperatureScale(draft.value) : undefined}
          found={key === "return" ? "same" : undefined}
          notes={priceNotes.value}
          set={(next, text) => (own(next)[key] = text)}
        />
      ))}
      <Action
        label={`Remove ${name}`}
        icon="×"
        change={(next) => ownUtilities(next, list).splice(n, 1)}
      />
    </div>
  );
}

function Utilities({ list }: { list: UtilityList }): JSX.Element {
  const [utilities, { unit }] = [utilitiesOf(draft.value, list), temperatureScale(draft.value)];
  return (
    <div role="group" aria-label={`Utilities for ${list}`}>
      <div class="utility headings" aria-hidden="true">
        <b>For {list}</b>
        {UTILITY_KEYS.map((key) => (
          <span>
            {UTILITY_FIGURES[key].name}
            <small>{isTemperature(key) ? unit : UTILITY_FIGURES[key].unit}</small>
          </span>
        ))}
      </div>
      {utilities.map((utility, n) => (
        <UtilityRow {...{ list, n, utility }} />
      ))}
      <Action
        label={`Add a utility for ${list}`}
        brief={`Add a utility for ${list}`}
        disabled={utilities.length >= MOST_UTILITIES}
        change={(next) => ownUtilities(next, list).push(utilityDraft({}, unit))}
      />
    </div>
  );
}

export function Prices(): JSX.Element {
  const isOwn = draft.value.economics !== undefined;
  return (
    <>
      <details class="prices">
        <summary>{isOwn ? "Prices: your own" : "Prices"}</summary>
        <p class="finding">{!lastRunIsOld.value && sheet.value?.cost?.brief}</p>
        <div class="each">
          {PRICE_KEYS.map((key) => (
            <Price of={key} />
          ))}
        </div>
        <p class="muted small">
          Each exchanger takes the mildest utility whose supply is at least the approach away. Fuel
          and power are per GJ of heat, and count only toward the CO₂.
        </p>
        {UTILITY_LISTS.map((list) => (
          <Utilities list={list} />
        ))}
        <p>
          <Action
            label="Use the usual prices"
            disabled={!isOwn}
            change={(next) => delete next.economics}
          />
        </p>
      </details>
      <Messages atCells of={priceNotes.value} />
    </>
  );
}
