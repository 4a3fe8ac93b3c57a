// Results as text for a terminal.
import { formatNumber, formatReflux, sum } from "../base/numbers.js";
import { formatTemperature } from "../base/units.js";
import type { Case } from "../model/case.js";
import {
  aboutTheSensitivity,
  controlNames,
  percentOffTheReal,
  whatControls,
  whereHeatPays,
} from "../model/control-words.js";
import { endTemperatures, type DesignSheet } from "../model/design-sheet.js";
import { endsOf, isOrdinary, leverOf, readingOf, settingInWords, withUnit } from "../model/ends.js";
import {
  aboutTheChoice,
  aboutTheFloor,
  aboutTheSaving,
  aboutTheSearch,
  aboutTheSize,
  modelAndPressure,
  controllingNames,
  floorIsRmin,
  whereExchangersSit,
  whyItControls,
} from "../model/explain.js";
import type {
  Check,
  Design,
  Duties,
  LeastVapor,
  Simulation,
  StreamFlows,
} from "../model/results.js";
import type { MixtureFacts } from "../model/mixture-results.js";
import { trustLine } from "../model/mixture-words.js";
import { isReal, MODEL_NAMES } from "../model/models.js";
import { cellText, type SheetTable } from "../model/sheet-table.js";
import { isExchanger } from "../model/stream-kinds.js";
import type { Printed } from "./io.js";
import type { Sized } from "./size.js";
import type { BothAnswers, OwnMinimum, SolutionWithMore } from "./solve.js";
import { paragraphs, table } from "./text-table.js";

function streamTable(
  column: Case,
  streams: readonly (StreamFlows & { stage?: number | null })[],
): string {
  const staged = streams.some(({ stage }) => stage !== undefined);
  const header = [
    "stream",
    "kind",
    ...(staged ? ["stage"] : []),
    ...column.components.map(({ name }) => name),
    "total",
  ];
  const rows = streams.map(({ name, kind, flows, stage }) => [
    name,
    kind,
    ...(staged ? [String(stage ?? "")] : []),
    ...(isExchanger(kind) ? [] : [...flows, sum(flows)]).map((flow) => formatNumber(flow, 6)),
  ]);
  return table([header, ...rows], 2);
}

function dutyRows(duties: Duties | null, column: Case): string[][] {
  const { condenser, reboiler } = endsOf(column);
  if (!duties) return [];
  return [
    ...(reboiler ? [["Reboiler duty", `${formatNumber(duties.reboiler, 4)} kW`]] : []),
    ...(condenser ? [["Condenser duty", `${formatNumber(duties.condenser, 4)} kW`]] : []),
  ];
}

const vaporRow = (vapor: number, { flowUnit = "" }: Case): string[] => [
  "Reboiler vapor",
  `${formatNumber(vapor, 6)} ${flowUnit}`,
];

/** The q that was found for each feed that gave something else. */
function foundQRows(column: Case, streams: readonly { name: string; q: number }[]): string[][] {
  return streams
    .filter((_, s) => (column.streams[s]?.temperature ?? column.streams[s]?.pressure) !== undefined)
    .map(({ name, q }) => [`q of ${name}`, formatNumber(q, 4)]);
}

function runRows(run: Simulation, column: Case): string[][] {
  const { vreb, duties, streams } = run;
  const ends = endsOf(column);
  return [
    ...(ends.reboiler ? [vaporRow(vreb, column)] : []),
    ...dutyRows(duties, column),
    ...endTemperatures(ends, run).map(([name, kelvin]) => [
      name,
      `${formatTemperature(kelvin)} (${formatTemperature(kelvin, "K")})`,
    ]),
    ...foundQRows(column, streams),
  ];
}

function papersReport(solution: SolutionWithMore, column: Case): string {
  const { gap, leastVapor, suitedModel } = solution;
  const figures = [
    ["Rmin", formatReflux(solution.rmin)],
    ["Controlled by", controllingNames(solution)],
    vaporRow(solution.vrebMin, column),
    ["Floor", formatReflux(solution.floor)],
    ...dutyRows(solution.duties, column),
    ...foundQRows(column, solution.streams),
  ];
  if (gap !== undefined && solution.search?.stop !== "no-bound") {
    figures.push([
      "Optimality gap",
      `${formatNumber(gap, 2)} ${solution.proved ? "" : " (not proved)"}`,
    ]);
  }
  if (solution.search) figures.push(["Search", aboutTheSearch(solution.search)]);
  const words = [
    whyItControls(solution),
    aboutTheFloor(solution),
    floorIsRmin(solution) && "That holds for these α; the real mixture may need more or less.",
    aboutTheChoice(solution),
    ...whereExchangersSit(solution, column.components),
  ]
    .filter(Boolean)
    .join("\n");
  const less =
    leastVapor && `${aboutTheSaving(leastVapor)}\nRun least-vapor --any to see that column.`;
  const offer =
    suitedModel &&
    `This is for constant α. The compounds are known: add --model ${suitedModel} for the real minimum reflux by ${MODEL_NAMES[suitedModel]}.`;
  return paragraphs(table(figures), words, less, offer, streamTable(column, solution.streams));
}

