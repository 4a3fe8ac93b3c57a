// Decides what a table's amounts are: flows or shares, by mole or by mass, and of which total.
import { sum } from "../base/numbers.js";
import { findUnit, type FlowUnit } from "../base/units.js";
import { isFeed } from "../model/stream-kinds.js";
import type { TableChoices } from "./account.js";
import type { ComponentEntry, StreamEntry, Table, Total } from "./entries.js";
import type { Basis, Measure } from "./measures.js";
import type { Settings } from "./settings.js";
import { TableError } from "./sheet.js";

export const given = ({ amounts }: StreamEntry): number => sum(amounts.map((one) => one ?? 0));
export const isComplete = (stream: StreamEntry): boolean =>
  given(stream) > 0 && (isFeed(stream.kind) || !stream.amounts.includes(undefined));
export const near = (a: number, b: number): boolean => Math.abs(a - b) <= 0.0051 * Math.abs(b);

export interface Amounts {
  /** What a stream's amounts sum to, if they are shares. */
  whole?: number;
  basis: Basis;
  total?: Total;
  /** Of the total, or of flows that have none of their own. */
  unit?: FlowUnit;
}

interface Entries {
  components: ComponentEntry[];
  streams: StreamEntry[];
  settings: Settings;
}

/** The basis on which shares give the mean molar mass that a mass and a molar total imply. */
function basisByTotals({ components, streams }: Entries): Basis | undefined {
  const masses = components.map(({ molarMass }) => molarMass ?? NaN);
  const misses = streams.filter(isComplete).flatMap((stream) => {
    const [mass, moles] = (["mass", "molar"] as const).map((basis) => {
      const total = stream.totals.find((one) => one.basis === basis);
      return (total?.value ?? NaN) * (total?.unit?.size ?? 1);
    });
    const mean = (power: number): number =>
      (sum(stream.amounts.map((x, i) => (x ? x * (masses[i] ?? NaN) ** power : 0))) /
        given(stream)) **
      power;
    const miss = (power: number): number =>
      Math.abs(mean(power) / ((mass ?? NaN) / (moles ?? NaN)) - 1);
    return Number.isFinite(miss(1)) ? [{ molar: miss(1), mass: miss(-1) }] : [];
  });
  const worst = (basis: Basis): number => Math.max(...misses.map((miss) => miss[basis]));
  const best = worst("molar") <= worst("mass") ? "molar" : "mass";
  return misses.length > 0 && worst(best) < 0.01 ? best : undefined;
}

/** Amounts that no word describes are shares if they sum to 1 or 100, and not to their totals. */
function wholeOf(
  streams: StreamEntry[],
  { share, flows }: Measure,
  hasUnit: boolean,
): number | undefined {
  const complete = streams.filter(isComplete);
  const allNear = (whole: number): boolean =>
    complete.length > 0 && complete.every((stream) => near(given(stream), whole));
  if (streams.some(({ percent }) => percent)) return 1;
  if (typeof share === "number") return share === 0.01 && allNear(1) ? 1 : 1 / share;
  if (share) return complete.some((stream) => given(stream) > 1.5) ? 100 : 1;
  const ownTotals = complete.every(
    (stream) =>
      stream.totals.length === 0 || stream.totals.some(({ value }) => near(given(stream), value)),
  );
  // Streams that all sum to the same cannot balance, unless all are feeds.
  const unbalanced = complete.some(({ kind }) => !isFeed(kind)) && complete.length > 2;
  const bare = complete.every(({ totals }) => totals.length === 0);
  if (flows && hasUnit) return undefined;
  if (
    allNear(100) &&
    (!ownTotals || (bare && unbalanced && complete.filter(({ kind }) => isFeed(kind)).length === 1))
  )
    return 100;
  return allNear(1) && (!ownTotals || (bare && complete.length > 1)) ? 1 : undefined;
}

/** Whether molar masses may be needed. */
export function mentionsMass(entries: Entries, choices: TableChoices): boolean {
  const { components, streams, settings } = entries;
  return [
    ...components.flatMap(({ unit, line }) => [unit, line.measure]),
    ...streams.flatMap(({ unit, measure, totals, units }) => [unit, measure, ...totals, ...units]),
    settings.unit,
    settings.measure,
    choices,
    findUnit(choices.flowUnit ?? ""),
  ].some((said) => said?.basis === "mass");
}

