import { readFile } from "node:fs/promises";
import { crc32, deflateRawSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { PAGE } from "./browsers.js";

export { expect };

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** The text of the report. */
export async function printed(page) {
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".report")).toBeVisible();
  const text = await page.locator(".report").textContent();
  await page.emulateMedia({ media: "screen" });
  return text;
}

export function linkOf(content) {
  const [json, sum] = [JSON.stringify(content), Buffer.alloc(4)];
  sum.writeUInt32LE(crc32(json));
  return `${PAGE}#v1.${Buffer.concat([deflateRawSync(json), sum]).toString("base64url")}`;
}

const TAB_OF_VIEW = {
  Simplices: "Pinch",
  "Root lanes": "Pinch",
  Bounds: "Pinch",
  Working: "Pinch",
  Profile: "Design",
  Cost: "Design",
};

export function helpers(page) {
  const app = {
    field: (name) => page.getByLabel(name, { exact: true }),
    figure: (name) => page.locator(`.answer [data-figure="${name}"]`),
    plot: (name = "pinch-diagram") => page.locator(`[data-plot="${name}"] svg[role]`),
    button: (name) => page.getByRole("button", { name, exact: true }),
    click: (name) => app.button(name).click(),
    /** A narrow header keeps its commands in a menu. */
    async command(name) {
      if (await app.button("Menu").isVisible()) await app.click("Menu");
      await app.click(name);
    },
    /** The value beside a name in the design sheet. */
    sheet: (name) => page.locator(`.screen .sheet dt:text-is("${name}") + dd`),
    /** Types into whatever has the focus, with Enter after each. */
    async enter(texts) {
      for (const text of texts) {
        await page.keyboard.type(text);
        await page.keyboard.press("Enter");
      }
    },
    /** A tab, or a view within one. */
    async tab(name) {
      const tab = TAB_OF_VIEW[name];
      await page.getByRole("tab", { name: tab ?? name }).click();
      if (tab)
        await page
          .getByRole("group", { name: "View", exact: true })
          .getByRole("button", { name })
          .click();
    },
    async expectView(name) {
      await expect(page.getByRole("tab", { selected: true })).toHaveText(TAB_OF_VIEW[name] ?? name);
      if (TAB_OF_VIEW[name])
        await expect(page.locator(".within [aria-pressed=true]")).toHaveText(name);
    },
    pick: (name, label) => app.field(name).selectOption({ label }),
    async fill(cells) {
      for (const [name, text] of Object.entries(cells)) await app.field(name).fill(text);
    },
    async example(name) {
      await app.command("Examples");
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
      await app.command("File");
      await page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer });
    },
    openCase: (column) => app.open("case.json", Buffer.from(JSON.stringify(column))),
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
