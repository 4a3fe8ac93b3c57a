// Makes a case of a located table. Its α may still have to be looked up.
import { findUnitOf } from "../base/quantities.js";
import type { CompoundCase, Stream } from "../model/case.js";
import { quoted } from "../model/diagnostics.js";
import type { Whole } from "../model/every-field.js";
import { isReal } from "../model/models.js";
import { hasConstants, knownMolarMass } from "../model/own-data.js";
import type { Solver } from "../model/solver.js";
import { isExchanger, isFeed, placeOf } from "../model/stream-kinds.js";
import type { Account } from "./account.js";
import { decideAmounts, mentionsMass, type Amounts } from "./basis.js";
import { checkAmounts } from "./check-amounts.js";
import { closeBalances, warnOfTwins, withOneDistillate } from "./closure.js";
import { readConstants } from "./constants.js";
import {
  readComponent,
  readStream,
  type ComponentEntry,
  type StreamEntry,
  type Table,
} from "./entries.js";
import { evidenceOf } from "./evidence.js";
import type { Basis } from "./measures.js";
import { molarMassOf, MolarFlows } from "./molar-flows.js";
import { identify, namesACompound } from "./names.js";
import { isPairRow, readPairs } from "./pair-rows.js";
import { pickStreams } from "./pick-streams.js";
import { columnPressures } from "./pressures.js";
import { isPriceRow, readPrices } from "./price-rows.js";
import type { Phrase } from "./remarks.js";
import { amountsSaid, applyToStreams } from "./said-amounts.js";
import { SaidConditions } from "./said-conditions.js";
import { readSettings } from "./settings.js";
import { TableError, type Grid } from "./sheet.js";
import { readSpec } from "./specs.js";
import { StreamCells } from "./stream-cells.js";
import { StreamStates } from "./stream-states.js";

/** The names of the units that a table itself uses, such as "kg/h", "barg" and "°C". */
export interface TableUnits {
  flow?: string;
  pressure?: string;
  temperature?: string;
}

export interface Understood {
  column: CompoundCase;
  units: TableUnits;
  /** The mass unit that the flows were converted from. */
  massUnit?: string;
  /** How the amounts were given, if as shares of `whole`. */
  shares?: { whole: number; basis: Basis };
  /** By component. */
  addresses: string[];
}

/** A flowsheet lists every component in every stream. Those that this column never sees need no α, unless
 * the `rows` of specs or pairs name them. */
function withoutAbsent(
  all: ComponentEntry[],
  streams: StreamEntry[],
  rows: Grid,
  table: Table,
): ComponentEntry[] {
  const named = rows.flat().map(({ text }) => text);
  const kept = all.map(
    ({ alpha, name }, i) =>
      alpha !== undefined || named.includes(name) || streams.some(({ amounts }) => amounts[i]),
  );
  if (kept.filter(Boolean).length < 2) return all;
  for (const { line } of all.filter((_, i) => !kept[i]))
    table.account.passOver(line.cell, "it has no flow in this column");
  for (const stream of streams) {
    stream.amounts = stream.amounts.filter((_, i) => kept[i]);
    stream.units = stream.units.filter((_, i) => kept[i]);
  }
  return all.filter((_, i) => kept[i]);
}

function describe(
  { unit: own, name, line }: ComponentEntry,
  { whole, basis, unit }: Amounts,
): string {
  const as = name === line.name ? "" : ` (${name})`;
  const flowUnit = (own ?? unit)?.name;
  if (!whole) return `a component${as}: ${basis} flows${flowUnit ? `, in ${flowUnit}` : ""}`;
  const share = whole === 1 ? "fractions" : whole === 100 ? "percent" : "ppm";
  return `a component${as}: ${basis === "mass" ? "mass" : "mole"} ${share}`;
}

/** Less than a whole column is a fair start. */
function withBothEnds(streams: Stream[], width: number, account: Account): Stream[] {
  const missing = (kind: "distillate" | "bottoms", letter: string): Stream[] => {
    if (streams.some((stream) => placeOf(stream.kind) === placeOf(kind))) return [];
    const name = streams.some((stream) => stream.name === letter) ? `${letter} (${kind})` : letter;
    return [{ name, kind, flows: Array.from({ length: width }, () => null) }];
  };
  const [top, bottom] = [missing("distillate", "D"), missing("bottoms", "B")];
  const added = [...top, ...bottom].map(({ kind }) => kind).join(" and no ");
  if (added) {
    const remedy =
      top.length + bottom.length > 1
        ? " Say what they must hold, such as the recoveries of two key components."
        : "";
    account.warn(
      "products-added",
      `The table has no ${added}, so the column gets free flows there.${remedy}`,
    );
  }
  return [...top, ...streams, ...bottom];
}

function warnOfHidden(
  streams: StreamEntry[],
  phrases: Phrase[],
  { layout, rows, account }: Table,
): void {
  const used = [
    ...layout.header,
    ...phrases.flatMap(({ cells }) => cells),
    ...layout.specs.flat(),
  ].filter((cell) => account.isUsed(cell));
  const labels = [
    ...used,
    ...streams.map(({ cell }) => cell),
    ...[...rows.properties.keys()].map((key) => rows.labelCell(key)),
  ];
  const hidden = labels.filter((cell) => cell.hidden).slice(0, 12);
  const names = hidden.map(({ text, address }) => `${quoted(text)} (${address})`).join(", ");
  if (names)
    account.warn(
      "hidden",
      `Lines that are hidden in the sheet were read too: ${names}. Leave out any that should not count.`,
    );
}

