import { createSolver } from "../../wasm/dist/index.js";
import { edited, rowOf } from "../support/cases.js";
import { ethanolAndWater } from "../support/named.js";
import { expect, expectAccessible, linkOf, test } from "./app.js";
import { hold } from "./held-calls.js";

const solver = await createSolver();

const open = (app, column) => app.openCase({ ...column, model: undefined });

test("names lead with the real answer, and the design multiplies it", async ({ app, page }) => {
  await open(app, rowOf("measured-columns", "debutanizer").case);
  await expect(app.figure("real-rmin")).toHaveText("2.065");
  await app.expectRmin("1.799");
  await expect(page.locator(".answer")).toContainText("Peng–Robinson at 800 kPa");
  await expect(page.locator(".answer")).toContainText("gives 1.799, 13% less");
  await expect(app.field("Model").locator("option:checked")).toHaveText("Automatic: Peng–Robinson");

  await app.tab("Design");
  await expect(page.locator(".finding")).toContainText(
    "27 stages (13 + 14) meet the specs at R = 2.478",
  );
  await page.getByLabel("Tray efficiency").fill("50%");
  await expect(app.sheet("Trays")).toHaveText("52");
  await expect(app.sheet("Diameter, roughly")).toHaveText("1.7 m");

  await expectAccessible(page);

  await app.pick("State of F", "temperature");
  await app.fill({ "Temperature of F": "40", "Bottom pressure": "830" });
  await expect(app.figure("real-rmin")).toHaveText(/^1\.\d{3}$/);
  const before = await app.figure("real-rmin").textContent();
  await page.reload();
  await expect(app.figure("real-rmin")).toHaveText(before);
  await expect(page.locator(".answer")).toContainText("at 800 to 830 kPa");
});

test("typed α stay, and known compounds offer the real answer", async ({ app, page }) => {
  await expect(app.figure("real-rmin")).toHaveCount(0);
  await app.click("Get the real answer, by Peng–Robinson");
  await expect(app.figure("real-rmin")).toHaveText("2.314");
  await app.expectRmin("2.162");
  await page.keyboard.press("Control+z");
  await expect(app.figure("real-rmin")).toHaveCount(0);
});

test("ethanol and water show their tangent pinch, and stop at the azeotrope", async ({
  app,
  page,
}) => {
  await open(app, ethanolAndWater(0.87));
  await expect(app.plot()).toContainText("Tangent pinch");
  await expect(app.plot()).toContainText("Azeotrope, 0.89");
  await expect(app.plot().locator('[data-mark="blocked"]')).toHaveCount(0);
  // At the real minimum, constant α would have the feed fail.
  await expect(app.figure("real-rmin")).toHaveText("3.055");
  await expect(page.locator(".editor")).not.toContainText("fails");
  await app.field("Reflux ratio").fill("1.3");
  await expect(app.plot().locator('[data-mark="blocked"]')).not.toHaveCount(0);

  await open(app, ethanolAndWater(0.99));
  await expect(app.figure("real-rmin")).toHaveText("none");
  await expect(page.locator(".answer")).toContainText("azeotrope of 89.3 mol% ethanol");
  await expect(page.locator(".answer")).toContainText("Do not design from this figure");

  await app.fill({ "α of ethanol": "3", "α of water": "1" });
  await expect(app.figure("real-rmin")).toHaveCount(0);
  await expect(page.locator(".editor")).toContainText("form an azeotrope");
});

test("the real triangle follows the slider, and its simplices part below the minimum", async ({
  app,
  page,
}) => {
  await app.example("A distillation boundary");
  await expect(page.locator(".verdict")).toContainText(
    "Splitting acetone from chloroform pinches at F1",
  );
  await expect(page.locator(".trust")).toContainText(
    "1% in the volatility of acetone moves this by 2.2%",
  );
  await expect(app.plot()).toContainText("F1 controls");
  await expect(app.plot().locator("[data-mark=gap]")).toHaveCount(0);
  await app.field("Reflux slider").fill("80");
  await expect(app.plot()).toContainText("R = 2.707");
  await expect(app.plot().locator("[data-mark=gap]")).toHaveCount(1);
  await expect(page.locator(".editor")).toContainText("fails");
  expect(String((await app.download("Save the pinch diagram as SVG")).buffer)).toContain(
    "have parted",
  );
});

test("a picture from before an edit is marked, and is not saved or printed", async ({
  app,
  page,
}) => {
  await app.example("The shortcut against the real column");
  await expect(app.plot()).toContainText("R = 2.146");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".report")).toContainText(/F2 controls.*side reboiler/);
  await page.emulateMedia({ media: "screen" });
  await hold(page, "leastVapor");
  await app.fill({ "n-hexane in F1": "40" });
  await expect(app.button("Save the pinch diagram as SVG")).toBeDisabled();
  await expect(app.plot()).toHaveCSS("filter", "grayscale(1)");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".report")).toContainText("The real column had not finished");
  await expect(page.locator(".report")).not.toContainText("2.146");
});

test("the switch is kept in a link, and a link to the paper's bounds opens on them", async ({
  app,
  page,
}) => {
  await app.example("A real debutanizer");
  await app.click("Show the shortcut");
  await expect(page).toHaveURL(/#/);
  await page.reload();
  await expect(page.locator(".headline")).toContainText("1.799");

  const { case: column } = rowOf("measured-columns", "debutanizer");
  await page.goto(linkOf({ case: solver.settle(column).case, view: { show: "bounds" } }));
  await app.expectView("Bounds");
  await app.tab("Design");
  await expect(page.locator(".finding")).toContainText("at R = 2.158");
  await app.click("Show the real column");
  await expect(page.locator(".finding")).toContainText("at R = 2.478");
});

test("a stream with no flow parts no sections, and a slip leaves the slider still", async ({
  app,
  page,
}) => {
  const column = edited(rowOf("real-pinch", "paper-1-swapped").case, ({ streams }) => {
    streams.splice(1, 0, { name: "idle", kind: "feed", flows: [0, 0, 0] });
  });
  await app.openCase(column);
  await expect(page.locator(".editor .section")).toHaveText([
    /1V 154/,
    /1V 154/,
    /2V 142/,
    /3V 146/,
  ]);
  await app.fill({ "n-hexane in F1": "x" });
  await expect(page.locator(".ticks.stale")).toContainText("Rmin 2.146");
});
