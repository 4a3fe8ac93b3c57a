// Puts a link, a file or pasted text into the page: all of it, or none.
import { batch } from "@preact/signals";
import type { Input, TableUnits } from "#formats";
import {
  findUnit,
  invalid,
  isExchanger,
  isFeed,
  placeOf,
  TEMPERATURE_UNITS,
  worthTelling,
  type CompoundCase,
  type Diagnostic,
  type Result,
  type Stream,
} from "#model";
import { solver } from "../work/solver.js";
import { leaveEntry } from "./address.js";
import { draftOf } from "./case-to-draft.js";
import { editing } from "./display.js";
import { blankDraft, draftSchema, fitsLimits, type Draft } from "./draft.js";
import type { Lesson } from "./lesson.js";
import { noteLink } from "./linked.js";
import { fillInProperties, lacksAlpha } from "./lookup.js";
import { panel } from "./mixture-panel.js";
import { notice, tellProblem } from "./notice.js";
import { readView } from "./read-view.js";
import { advance, lessonDraft, opened, past } from "./store.js";
import { restoreUnit } from "./typed-units.js";
import { DEFAULT_VIEW, GUIDE, highlight, NO_SETTINGS, type View } from "./view.js";
import * as v from "valibot";

function fitsItsEnd({
  kind,
  free,
  condenser,
  reboiler,
  coupled,
  temperature,
  q = 1,
}: Stream): boolean {
  if (free && !isFeed(kind)) return false;
  if (reboiler === "none") return placeOf(kind) === "bottom" && !coupled && condenser !== "none";
  const isPlain = !coupled && temperature === undefined && (q === 0 || q === 1);
  return condenser !== "none" || (placeOf(kind) === "top" && isPlain);
}

/** The cells cannot hold these faults, so the case would come out changed. */
function fitsCells(column: CompoundCase): boolean {
  const { components, streams, specs = [], pairs = [] } = column;
  const has = (items: { name: string }[], name?: string): boolean =>
    name === undefined || items.some((item) => item.name === name);
  return (
    fitsLimits(column) &&
    streams.every(({ kind, flows }) => !isFeed(kind) || !flows?.includes(null)) &&
    streams.every(({ flows }) => !flows?.length || flows.length === components.length) &&
    streams.every(({ kind, flows, vapor, duty, coupled }) =>
      isExchanger(kind) ? !flows?.some(Boolean) && !coupled : (vapor ?? duty) === undefined,
    ) &&
    streams.every(
      ({ kind, q = 1, coupled, temperature, vaporFraction, pressure }) =>
        (temperature ?? vaporFraction ?? pressure) === undefined ||
        (q === 1 &&
          !coupled &&
          (isFeed(kind) || (placeOf(kind) === "top" && (vaporFraction ?? pressure) === undefined))),
    ) &&
    streams.every(fitsItsEnd) &&
    specs.every(({ stream, component }) => has(streams, stream) && has(components, component)) &&
    pairs.every(
      ({ between, kij, nrtl, points }) =>
        between.every((name) => has(components, name)) &&
        [kij, nrtl, points?.[0]].filter((one) => one !== undefined).length === 1,
    )
  );
}

function restoreUnits(draft: Draft, { flow, pressure, temperature }: TableUnits): void {
  if (flow) restoreUnit(draft, "flow", flow);
  if (pressure) restoreUnit(draft, "pressure", pressure);
  const degrees = TEMPERATURE_UNITS.find((unit) => unit === temperature?.replace("R", "F"));
  if (degrees) restoreUnit(draft, "temperature", degrees);
}

/** Earlier releases chose UNIFAC by themselves. It stays, and the user is offered the better model. */
function withModelKept(draft: Draft): Draft {
  if (draft.foundModel !== "unifac") return draft;
  return { ...draft, model: draft.model ?? "unifac", foundModel: undefined };
}

/** A table's α may be left for the page to look up. */
type Content = Omit<Input, "case"> & { case?: CompoundCase };

export function prepare(content: Content): Result<{ draft: Draft; view: View }> {
  const shown = readView(content.view);
  const typed = content.draft === undefined ? undefined : v.safeParse(draftSchema, content.draft);
  const unknownParts = invalid(
    "link-damaged",
    "The link holds parts that this page cannot show, so none of it was opened. Ask for it again.",
  );
  if (!shown) return unknownParts;
  if (typed) {
    const usable = typed.success && fitsLimits(typed.output);
    return usable
      ? { status: "ok", diagnostics: [], draft: withModelKept(typed.output), view: shown }
      : unknownParts;
  }
  if (!content.case) return unknownParts;
  const refusal = fitsCells(content.case)
    ? undefined
    : solver.solve(content.case, { timeLimit: 0 });
  if (refusal && refusal.status !== "ok") return refusal;
  const draft = draftOf(content.case);
  // A case's flows are molar whatever its label says, and the reader has said so.
  const unit = findUnit(draft.unit);
  if (unit?.basis === "mass") draft.unit = unit.molar.name;
  if (lacksAlpha(draft)) fillInProperties(draft);
  if (content.units) restoreUnits(draft, content.units);
  return { status: "ok", diagnostics: [], draft, view: shown };
}

/** "here" is for a case that the address holds already. Any other gets its own entry of the history. */
type Entry = "here" | "new";

/** Whatever comes next is another piece of work. */
export function leaveCase(entry: Entry): void {
  if (entry === "new") leaveEntry();
  notice.value = undefined;
  highlight.value = undefined;
  panel.value = undefined;
  opened.value++;
}

function show(next: Draft, nextView: View, entry: Entry = "new"): void {
  batch(() => {
    leaveCase(entry);
    editing.value = nextView.lesson === GUIDE && entry === "new";
    advance({ draft: next, view: { ...NO_SETTINGS, ...nextView }, isAnotherCase: true });
    // Back and Forward are the way between entries.
    if (entry === "here") past.value = [];
  });
}

export function openLesson(lesson: Lesson): void {
  show(lessonDraft(lesson), { ...DEFAULT_VIEW, lesson: lesson.name });
}

export function openBlank(): void {
  show(blankDraft(), { ...DEFAULT_VIEW, lesson: GUIDE });
}

/** Gives whether it was opened. */
export function openInput(
  read: Result<{ content: Content }>,
  source: string,
  entry?: Entry,
): boolean {
  const prepared = read.status === "ok" ? prepare(read.content) : read;
  const messages = ({ diagnostics }: { diagnostics: Diagnostic[] }): string[] =>
    diagnostics.slice(0, 6).map(({ message }) => message);
  if (prepared.status !== "ok") {
    tellProblem(
      `${source} was not opened; the page shows the case that it had before.`,
      ...messages(prepared),
    );
    return false;
  }
  show(prepared.draft, prepared.view, entry);
  noteLink(read.status === "ok" && read.content.isLink ? read.content : undefined);
  const diagnostics = worthTelling(
    read.diagnostics,
    read.status === "ok" ? read.content.case : undefined,
  );
  if (diagnostics.length > 0)
    notice.value = { lines: [`${source} was opened.`, ...messages({ diagnostics })] };
  return true;
}
