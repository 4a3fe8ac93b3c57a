import type { Case, Component, Stream } from "../../case.js";
import type { Solution } from "../../results.js";
import { readNumber, sum } from "../numbers.js";
import { RESULTS_HEADING } from "./layout.js";
import { NO_CELL, plainText, type Value } from "./sheet.js";
import { fractionBasisIn, headingOf, splitUnit } from "./words.js";

/** An apostrophe keeps a name from being read as a heading, a number or a unit. */
function asName(text: string): string {
  const misleading =
    headingOf({ ...NO_CELL, text }) !== undefined ||
    readNumber(text) !== undefined ||
    splitUnit(text).note !== "" ||
    fractionBasisIn(text) !== undefined ||
    plainText(text) !== text ||
    /^('|="|spec$|results$)/i.test(text);
  return misleading ? `'${text}` : text;
}

const totalOf = (flows: Stream["flows"] = []): number => sum(flows.map((flow) => flow ?? 0));

/** Feeds that each sum to 1 would be read as fractions, unless their totals stand beside them. */
function needsTotals({ streams }: Case): boolean {
  return streams.every(
    ({ kind, flows }) =>
      kind !== "feed" || totalOf(flows) === 0 || Math.abs(totalOf(flows) - 1) < 0.01,
  );
}

function inputRows(column: Case): Value[][] {
  const totals = needsTotals(column);
  const setting = (label: string, value?: string | number): Value[][] =>
    value === undefined ? [] : [[label, typeof value === "string" ? asName(value) : value]];
  const property = (label: string, key: Exclude<keyof Component, "name">): Value[][] => {
    const values = column.components.map((component) => component[key] ?? null);
    return values.some((value) => value !== null) ? [[label, null, null, ...values]] : [];
  };
  return [
    ...setting("title", column.title),
    ...setting("flow unit", column.flowUnit),
    ...setting("pressure (kPa)", column.pressure),
    [
      "stream",
      "kind",
      "q",
      ...column.components.map(({ name }) => asName(name)),
      ...(totals ? ["total"] : []),
    ],
    ...property("alpha", "alpha"),
    ...property("alpha source", "alphaSource"),
    ...property("molar mass (g/mol)", "molarMass"),
    ...property("latent heat (kJ/mol)", "latentHeat"),
    ...column.streams.map(({ name, kind, q, flows }): Value[] => [
      asName(name),
      kind,
      q ?? (kind === "feed" || kind === "sidedraw" ? 1 : null),
      ...(flows ?? []),
      ...(totals && kind === "feed" ? [totalOf(flows)] : []),
    ]),
    ...(column.specs ?? []).map(({ measure, stream, component, min, max }): Value[] => [
      "spec",
      measure,
      asName(stream),
      component === undefined ? null : asName(component),
      min ?? null,
      max ?? null,
    ]),
  ];
}

/** The inputs come first, and are all that is read back; the solved streams follow. */
export function tableRows(column: Case, solution?: Solution): Value[][] {
  if (!solution) return inputRows(column);
  return [
    ...inputRows(column),
    [],
    [RESULTS_HEADING],
    ["minimum reflux ratio (molar)", solution.rmin],
    ["reboiler vapor", solution.vrebMin],
    ["floor", solution.floor],
    ["solved stream", "kind", "total", ...column.components.map(({ name }) => asName(name))],
    ...solution.streams.map(({ name, kind, total, flows }) => [
      asName(name),
      kind,
      total,
      ...flows,
    ]),
  ];
}
