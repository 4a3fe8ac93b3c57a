// From a minimum to a decision: the cost, its prices, and the cheapest reflux and pressure.
import { endsCase } from "../support/cases.js";
import { expect, expectAccessible, printed, test } from "./app.js";
import { hold, release } from "./held-calls.js";

const LONG = { timeout: 60_000 };
const view = (page) => page.locator(".screen .cost");
const total = (page) => view(page).locator(".finding b");
const choices = (page) => view(page).locator(".judgment");
const progress = (page) => view(page).locator("progress");

async function costDebutanizer(app, page) {
  await app.example("A real debutanizer");
  await app.tab("Cost");
  await expect(total(page)).toContainText("About $290,000 a year");
  await expect(choices(page)).toContainText("The cheapest design takes 1.0");
}

const openPrices = (page) => view(page).locator("summary").click();

test("a propylene splitter, from New to a printed report with its heat pump", async ({
  app,
  page,
}) => {
  test.slow();
  await app.command("New");
  await app.field("Name of component 1").focus();
  await app.enter(["propylene", "propane", "", "300", "100"]);
  await app.fill({ Pressure: "18 bar" });
  await app.pick("Keys", "propylene and propane");
  await app.fill({ Title: "Splitter" });
  await expect(app.figure("real-rmin")).toHaveText(/^\d+\.\d/, LONG);
  await expect(page.locator(".screen")).not.toContainText("$");

  await app.tab("Cost");
  await expect(choices(page)).toContainText(
    /takes 1\.\d+ times.*Your design, at 1.2 times, costs/,
    LONG,
  );
  await expect(app.plot("cost-curve")).toContainText(/Total.*Running.*Capital.*Within 1%/);
  await expect(view(page)).toContainText(/propylene is about [12](\.\d)?% less volatile/);
  const [multiple] = /[\d.]+×/.exec(await choices(page).getByRole("button").innerText());
  await app.click(`Use ${multiple}`);
  await expect(choices(page)).toContainText("That is your design.", LONG);
  await expectAccessible(page);

  const [brief, trays] = [
    await total(page).innerText(),
    /(\d+) trays/.exec(await choices(page).innerText())[1],
  ];
  expect(brief).toMatch(/^About \$\d\.\d million a year in all, with \$\d\d million of capital/);
  const paper = await printed(page);
  expect(paper).toMatch(/^Splitter.*Real minimum reflux ratio.*The cheapest design takes/);
  expect(paper).toContain(brief);
  expect(paper).toMatch(
    /30% to 50%.*A heat pump .* would take [\d,]+ kW and save [\d,]+ t of CO₂ a year.*pay back in \d\.?\d? years/,
  );
  expect(paper).toMatch(/thicker wall for wind.*Compressor.*Price of LP steam.*Design sheet/);
  expect(paper).toContain(`Trays${trays}`);
});

test("the cheapest pressure shows progress, is cancelled, run again, taken and undone", async ({
  app,
  page,
}) => {
  await costDebutanizer(app, page);
  await app.pick("Pressure unit", "bar");
  await hold(page, "cheapest");
  await app.click("Find the cheapest pressure");
  await expect(progress(page)).toBeVisible();
  await app.click("Cancel");
  await expect(progress(page)).toHaveCount(0);
  await release(page);
  await app.click("Run again");
  await expect.poll(() => progress(page).evaluate((bar) => bar.value)).toBeGreaterThan(0);

  const found = choices(page).nth(1);
  await expect(found).toContainText(
    /is 4\.\d+ bar: .*cooling water condenses the top.*\d% less/,
    LONG,
  );
  await expect(app.plot("pressure-curve")).toContainText("Top pressure, bar");
  await expect(app.field("Pressure")).toHaveValue("8");
  await found.getByRole("button").click();
  await expect(app.field("Pressure")).toHaveValue(/^4\.\d+$/);
  await expect(total(page)).toContainText("About $260,000 a year");
  await expect(choices(page)).toContainText("That is your design.");

  await app.click("Undo");
  await expect(app.field("Pressure")).toHaveValue("8");
  await expect(total(page)).toContainText("About $290,000 a year");
});

test("a bad price says so at its cell, stays as typed, and leaves the minimum alone", async ({
  app,
  page,
}) => {
  await costDebutanizer(app, page);
  await openPrices(page);
  for (const [typed, words] of [
    ["-9", "The price of LP steam is -9 $/GJ. Enter 0 or more."],
    ["nine", "“nine”"],
  ]) {
    await app.fill({ "Price of LP steam": typed });
    await expect(view(page)).toContainText(words);
    await expect(app.field("Price of LP steam")).toHaveAttribute("aria-invalid", "true");
    await expect(app.field("Price of LP steam")).toBeFocused();
    await expect(view(page)).not.toContainText("a year in all");
    await expect(app.figure("real-rmin")).toHaveText("2.065");
    expect(await printed(page)).not.toContain("a year in all");
  }
  await page.reload();
  await expect(view(page)).toContainText("“nine”");
  await openPrices(page);
  await app.click("Use the usual prices");
  await expect(total(page)).toContainText("About $290,000 a year");

  await app.fill({ Approach: "200" });
  await expect(view(page).getByText(/No utility cools the condenser/)).toHaveCount(1);
  await expect(choices(page)).toHaveCount(0);
});

test("prices travel with the case, through other units, and stay behind for another", async ({
  app,
  page,
}) => {
  await costDebutanizer(app, page);
  await openPrices(page);
  await app.fill({ "Price of CO₂": "100", "Name of heating utility 1": "<b>own</b>" });
  await app.fill({ "Price of <b>own</b>": "12,3" });
  await expect(total(page)).toContainText("About $560,000 a year");
  await expect(view(page).getByRole("row", { name: /^Reboiler/ })).toContainText("<b>own</b>");
  await expectAccessible(page);

  await app.pick("Flow unit", "lb/h (mass)");
  await app.command("File");
  const saved = await app.download("Save the case as JSON");
  expect(JSON.parse(saved.buffer).economics).toMatchObject({ carbonPrice: 100 });
  await page.reload();
  await expect(total(page)).toContainText("About $560,000 a year");

  await costDebutanizer(app, page);
  await app.open(saved.name, saved.buffer);
  await expect(total(page)).toContainText("About $560,000 a year");
  expect(String((await app.download("Save the sheet as CSV")).buffer)).toMatch(
    /Total,560.*Price of CO₂,100/s,
  );
});

test("a cost says what it lacks, and what it leaves out", async ({ app, page }) => {
  await app.tab("Cost");
  await expect(page.getByRole("tabpanel")).toContainText("which constant α does not give");

  await app.openCase(endsCase("least-oil-1"));
  await app.tab("Cost");
  await expect(choices(page)).toContainText("times the least Oil");
  await expect(view(page).getByText("The cost of Oil is not counted")).toHaveCount(1);
  await expect(view(page)).not.toContainText(/cheapest pressure|Rmin|Reboiler/);
  await app.fill({ "Name of stream 2": "Lean" });
  await expect(view(page)).toContainText("The cost of Lean is not counted");
});
