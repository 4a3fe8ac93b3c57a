// Fills in what the compound table knows of the components' names. An α depends on the case alone:
// one that takes longer than a frame stays empty until background-lookup.ts has found it.
import {
  tableProperties,
  withVolatilities,
  type CompoundCase,
  type Result,
  type Volatilities,
} from "#model";
import { solver } from "../work/solver.js";
import { readDraft } from "./draft-to-case.js";
import type { ComponentDraft, Draft } from "./draft.js";

const QUICK_SECONDS = 0.015;

export const usesTable = ({ alpha }: ComponentDraft): boolean => alpha.trim() === "";

export const lacksAlpha = ({ components }: Draft): boolean =>
  components.some((component) => usesTable(component) && component.found.alpha === undefined);

/** It has no result if it took too long. */
let last: { key: string; result?: Result<Volatilities> } | undefined;

/** Empties each α from the table but the reference's 1, which sets the scale of the typed ones. */
export function forgetAlphas(draft: Draft): void {
  draft.foundModel = undefined;
  for (const component of draft.components) {
    if (!usesTable(component) || component.found.alpha !== 1) component.found.alpha = undefined;
  }
}

/** The case without anything that must not move α: its title, its prices, its streams' names, and α itself. */
export function questionOf(draft: Draft): CompoundCase {
  const bare = structuredClone(draft);
  forgetAlphas(bare);
  bare.economics = undefined;
  bare.streams.forEach((stream, s) => (stream.name = String(s)));
  const { column } = readDraft(bare);
  const components = column.components.map((component) => ({
    ...component,
    molarMass: undefined,
    latentHeat: undefined,
  }));
  // A cell that cannot be read yet gives NaN, which JSON turns into a free flow.
  return JSON.parse(JSON.stringify({ ...column, title: undefined, components })) as CompoundCase;
}

export const keyOf = (draft: Draft): string => JSON.stringify(questionOf(draft));

/** Gives nothing if it takes too long. */
export function quickLookUp(draft: Draft): Result<Volatilities> | undefined {
  const question = questionOf(draft);
  const key = JSON.stringify(question);
  if (last?.key === key) return last.result;
  const result = solver.volatilities(question, { timeLimit: QUICK_SECONDS });
  last = { key, result: result.status === "failed" ? undefined : result };
  return last.result;
}

export function fillInAlphas(draft: Draft, result: Result<Volatilities>): void {
  const filled = result.status === "ok" ? withVolatilities(questionOf(draft), result) : undefined;
  draft.foundModel = draft.model ? undefined : filled?.model;
  draft.components.forEach((component, i) => {
    component.found.alpha = usesTable(component) ? filled?.components[i]?.alpha : undefined;
  });
  // The draft may have gained its reference, which changes its key but not the result.
  last = { key: keyOf(draft), result };
}

/** A mere label keeps what its component had. */
export function fillInProperties(draft: Draft): void {
  const properties = tableProperties(readDraft(draft).column, solver);
  draft.components.forEach((component, i) => {
    if (properties[i]) component.found = { alpha: component.found.alpha, ...properties[i] };
  });
}

/** Runs on edits only, never on opening, so that a link's answer does not change with the table. */
export function lookUp(draft: Draft, before: Draft): void {
  const columnOf = (of: Draft): string =>
    JSON.stringify({ ...of, title: undefined, economics: undefined });
  if (columnOf(draft) === columnOf(before)) return;
  fillInProperties(draft);
  const wanted = draft.components.some(usesTable);
  if (wanted && !lacksAlpha(draft) && keyOf(draft) === keyOf(before)) return;
  forgetAlphas(draft);
  const result = wanted ? quickLookUp(draft) : undefined;
  if (result) fillInAlphas(draft, result);
}
