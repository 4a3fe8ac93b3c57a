// The page's rows of the benchmark, in Chromium.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { CHROMIUM, PAGE } from "../web/browsers.js";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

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
  const time = async (label, valueAt) => {
    const values = Array.from({ length: 21 }, (_, n) => valueAt(n));
    return median(await page.getByLabel(label, { exact: true }).evaluate(timeInputs, values));
  };
  const keystrokes = [];
  const slides = [];
  for (let example = 0; example < 5; example++) {
    await page.getByRole("button", { name: "Examples", exact: true }).click();
    await page.locator(".gallery button").nth(example).click();
    const alpha = Number(await page.getByLabel("α of n-heptane", { exact: true }).inputValue());
    keystrokes.push(await time("α of n-heptane", (n) => alpha + n / 100));
    slides.push(await time("Reflux slider", (n) => 70 + 3 * n));
  }
  await browser.close();
  return [
    row("Page: keystroke to paint, slowest paper example", Math.max(...keystrokes), 16.7, "ms"),
    row("Page: slider step to paint, slowest paper example", Math.max(...slides), 16.7, "ms"),
    row("Page: opening the file to the first answer", median(openings), 300, "ms"),
    row("Page: size, gzipped", gzipSync(readFileSync(new URL(PAGE))).length / 1000, 600, "KB"),
  ];
}
