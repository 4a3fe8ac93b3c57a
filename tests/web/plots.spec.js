import { expect, test } from "./app.js";

async function drag(page, locator, across, down) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + across, y + height / 2 + down, { steps: 4 });
  await page.mouse.up();
}

test("a feed is dragged across the triangle, as one step of undo", async ({ app, page }) => {
  await drag(page, app.plot().locator('[data-handle="1"]'), -10, -40);
  expect(Number(await app.field("n-hexane in F1").inputValue())).toBeGreaterThan(36);
  const hexane = async (stream) => Number(await app.field(`n-hexane in ${stream}`).inputValue());
  expect((await hexane("D")) / ((await hexane("F1")) + 20)).toBeCloseTo(49.8522 / 50, 9);
  await expect(page.locator(".stale")).toHaveCount(0);
  await app.click("Undo");
  await app.expectRmin("2.162");
});

test("the marker of a vapor feed stays under the pointer", async ({ app, page }) => {
  await app.click("Free all products");
  await app.pick("Keys", "n-hexane and n-heptane");
  await app.fill({ "q of F1": "0" });
  await expect(page.locator(".stale")).toHaveCount(0);
  const handle = app.plot().locator('[data-handle="1"]');
  const before = await handle.boundingBox();
  await drag(page, handle, -60, -70);
  await expect(page.locator(".stale")).toHaveCount(0);
  const after = await handle.boundingBox();
  expect(Math.hypot(after.x - before.x + 60, after.y - before.y + 70)).toBeLessThan(2);
});

test("two, four and more components each have their diagram", async ({ app, page }) => {
  await app.example("A binary with two feeds");
  await expect(app.plot().locator("[data-mark=operating-line]")).toHaveCount(3);
  await expect(app.plot().locator("[data-mark=q-line]")).toHaveCount(2);
  await app.example("Example 3: given products");
  await expect(app.plot().locator("[data-mark=simplex]")).toHaveCount(4);
  const edgeOn = await app.field("Turn").inputValue();
  await drag(page, app.plot(), -60, 0);
  await expect(app.field("Turn")).not.toHaveValue(edgeOn);
  await app.click("Edge-on");
  await expect(app.field("Turn")).toHaveValue(edgeOn);
  await app.example("A textbook column: six alkanes");
  await expect(app.plot("root-lanes").locator("[data-mark=box]")).toHaveCount(10);
  await app.expectView("Root lanes");
});

test("one reflux drives the flows, the duties, the stages and the staircase", async ({
  app,
  page,
}) => {
  await app.example("A binary with two feeds");
  await expect(app.figure("stages")).toHaveText("endless");
  await app.fill({ "Reflux ratio": "2" });
  await expect(page.getByRole("button", { name: "Section 1" })).toContainText("V 240L 160");
  await expect(app.figure("vapor")).toHaveText("240 mol/s");
  // 240 mol/s of the distillate, at 30.8 kJ/mol.
  await expect(app.figure("condenser")).toHaveText(/^74\d\d kW$/);
  const steps = await app.plot().locator("[data-mark=staircase]").getAttribute("data-steps");
  await expect(app.figure("stages")).toHaveText(steps);
  await app.tab("Design");
  await expect(app.sheet("Reflux ratio")).toHaveText("2");
  await app.tab("Profile");
  await expect(app.plot("stage-profile")).toContainText("R = 2.000");
  await app.field("Reflux slider").press("Home");
  await expect(app.plot("stage-profile")).toContainText("R = 0.000");
});

test("every plot has a caption, and a term explains itself", async ({ app, page }) => {
  for (const tab of ["Simplices", "Root lanes", "Design", "Profile", "Bounds", "What if"]) {
    await app.tab(tab);
    await expect(page.locator(".plot svg[role]").first()).toBeVisible();
    for (const plot of await page.locator(".plot").all())
      await expect(plot.locator(".caption")).toHaveText(/^\S.{40,}\.$/);
  }
  await app.tab("Simplices");
  await app.click("simplex");
  await expect(page.getByRole("dialog")).toContainText("operating line");
  await app.click("Close");
  await app.click("Help");
  await expect(page.getByRole("dialog")).toContainText(/Underwood root.*ψ.*Floor.*Double root/s);
});

test("pointing at a section highlights it everywhere, with its numbers", async ({ app, page }) => {
  await app.tab("Bounds");
  await expect(app.plot("bounds")).toContainText(/F1 controls.*2\.162.*Floor.*1\.914/);
  await page.getByRole("button", { name: "Section 2" }).focus();
  const roots = app.plot("root-diagram");
  await expect(roots.locator("[data-part=section-0]").first()).toHaveAttribute("opacity", "0.3");
  await expect(roots.locator("[data-part=section-1][opacity]")).toHaveCount(0);
  await app.tab("Simplices");
  await page.getByRole("button", { name: "Section 2" }).focus();
  await expect(page.locator(".readout")).toContainText("from F1 to F2: V 165.9, L 213.5");
});

