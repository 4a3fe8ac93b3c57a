import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { PAGE } from "./browsers.js";

export { expect };

function helpers(page) {
  const app = {
    field: (name) => page.getByLabel(name, { exact: true }),
    figure: (name) => page.locator(`.answer [data-figure="${name}"]`),
    plot: (name = "pinch-diagram") => page.locator(`[data-plot="${name}"] svg[role]`),
    click: (name) => page.getByRole("button", { name, exact: true }).click(),
    tab: (name) => page.getByRole("tab", { name }).click(),
    pick: (name, label) => app.field(name).selectOption({ label }),
    async fill(cells) {
      for (const [name, text] of Object.entries(cells)) await app.field(name).fill(text);
    },
    async example(name) {
      await app.click("Examples");
      await app.click(name);
    },
    async expectRmin(text) {
      await expect(app.figure("rmin")).toHaveText(text);
      await expect(page.locator(".stale")).toHaveCount(0);
    },
    async download(button) {
      const [file] = await Promise.all([page.waitForEvent("download"), app.click(button)]);
      return { name: file.suggestedFilename(), buffer: await readFile(await file.path()) };
    },
    async open(name, buffer) {
      await app.click("File");
      await page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer });
    },
    paste: (field, text) =>
      app.field(field).evaluate((input, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", pasted);
        input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      }, text),
  };
  return app;
}

/** Opens the page from its file. Any error, warning or network request fails the test. */
export const test = base.extend({
  async app({ page }, use) {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => problems.push(message.text()));
    page.on("request", (request) => {
      if (/^(http|ws)/.test(request.url())) problems.push(request.url());
    });
    await page.goto(PAGE);
    const app = helpers(page);
    await app.expectRmin("2.162");
    await use(app);
    expect(problems).toEqual([]);
  },
});
