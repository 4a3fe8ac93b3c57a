// The page's rows of the benchmark, in Chromium.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { CHROMIUM, PAGE } from "../web/browsers.js";
import { median } from "./timing.js";

const FRAME = 16.7;

const row = (measure, value, most, unit) => ({
  measure,
  result: `${value.toFixed(1)} ${unit}`,
  target: `≤ ${most} ${unit}`,
  met: value <= most,
});

function noteFirstAnswer() {
  new MutationObserver(() => {
    if (document.querySelector("[data-figure=rmin]")) window.firstAnswer ??= performance.now();
  }).observe(document, { childList: true, subtree: true });
}

/** Types at the start of a frame, and waits until that frame has been painted. */
async function timeInputs(input, values) {
  const times = [];
  for (const value of values) {
    await new Promise((resolve) => setTimeout(resolve, 40));
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    input.value = value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - start);
  }
  return times;
}

/** From a reflux below the minimum until the picture for it is in the page. */
async function timePicture(input) {
  const times = [];
  for (const multiple of [0.8, 0.85, 0.9, 0.95, 0.75]) {
    await new Promise((resolve) => setTimeout(resolve, 700));
    const drawn = () => document.querySelector(".real:not(.stale) svg[role]")?.textContent;
    const [before, start] = [drawn(), performance.now()];
    input.value = `${multiple}×`;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    while ((drawn() ?? before) === before && performance.now() < start + 5000)
      await new Promise(requestAnimationFrame);
    times.push(performance.now() - start);
  }
  input.value = "1.3×";
  input.dispatchEvent(new Event("input", { bubbles: true }));
  return times.toSorted((a, b) => a - b)[2];
}

/** A real lesson's searches go on in their workers meanwhile, as they do for a user. */
async function timeLesson(page, n) {
  await page.getByRole("button", { name: "Examples", exact: true }).click();
  const entry = page.locator(".gallery button").nth(n);
  const title = await entry.textContent();
  await entry.click();
  const time = async (field, valueAt) => {
    // Searches start after a pause.
    await page.waitForTimeout(1000);
    await page.waitForFunction(() => !document.querySelector("progress, .stale"));
    const values = Array.from({ length: 21 }, (_, step) => valueAt(step + 1));
    return median(await field.evaluate(timeInputs, values));
  };
  const slide = await time(page.getByLabel("Reflux slider"), (step) => 67 + 3 * step);
  // Typing an α would take a real lesson's from its names, and a flow would unbalance given products.
  const real = (await page.locator("[data-figure=real-rmin]").count()) > 0;
  const picture =
    real && (await page.getByLabel("Reflux ratio", { exact: true }).evaluate(timePicture));
  const field = page.getByLabel(real ? / in F1$/ : /^α of /).nth(real ? 0 : 1);
  const first = Number(await field.inputValue());
  const keystroke = await time(field, (step) => (first + step / 100).toFixed(4));
  // A case that had stopped making sense would be quick to paint.
  await page.waitForFunction(() => !document.querySelector("progress, .stale"));
  return { title, slide, keystroke, picture };
}

export async function pageRows() {
  const browser = await chromium.launch(CHROMIUM);
  const openings = [];
  let page;
  for (let n = 0; n < 5; n++) {
    await page?.close();
    page = await browser.newPage({ viewport: { width: 1360, height: 900 } });
    await page.addInitScript(noteFirstAnswer);
    // A new browser window is busy with itself at first.
    await page.waitForTimeout(1000);
    await page.goto(PAGE);
    openings.push(await (await page.waitForFunction(() => window.firstAnswer)).jsonValue());
  }
  await page.getByRole("button", { name: "Examples", exact: true }).click();
  await page.locator(".gallery button").first().waitFor();
  const count = await page.locator(".gallery button").count();
  await page.getByRole("button", { name: "Close", exact: true }).click();
  const lessons = [];
  for (let n = 0; n < count; n++) lessons.push(await timeLesson(page, n));
  await browser.close();
  const slowest = (input, key) => {
    const [worst] = lessons.toSorted((a, b) => b[key] - a[key]);
    const found = row(
      `Page: ${input} to paint, slowest of ${count} lessons`,
      worst[key],
      FRAME,
      "ms",
    );
    const quick = lessons.filter((lesson) => lesson[key] <= FRAME).length;
    return { ...found, result: `${found.result} (${worst.title}); ${quick} within a frame` };
  };
  return [
    slowest("keystroke", "keystroke"),
    slowest("slider step", "slide"),
    row(
      "Page: a reflux to its real picture, slowest lesson",
      Math.max(...lessons.map(({ picture }) => picture)),
      200,
      "ms",
    ),
    row("Page: opening the file to the first answer", median(openings), 400, "ms"),
    row("Page: size, gzipped", gzipSync(readFileSync(new URL(PAGE))).length / 1000, 1000, "KB"),
  ];
}