test("a column that needs less is found beside the bounds", async ({ app, page }) => {
  await app.tab("Bounds");
  await app.pick("Least vapor", "with sections of any length");
  await expect(page.locator(".finding")).toContainText(/least reboiler vapor.*empty section/);
  await expect(page.locator(".finding")).toBeInViewport();
  await expect(app.plot("stage-profile")).toBeVisible();
});

test("an exchanger and a partial condenser are entered, and kept in the link", async ({
  app,
  page,
}) => {
  await app.click("Add exchanger");
  await app.fill({ "Vapor of Q1": "30" });
  await app.pick("Condenser", "partial condenser");
  await expect(app.figure("vapor")).toContainText("135.95");
  await app.tab("Bounds");
  await expect(page.getByRole("tabpanel")).toContainText(
    "Q1 can sit anywhere from the reboiler up",
  );
  await expect(async () => {
    await page.reload();
    await expect(app.field("q of D")).toHaveValue("0", { timeout: 500 });
  }).toPass();
  await expect(app.figure("vapor")).toContainText("135.95");
});

test("stages are designed and checked", async ({ app, page }) => {
  await app.tab("Design");
  const count = parseInt(await page.locator(".finding b").textContent());
  await expect(page.getByRole("tabpanel")).toContainText("those streams share a stage");
  await expect(app.plot("stage-curve")).toBeVisible();
  await app.tab("Simplices");
  await expect(app.plot().locator("[data-mark=profile] circle")).toHaveCount(count);
  await app.tab("Rating");
  await app.pick("The column is given", "By stages");
  await app.fill({ "Stages in each section": "50, 3, 50" });
  await expect(page.locator(".check")).toContainText(/R = 2\.03\d.*short enough/);
  await app.fill({ "Stages in each section": "50" });
  await expect(page.locator(".check")).toContainText("confirms Rmin");
  await app.click("Go to that reflux");
  await expect(page.locator("main")).not.toContainText("fails");
  await app.tab("Design");
  await app.click("Minimum");
  await expect(page.locator(".finding")).toContainText(["a short section may", "27 stages"]);
  await app.example("A binary with two feeds");
  await app.tab("Design");
  await app.click("Minimum");
  await expect(page.locator(".finding")).toContainText("nothing to build");
  await app.example("A textbook column: six alkanes");
  await app.tab("Design");
  await expect(page.getByRole("tabpanel")).toContainText(/Fenske.*Gilliland.*Kirkbride/);
});

test("the answer's stages and boil-up are of one column, in every view", async ({ app, page }) => {
  await app.example("Example 3: free products");
  await app.tab("Design");
  const vapor = await app.sheet("Reboiler vapor").textContent();
  for (const tab of ["Profile", "Simplices", "Bounds"]) {
    await app.tab(tab);
    await expect(app.figure("vapor")).toHaveText(vapor);
  }
  await expect(page.locator(".answer")).not.toContainText("more distillate");
  await app.tab("Rating");
  await expect(app.figure("stages")).toHaveText("–");
});

test("a duty is the same on every tab", async ({ app }) => {
  await app.tab("Design");
  const duty = await app.sheet("Reboiler duty").textContent();
  for (const tab of ["Simplices", "Profile", "Working"]) {
    await app.tab(tab);
    await expect(app.figure("reboiler")).toHaveText(duty);
  }
});

test("the working accounts for each feed and for the floor", async ({ app, page }) => {
  await app.tab("Working");
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText("the root of F2 would ask for R = 2.618");
  await expect(panel).toContainText("Floor = 152.934 over 52.476 − 1 = 1.914");
  await expect(panel).not.toContainText("-1.000");
});

test("feeds on one stage are named in their order", async ({ app }) => {
  await app.tab("Profile");
  await expect(app.plot("stage-profile")).toContainText("F1, F2");
});

test("feed orders are compared and applied, and an input is swept", async ({ app, page }) => {
  await app.tab("What if");
  await expect(page.getByRole("tabpanel")).toContainText(
    /1\.683.*Premixed.*1\.914.*2\.618\+21\.1%/,
  );
  await app.pick("Input to vary", "α of n-heptane");
  await expect(app.plot("sweep")).toContainText(/α of n-heptane.*F1 controls/);
  await app.click("Apply F2, F1");
  await app.expectRmin("1.683");
  await app.tab("Working");
  await expect(page.getByRole("tabpanel")).toContainText("140.813 over 52.476 − 1 = 1.683");
});