export function toCase(
  table: Table,
  { phrases, marked }: { phrases: Phrase[]; marked: Grid },
  solver: Solver,
  chosenPressure?: number,
): Understood {
  const { layout, lines, numbers, account, choices } = table;
  const pairRows = marked.filter(isPairRow);
  const settings = readSettings(phrases, table);
  const { remarks } = settings;
  const said = amountsSaid(remarks, table);
  const listed = lines.components.map((line): ComponentEntry => {
    const component = readComponent(line, table);
    const needs =
      (component.alpha === undefined || isReal(settings.model)) &&
      !choices.names?.has(line.name) &&
      !namesACompound(line.name, solver);
    return { ...component, ...readConstants(component, needs, table, solver) };
  });
  const picked = pickStreams(table, evidenceOf(listed, table, said, solver));
  const streams = picked.map(({ row, kind }) => readStream(row, kind, listed, table));
  if (!streams.some(({ kind }) => isFeed(kind)))
    throw new TableError("The column has no feed. Pick the stream that is its feed.").settledBy(
      "streams",
    );
  applyToStreams(remarks, streams, table);
  const components = withoutAbsent(listed, streams, [...layout.specs, ...pairRows], table);

  const byMass = mentionsMass({ components, streams, said }, choices);
  for (const component of components) {
    const needsMass = (byMass || component.heatByMass) && component.molarMass === undefined;
    const needsName = component.alpha === undefined || Boolean(needsMass);
    identify(component, needsName && !hasConstants(component), table, solver);
    if (needsMass) component.molarMass = knownMolarMass(component, solver);
  }
  const amounts = decideAmounts({ components, streams, said }, table);
  const ofFeed = amounts[streams.findIndex(({ kind }) => isFeed(kind))] as Amounts;
  for (const component of components) account.use(component.line.cell, describe(component, ofFeed));
  checkAmounts(remarks, streams, amounts, table);
  const { flows, unit, specs } = new MolarFlows({ components, streams }, amounts, account);
  warnOfTwins(components, solver, account);
  if (!layout.isExport) closeBalances({ components, streams, flows, unit }, account);

  const needed = components.some(({ alpha }) => alpha === undefined);
  const cells = new StreamCells(table, new SaidConditions(remarks, streams, table));
  const states = new StreamStates(cells, components, solver);
  const { top, bottom } =
    needed && chosenPressure !== undefined
      ? { top: chosenPressure, bottom: settings.bottomPressure }
      : columnPressures(streams, cells, settings, needed);
  const columnStreams = streams.map((stream, s): Whole<Stream> => {
    const { name, kind, vapor, duty, marks } = stream;
    const { coupled, free, condenser, reboiler } = marks;
    const own = flows[s] ?? [];
    const { q, temperature, vaporFraction, pressure } = states.stateOf(stream, own, top);
    const none = isExchanger(kind) && !own.some(Boolean);
    const all = none ? undefined : own.map((flow) => flow ?? (isFeed(kind) ? 0 : null));
    return {
      name,
      kind,
      flows: all,
      q,
      vapor,
      duty,
      temperature:
        cells.read("condenserTemperature", "temperature", "condenser's temperature", stream) ??
        temperature,
      vaporFraction,
      pressure,
      coupled,
      condenser,
      reboiler,
      free,
    };
  });
  const renamed = new Map(components.map(({ name, line }) => [line.name, name]));
  const typedSpecs = layout.specs.map((row) =>
    readSpec(row, table, { unit, byMass: ofFeed.basis === "mass", remarks }),
  );
  warnOfHidden(streams, phrases, table);

  const massUnit = unit?.basis === "mass" ? unit.name : undefined;
  const labelled = !massUnit && (!unit || unit.name === settings.unit?.name);
  const column: Whole<CompoundCase> = {
    version: 1,
    title: settings.title,
    flowUnit: (labelled ? settings.unitLabel : undefined) ?? unit?.molar.name,
    model: settings.model,
    pressure: top,
    bottomPressure: bottom,
    components: components.map((one): Whole<CompoundCase["components"][number]> => ({
      name: one.name,
      alpha: one.alpha,
      alphaSource: one.alphaFromTable ? "table" : undefined,
      molarMass: one.molarMass,
      latentHeat: one.latentHeat && one.latentHeat * (one.heatByMass ? molarMassOf(one) : 1),
      boilingPoint: one.boilingPoint,
      criticalTemperature: one.criticalTemperature,
      criticalPressure: one.criticalPressure,
      acentricFactor: one.acentricFactor,
      specificGravity: one.specificGravity,
      antoine: one.antoine,
    })),
    streams: withBothEnds(
      withOneDistillate(columnStreams, choices.streams !== undefined, account),
      components.length,
      account,
    ),
    specs: [
      ...typedSpecs.map((spec) => ({
        ...spec,
        component: renamed.get(spec.component ?? "") ?? spec.component,
      })),
      ...specs,
    ],
    murphree: settings.murphree,
    pairs: readPairs(pairRows, table, (name) => renamed.get(name) ?? name),
    economics: readPrices(marked.filter(isPriceRow), table),
  };
  const { pressure, temperature } = numbers.units;
  const units = {
    flow: unit?.name,
    pressure,
    temperature:
      temperature ?? findUnitOf("temperature", lines.get("temperature")?.unit ?? "")?.name,
  };
  const shares = ofFeed.whole
    ? { whole: streams.some(({ percent }) => percent) ? 100 : ofFeed.whole, basis: ofFeed.basis }
    : undefined;
  return {
    column,
    units,
    massUnit,
    shares,
    addresses: components.map(({ line }) => line.cell.address),
  };
}
