import { feedCase } from "../support/columns.js";
import { expect, test } from "./app.js";

const best = (page) => page.getByRole("table", { name: /^The best for each/ }).locator("tbody tr");

test("an arrangement is chosen, drawn and kept in the link, and its column opens with its vapor", async ({
  app,
  page,
}) => {
  await app.openCase(feedCase([4, 2, 1], [100, 100, 100], 1));
  await app.tab("Arrangements");
  await expect(best(page)).toHaveText([
    "BC (direct)simple621.53none",
    "AB BC (prefractionator)0≤ 466.6724.9%",
    "AB BC*1409.7234.1%",
    "AB* BC* (Petlyuk)2409.7234.1%",
  ]);
  await best(page).last().getByRole("button").click();
  await page.reload();
  const marks = (name) => app.plot("arrangement").locator(`[data-mark=${name}]`);
  for (const [name, count] of Object.entries({ coupling: 2, column: 2, condenser: 1, reboiler: 1 }))
    await expect(marks(name)).toHaveCount(count);
  expect(String((await app.download("Save the arrangement as SVG")).buffer)).toContain("409.7");

  await app.click("Open column 1");
  await expect(app.figure("vmin")).toHaveText("233.33");
  await expect(app.field("Condenser").locator(":checked")).toHaveText("thermal coupling");
  await expect(app.plot()).toContainText("ABC controls");
  await app.tab("Design");
  await expect(page.getByRole("tabpanel")).toContainText("stages cannot be counted");
  await app.click("Back to the arrangements");
  await app.click("Open column 2");
  await expect(app.figure("vapor")).toContainText("409.72");
});

test("a place in the Vmin diagram says what goes overhead, and opens as a column", async ({
  app,
  page,
}) => {
  await app.openCase(feedCase([4, 2, 1], [100, 100, 100], 1));
  await app.tab("Arrangements");
  await expect(best(page)).toHaveCount(4);
  await app.pick("Peak or knot", "A/C");
  await expect(page.locator(".overhead")).toHaveText(
    "A/C, V = 233.3: all of A, 33.3% of B goes overhead.",
  );
  const area = page.locator("[data-mark=area]");
  const { width, height } = await area.boundingBox();
  await area.hover({ position: { x: 0.9 * width, y: 0.9 * height } });
  await expect(page.locator(".overhead")).toContainText("runs dry");
  await area.hover({ position: { x: 0.5 * width, y: 0.1 * height } });
  await expect(page.locator(".overhead")).toContainText(/all of A, (49|50)[.\d]*% of B/);
  const top = Number(await area.getAttribute("data-vapor"));
  await area.click({ position: { x: (2 / 3) * width + 3, y: height * (1 - 409.72 / top) } });
  await expect(app.field("Title")).toHaveValue("The split at B/C");
  await expect(app.figure("vapor")).toContainText("409.72");
});

test("six components are grouped into five, whose search can be cancelled", async ({
  app,
  page,
}) => {
  await app.example("A textbook column: six alkanes");
  await app.tab("Arrangements");
  await expect(page.getByRole("tabpanel")).toContainText("Group some neighbors");
  await app.click("Group methane with ethane");
  await app.click("Cancel");
  await expect(page.getByRole("tabpanel")).toContainText("was cancelled");
  await expect(app.plot("Vmin-diagram")).toContainText("D/E");
  await app.click("Run again");
  await page.getByText("All 6,128 configurations").click();
  await app.fill({ "With the mixtures": "abcd* bcde* abc* bcd cde* ab* bc cd de*" });
  await expect(page.getByRole("table", { name: "The best 1 of 1" })).toContainText("Petlyuk");
});

test("an azeotrope is named beside the pure products that it rules out", async ({ app, page }) => {
  await app.example("Ethanol and water");
  await app.tab("Arrangements");
  await expect(page.getByRole("tabpanel")).toContainText(
    "No column takes a pair past its azeotrope",
  );
});
