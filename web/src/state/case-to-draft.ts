import {
  hasTablesHeat,
  isEnd,
  nothingLeft,
  placeOf,
  readNumber,
  realModelFor,
  tableProperties,
  type CompoundCase,
  type Constants,
  type Spec,
} from "#model";
import { solver } from "../work/solver.js";
import { exactCell, type Cell } from "./cell.js";
import type { ComponentDraft, Draft, SpecDraft, StreamDraft } from "./draft.js";
import { constantsDraft, pairDraft } from "./own-data.js";
import { pricesDraft } from "./price-cells.js";

const textOf = (value: number | null | undefined): string => String(value ?? "");

/** Release 0.1.0 saved 8.3 bar as 830.0000000000001 kPa. */
const withoutNoise = (value?: number): Cell => exactCell(value && Number(value.toPrecision(15)));

/** As a percentage, where that reads back to the very same number. */
function limitText(value: number | undefined, { measure }: Spec): Cell {
  const percent = `${Number(((value ?? 0) * 100).toPrecision(14))}%`;
  return measure !== "flow" && readNumber(percent)?.value === value ? percent : exactCell(value);
}

function specDraft(spec: Spec, column: Pick<CompoundCase, "streams" | "components">): SpecDraft {
  const { stream, component, measure, min, max, basis, ...rest } = spec;
  nothingLeft(rest);
  const both = min === max ? "exactly" : "between";
  const relation = max === undefined ? "at least" : min === undefined ? "at most" : both;
  return {
    stream: column.streams.findIndex(({ name }) => name === stream),
    component: column.components.findIndex(({ name }) => name === component),
    measure,
    relation,
    value: limitText(min ?? max, spec),
    upper: relation === "between" ? limitText(max, spec) : "",
    ...(basis === "mass" && { basis }),
  };
}

/** Values that came from the compound table stay the table's, and so follow a change of name. */
function componentDraft(
  component: CompoundCase["components"][number],
  temperatureUnit: string,
  table: ComponentDraft["found"] = {},
): ComponentDraft {
  const { name, alpha, alphaSource, molarMass, latentHeat, ...own } = component;
  const constants = constantsDraft(own satisfies Constants, temperatureUnit);
  const found = {
    alpha: alphaSource ? alpha : undefined,
    molarMass: molarMass === table.molarMass ? molarMass : undefined,
    latentHeat: hasTablesHeat(component, table) ? latentHeat : undefined,
  };
  const typed = (key: keyof typeof found): string =>
    found[key] === undefined ? textOf(component[key]) : "";
  return {
    name,
    alpha: typed("alpha"),
    molarMass: typed("molarMass"),
    latentHeat: typed("latentHeat"),
    found,
    ...(constants && { constants }),
  };
}

/** Cells that give exactly this case again. */
export function draftOf(column: Omit<CompoundCase, "version">): Draft {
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
    economics,
    ...rest
  } = column;
  nothingLeft(rest);
  const table = tableProperties(column, solver);
  // A model that the compounds would choose stays theirs, and so follows a change of name.
  const chosen =
    model &&
    components.every(({ alphaSource }) => alphaSource) &&
    model === realModelFor(column, solver);
  const inKelvin = streams.some(({ temperature }) => temperature !== undefined);
  const degrees = inKelvin ? "K" : "°C";
  const names = components.map(({ name }) => name);
  return {
    title: title ?? "",
    unit: flowUnit ?? "",
    pressure: withoutNoise(pressure),
    pressureUnit: "kPa",
    components: components.map((component, i) => componentDraft(component, degrees, table[i])),
    streams: streams.map((stream) => {
      const {
        name,
        kind,
        q = 1,
        flows,
        coupled,
        duty,
        vaporFraction,
        free,
        condenser,
        reboiler,
        ...more
      } = stream;
      const [isTop, open] = [placeOf(kind) === "top", condenser === "none" || reboiler === "none"];
      const extras: Pick<StreamDraft, keyof typeof more> = Object.fromEntries(
        Object.entries<number | undefined>(more).flatMap(([key, value]) =>
          value === undefined ? [] : [[key, exactCell(value)]],
        ),
      );
      return {
        name,
        kind,
        q: isEnd(kind) ? "" : textOf(q),
        fractions: false,
        total: "",
        cells: components.map((_, i) => exactCell(flows?.[i])),
        ...(isTop && !open && q !== 1 && { condenser: textOf(q) }),
        ...extras,
        ...(duty !== undefined && { duty: textOf(duty) }),
        ...(vaporFraction !== undefined && { vaporFraction: textOf(vaporFraction) }),
        ...(coupled && { coupled }),
        ...(free && { free }),
        ...(open && { open }),
        ...(isTop && more.temperature !== undefined && { cooled: true }),
      };
    }),
    specs: specs.map((spec) => specDraft(spec, column)),
    ...(model && (chosen ? { foundModel: model } : { model })),
    ...(bottomPressure !== undefined && { bottomPressure: withoutNoise(bottomPressure) }),
    ...(murphree !== undefined && { murphree: textOf(murphree) }),
    ...(inKelvin && { temperatureUnit: "K" }),
    ...(pairs.length > 0 && { pairs: pairs.map((pair) => pairDraft(pair, names)) }),
    ...(economics && { economics: pricesDraft(economics, degrees) }),
  };
}
