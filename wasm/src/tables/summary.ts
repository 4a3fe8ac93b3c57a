// A case as it was understood from a table, in words, for the page and the command alike.
import { formatNumber, sum } from "../base/numbers.js";
import { inUnit } from "../base/quantities.js";
import { findUnit, toMolarFactor } from "../base/units.js";
import type { Stream } from "../model/case.js";
import { hasMurphree } from "../model/models.js";
import { hasConstants } from "../model/own-data.js";
import { isEnd, isExchanger } from "../model/stream-kinds.js";
import type { TableUnits, Understood } from "./to-case.js";

const pressureIn = (kPa: number, { pressure = "kPa" }: TableUnits): string =>
  `${formatNumber(Number(inUnit(kPa, "pressure", pressure).toFixed(9)), 6)} ${pressure}`;

function stateOf(stream: Stream, units: TableUnits): string {
  const { kind, q = 1, temperature, vaporFraction, pressure, vapor, duty, coupled } = stream;
  if (isExchanger(kind))
    return duty === undefined ? `boils ${formatNumber(vapor ?? 0)}` : `${formatNumber(duty)} kW`;
  if (coupled) return isEnd(kind) ? "coupled" : `coupled, q = ${formatNumber(q)}`;
  if (stream.condenser === "none") return "no condenser";
  if (stream.reboiler === "none") return "no reboiler";
  const at = pressure === undefined ? "" : ` at ${pressureIn(pressure, units)}`;
  const scale = units.temperature ?? "°C";
  if (temperature !== undefined)
    return `${inUnit(temperature, "temperature", scale).toFixed(1)} ${scale}${at}`;
  return vaporFraction === undefined
    ? `q = ${formatNumber(q)}`
    : `${formatNumber(100 * vaporFraction)}% vapor${at}`;
}

type Shown = Pick<Understood, "column"> & Partial<Pick<Understood, "units" | "shares">>;

const counted = ({ length }: unknown[], noun: string, more = ""): string[] =>
  length > 0 ? [`${length} ${noun}${length > 1 ? "s" : ""}${more}`] : [];

function captionOf({ column, units = {}, shares }: Shown): string {
  const { flowUnit, pressure, bottomPressure, specs = [], pairs = [], components } = column;
  const unit = units.flow ?? flowUnit;
  const inFlowUnit = unit ? ` in ${unit}` : "";
  const pressures = [pressure, bottomPressure].flatMap((one) =>
    one === undefined ? [] : pressureIn(one, units),
  );
  const share = shares?.whole === 1 ? "fractions" : shares?.whole === 100 ? "percent" : "ppm";
  return [
    shares
      ? `${shares.basis === "mass" ? "Mass" : "Mole"} ${share}, with totals${inFlowUnit}`
      : `${findUnit(units.flow ?? "")?.basis === "mass" ? "Mass" : "Molar"} flows${inFlowUnit}`,
    pressures.length > 0 ? `the column at ${pressures.join(" to ")}` : "no pressure given",
    ...(hasMurphree(column)
      ? [`a Murphree efficiency of ${formatNumber(100 * (column.murphree ?? 1))}%`]
      : []),
    ...counted(specs, "spec"),
    ...counted(components.filter(hasConstants), "compound", " of your own"),
    ...counted(pairs, "pair", " of your own"),
    ...(column.economics ? ["prices of your own"] : []),
  ].join("; ");
}

/** With `units`, it is in the table's own terms and has totals, so that it can be checked by eye. */
export function summaryOf(shown: Shown): { caption: string; header: string[]; rows: string[][] } {
  const { column, units, shares } = shown;
  const { components, streams, specs = [] } = column;
  const unit = findUnit(units?.flow ?? "");
  const figure = (value: number): string => (Number.isNaN(value) ? "free" : formatNumber(value, 6));
  const amountsOf = ({ kind, name, flows }: Stream): string[] => {
    const molar = components.map((_, i) => flows?.[i] ?? NaN);
    const own = molar.map((flow, i) =>
      flow === 0 ? 0 : flow / toMolarFactor(unit, components[i]?.molarMass),
    );
    const weights = molar.map((flow, i) =>
      flow === 0 || shares?.basis !== "mass" ? flow : flow * (components[i]?.molarMass ?? NaN),
    );
    // A product's shares without a total have become purities.
    const shareOf = (weight: number, i: number): number =>
      specs.find(
        ({ stream, component, measure, min, max }) =>
          stream === name &&
          component === components[i]?.name &&
          measure === "purity" &&
          min === max,
      )?.min ?? (weight === 0 ? 0 : weight / sum(weights));
    const amounts = shares ? weights.map((weight, i) => shares.whole * shareOf(weight, i)) : own;
    const cells = amounts.map((amount, i) =>
      shares && Number.isNaN(amount) && own[i] ? `flow ${figure(own[i])}` : figure(amount),
    );
    return [...cells, ...(units ? [figure(sum(own))] : [])].map((text) =>
      isExchanger(kind) ? "" : text,
    );
  };
  return {
    caption: captionOf(shown),
    header: [
      "stream",
      "kind",
      "state",
      ...components.map(({ name }) => name),
      ...(units ? ["total"] : []),
    ],
    rows: streams.map((stream) => [
      stream.name,
      stream.free ? `free ${stream.kind}` : stream.kind,
      stateOf(stream, units ?? {}),
      ...amountsOf(stream),
    ]),
  };
}
