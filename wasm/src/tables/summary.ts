// A case as it was understood from a table, in words, for the page and the command alike.
import { formatNumber } from "../base/numbers.js";
import { formatTemperature } from "../base/units.js";
import type { CompoundCase, Stream } from "../model/case.js";
import { isEnd, isExchanger } from "../model/stream-kinds.js";

const kPa = (pressure: number): string => `${formatNumber(pressure, 6)} kPa`;

function stateOf({
  kind,
  q = 1,
  temperature,
  vaporFraction,
  pressure,
  vapor,
  duty,
  coupled,
}: Stream): string {
  if (isExchanger(kind))
    return duty === undefined ? `boils ${formatNumber(vapor ?? 0)}` : `${formatNumber(duty)} kW`;
  if (coupled) return isEnd(kind) ? "coupled" : `coupled, q = ${formatNumber(q)}`;
  const at = pressure === undefined ? "" : ` at ${kPa(pressure)}`;
  if (temperature !== undefined) return formatTemperature(temperature) + at;
  return vaporFraction === undefined
    ? `q = ${formatNumber(q)}`
    : `${formatNumber(100 * vaporFraction)}% vapor${at}`;
}

export function summaryOf(column: CompoundCase): {
  caption: string;
  header: string[];
  rows: string[][];
} {
  const { components, streams, flowUnit, pressure, bottomPressure, specs = [] } = column;
  const pressures = [pressure, bottomPressure].flatMap((one) =>
    one === undefined ? [] : kPa(one),
  );
  const facts = [
    `Molar flows${flowUnit ? ` in ${flowUnit}` : ""}`,
    pressures.length > 0 ? `the column at ${pressures.join(" to ")}` : "no pressure given",
    ...(specs.length > 0 ? [`${specs.length} spec${specs.length > 1 ? "s" : ""}`] : []),
  ];
  const flowOf = ({ kind, flows }: Stream, i: number): string => {
    const flow = flows?.[i];
    return typeof flow === "number" ? formatNumber(flow, 6) : isExchanger(kind) ? "" : "free";
  };
  return {
    caption: facts.join("; "),
    header: ["stream", "kind", "state", ...components.map(({ name }) => name)],
    rows: streams.map((stream) => [
      stream.name,
      stream.kind,
      stateOf(stream),
      ...components.map((_, i) => flowOf(stream, i)),
    ]),
  };
}
