import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { expect, expectAccessible, test } from "./app.js";
import { FIREFOX, PAGE } from "./browsers.js";

test("the page is one small file whose policy allows no network", async ({ app, page }) => {
  expect(gzipSync(readFileSync(new URL(PAGE))).length).toBeLessThanOrEqual(1_000_000);
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/http|\*|'self'|unsafe-inline|connect-src/);
  await expect(app.plot()).toBeVisible();
});

for (const [display, width, example] of [
  ["light", 1360, "A textbook column: six alkanes"],
  ["dark", 390, "Example 3: free products"],
  ["projector", 1280, "A binary with two feeds"],
  ["dark", 880, "A distillation boundary"],
]) {
  test(`${display} at ${width} px has no axe violation`, async ({ app, page }) => {
    test.slow();
    // The other modes differ only in colors and layout.
    const everyPart = display === "light";
    await app.pick("Display", display);
    await page.setViewportSize({ width, height: 800 });
    await page.reload();
    await expect(page.locator("html")).toHaveAttribute("data-mode", display);
    await app.example(example);
    for (const tab of (await page.getByRole("tab").all()).slice(0, everyPart ? undefined : 3)) {
      await tab.click();
      await expect(page.locator("progress")).toHaveCount(0);
      await expectAccessible(page);
    }
    if (!everyPart) await app.click("Edit");
    await page.getByText("Compound data").click();
    await page
      .getByLabel(/ in F1$/)
      .first()
      .fill("x");
    await expectAccessible(page);
    for (const name of everyPart ? ["Examples", "File", "Share", "Help"] : ["Examples"]) {
      await app.command(name);
      await expectAccessible(page);
      await app.click("Close");
    }
    await app.command("New");
    await expectAccessible(page);
  });
}

test("the keyboard alone edits, reorders and changes tabs", async ({ app, page }) => {
  const tabTo = async (locator, most = 120) => {
    for (let n = 0; n < most; n++) {
      await page.keyboard.press("Tab");
      if (await locator.evaluate((element) => element === document.activeElement)) break;
    }
    await expect(locator).toBeFocused();
  };
  await tabTo(app.field("Reflux slider"), 20);
  await tabTo(app.field("Name of component 1"));
  await tabTo(app.field("Name of component 2"), 1);
  await tabTo(app.field("n-hexane in D"));
  await page.keyboard.press("ArrowDown");
  await expect(app.field("n-hexane in F1")).toBeFocused();
  await tabTo(app.field("Move F1 down"));
  await page.keyboard.press("Enter");
  await app.expectRmin("1.683");
  await expect(app.field("Move F1 down")).toBeFocused();
  await tabTo(page.getByRole("tab", { name: "Pinch" }));
  await tabTo(app.button("Root lanes"), 2);
  await page.keyboard.press("Enter");
  await expect(app.plot("root-lanes")).toBeVisible();
  await app.button("Skip to the tabs").press("Enter");
  await expect(page.getByRole("tab", { name: "Pinch" })).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await app.expectView("Design");
});

test("a button that opens the design takes the focus there", async ({ app, page }) => {
  await app.example("A real debutanizer");
  await app.button("Try: Design it").press("Enter");
  await expect(page.getByRole("tab", { name: "Design" })).toBeFocused();
});

test("Firefox solves, draws and runs a worker", async () => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: FIREFOX });
  try {
    const page = await browser.newPage();
    await page.goto(PAGE);
    await page.waitForSelector("[data-mark=simplex]");
    expect(await page.$eval("[data-figure=rmin]", ({ textContent }) => textContent)).toBe("2.162");
    await page.click("#tab-compare");
    await page.waitForSelector("#panel table");
    expect(await page.$eval("#panel table", ({ textContent }) => textContent)).toContain("1.683");
  } finally {
    await browser.close();
  }
});
