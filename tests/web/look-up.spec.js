// α from names, where finding it takes longer than a keystroke.
import { faultCase } from "../support/cases.js";
import { builtCases, fullestCase } from "../support/samples.js";
import { expect, test } from "./app.js";

test("α comes back the same whatever else is typed, even through a reload", async ({
  app,
  page,
}) => {
  await app.openCase(faultCase("title-changes-rmin"));
  await app.expectRmin("2.461");
  await app.fill({ Title: "Tower 7", "Name of stream 1": "Top" });
  await app.expectRmin("2.461");
  await expect(app.field("α of propane")).toHaveAttribute("placeholder", "220.75");
  await app.fill({ "propane in F1": "31" });
  await app.fill({ "propane in F1": "30" });
  await page.reload();
  // The edits have renewed the stored α, which came from vapor pressures.
  await app.expectRmin("2.569");
  await expect(page.locator(".editor")).not.toContainText("not known yet");
});

test("an edit that waits for α is one step of undo", async ({ app }) => {
  await app.openCase(faultCase("title-changes-rmin"));
  await app.fill({ Pressure: "300" });
  await expect(app.field("α of propane")).toHaveAttribute("placeholder", "60.307");
  await app.click("Undo");
  await app.expectRmin("2.461");
});

test("a stored α that is not the table's is kept, pointed out, and renewed in a click", async ({
  app,
  page,
}) => {
  await app.openCase(faultCase("stale-alpha"));
  await expect(page.locator(".editor")).toContainText(
    /stored with this case.*278\.2 for ethane, not 8386/,
  );
  await expect(page.locator(".editor")).not.toContainText("not known yet");
  await app.fill({ Title: "Tower 7" });
  await expect(app.field("α of ethane")).toHaveAttribute("placeholder", "8386.1");
  await app.click("Look α up again");
  await expect(app.field("α of ethane")).toHaveAttribute("placeholder", "278.17");
  await expect(page.locator(".editor")).not.toContainText("stored with this case");
});

test("every field of a case comes back from the page's cells", async ({ app }) => {
  for (const column of [fullestCase(), ...builtCases()]) {
    await app.openCase(column);
    await app.click("File");
    const saved = JSON.parse((await app.download("Save the case as JSON")).buffer);
    for (const stream of saved.streams) if (stream.name === "W1") stream.q ??= 1;
    expect(saved).toEqual(column);
  }
});

test("a search that ran out of time can be allowed more", async ({ app, page }) => {
  await app.openCase(faultCase("time-limit"));
  await app.click("Allow more time");
  await expect(page.locator(".answer progress")).toBeVisible();
});
