// Takes the manual's pictures from the built page and the command.
import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";
import { helpers } from "../tests/web/app.js";
import { CHROMIUM, PAGE } from "../tests/web/browsers.js";

const browser = await chromium.launch(CHROMIUM);
const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
const app = helpers(page);

async function take(name, part = page) {
  await page.mouse.move(0, 0);
  // Searches start after a pause.
  await page.waitForTimeout(1000);
  await page.waitForFunction(() => !document.querySelector("progress, .stale"));
  await part.screenshot({ path: `docs/pictures/${name}.png` });
}

function plot(name, kind, ...flags) {
  const link = page.url();
  execFileSync("node", [
    "wasm/dist/cli.js",
    "plot",
    link,
    "--kind",
    kind,
    ...flags,
    "--out",
    `docs/pictures/${name}.svg`,
  ]);
}

await page.goto(PAGE);
await page.waitForURL(/#/);
plot("simplices", "pinch");
plot("root-lanes", "lanes");
plot("vmin", "vmin");
plot("arrangement", "arrangement", "--arrangement", "Petlyuk");

await app.click("New");
await app.field("Name of component 1").focus();
await app.enter(["methanol", "ethanol", "water", ""]);
await app.enter(["30", "25", "45"]);
await app.pick("Keys", "methanol and ethanol");
await app.click("Close the steps");
await app.fill({ Title: "Alcohols" });
await take("minimum");
await app.tab("Design");
await take("design", page.locator(".views"));

await app.click("New");
await app.click("Absorber");
await app.field("Name of component 1").focus();
await app.enter(["nitrogen", "acetone", "water", "", "", "", "100", "680", "10", "5"]);
await app.pick("Keys", "acetone");
await app.click("Close the steps");
await app.fill({ "Name of stream 2": "Water" });
await take("absorber");

await app.example("Ethanol and water");
await app.click("Mixture");
await take("mixture", page.getByRole("dialog"));
await page.keyboard.press("Escape");

await page.setViewportSize({ width: 1280, height: 910 });
await app.example("A real debutanizer");
await app.tab("Cost");
await take("cost", page.locator(".views"));
await browser.close();
