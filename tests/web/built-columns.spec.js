// Columns as they are built, each from New or from a file, and what the page then leaves out.
import { rowOf } from "../support/cases.js";
import { expect, expectAccessible, printed, test } from "./app.js";

const screen = (page) => page.locator(".screen");
const numberIn = async (locator) => Number(/[\d.]+/.exec(await locator.innerText())[0]);

async function start(app, kind, compounds, flows) {
  await app.command("New");
  await app.click(kind);
  await expect(app.field("Name of component 1")).toBeFocused();
  await app.enter([...compounds, "", ...flows]);
}

test("the least water to wash acetone from nitrogen", async ({ app, page }) => {
  await start(app, "Absorber", ["nitrogen", "acetone", "water"], ["", "", "1", "680", "10", "5"]);
  await expect(app.field("Pressure")).toBeFocused();
  await app.enter(["101.325"]);
  await app.pick("Keys", "acetone");
  await app.fill({
    "Spec 1 value": "99%",
    "Temperature of Solvent": "298 K",
    "Temperature of Gas": "298 K",
    "Name of stream 2": "Water",
  });
  await expect(page.locator(".screen .headline")).toHaveText(
    /^Least Water 185\d kmol\/h, set by Gas/,
  );
  await expect(app.plot()).toContainText(/acetone in the liquid.*Pinch/);
  await expect(screen(page)).not.toContainText(/Rmin|Reboiler|Condenser|shortcut|At reflux/);
  await expectAccessible(page);

  await app.click("See its design");
  await expect(app.sheet("Flow of Water")).toHaveText(/^222\d/);
  await app.fill({ "Times the least": "2" });
  await expect(app.sheet("Flow of Water")).toHaveText(/^371\d/);
  await expect(app.plot("stage-curve")).toContainText("Times the least Water");
  const paper = await printed(page);
  expect(paper).toMatch(/^Minimum Water.*Least Water 185.*Design sheet.*Condensernone/);
  expect(paper).not.toMatch(/Rmin|reflux ratio/i);

  await app.pick("Flow unit", "kg/h (mass)");
  await expect(app.figure("least")).toHaveText(/^334\d\d$/);
  await page.reload();
  await expect(app.figure("least")).toHaveText(/^334\d\d$/);
  await expect(screen(page)).not.toContainText("This link was made with");
});

test("methanol by open steam", async ({ app, page }) => {
  await start(app, "Open steam", ["methanol", "water"], ["60", "40", "", "1"]);
  await app.enter(["101.325"]);
  await app.fill({ "q of F1": "0.7" });
  await app.click("Add purity");
  await app.click("Add purity");
  await app.fill({ "Spec 1 value": "95%", "Spec 2 value": "92%" });
  await expect(app.figure("least")).toHaveText(/^51\.1/);
  await expect(app.figure("reflux")).toHaveText("0.609");
  await expect(app.figure("reboiler")).toHaveCount(0);

  await app.tab("Rating");
  await app.fill({ Trays: "12", "F1 on tray": "7" });
  await expect(page.locator(".check")).toContainText(/just meet the case at R = .* of Steam/);
  await app.click("Go there");
  await expect(page.locator(".screen .judgment")).toHaveText("This column meets both its specs.");

  // With a reboiler it is the paper's column again, but for its free feed.
  await app.pick("Kind of Steam", "feed");
  await app.pick("Reboiler", "reboiler");
  await expect(app.figure("real-rmin")).toHaveText("0.609");
  await expect(app.button("Show the shortcut")).toBeVisible();
});

