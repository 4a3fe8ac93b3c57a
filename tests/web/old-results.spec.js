// No view, print or export passes off a result for other inputs, and long work can be cancelled.
import { faultCase } from "../support/cases.js";
import { expect, expectAccessible, test } from "./app.js";
import { hold, hurry, release } from "./held-calls.js";

const TRAYS = { Trays: "30", "F1 on tray": "15" };

const progressOf = (page, task) => page.getByRole("group", { name: task, exact: true });
const press = (page, task, name) => progressOf(page, task).getByRole("button", { name }).click();
const expectStruck = (figure) => expect(figure).toHaveCSS("text-decoration-line", "line-through");

async function printed(page) {
  await page.emulateMedia({ media: "print" });
  const text = await page.locator(".report").textContent();
  await page.emulateMedia({ media: "screen" });
  await expect(page.locator(".report")).toHaveCount(0);
  return text;
}

async function openDebutanizer(app) {
  await app.example("A real debutanizer");
  await expect(app.figure("real-rmin")).toHaveText("2.065");
}

test("a design for another reflux is marked, and is not printed, saved or copied", async ({
  app,
  page,
}) => {
  await openDebutanizer(app);
  await app.tab("Design");
  const duty = app.sheet("Reboiler duty");
  await expect(duty).toHaveText("754.6 kW");
  expect(await printed(page)).toContain("754.6");

  await hold(page, "design");
  await app.fill({ "Reflux ratio": "1.05x" });
  await expect(progressOf(page, "The design").getByRole("progressbar")).toBeVisible();
  const flow = page.getByRole("button", { name: "Section 1" }).getByText(/^V /);
  for (const figure of [duty, app.figure("reboiler"), flow]) await expectStruck(figure);
  await expect(duty).toHaveCSS("user-select", "none");
  for (const name of ["Print the sheet", "Save the sheet as CSV", "Save the sheet as xlsx"])
    await expect(app.button(name)).toBeDisabled();
  await expectAccessible(page);
  const paper = await printed(page);
  expect(paper).toContain("The design had not finished");
  expect(paper).not.toContain("754.6");

  await press(page, "The design", "Cancel");
  await expect(duty).toHaveCount(0);
  await expect(app.figure("reboiler")).toHaveCount(0);
  await release(page);
  await press(page, "The design", "Run again");
  await expect(app.sheet("Times the real minimum")).toHaveText("1.05");
  await expect(page.locator(".stale")).toHaveCount(0);
  expect(await printed(page)).toContain(await duty.textContent());
});

test("an old profile is marked in each plot that draws it", async ({ app, page }) => {
  await app.fill({ "Reflux ratio": "1.2x" });
  await expect(app.figure("stages")).toHaveText("22");
  await hold(page, "design");
  await app.fill({ "Reflux ratio": "2x" });
  for (const [tab, plot, part] of [
    ["Simplices", "pinch diagram", app.plot().locator("[data-mark=profile]")],
    ["Root lanes", "root lanes", app.plot("root-lanes").locator("[data-mark=profile]")],
    ["Profile", "stage profile", app.plot("stage-profile")],
  ]) {
    await app.tab(tab);
    await expect(part).toHaveCSS("filter", "grayscale(1)");
    await expect(app.button(`Save the ${plot} as SVG`)).toBeDisabled();
    await expect(progressOf(page, "The design")).toBeVisible();
  }
  await app.click("Each stage in numbers");
  await expectStruck(page.getByRole("dialog").getByRole("cell").first());
  await app.click("Close");
  await release(page);
  await expect(app.button("Save the stage profile as SVG")).toBeEnabled();
});

test("a title or a unit of the sheet leaves the design current", async ({ app, page }) => {
  await openDebutanizer(app);
  await app.tab("Design");
  await expect(app.sheet("Reboiler duty")).toHaveText("754.6 kW");
  await hold(page, "leastVapor", "design");
  await app.fill({ Title: "Tower 7" });
  await app.pick("Duty unit", "MMBtu/h");
  const { buffer } = await app.download("Save the sheet as CSV");
  expect(String(buffer)).toMatch(/Tower 7.*Reboiler duty,2\.575/s);
});