function refuseMixedMeasures(components: ComponentEntry[], { share, basis }: Measure): void {
  const odd = components.find(({ line: { measure } }) =>
    measure.share
      ? measure.share !== share || measure.basis !== basis
      : Boolean(measure.flows && share),
  );
  if (odd) {
    throw TableError.at(
      odd.line.cell,
      "which is not given as the other components are. Give all as flows, or all as the same kind of fraction.",
    );
  }
}

export function decideAmounts(entries: Entries, { choices, account }: Table): Amounts[] {
  const { components, streams, settings } = entries;
  const chosenUnit = findUnit(choices.flowUnit ?? "");
  const block = components.find(({ line }) => line.measure.share ?? line.measure.basis)?.line;
  const measureOf = (stream?: StreamEntry): Measure => {
    const said = [stream?.measure ?? {}, block?.measure ?? {}, settings.measure];
    return {
      ...said.find(({ share, flows }) => share ?? flows),
      basis: said.find(({ basis }) => basis)?.basis,
    };
  };
  refuseMixedMeasures(components, block?.measure ?? {});
  const hasUnit = components.some(({ unit }) => unit);
  const unsaid = streams.filter(({ measure }) => !(measure.share ?? measure.flows));
  const usualWhole = wholeOf(unsaid, measureOf(), hasUnit);
  const totalBases = new Set(streams.flatMap(({ totals }) => totals.map(({ basis }) => basis)));
  const twoBases = totalBases.has("mass") && totalBases.has("molar");

  return streams.map((stream): Amounts => {
    const measure = measureOf(stream);
    if (measure.basis === "volume") {
      throw TableError.at(
        block?.cell ?? stream.cell,
        "and the amounts are by volume, which needs densities. Give them by mole or by mass.",
      );
    }
    const whole = unsaid.includes(stream) ? usualWhole : wholeOf([stream], measure, true);
    const own = chosenUnit ?? stream.unit ?? components.find(({ unit }) => unit)?.unit;
    const fitting = whole
      ? undefined
      : stream.totals.find(({ value }) => near(given(stream), value));
    // An incomplete stream has the basis of those whose totals tell it.
    const told =
      whole || !twoBases
        ? undefined
        : streams
            .filter(isComplete)
            .flatMap((other) => other.totals.filter(({ value }) => near(given(other), value)))[0];
    let basis =
      (whole ? undefined : own?.basis) ??
      measure.basis ??
      choices.basis ??
      (fitting ?? told)?.basis;
    if (whole && !basis && twoBases) {
      basis = basisByTotals(entries);
      if (!basis) {
        throw TableError.at(
          stream.cell,
          "whose fractions may be by mole or by mass, and its totals do not tell. Head them “mole fractions” or “mass fractions”, or choose the basis.",
        );
      }
    }
    const first = stream.totals[0] ?? streams.flatMap(({ totals }) => totals)[0];
    const fallback = own ?? first?.unit ?? (first?.basis ? undefined : settings.unit);
    if (whole && !basis && (fallback?.basis ?? first?.basis) === "mass") {
      account.warn(
        "basis-assumed",
        "The fractions do not say their basis, and are taken by mass, as the totals are. Choose the basis if they are by mole.",
      );
    }
    basis ??= fallback?.basis ?? (first?.basis === "mass" ? "mass" : "molar");
    const onBasis = (total: Total): boolean => (total.basis ?? basis) === basis;
    const total =
      (fitting && onBasis(fitting) ? fitting : stream.totals.find(onBasis)) ??
      (whole || !isComplete(stream) ? stream.totals[0] : undefined);
    const wanted =
      whole && total ? (total.basis ?? own?.basis ?? settings.unit?.basis ?? basis) : basis;
    const others = streams.flatMap(({ totals }) => totals.map(({ unit }) => unit));
    const candidates = whole ? [chosenUnit, total?.unit, own] : [own, total?.unit];
    const unit = [...candidates, settings.unit, ...others].find((one) => one?.basis === wanted);
    // Without a unit, only the basis matters.
    const byMass = wanted === "mass" ? findUnit("kg/h") : undefined;
    return { whole, basis: basis === "mass" ? basis : "molar", total, unit: unit ?? byMass };
  });
}
