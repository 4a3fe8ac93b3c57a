// The Mixture panel, and what an answer says that it rests on.
import { createSolver } from "../../wasm/dist/index.js";
import { rowOf } from "../support/cases.js";
import { keys, namedColumn } from "../support/named.js";
import { expect, expectAccessible, linkOf, test } from "./app.js";

const solver = await createSolver();
const dialog = (page) => page.getByRole("dialog");
const realRmin = async (app) => {
  await expect(app.figure("real-rmin")).toHaveText(/^\d+\.\d+$/);
  return Number(await app.figure("real-rmin").textContent());
};
const methanol = (more) =>
  namedColumn({ methanol: 40, water: 60 }, keys("methanol", "water"), { model: "nrtl", ...more });

test("a solvent of one's own, with an x–y table, opens from its link", async ({ app, page }) => {
  // The constants are N-methylpyrrolidone's, and the points made up.
  const solvent = {
    name: "Solvent K",
    boilingPoint: 477.45,
    criticalTemperature: 721.7,
    criticalPressure: 4520,
  };
  const points = [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9].map((x) => ({
    x,
    y: Number((((18 + 12 * x) * x) / (1 + (17 + 12 * x) * x)).toFixed(3)),
  }));
  const table = points.map(({ x, y }) => `${x}\t${y}`);
  await app.click("New");
  await app.enter(["water", "Solvent K", "", "30", "70"]);
  await app.click("Define it");
  await app.fill({
    "Boiling point of Solvent K": "204.3",
    "Critical temperature of Solvent K": "721.7 K",
    "Critical pressure of Solvent K": "45.2 bar",
  });
  await expect(dialog(page).getByRole("status")).toContainText("204.3 °C");
  await expectAccessible(page);

  await app.click("Pairs");
  await expect(dialog(page).getByRole("row", { name: "Solvent K" })).toContainText("unknown");
  await app.pick("Data of this pair", "My x–y or T–x–y points");
  await app.fill({ Points: `x\ty\n${table.join("\n")}` });
  await expect(dialog(page).getByRole("row", { name: "Solvent K" })).toContainText("typed");
  await expect(dialog(page).locator("svg[role]").first()).toContainText("Your points");
  await expectAccessible(page);
  await app.click("Close");
  await app.pick("Keys", "water and Solvent K");

  const own = await realRmin(app);
  await expect(page.locator(".trust")).toContainText("typed");
  const same = namedColumn({ water: 30, "Solvent K": 70 }, keys("water", "Solvent K"), {
    model: "nrtl",
    components: [{ name: "water" }, solvent],
    pairs: [{ between: ["water", "Solvent K"], points }],
  });
  expect(own).toBeCloseTo(solver.leastVapor(same).reflux, 2);

  await app.click("Share");
  const link = await app.field("Link").inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(link);
  expect(await realRmin(app)).toBe(own);
  await expect(page.locator(".answer")).not.toContainText("This link");
  await app.click("See the pairs");
  await expect(app.field("Points")).toHaveValue(`x\ty\n${table.join("\n")}`);
});

test("a pair's own data follow a new name and a new unit, and go in one undo", async ({
  app,
  page,
}) => {
  await app.openCase(methanol());
  const measured = await realRmin(app);
  await expect(page.locator(".trust")).toContainText("measured");
  await app.click("See the pairs");
  await app.pick("Data of this pair", "My NRTL parameters, as in DECHEMA");
  await app.fill({ "A12, cal/mol": "-253.88", "A21, cal/mol": "845.21", α: "0.2994" });
  await expect(dialog(page)).toContainText("b12 = -127.76");
  await app.click("Close");
  await expect(page.locator(".trust")).toContainText("typed");
  const typed = await realRmin(app);
  expect(typed).not.toBe(measured);
  expect(typed / measured).toBeCloseTo(1, 0.7);

  await app.fill({ "Name of component 1": "CH3OH" });
  await app.pick("Pressure unit", "psia");
  expect(await realRmin(app)).toBe(typed);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".report")).toContainText("CH3OH / water");
  await page.emulateMedia({ media: "screen" });

  await app.click("See the pairs");
  await app.pick("Data of this pair", "Built-in data");
  await app.click("Close");
  await expect(app.figure("real-rmin")).toHaveText(measured.toFixed(3));
  await app.click("Undo");
  await expect(app.figure("real-rmin")).toHaveText(typed.toFixed(3));
});

test("an impossible point is named, and leads back to its table", async ({ app, page }) => {
  await app.openCase(methanol());
  await app.click("Mixture");
  await app.pick("Data of this pair", "My x–y or T–x–y points");
  await app.fill({ Points: "x y\n0.2 0.58\n0.5 7.8" });
  await expect(dialog(page)).toContainText("Point 2 of methanol and water has a y of 7.8");
  await app.click("Close");
  await app.click("See the pair");
  await expect(app.field("Points")).toHaveValue("x y\n0.2 0.58\n0.5 7.8");
});

test("a boiling curve becomes the cuts of a feed", async ({ app, page }) => {
  await app.openCase(rowOf("measured-columns", "debutanizer").case);
  await app.click("Mixture");
  await app.click("Boiling curve");
  await app.fill({ "Boiling curve": "0 110\n10 120\n50 150\n90 185\n100 200" });
  await app.fill({ "Specific gravity": "0.76", "Number of cuts": "3" });
  await expect(page.getByRole("table", { name: "The cuts" }).getByRole("row")).toHaveCount(4);
  await expectAccessible(page);
  await app.click("Add the cuts to F");
  await expect(app.field("Name of component 7")).toHaveValue(/^NBP 12\d$/);
  await expect(app.figure("real-rmin")).not.toHaveText("2.065");
  expect(await realRmin(app)).toBeGreaterThan(2.065);
});

test("a link that names UNIFAC keeps it, and is offered NRTL", async ({ app, page }) => {
  await page.goto("about:blank");
  await page.goto(linkOf({ case: solver.settle(methanol({ model: "unifac" })).case }));
  await realRmin(app);
  await expect(page.locator(".answer")).toContainText(/UNIFAC.*The link holds no answer/);
  await app.click("Use NRTL");
  await expect(page.locator(".answer")).toContainText("NRTL at");
  await expect(page.locator(".trust")).toContainText("measured");
});

test("a link says when its answer has moved, until the case is edited", async ({ app, page }) => {
  const { case: column } = solver.settle(rowOf("measured-columns", "debutanizer").case);
  await page.goto("about:blank");
  await page.goto(linkOf({ case: column, answer: { real: 2.2 } }));
  await expect(page.locator(".answer")).toContainText(/made with .* 2\.200.*today's is 2\.065/);
  await app.fill({ Pressure: "900" });
  await realRmin(app);
  await expect(page.locator(".answer")).not.toContainText("made with");
});
