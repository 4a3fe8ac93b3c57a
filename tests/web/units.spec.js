// The units and choices of the editor, as a user works them. tests/state has the many ways.
import { expect, test } from "./app.js";

async function startDebutanizer(app) {
  await app.click("New");
  await expect(app.field("Name of component 1")).toBeFocused();
  await app.enter(["propane", "isobutane", "n-butane", "isopentane", "n-pentane", ""]);
  await app.enter(["5", "15", "25", "20", "35"]);
}

test("a new column takes the unit after its number, and then keeps its case", async ({
  app,
  page,
}) => {
  await startDebutanizer(app);
  await app.pick("Keys", "n-butane and isopentane");
  await app.field("Pressure").fill("120");
  await page.keyboard.press("Tab");
  for (let n = 0; n < 4; n++) await page.keyboard.press("ArrowDown");
  await expect(app.field("Pressure")).toHaveValue("120");
  await expect(page.locator(".answer")).toContainText("120 psia");
  await expect(app.figure("real-rmin")).toHaveText(/\d/);
  const [real, rmin] = await page.locator(".answer [data-figure$=rmin]").allTextContents();

  for (const [unit, flow] of [
    ["kg/h (mass)", /^220\.4/],
    ["kmol/h", "5"],
  ]) {
    await app.pick("Flow unit", unit);
    await expect(app.field("propane in F1")).toHaveValue(flow);
    await expect(page.locator(".answer [data-figure$=rmin]")).toHaveText([real, rmin]);
  }
});

test("percentages become fractions as they were typed", async ({ app, page }) => {
  await app.fill({ "n-hexane in F1": "40%", "n-heptane in F1": "30%", "n-octane in F1": "3%" });
  await app.click("Switch to fractions");
  await expect(page.locator(".grid")).toContainText("sum to 0.73");
  await expect(app.field("n-hexane in F1")).toHaveValue("40%");
});

test("a vapor feed stays one until its temperature is typed", async ({ app, page }) => {
  await app.fill({ "q of F2": "0" });
  await app.pick("State of F2", "temperature");
  await expect(app.field("Temperature of F2")).toHaveAttribute("placeholder", /^11\d\.\d$/);
  await app.expectRmin("2.726");
  await app.fill({ "Temperature of F2": "60" });
  await app.pick("Temperature unit of F2", "°F");
  await expect(app.field("Temperature of F2")).toHaveValue("140");
  await app.pick("State of F2", "liquid fraction q");
  await expect(page.locator(".grid")).toContainText("from temperature 140 °F");
});

test("a rating and a sweep come through new names and units, and a saved file", async ({
  app,
  page,
}) => {
  await app.example("A real debutanizer");
  await app.tab("What if");
  await app.pick("Input to vary", "Flow of F1, kmol/h");
  await app.fill({ from: "10", to: "200" });
  await app.tab("Rating");
  await app.fill({ Trays: "30", "F1 on tray": "15", "Total of D": "42", "Tray spacing": "0.45" });
  await expect(app.sheet("Reboiler duty")).toBeVisible();
  await expect(page.locator(".stale")).toHaveCount(0);
  const duty = await app.sheet("Reboiler duty").textContent();

  await app.fill({ "Name of stream 1": "LPG", "Name of stream 2": "Naphtha" });
  await app.pick("Flow unit", "lb/h (mass)");
  await app.pick("Duty unit", "kW");
  await app.click("File");
  const { name, buffer } = await app.download("Save the case as JSON");
  await app.click("New");
  await app.open(name, buffer);
  await expect(app.field("Naphtha on tray")).toHaveValue("15");
  await expect(app.field("Total of LPG")).toHaveValue("92.59415");
  await expect(app.field("Tray spacing")).toHaveValue("1.476");
  await expect(app.sheet("Reboiler duty")).toHaveText(duty);
  await app.tab("What if");
  await expect(app.field("Input to vary").locator(":checked")).toContainText("Flow of Naphtha");
  await expect(app.field("to")).toHaveValue("440.9245");
});
