// The user's own constants and pairs, from their cells to a case and back.
import { readPoints, writePoints } from "#formats";
import {
  antoineFrom,
  hasConstants,
  kelvinOfEnergy,
  nothingLeft,
  OWN_ANTOINE_FORM,
  type Constants,
  type Pair,
  type Whole,
} from "#model";
import type { CellReader, Place } from "./cell-reader.js";
import { carried, exactCell, isEmpty, type Cell } from "./cell.js";
import type { ComponentDraft, Draft } from "./draft.js";
import { PAIR_FIELDS, type ConstantsDraft, type PairDraft } from "./own-cells.js";
import { temperatureScale } from "./scales.js";

export const CONSTANT_NAMES = {
  boilingPoint: "boiling point",
  criticalTemperature: "critical temperature",
  criticalPressure: "critical pressure",
  acentricFactor: "acentric factor",
  specificGravity: "specific gravity",
} as const;

/** NRTL's α where none is typed. */
export const USUAL_ALPHA = 0.3;

function readAntoine(
  { name, constants: { antoine } = {} }: ComponentDraft,
  path: string,
  read: CellReader,
): Constants["antoine"] {
  if (!antoine || antoine.cells.every(isEmpty)) return undefined;
  if (antoine.cells.some(isEmpty))
    read.refuse("bad-constants", `Enter all three of Antoine's constants for ${name}.`, path);
  const [a, b, c] = antoine.cells.map((cell, n) =>
    read.number(cell, { path, subject: `Antoine's ${"ABC".charAt(n)} of ${name}` }),
  );
  if (a === undefined || b === undefined || c === undefined) return undefined;
  return antoineFrom([a, b, c], antoine);
}

export function readConstants(draft: Draft, i: number, read: CellReader): Whole<Constants> {
  const component = draft.components[i] as ComponentDraft;
  const { name, constants: own = {} } = component;
  const at = (key: keyof typeof CONSTANT_NAMES): Place => ({
    path: `components.${i}.${key}`,
    subject: `The ${CONSTANT_NAMES[key]} of ${name}`,
  });
  const kelvin = (key: "boilingPoint" | "criticalTemperature"): number | undefined =>
    read.quantity(own[key] ?? "", at(key), {
      of: "temperature",
      unit: temperatureScale(draft).unit,
    });
  return {
    boilingPoint: kelvin("boilingPoint"),
    criticalTemperature: kelvin("criticalTemperature"),
    criticalPressure: read.quantity(own.criticalPressure ?? "", at("criticalPressure"), {
      of: "pressure",
      unit: draft.pressureUnit,
    }),
    acentricFactor: read.number(own.acentricFactor ?? "", at("acentricFactor")),
    specificGravity: read.number(own.specificGravity ?? "", at("specificGravity")),
    antoine: readAntoine(component, `components.${i}.antoine`, read),
  };
}

/** Those that the case has, in its order. The others keep what was typed for later. */
export const pairsInUse = ({ pairs = [] }: Draft): PairDraft[] =>
  pairs.filter(({ given, cells }) => PAIR_FIELDS[given].some((key) => !isEmpty(cells[key])));

function readPair(draft: Draft, pair: PairDraft, n: number, read: CellReader): Pair {
  const { given, cells, temperatureUnit } = pair;
  const between = pair.between.map((i) => draft.components[i]?.name ?? "") as Pair["between"];
  const at = (key: string, what: string): Place => ({
    path: `pairs.${n}.${key}`,
    subject: `The ${what} of ${between.join(" and ")}`,
  });
  if (given === "points") {
    const pressure = read.quantity(pair.pressure ?? "", at("pressure", "pressure"), {
      of: "pressure",
      unit: draft.pressureUnit,
    });
    const found = readPoints(cells.points ?? "", { between, temperatureUnit, pressure });
    for (const { code, message } of found.diagnostics)
      read.refuse(
        code,
        `In the points of ${between.join(" and ")}: ${message}`,
        `pairs.${n}.points`,
      );
    return { between, points: found.status === "ok" ? found.points : [] };
  }
  const figure = (key: keyof typeof cells, usual = 0): number =>
    read.number(cells[key] ?? "", at(key, key)) ?? usual;
  if (given === "kij") return { between, kij: figure("kij") };
  const kelvin = (key: "A12" | "A21"): number => kelvinOfEnergy(figure(key), "cal/mol") ?? NaN;
  const [a12 = 0, b12 = 0, a21 = 0, b21 = 0] =
    given === "dechema"
      ? [0, kelvin("A12"), 0, kelvin("A21")]
      : (["a12", "b12", "a21", "b21"] as const).map((key) => figure(key));
  return { between, nrtl: { a12, b12, a21, b21, alpha: figure("alpha", USUAL_ALPHA) } };
}

export const readPairs = (draft: Draft, read: CellReader): Pair[] =>
  pairsInUse(draft).map((pair, n) => readPair(draft, pair, n, read));

/** For a draft whose pressures are in kPa, and whose temperatures are in `unit`. */
export function constantsDraft(given: Constants, unit: string): ConstantsDraft | undefined {
  if (!hasConstants(given)) return undefined;
  const kelvin = (value?: number): Cell => carried(exactCell(value), "K", unit);
  const whole: Whole<ConstantsDraft> = {
    boilingPoint: kelvin(given.boilingPoint),
    criticalTemperature: kelvin(given.criticalTemperature),
    criticalPressure: exactCell(given.criticalPressure),
    acentricFactor: String(given.acentricFactor ?? ""),
    specificGravity: String(given.specificGravity ?? ""),
    antoine: given.antoine && {
      ...OWN_ANTOINE_FORM,
      cells: given.antoine.map(String) as [string, string, string],
    },
  };
  return whole;
}

export function pairDraft(
  { between, kij, nrtl, points, ...rest }: Pair,
  names: string[],
): PairDraft {
  nothingLeft(rest);
  const figures = Object.entries<number>(nrtl ? { ...nrtl } : kij === undefined ? {} : { kij });
  return {
    between: [names.indexOf(between[0]), names.indexOf(between[1])],
    given: points?.length ? "points" : nrtl ? "aspen" : "kij",
    cells: points?.length
      ? { points: writePoints(points) }
      : Object.fromEntries(figures.map(([key, value]) => [key, String(value)])),
    temperatureUnit: "K",
  };
}
