// Everyday slips, and edits that could be taken two ways.
import { expect, test } from "./app.js";

test("a renamed compound does not keep the α of the old one", async ({ app, page }) => {
  await app.field("Name of component 1").fill("benzene");
  await expect(app.field("α of benzene")).toHaveValue("");
  await app.click("Keep 5.1168");
  await app.expectRmin("2.162");
  await app.field("Name of component 2").fill("my solvent");
  await expect(app.field("α of my solvent")).toHaveValue("2.25");
  await expect(page.locator(".stale")).toHaveCount(0);
});

test("a new pressure unit shows the same pressure, unless the number was meant in it", async ({
  app,
}) => {
  await app.example("A real debutanizer");
  await app.pick("Pressure unit", "barg");
  await expect(app.field("Pressure")).toHaveValue("6.98675");
  await app.pick("Pressure unit", "psia");
  await expect(app.field("Pressure")).toHaveValue("116.0302");
  await expect(app.figure("real-rmin")).toHaveText("2.065");
  await app.click("They were meant in psia");
  await expect(app.field("Pressure")).toHaveValue("800");

  await app.pick("Pressure unit", "bar");
  await app.fill({ Pressure: "8.3" });
  await app.click("File");
  const { name, buffer } = await app.download("Save the case as JSON");
  await app.open(name, buffer);
  await expect(app.field("Pressure")).toHaveValue("8.3");
});

test("a q that looks like a temperature or a share of vapor is questioned", async ({ app }) => {
  await app.fill({ "q of F1": "30%" });
  await app.click("I meant 30% vapor");
  await expect(app.field("Vapor fraction of F1")).toHaveValue("30%");
  await app.fill({ "q of F2": "80" });
  await app.click("I meant 80 °C");
  await expect(app.field("Temperature of F2")).toHaveValue("80");
});

test("keys the wrong way round, or as other programs ask for them, are put right", async ({
  app,
  page,
}) => {
  await app.pick("Keys", "n-hexane and n-heptane");
  await app.fill({ "Spec 1 value": "95", "Spec 2 value": "95" });
  await expect(app.field("n-hexane in D")).toHaveAttribute("placeholder", "47.5");
  const rmin = await app.figure("rmin").textContent();
  await app.pick("Spec 1 component", "n-heptane");
  await app.pick("Spec 2 component", "n-hexane");
  await app.click("Swap the keys");
  await app.expectRmin(rmin);
  await app.pick("Spec 2 stream", "D");
  await app.fill({ "Spec 2 value": "5%" });
  await expect(page.locator(".editor .message")).toHaveCount(1);
  await app.click("Send only 5% to D");
  await app.expectRmin(rmin);
});

test("a column of flows is pasted into a feed's row", async ({ app }) => {
  await app.paste("n-hexane in F1", "20\n10\n70");
  await app.paste("n-hexane in F2", "30\n60\n10");
  await app.expectRmin("1.683");
});

test("a dry section shows no flow below zero", async ({ app, page }) => {
  await app.example("Example 2: two sidedraws");
  await app.fill({ "Reflux ratio": "0.5" });
  await expect(page.getByRole("button", { name: "Section 2" })).toHaveText(/runs dry$/);
  await expect(app.figure("vapor")).toHaveCount(0);
});
