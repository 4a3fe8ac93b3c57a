// Whole jobs, as an engineer or a teacher does them.
import { readFileSync } from "node:fs";
import { expect, test } from "./app.js";

const productRow = (page, caption, component) =>
  page
    .getByRole("table", { name: caption })
    .getByRole("row", { name: component })
    .getByRole("cell");

test("a debutanizer goes from New to its design sheet in a few clicks", async ({ app, page }) => {
  await page.evaluate(() => {
    window.clicks = 0;
    addEventListener("click", () => window.clicks++, true);
    // Opening a list and choosing from it are two.
    addEventListener(
      "change",
      ({ target }) => target.matches("select") && (window.clicks += 2),
      true,
    );
  });
  await app.click("New");
  await expect(app.field("Name of component 1")).toBeFocused();
  await app.enter([
    "isobutane",
    "n-butane",
    "isopentane",
    "n-pentane",
    "n-hexane",
    "n-heptane",
    "",
  ]);
  await expect(page.locator(".message.error")).toHaveCount(0);
  await app.enter(["12", "28", "15", "20", "15", "10"]);
  await expect(app.field("Pressure")).toBeFocused();
  await page.keyboard.type("8 bar");
  await expect(page.locator(".message.error")).toHaveCount(0);
  await app.pick("Keys", "n-butane and isopentane");
  await app.click("See its design");

  await expect(app.figure("real-rmin")).toHaveText("2.065");
  await expect(app.sheet("Stages, with the reboiler")).toHaveText("27");
  expect(await page.evaluate(() => window.clicks)).toBeLessThanOrEqual(8);
  await expect(app.sheet("Trays")).toHaveText("38");
  await expect(app.sheet("Condenser temperature")).toHaveText("65.2 °C");
  await expect(app.sheet("Reboiler duty")).toHaveText("754.6 kW");

  await app.pick("Duty unit", "MMBtu/h");
  await app.pick("Temperature unit", "°F");
  await app.pick("Length unit", "ft");
  await expect(app.sheet("Reboiler duty")).toHaveText("2.575 MMBtu/h");
  await expect(app.sheet("Diameter, roughly")).toHaveText("2.9 ft");
  const { buffer } = await app.download("Save the sheet as CSV");
  expect(String(buffer)).toMatch(
    /Reboiler duty,2\.575,MMBtu\/h.*Condenser temperature,149\.\d,°F.*Products by mass/s,
  );
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".report")).toContainText(
    /Design sheet.*2\.575 MMBtu.*Products by mass/,
  );
});

test("an existing column with two feeds is rated from its trays", async ({ app, page }) => {
  await app.tab("Rating");
  await app.fill({ Trays: "30", "F1 on tray": "10", "F2 on tray": "18", "Reflux ratio": "2.5" });
  // 70% of 30 trays, and the reboiler.
  await expect(page.locator(".finding")).toContainText(
    "At R = 2.500, these 22 stages (7 + 5 + 10)",
  );
  await expect(app.sheet("Trays")).toHaveText("30");
  await expect(productRow(page, /^Streams/, "F2")).toHaveText(["12", "18", "100"]);
  await app.fill({ "Total of D": "40" });
  await expect(app.sheet("Reboiler vapor")).toHaveText("140 mol/s");
  await expect(productRow(page, "Products by mole", "Total")).toHaveText([
    "40",
    "100",
    "160",
    "100",
  ]);
  await app.fill({ "Total of D": "400" });
  await expect(page.getByRole("tabpanel")).toContainText("leaves nothing for B");
  await app.fill({ "Total of D": "", "F2 on tray": "31" });
  await expect(page.getByRole("tabpanel").locator(".error")).toContainText("F2");
});

test("a sidedraw is designed for purities by weight", async ({ app, page }) => {
  await app.example("Example 2: two sidedraws");
  await app.click("Remove W2");
  await app.click("Free all products");
  await app.pick("Flow unit", "kg/h (mass)");
  const purities = [
    ["D", "n-hexane", 95],
    ["W1", "n-heptane", 70],
    ["B", "n-octane", 90],
  ];
  for (const [n, [stream, component, percent]] of purities.entries()) {
    await app.click("Add purity");
    await app.pick(`Spec ${n + 1} stream`, stream);
    await app.pick(`Spec ${n + 1} component`, component);
    await app.fill({ [`Spec ${n + 1} value`]: String(percent) });
    await expect(app.field(`Spec ${n + 1} basis`).locator(":checked")).toHaveText("by mass");
  }
  await app.tab("Design");
  await expect(page.locator(".finding")).toContainText("meet the specs");
  await expect(page.locator(".stale")).toHaveCount(0);
  for (const [n, [, component, percent]] of purities.entries()) {
    const made = await productRow(page, "Products by mass", component)
      .nth(2 * n + 1)
      .textContent();
    expect(Number(made)).toBeGreaterThanOrEqual(percent - 0.01);
  }
});

test("a simulator's table is pasted, and its column designed", async ({ app, page }) => {
  await app.paste(
    "Title",
    readFileSync(new URL("../cases/layouts/aspen.csv", import.meta.url), "utf8"),
  );
  await app.click("Use this column");
  await expect(app.field("Name of stream 2")).toHaveValue("S2");
  await expect(page.locator(".answer")).toContainText("Peng–Robinson at 1.5 to 1.7 bar");
  await app.tab("Design");
  await expect(app.sheet("Times the real minimum")).toHaveText("1.2");
  await expect(app.sheet("Top pressure")).toHaveText("1.5 bar");
});

test("Example 1 is taken below Rmin and back", async ({ app, page }) => {
  const [slider, caption] = [app.field("Reflux slider"), page.locator(".caption")];
  const marks = (name) => app.plot().locator(`[data-mark=${name}]`);
  await slider.press("ArrowLeft");
  await expect(page.locator(".verdict")).toContainText("fails at F1");
  await expect(caption).toContainText("have parted");
  await expect(marks("parted-face")).toHaveCount(2);
  await slider.press("ArrowLeft");
  await expect(caption).toContainText("Section 2 has lost its simplex at a double root");
  await app.tab("Root lanes");
  await expect(app.plot("root-lanes")).toContainText("no box");
  await app.tab("Simplices");
  await slider.press("ArrowRight");
  await slider.press("ArrowRight");
  await expect(caption).toContainText("only just touch");
  await expect(marks("shared-face")).toHaveCount(2);
  await expect(page.locator("main")).not.toContainText("fails");
  await app.fill({ "Reflux ratio": "2.162" });
  await expect(app.figure("stages")).toHaveText("pinched");
  await slider.press("PageUp");
  await expect(page.locator(".verdict")).toContainText("At 1.20 times Rmin");
  await expect(app.figure("stages")).toHaveText("22");
});
