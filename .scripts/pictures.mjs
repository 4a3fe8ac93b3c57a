// Takes the manual's pictures from the built page and the command.
import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";
import { helpers } from "../tests/web/app.js";
import { CHROMIUM, PAGE } from "../tests/web/browsers.js";

const browser = await chromium.launch(CHROMIUM);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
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
await take("first-screen");
plot("simplices", "pinch");
plot("root-lanes", "lanes");
plot("vmin", "vmin");
plot("arrangement", "arrangement", "--arrangement", "Petlyuk");

await app.click("New");
await app.field("Name of component 1").focus();
await app.enter(["isobutane", "n-butane", "isopentane", "n-pentane", "n-hexane", "n-heptane", ""]);
await app.enter(["12", "28", "15", "20", "15", "10"]);
await app.fill({ Pressure: "800" });
await page.locator(".side").evaluate((pane) => pane.scrollTo(0, 0));
await take("feed", page.locator(".side"));
await app.pick("Keys", "n-butane and isopentane");
await app.click("Close the steps");
await app.fill({ Title: "Debutanizer" });
await take("minimum");
await app.tab("Design");
await take("design", page.locator(".views"));
await app.tab("Profile");
await take("profile", page.locator(".views"));

await app.example("Ethanol and water");
await app.click("Mixture");
await take("mixture", page.getByRole("dialog"));
await browser.close();
