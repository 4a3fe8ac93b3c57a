// The page's state without a browser. Its jobs run at once, in this thread.
import { expect, vi } from "vitest";

vi.mock("../../web/src/work/workers.ts", async () => {
  const { solver } = await import("../../web/src/work/solver.ts");
  return {
    callInWorker(name, column, options, on) {
      queueMicrotask(() => on.result(solver[name](column, options)));
      return () => {};
    },
  };
});

vi.stubGlobal("matchMedia", () => ({ matches: false, addEventListener() {} }));
vi.stubGlobal("window", { top: undefined });
vi.stubGlobal("location", { href: "file:///index.html", hash: "" });

const from = (name) => import(`../../web/src/state/${name}.ts`);
const MODULES = ["address", "answer", "cell", "draft", "edits", "entries", "entry-changes"].concat(
  [
    "existing-column",
    "feed-states",
    "keys",
    "lesson-stage",
    "lessons",
    "notes",
    "notice",
    "opening",
    "real-answer",
    "renaming",
    "scales",
    "sheet",
    "stage-run",
  ],
  ["store", "undo", "unit-changes", "view"],
);

export const page = {};
for (const name of MODULES) Object.assign(page, await from(name));
export const { solver } = await import("../../web/src/work/solver.ts");
export const formats = await import("../../wasm/src/formats/index.ts");

/**
 * Whether an edit's look-up of α outlasts its frame, which the machine's speed must not decide.
 * A test that forgets to wait for α then always fails.
 */
export const lookUps = { areLate: true };
const { volatilities } = solver;
solver.volatilities = (column, options) =>
  volatilities(column, options?.timeLimit && lookUps.areLate ? { timeLimit: 0 } : {});

export const openLesson = (name) => page.openLesson(page.LESSONS.find((one) => one.name === name));

export const openText = (text) =>
  page.openInput(formats.readSource(formats.sourceOfText(text), solver), "It", "here");

export const openCase = (column) => openText(JSON.stringify(column));

/** Types into stream `s` as it is shown: its cells from the first on, and perhaps a total. */
export function type(s, cells, total) {
  page.edit((next) => {
    const stream = page.adoptShown(next, s, page.shownFlows.value[s]);
    Object.assign(stream.cells, cells);
    if (total !== undefined) stream.total = total;
  });
}

export function shownCells(s) {
  const draft = page.draft.value;
  const { cells, fractions } = page.asShown(draft, s, page.shownFlows.value[s]);
  return cells.map((cell, i) =>
    page.shownText(cell, fractions ? undefined : page.componentScale(draft, i)),
  );
}

export const messages = () => page.diagnostics.value.map(({ message }) => message).join("\n");

export const takeOffer = () => page.notice.value.action.run();

/** Waits for what the signal has once the jobs are done. */
export const when = (signal) =>
  vi.waitFor(
    () => {
      expect(signal.value, messages()).toBeDefined();
      return signal.value;
    },
    { interval: 1, timeout: 5_000 },
  );

export const rmin = async () => (await when(page.freshAnswer)).solution.rmin;