test("the largest feed for an existing debutanizer", async ({ app, page }) => {
  const compounds = ["propane", "isobutane", "n-butane", "isopentane", "n-pentane"];
  await start(app, "Ordinary", compounds, ["50", "150", "250", "200", "350"]);
  await app.enter(["800"]);
  await app.pick("Keys", "n-butane and isopentane");
  await app.tab("Rating");
  await app.fill({ Trays: "40", "F1 on tray": "20", Diameter: "3.6" });
  const room = page.locator('.screen [data-figure="largest-feed"]');
  await expect(room).toContainText(/more than now\. It is limited by flooding on tray \d+/);
  await expect(app.plot("approach-to-flood")).toBeVisible();
  await expectAccessible(page);
  const needed = await numberIn(app.sheet("Diameter that it needs"));
  expect((await numberIn(room)) / 1000 / (3.6 / needed) ** 2).toBeCloseTo(1, 1);

  const duty = await numberIn(app.sheet("Reboiler duty"));
  await app.fill({ "Reboiler limit": String(1.1 * duty) });
  const limited = /about 1100 kmol\/h, 10% more than now\. It is limited by the reboiler/;
  await expect(room).toContainText(limited);
  await app.pick("Length unit", "ft");
  await app.pick("Duty unit", "MW");
  await expect(app.field("Diameter")).toHaveValue("11.81102");
  await expect(room).toContainText(limited);
  expect(await printed(page)).toMatch(/largest feed is about 1100.*Diameter, as given11\.81 ft/);
  expect(String((await app.download("Save the sheet as CSV")).buffer)).toMatch(/Tray,% of flood/);

  await app.fill({ Diameter: "wide" });
  await expect(screen(page)).toContainText("Enter the diameter and each limit as a number");
  await expect(room).toHaveCount(0);
});

test("What if is by the real model, in the user's units", async ({ app, page }) => {
  await app.openCase(rowOf("measured-columns", "debutanizer").case);
  await app.tab("What if");
  await app.pick("Input to vary", "Pressure, kPa");
  await app.fill({ from: "500" });
  await expect(app.plot("sweep")).toContainText(/Minimum reflux ratio.*Pressure, kPa.*This case/);
  await app.pick("Pressure unit", "bar");
  await expect(app.field("from")).toHaveValue("5");
  await app.pick("Figure to plot", "show reboiler duty");
  await expect(app.plot("sweep")).toContainText(/Minimum reboiler duty, kW.*Pressure, bar/);
  expect(await printed(page)).toMatch(/What if.*Pressure, bar/);
});

test("an entrainer's duty is plotted, and a flow of it can be held", async ({ app, page }) => {
  await start(
    app,
    "Extractive",
    ["ethanol", "water", "ethylene glycol"],
    ["", "", "1", "85", "15", ""],
  );
  await app.pick("Keys", "ethanol and water");
  await expect(app.plot()).toContainText(/Least reboiler duty, kW.*Least, \d/, { timeout: 30_000 });
  const least = await numberIn(app.figure("least"));
  await app.fill({ "Times the least": "4" });
  await app.click("Hold Entrainer at this flow");
  await expect(app.figure("real-rmin")).toHaveText(/^\d/);
  expect(Number(await app.field("ethylene glycol in Entrainer").inputValue()) / least).toBeCloseTo(
    4,
    1,
  );
  await expect(page.getByLabel("Reflux slider")).toBeVisible();
});

test("an absorber with given feeds gets its fewest stages, and says what it lacks", async ({
  app,
  page,
}) => {
  await app.openCase(rowOf("ends", "absorber-1").case);
  await expect(page.locator(".answer")).toContainText("Add a spec");
  await app.pick("Keys", "n-butane");
  await app.fill({ "Spec 1 value": "96%" });
  await expect(page.locator(".screen .headline")).toHaveText(/^Fewest stages 6/);
  await expect(page.locator(".slider")).toHaveCount(0);
  await app.pick("State of Gas", "liquid fraction q");
  await app.fill({ "q of Gas": "1" });
  await expect(screen(page)).toContainText(/Gas is all liquid\. Put a feed of gas/);
});

test("a set temperature and Murphree trays are typed in, and kept", async ({ app, page }) => {
  await app.openCase(rowOf("measured-columns", "debutanizer").case);
  await app.tab("Design");
  await app.pick("Condenser", "set temperature");
  await expect(page.locator(".editor")).toContainText("Enter the condenser's temperature");
  await app.fill({ "Condenser temperature": "30" });
  await expect(app.sheet("Condenser temperature")).toHaveText("30 °C");
  await expect(page.locator(".editor")).toContainText("subcooled");
  const ideal = await numberIn(app.sheet("Stages, with the reboiler"));

  await app.click("Use Murphree trays");
  await app.fill({ "Murphree efficiency": "50" });
  await page.reload();
  await expect(app.sheet("Condenser temperature")).toHaveText("30 °C");
  const trays = await numberIn(app.sheet("Trays"));
  expect(await numberIn(app.sheet("Stages, with the reboiler"))).toBe(trays + 1);
  expect(trays / ideal).toBeGreaterThan(1.8);
});
