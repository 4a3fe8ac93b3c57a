// A rating gives its verdict first, and paper holds all that its figures rest on.
import { btx } from "../support/rated.js";
import { expect, expectAccessible, test } from "./app.js";
import { hold } from "./held-calls.js";

/** Between margins of 15 mm, in px. */
const A4_WIDTH = 680;

const byNames = (names) => names.map((name) => ({ name }));
const realBtx = { ...btx, components: byNames(["benzene", "toluene", "p-xylene"]) };

async function rate(app, trays, feedTray) {
  await app.openCase(realBtx);
  await app.tab("Rating");
  await app.fill({ Trays: trays, "F on tray": feedTray });
}

test("a column that misses says so first, on screen, on paper and in its file", async ({
  app,
  page,
}) => {
  await rate(app, "20", "10");
  const verdict = page.locator(".screen .judgment");
  await expect(verdict).toContainText(
    /^This column misses both its specs\..*toluene in B is 96\.3%/,
  );
  await expect(page.locator(".check")).toContainText("these stages need R = 4.9");
  await expectAccessible(page);
  expect(String((await app.download("Save the sheet as CSV")).buffer)).toMatch(
    /misses both its specs.*96\.3,%,MISSED.*Tray efficiency,70.*Stage profile/s,
  );
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".report")).toContainText(
    /^An existing columnRatingThis column misses both.*need R = 4\.9.*Trays, as given20.*held at30\.1.*Each stage/,
  );
  await page.emulateMedia({ media: "screen" });

  await app.click("Go to that reflux");
  await expect(verdict).toHaveText("This column meets both its specs.");
});

test("the check keeps the total that the user gave", async ({ app, page }) => {
  await rate(app, "30", "15");
  await app.fill({ "Total of D": "28" });
  await expect(page.locator(".check")).toContainText("28 for D cannot hold 99% of the 30");
  await expect(page.locator(".judgment")).toContainText("misses");
});

test("paper has the check, though it is too narrow for tabs beside the editor", async ({
  app,
  page,
}) => {
  await app.click("New");
  await expect(app.field("Name of component 1")).toBeFocused();
  await app.enter(["benzene", "toluene", "", "50", "50"]);
  await app.pick("Keys", "benzene and toluene");
  await app.tab("Rating");
  await app.fill({ Trays: "30", "F1 on tray": "15" });
  await expect(page.locator(".check")).toContainText("these stages need");
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: A4_WIDTH, height: 900 });
  await expect(page.locator("main.editing:not(.desk)")).toHaveCount(1);
  await expect(page.locator(".report")).toContainText("these stages need");
});

test("a multiple of a real minimum that was cancelled is not passed off", async ({ app, page }) => {
  await hold(page, "leastVapor");
  await rate(app, "20", "10");
  const progress = page.getByRole("group", { name: "The real column", exact: true });
  await progress.getByRole("button", { name: "Cancel" }).click();
  await expect(app.figure("reflux")).toHaveCount(0);
  await expect(page.locator(".judgment, .sheet")).toHaveCount(0);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".report")).toContainText("There is no rating yet");
});

test("a design of 15 components is printed whole, within A4", async ({ app, page }) => {
  const names = Array.from({ length: 15 }, (_, i) => `dimethylcyclohexane${i + 1}`);
  await app.openCase({
    ...btx,
    components: names.map((name, i) => ({ name, alpha: 1.6 ** (14 - i), molarMass: 40 + 7 * i })),
    streams: [
      { name: "D", kind: "distillate", q: 0 },
      { name: "F", kind: "feed", flows: names.map((_, i) => 1234.56 + i) },
      { name: "B", kind: "bottoms" },
    ],
    specs: [
      { stream: "D", component: names[3], measure: "recovery", min: 0.98 },
      { stream: "D", component: names[4], measure: "purity", max: 0.01, basis: "mass" },
    ],
  });
  await app.tab("Design");
  await expect(app.plot("stage-curve")).toBeVisible();
  await app.fill({ "Tray efficiency": "55%" });
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: A4_WIDTH, height: 1000 });
  const report = page.locator(".report");
  for (const words of [
    "% by mass",
    "Condenserpartial",
    "Tray efficiency55%Tray spacing0.6 mShare of flooding80%",
    "Least stages (Fenske)",
    "More reflux needs fewer stages",
    "Stage profile",
  ])
    await expect(report).toContainText(words);
  const edges = await report
    .locator("table")
    .evaluateAll((tables) => tables.map((table) => table.getBoundingClientRect().right));
  expect(Math.max(...edges)).toBeLessThanOrEqual(A4_WIDTH);
});
