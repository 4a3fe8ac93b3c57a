// What each lesson says is held against what the page then shows.
import { expect, test } from "./app.js";

const panel = (page) => page.getByRole("tabpanel");

const LESSONS = {
  async "Example 1: two feeds"({ app, page, says, tryIt }) {
    await app.tab("What if");
    await says("2.618", page.getByRole("row", { name: "one feed at a time" }));
    await says("2.162", app.figure("rmin"));
    await tryIt();
    await expect(page.locator(".caption")).toContainText("above and below F1 have parted");
  },
  async "Example 1, feeds swapped"({ app, says, tryIt }) {
    await app.expectRmin("1.683");
    await tryIt();
    await says("2.162", app.figure("rmin"));
  },
  async "Example 2: two sidedraws"({ app, tryIt }) {
    await app.expectRmin("2.693");
    await expect(app.figure("controlling")).toHaveText("W1");
    await tryIt();
    await expect(app.plot("bounds")).toContainText("W1 fails");
    await expect(app.plot("bounds")).not.toContainText("F1 fails");
  },
  async "Example 3: given products"({ app, page, tryIt }) {
    await app.expectRmin("2.002");
    await expect(page.locator(".headline")).toContainText("W1, between n-heptane and n-octane");
    await tryIt();
    await expect(app.plot("root-lanes")).toContainText("2.002");
  },
  async "Example 3: free products"({ app, says, tryIt }) {
    await expect(app.figure("vapor")).toContainText("71.87");
    await tryIt();
    await says("110.1", app.figure("vapor"));
    await says("2.002", app.figure("rmin"));
  },
  async "A binary with two feeds"({ app, page, tryIt }) {
    await expect(app.plot()).toContainText("Pinch");
    await expect(page.locator(".ticks")).toContainText(/F1 0\.847.*F2 0\.667/);
    await tryIt();
    await expect(page.locator(".caption")).toContainText("14 steps reach the bottoms");
  },
  async "A textbook column: six alkanes"({ app, page, tryIt }) {
    await app.expectRmin("0.383");
    await tryIt();
    await expect(panel(page)).toContainText(/Fenske.*Gilliland.*Kirkbride/);
  },
  async "The shortcut against the real column"({ app, page, says, tryIt }) {
    await says("2.146", page.locator(".headline"));
    await expect(app.plot().locator("[data-mark=worth]")).toBeVisible();
    await tryIt();
    await says("1.642", page.locator(".headline"));
    await expect(app.plot().locator("[data-mark=shared-face]").first()).toBeAttached();
  },
  async "A real debutanizer"({ app, says, tryIt }) {
    await says("1.799", app.figure("rmin"));
    await says("2.065", app.figure("real-rmin"));
    await tryIt();
    await expect(app.sheet("Reflux ratio")).toHaveText("2.478");
  },
  async "Ethanol and water"({ app, tryIt }) {
    await expect(app.plot()).toContainText("Tangent pinch");
    await tryIt();
    await expect(app.figure("real-rmin")).toHaveText("none");
    await app.expectRmin("3.968");
  },
  async "A partial condenser"({ app, page, tryIt }) {
    await expect(page.locator(".facts")).toContainText("Condenser, −2 °C");
    const duty = async () => parseFloat(await app.figure("condenser").textContent());
    await app.tab("Design");
    await expect(app.sheet("Condenser temperature")).toHaveText(/^-(1\.[5-9]|2(\.[0-4])?) °C/);
    const partial = await duty();
    await tryIt();
    await expect(app.sheet("Condenser temperature")).toHaveText(/^-(34\.[5-9]|35(\.[0-4])?) °C/);
    expect((await duty()) / partial).toBeCloseTo(4 / 3, 1);
    await expect(page.locator(".lesson")).toContainText(/−2 °C.*−35 °C, and a third more/);
    await expect(page.locator(".facts")).toContainText("Condenser, −35 °C");
  },
  async "A tangent pinch"({ app, page, says, tryIt }) {
    await expect(app.figure("controlling")).toHaveText("a pinch in section 1");
    await expect(page.locator(".advice")).toContainText("saves 1.00 kW in F1");
    await expect(app.figure("reboiler")).toContainText("1128");
    await tryIt();
    await says("658.5", app.figure("reboiler"));
    await says("2.363", app.figure("real-rmin"));
  },
  async "A distillation boundary"({ app, page, tryIt }) {
    await expect(app.figure("real-rmin")).toHaveText("3.384");
    await tryIt();
    await expect(page.locator(".answer")).toContainText(
      "B comes up against a distillation boundary",
    );
    await expect(app.plot()).toContainText("No column");
    await expect(app.plot().locator("[data-mark=boundary]")).toHaveCount(1);
  },
  async "An extractive column"({ app, page, tryIt }) {
    await expect(app.figure("real-rmin")).toHaveText(/^1\.(5[5-9]|6[0-4])/);
    await expect(app.plot().locator("[data-mark=azeotrope]")).toHaveCount(1);
    await tryIt();
    await expect(app.figure("real-rmin")).toHaveText(/^2\.(6[5-9]|7[0-4])/);
    await expect(page.locator(".lesson")).toContainText("from 1.6 to 2.7");
  },
  async "The cheapest reflux"({ page, says, tryIt }) {
    await tryIt();
    await says("1.05", page.locator(".cost .judgment b"));
    await says("2.6%", panel(page));
    await expect(panel(page)).toContainText(/at 1\.2 times, costs 3(\.[0-4])?% more/);
  },
};

for (const [title, check] of Object.entries(LESSONS)) {
  test(title, async ({ app, page }) => {
    await app.example(title);
    const says = async (figure, place) => {
      await expect(page.locator(".lesson")).toContainText(figure);
      await expect(place).toContainText(figure);
    };
    await check({
      app,
      page,
      says,
      tryIt: () => page.getByRole("button", { name: "Try:" }).click(),
    });
  });
}

test("the gallery sets published figures beside ours, and lessons step to the next", async ({
  app,
  page,
}) => {
  await app.click("Examples");
  await expect(page.locator(".gallery button")).toHaveText(Object.keys(LESSONS));
  await expect(page.getByRole("dialog")).toContainText("Paper 71.87, minreflux 71.87");
  await app.click("Close");
  await app.click("Try: Go below Rmin");
  await app.click("Next lesson ›");
  await app.expectRmin("1.683");
  await app.click("Next example");
  await app.expectRmin("2.693");
});

test("a link to an edited example marks the lesson's figures as the original's", async ({
  app,
  page,
}) => {
  const lesson = page.getByRole("region", { name: "Lesson" });
  await app.fill({ "n-heptane in F1": "50" });
  await page.reload();
  await expect(lesson).toContainText("As this example opened");

  await app.click("Next example");
  await lesson.getByRole("button", { name: /^Try/ }).click();
  await app.expectRmin("2.162");
  await page.reload();
  await expect(lesson).toContainText("raises Rmin from 1.683 to 2.162");
  await app.fill({ "q of F1": "0.5" });
  await expect(lesson).not.toContainText("raises Rmin");
  await lesson.getByRole("button", { name: /^Try/ }).click();
  await app.expectRmin("2.162");
});
