// What a release kept in the browser opens whole.
import { readFileSync } from "node:fs";
import { TYPED } from "../released/requests.js";
import { expect, test } from "./app.js";
import { PAGE } from "./browsers.js";

test("the recent cases and display mode of release 8ca6e99", async ({ app, page }) => {
  const stored = JSON.parse(
    readFileSync(`${import.meta.dirname}/../released/8ca6e99/storage.json`),
  );
  await page.evaluate((entries) => {
    for (const [key, value] of entries) localStorage.setItem(key, value);
  }, stored);
  await page.goto("about:blank");
  await page.goto(PAGE);
  await expect(app.field("Display").locator(":checked")).toHaveText("dark");
  await app.click("Go on with it");
  const { "Reflux ratio": reflux, ...cells } = TYPED;
  for (const [name, text] of Object.entries(cells)) await expect(app.field(name)).toHaveValue(text);
  await app.fill({ "n-octane in F2": "70" });
  await expect(app.field("Reflux ratio")).toHaveValue(reflux);
});