test("a rating takes no minimum from before an edit", async ({ app, page }) => {
  await openDebutanizer(app);
  await app.tab("Rating");
  await app.fill(TRAYS);
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText("At R = 2.478");

  await hold(page, "leastVapor");
  await app.fill({ "n-butane in F1": "40" });
  await expect(panel).toContainText("The rating waits for the real minimum");
  await expectStruck(app.figure("reflux"));
  await press(page, "The real column", "Cancel");
  await expect(panel).toContainText("Enter the reflux ratio");
  await expect(page.locator(".sheet")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText("2.478");
  const paper = await printed(page);
  expect(paper).toContain("The real column had not finished");
  expect(paper).not.toMatch(/2\.471|2\.059/);
  await app.command("File");
  expect(String((await app.download("Export the table as CSV")).buffer)).toMatch(
    /real minimum reflux.*not computed/,
  );

  await app.fill({ "Reflux ratio": "3" });
  await expect(panel).toContainText("Enter the total flow of D");
  await app.fill({ "Total of D": "50" });
  await expect(panel).toContainText("At R = 3.000");
});

test("a new column's rating takes no minimum from the case before", async ({ app, page }) => {
  await openDebutanizer(app);
  await app.click("New");
  await expect(app.field("Name of component 1")).toBeFocused();
  await app.enter(["methanol", "water", "", "50", "50"]);
  await app.tab("Rating");
  await app.fill({ ...TRAYS, "Total of D": "50" });
  await expect(page.getByRole("tabpanel")).toContainText("Enter the reflux ratio");
  await expect(page.locator("main")).not.toContainText("2.478");
  expect(await printed(page)).not.toContain("2.478");

  await app.fill({ "Reflux ratio": "1.5" });
  await expect(page.getByRole("tabpanel")).toContainText("At R = 1.500");
});

test("while a cell is wrong, the last answer is marked, and is not saved or printed", async ({
  app,
  page,
}) => {
  await app.fill({ "n-hexane in F1": "abc" });
  await expectStruck(app.figure("rmin"));
  await expectStruck(app.figure("vapor"));
  await expectStruck(page.locator(".ticks .leading"));
  for (const [tab, plot] of [
    ["Simplices", "pinch diagram"],
    ["Root lanes", "root lanes"],
    ["Bounds", "bounds"],
    ["Bounds", "root diagram"],
  ]) {
    await app.tab(tab);
    await expect(app.plot(plot.replace(" ", "-"))).toHaveCSS("filter", "grayscale(1)");
    for (const format of ["SVG", "PNG"])
      await expect(app.button(`Save the ${plot} as ${format}`)).toBeDisabled();
  }
  await app.tab("Working");
  await expectStruck(page.getByRole("tabpanel").getByRole("cell").first());
  const paper = await printed(page);
  expect(paper).toContain("which is no number");
  expect(paper).not.toContain("2.162");

  await app.fill({ "n-hexane in F1": "30" });
  await app.tab("Simplices");
  expect(String((await app.download("Save the pinch diagram as SVG")).buffer)).toContain("F1");
});

test("a print during the search says so", async ({ app, page }) => {
  await hurry(page);
  await hold(page, "settle");
  await app.openCase(faultCase("time-limit"));
  await expect(progressOf(page, "The search")).toBeVisible();
  const paper = await printed(page);
  expect(paper).toContain("The search had not finished");
  expect(paper).not.toMatch(/2\.162|has no answer/);
});

test("a look-up of α can be cancelled, and run again", async ({ app, page }) => {
  await app.openCase(faultCase("title-changes-rmin"));
  await app.expectRmin("2.461");
  await hurry(page);
  await hold(page, "volatilities");
  await app.fill({ Pressure: "300" });
  await expectStruck(app.figure("rmin"));
  await press(page, "The look-up of α", "Cancel");
  await release(page);
  await press(page, "The look-up of α", "Run again");
  await expect(app.field("α of propane")).toHaveAttribute("placeholder", "60.307");
});

const STUDIES = [
  {
    task: "The curve of stages against reflux",
    call: "stageCurve",
    tab: "Design",
    change: { "A zero in a product means a mole fraction below": "1e-3" },
    figure: (app) => app.plot("stage-curve"),
  },
  {
    task: "The curve",
    call: "sweep",
    tab: "What if",
    change: { to: "1.1" },
    figure: (app) => app.plot("sweep"),
  },
  {
    task: "The rating",
    call: "simulate",
    tab: "Rating",
    first: { ...TRAYS, "F2 on tray": "20" },
    change: { Trays: "40" },
    figure: (app) => app.plot("stage-profile"),
  },
  {
    task: "The check against the case",
    call: "check",
    tab: "Rating",
    first: { ...TRAYS, "F2 on tray": "20" },
    change: { Trays: "40" },
    figure: (app) => app.button("Go to that reflux"),
  },
];

for (const { task, call, tab, first = {}, change, figure } of STUDIES) {
  test(`${task} is marked while it runs anew, and goes when cancelled`, async ({ app, page }) => {
    await app.tab(tab);
    await app.fill(first);
    const [shown, marked] = [figure(app), page.locator(".stale", { has: figure(app) })];
    await expect(shown).toBeVisible();
    await expect(marked).toHaveCount(0);
    await hold(page, call);
    await app.fill(change);
    await expect(marked).toHaveCount(1);
    await press(page, task, "Cancel");
    await expect(shown).toHaveCount(0);
    await release(page);
    await press(page, task, "Run again");
    await expect(shown).toBeVisible();
    await expect(marked).toHaveCount(0);
  });
}

test("a study shows nothing from before an edit of the case", async ({ app, page }) => {
  await app.tab("What if");
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText("1.683");
  await hold(page, "compare");
  await app.fill({ "n-heptane in F1": "50" });
  await expect(progressOf(page, "The comparison")).toBeVisible();
  await expect(panel.getByRole("table")).toHaveCount(0);
  await press(page, "The comparison", "Cancel");
  await expect(panel).toContainText("The comparison was cancelled");
});
