import { readNumber, sum } from "../base/numbers.js";
import { findUnit } from "../base/units.js";
import type { Case, Component, Pair, Spec, Stream } from "../model/case.js";
import { endsOf, headingOf, isOrdinary, readingOf } from "../model/ends.js";
import { nothingLeft } from "../model/every-field.js";
import { modelAndPressure } from "../model/explain.js";
import { isReal } from "../model/models.js";
import type { LeastVapor, Result, Solution, StreamFlows } from "../model/results.js";
import { isEnd, isExchanger, isFeed, placeOf } from "../model/stream-kinds.js";
import { constantIn } from "./constants.js";
import { labelOf, startsAPhase } from "./labels.js";
import { looksLikeUnit, measureIn } from "./measures.js";
import { RESULTS_HEADING } from "./layout.js";
import { priceRows } from "./price-rows.js";
import { NO_CELL, plainText, type Value } from "./sheet.js";

/** An apostrophe keeps a name from being read as a heading, a number or a unit. */
function asName(text: string): string {
  const cell = { ...NO_CELL, text };
  const { heading, name } = labelOf(cell);
  const misleading =
    heading !== undefined ||
    name !== text ||
    readNumber(text) !== undefined ||
    looksLikeUnit(text) ||
    startsAPhase(cell) ||
    constantIn(cell) !== undefined ||
    measureIn(text).share !== undefined ||
    /[\r\n]/.test(text) ||
    plainText(text) !== text ||
    /^('|="|spec$|pair$|economics$|results$)/i.test(text);
  return misleading ? `'${text}` : text;
}

const totalOf = (flows: Stream["flows"] = []): number => sum(flows.map((flow) => flow ?? 0));

/** Feeds that each sum to 1 would be read as fractions, unless their totals stand beside them. */
function needsTotals(streams: Stream[]): boolean {
  return streams.every(
    ({ kind, flows }) =>
      !isFeed(kind) || totalOf(flows) === 0 || Math.abs(totalOf(flows) - 1) < 0.01,
  );
}

const PROPERTY_LABELS: Record<Exclude<keyof Component, "name" | "antoine">, string> = {
  alpha: "alpha",
  alphaSource: "alpha source",
  molarMass: "molar mass (g/mol)",
  latentHeat: "latent heat (kJ/mol)",
  boilingPoint: "boiling point (K)",
  criticalTemperature: "critical temperature (K)",
  criticalPressure: "critical pressure (kPa)",
  acentricFactor: "acentric factor",
  specificGravity: "specific gravity",
};

function propertyRows(components: Component[]): Value[][] {
  const rowOf = (label: string, pick: (component: Component) => Value | undefined): Value[][] => {
    const values = components.map((component) => pick(component) ?? null);
    return values.some((value) => value !== null) ? [[label, null, null, ...values]] : [];
  };
  return [
    ...Object.entries(PROPERTY_LABELS).flatMap(([key, label]) =>
      rowOf(label, (component) => component[key as keyof typeof PROPERTY_LABELS]),
    ),
    ...["A", "B", "C"].flatMap((letter, n) =>
      rowOf(`Antoine ${letter} (ln, kPa, K)`, ({ antoine }) => antoine?.[n]),
    ),
  ];
}

function pairRows({ between, kij, nrtl, points = [], ...rest }: Pair): Value[][] {
  nothingLeft(rest);
  const units: Record<string, string> = { b12: "K", b21: "K", temperature: "K", pressure: "kPa" };
  return [kij === undefined ? [] : { kij }, nrtl ?? [], points]
    .flat()
    .map((figures) => [
      "pair",
      ...between.map(asName),
      ...Object.entries<number | undefined>({ ...figures }).flatMap(([key, value]) =>
        value === undefined ? [] : [units[key] ? `${key} (${units[key]})` : key, value],
      ),
    ]);
}

type Extra = Exclude<keyof Stream, "name" | "kind" | "q" | "flows"> | "condenserTemperature";

const EXTRA_LABELS: Record<Extra, string> = {
  vapor: "vapor",
  duty: "duty (kW)",
  temperature: "temperature (K)",
  vaporFraction: "vapor fraction",
  pressure: "pressure (kPa)",
  coupled: "coupled",
  free: "free feed",
  condenser: "no condenser",
  reboiler: "no reboiler",
  condenserTemperature: "condenser held at (K)",
};

/** A product's temperature in a stream table is a result, so the condenser's has its own heading. */
function extraOf(stream: Stream, key: Extra): Value {
  if (key === "temperature" || key === "condenserTemperature") {
    const isOwn = (placeOf(stream.kind) === "top") === (key === "condenserTemperature");
    return isOwn ? (stream.temperature ?? null) : null;
  }
  const value = stream[key];
  if (typeof value === "number") return value;
  return value === true || value === "none" ? "yes" : null;
}

interface Columns {
  components: number;
  totals: boolean;
  extras: Extra[];
}

function extrasOf(streams: Stream[]): Extra[] {
  return (Object.keys(EXTRA_LABELS) as Extra[]).filter((key) =>
    streams.some((stream) =>
      key === "vapor" || key === "duty" ? isExchanger(stream.kind) : extraOf(stream, key) !== null,
    ),
  );
}

function streamRow(stream: Stream, columns: Columns): Value[] {
  const { name, kind, q, flows = [] } = stream;
  const noQ =
    isEnd(kind) || isExchanger(kind) || (stream.temperature ?? stream.vaporFraction) !== undefined;
  const row: Value[] = [asName(name), kind, noQ && (q ?? 1) === 1 ? null : (q ?? 1)];
  const total = columns.totals ? [isFeed(kind) ? totalOf(flows) : null] : [];
  const extras = columns.extras.map((key) => extraOf(stream, key));
  if (extras.every((value) => value === null))
    return [...row, ...flows, ...total.filter((value) => value !== null)];
  const cells = Array.from({ length: columns.components }, (_, i) => flows[i] ?? null);
  return [...row, ...cells, ...total, ...extras];
}

function specRow({ measure, stream, component, min, max, basis, ...rest }: Spec): Value[] {
  nothingLeft(rest);
  const name = component === undefined ? null : asName(component);
  return [
    "spec",
    measure,
    asName(stream),
    name,
    min ?? null,
    max ?? null,
    ...(basis === "mass" ? [basis] : []),
  ];
}

/** An apostrophe keeps a label such as m3/h, which the case takes as molar, from being refused. */
function unitRows(unit?: string): Value[][] {
  if (unit === undefined) return [];
  if (findUnit(unit)) return [["flow unit", unit]];
  return [["flow unit", `'${unit}`]];
}

function inputRows(column: Omit<Case, "version">): Value[][] {
  const {
    title,
    flowUnit,
    model,
    pressure,
    bottomPressure,
    components,
    streams,
    specs = [],
    pairs = [],
    murphree,
    economics = {},
    ...rest
  } = column;
  nothingLeft(rest);
  const totals = needsTotals(streams);
  const extras = extrasOf(streams);
  const setting = (label: string, value?: string | number): Value[][] =>
    value === undefined ? [] : [[label, typeof value === "string" ? asName(value) : value]];
  return [
    ...setting("title", title),
    ...unitRows(flowUnit),
    ...setting("model", model),
    ...setting("pressure (kPa)", pressure),
    ...setting("bottom pressure (kPa)", bottomPressure),
    ...setting("Murphree efficiency", murphree),
    [
      "stream",
      "kind",
      "q",
      ...components.map(({ name }) => asName(name)),
      ...(totals ? ["total"] : []),
      ...extras.map((key) => EXTRA_LABELS[key]),
    ],
    ...propertyRows(components),
    ...streams.map((stream) =>
      streamRow(stream, { components: components.length, totals, extras }),
    ),
    ...specs.map(specRow),
    ...pairs.flatMap(pairRows),
    ...priceRows(economics, asName),
  ];
}

const faultOf = (result?: Result<object>): string =>
  asName(
    result?.diagnostics.find(({ severity }) => severity === "error")?.message ?? "not computed",
  );

function dutyRows(column: Case, { duties }: LeastVapor, prefix = ""): Value[][] {
  const ends = endsOf(column);
  return (["reboiler", "condenser"] as const).flatMap((end) =>
    duties && ends[end] ? [[`${prefix}${end} duty (kW)`, duties[end]]] : [],
  );
}

function realRows(column: Case, real?: Result<LeastVapor>): Value[][] {
  if (!isReal(column.model)) return [];
  const found = real?.status === "ok" ? real : undefined;
  return [
    [
      `real minimum reflux ratio (molar), by ${modelAndPressure(column)}`,
      found?.reflux ?? faultOf(real),
    ],
    ...(found ? dutyRows(column, found, "real ") : []),
    ["The rest is by the paper's method, at constant α."],
  ];
}

function solvedRows(
  { components }: Case,
  streams: (StreamFlows & { total?: number })[],
): Value[][] {
  return [
    ["solved stream", "kind", "total", ...components.map(({ name }) => asName(name))],
    ...streams.map(({ name, kind, flows, total = sum(flows) }) => [
      asName(name),
      kind,
      total,
      ...flows,
    ]),
  ];
}

function papersRows(column: Case, solution: Solution, real?: Result<LeastVapor>): Value[][] {
  return [
    ...realRows(column, real),
    ["minimum reflux ratio (molar)", solution.rmin],
    ["reboiler vapor", solution.vrebMin],
    ["floor", solution.floor],
    ...solvedRows(column, solution.streams),
  ];
}

/** For a column that the paper's method does not cover. */
function stagewiseRows(column: Case, least: Result<LeastVapor>): Value[][] {
  if (least.status !== "ok") return [["minimum", faultOf(least)]];
  const reading = readingOf(column, least);
  return [
    [`least ${headingOf(reading)}, by ${modelAndPressure(column)}`, reading.value],
    ...(endsOf(column).condenser ? [["reflux ratio (molar)", least.reflux]] : []),
    ...dutyRows(column, least),
    ...solvedRows(column, least.streams),
  ];
}

/** The inputs come first, and are all that is read back; the solved streams follow. */
export function tableRows(column: Case, solution?: Solution, real?: Result<LeastVapor>): Value[][] {
  const results = isOrdinary(endsOf(column))
    ? solution && papersRows(column, solution, real)
    : real && stagewiseRows(column, real);
  return [...inputRows(column), ...(results ? [[], [RESULTS_HEADING], ...results] : [])];
}