function leastRows(found: LeastVapor, column: Case): string[][] {
  const [ends, least] = [endsOf(column), readingOf(column, found)];
  if (isOrdinary(ends)) return [["Real minimum reflux", least.text]];
  const hasReflux = ends.condenser && leverOf(ends) !== "reflux";
  return [
    [`Least ${least.name}`, withUnit(least)],
    ...(hasReflux ? [["Reflux ratio", formatReflux(found.reflux)]] : []),
  ];
}

function realReport(found: LeastVapor, column: Case, mixture?: MixtureFacts): string {
  const ends = endsOf(column);
  const figures = table([
    ...leastRows(found, column),
    ["Controlled by", controlNames(found)],
    ...runRows(found, column),
  ]);
  const data = mixture && trustLine(mixture);
  const words = [
    whatControls(found, ends),
    whereHeatPays(found, ends),
    aboutTheSensitivity(found, ends),
    data && `${data} Run mixture to see each pair.`,
  ];
  const streams = found.streams.map((stream) => ({ ...stream, stage: undefined }));
  return paragraphs(figures, words.filter(Boolean).join("\n"), streamTable(column, streams));
}

function besideTheReal({ reflux, rmin }: LeastVapor): string {
  const percent = rmin === null ? undefined : percentOffTheReal(rmin, reflux);
  if (percent === undefined) return "";
  const off = `${Math.abs(percent)}% ${percent < 0 ? "below" : "above"}`;
  return ` (its Rmin is ${percent === 0 ? "within 1% of" : off} the real one)`;
}

/** The real answer leads, and sets the exit status. Scripts read the paper's lines after it. */
export function bothAnswersReport(answers: BothAnswers, column: Case): Printed {
  const { real, mixture, diagnostics } = answers;
  const papers = answers.status === "ok" ? papersReport(answers, column) : undefined;
  if (!real) return { ...answers, text: papers && paragraphs(column.title, papers) };

  const found = real.status === "ok" ? real : undefined;
  const lead = found
    ? realReport(found, column, mixture)
    : "There is no real minimum reflux; see the error below. Do not design from the figures that follow.";
  const first = `The real mixture, by ${modelAndPressure(column)}\n${lead}`;
  const second = `The paper's method, at constant α${found ? besideTheReal(found) : ""}\n${papers ?? "It has no answer; see the warning below."}`;
  const cautions = diagnostics.map((note) => ({ ...note, severity: "warning" as const }));
  return {
    status: real.status,
    diagnostics: [...((found ?? papers) ? cautions : diagnostics), ...real.diagnostics],
    text: (found ?? papers) && paragraphs(column.title, first, second),
  };
}

export function ownMinimumReport(found: OwnMinimum, column: Case): Printed {
  if (found.status !== "ok") return found;
  const lead = `Stage by stage, by ${modelAndPressure(column)}`;
  return {
    ...found,
    text: paragraphs(column.title, `${lead}\n${realReport(found, column, found.mixture)}`),
  };
}

function refluxAndStages(run: Simulation, column: Case): string {
  const count = `${sum(run.stages)} stages (${run.stages.join(" + ")})`;
  return leverOf(endsOf(column)) === "reflux"
    ? `Reflux ratio ${formatReflux(run.reflux)}, ${count}`
    : `${count}, ${settingInWords(column, run)}`;
}

function stagesLine(run: Simulation & Sized, column: Case): string {
  const { size, model } = run;
  const figures = table([
    ...(isReal(model) ? [["Model", modelAndPressure(column)]] : []),
    ...runRows(run, column),
    ...(size ? [["Rough size", aboutTheSize(size)]] : []),
  ]);
  return `${refluxAndStages(run, column)}\n${figures}`;
}

export function sheetTable({ caption, headings, rows }: SheetTable, textColumns = 1): string {
  return `${caption}\n${table([headings, ...rows.map((row) => row.map(cellText))], textColumns)}`;
}

export interface WithSheet {
  sheet: DesignSheet;
}

function verdictLines({ sheet: { verdict } }: WithSheet): string {
  if (!verdict) return "";
  const { brief, detail, table: judged } = verdict;
  return paragraphs(
    `${brief} ${detail}`.trim(),
    judged.rows.length > 0 ? sheetTable(judged, Infinity) : "",
  );
}

function roomLines({ sheet: { room, flood } }: WithSheet): string {
  return paragraphs(room && `${room.brief}\n${room.detail}`, flood && sheetTable(flood, 0));
}

function assumptionLines({ sheet: { assumptions } }: WithSheet): string {
  const rows = assumptions.rows.map(([name = "", ...value]) => [
    cellText(name),
    value.map(cellText).join(" "),
  ]);
  return `${assumptions.caption}\n${table(rows)}`;
}

/** Stages with the same flows share a line. */
function stageFlows({ profile, model }: Simulation): string {
  const runs: { from: number; to: number; flows: string[] }[] = [];
  for (const [n, { liquidFlow, vaporFlow, temperature }] of profile.entries()) {
    const flows = [liquidFlow, vaporFlow].map((flow) => formatNumber(flow, 6));
    if (temperature !== null) flows.push(formatTemperature(temperature));
    const last = runs.at(-1);
    if (last && String(last.flows) === String(flows)) last.to = n + 1;
    else runs.push({ from: n + 1, to: n + 1, flows });
  }
  const rows = runs.map(({ from, to, flows }) => [
    from === to ? String(from) : `${from} to ${to}`,
    ...flows,
  ]);
  return `Flows that leave each stage\n${table([["stages", "liquid", "vapor", ...(isReal(model) ? ["temperature"] : [])], ...rows], 1)}`;
}

export function simulationReport(run: Simulation & WithSheet, column: Case): string {
  const header = ["stage", ...column.components.map(({ name }) => name)];
  const rows = run.profile.map(({ liquid }, n) => [
    String(n + 1),
    ...liquid.map((x) => x.toFixed(6)),
  ]);
  const profile = `Liquid mole fractions\n${table([header, ...rows], 0)}`;
  return paragraphs(
    verdictLines(run),
    stagesLine(run, column),
    streamTable(column, run.streams),
    roomLines(run),
    assumptionLines(run),
    profile,
    stageFlows(run),
  );
}

export function checkReport(check: Check & WithSheet, column: Case): string {
  const beside = isReal(check.model)
    ? `Real minimum reflux ${formatReflux(check.rmin)}`
    : `Rmin ${formatReflux(check.rmin)}, floor ${formatReflux(check.floor)}`;
  const lines = [
    stagesLine(check, column),
    isOrdinary(endsOf(column)) && beside,
    check.explanation,
  ];
  return paragraphs(
    lines.filter(Boolean).join("\n"),
    verdictLines(check),
    streamTable(column, check.streams),
    roomLines(check),
    assumptionLines(check),
  );
}

export function leastVaporReport(least: LeastVapor, column: Case): string {
  const { rmin, vrebMin } = least;
  const ends = endsOf(column);
  const beside =
    rmin === null || vrebMin === null
      ? ""
      : `The paper's method gives Rmin ${formatReflux(rmin)} and a reboiler vapor of ${formatNumber(vrebMin, 6)}.`;
  return paragraphs(
    stagesLine(least, column),
    [
      whatControls(least, ends),
      aboutTheSensitivity(least, ends),
      `${beside} ${aboutTheSaving(least)}`.trim(),
    ]
      .filter(Boolean)
      .join("\n"),
    streamTable(column, least.streams),
  );
}

export function designReport(design: Design & WithSheet, column: Case): string {
  const { shortcut, sheet } = design;
  const shown = (value: number | null): string => value?.toFixed(1) ?? "none";
  const classical =
    shortcut &&
    table([
      ["Keys", shortcut.keys.join(" and ")],
      ["Least stages (Fenske)", shown(shortcut.minimumStages)],
      ["Stages (Gilliland)", shown(shortcut.stages)],
      ["Above the feed (Kirkbride)", shown(shortcut.stagesAboveFeed)],
    ]);
  const real = isReal(design.model);
  return paragraphs(
    refluxAndStages(design, column) +
      (real && leverOf(endsOf(column)) === "reflux"
        ? `\nReal minimum reflux ${formatReflux(design.rmin)}`
        : ""),
    verdictLines(design),
    ...sheet.tables.map((own) => sheetTable(own)),
    assumptionLines(design),
    sheet.gaps.join("\n"),
    streamTable(column, design.streams),
    classical && (real ? `The classical shortcut, at constant α\n${classical}` : classical),
  );
}
