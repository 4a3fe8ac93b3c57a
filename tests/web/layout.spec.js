// The first screen at each size and in each mode, with 2 components and with 20.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, helpers, test } from "./app.js";
import { PAGE } from "./browsers.js";

const SIZES = [
  [390, 844],
  [800, 600],
  [1280, 720],
  [1920, 1080],
];

const MANY = Array.from({ length: 20 }, (_, i) => ({
  name: `fraction ${i + 1}`,
  alpha: Number((1.35 ** -i).toPrecision(6)),
}));
const WIDE_COLUMN = {
  version: 1,
  flowUnit: "kmol/h",
  components: MANY,
  streams: [
    { name: "Overhead", kind: "distillate", flows: MANY.map((_, i) => (i < 9 ? 12345.678 : 0)) },
    { name: "Feed", kind: "feed", flows: MANY.map(() => 12345.678) },
    { name: "Residue", kind: "bottoms" },
  ],
};

/** Runs in the page. Lists each number that is cut by its own box or by a pane, or lies under something. */
function cutNumbers() {
  const pen = document.createElement("canvas").getContext("2d");
  const faults = [];
  const numbers = "input.number, .total, [data-figure], .section > span, .ticks span, .plot text";
  for (const element of document.querySelectorAll(numbers)) {
    const text = element.matches("input")
      ? element.value || element.placeholder
      : element.textContent;
    if (!/\d/.test(text) || !element.checkVisibility()) continue;
    const pane = element.closest(".editor") && element.closest(".side");
    if (pane) element.scrollIntoView({ block: "center" });
    const style = getComputedStyle(element);
    pen.font = style.font;
    const room =
      element.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
    if (element.matches("input, .total") && pen.measureText(text).width > room + 1)
      faults.push(`${text} is cut`);
    const box = element.getBoundingClientRect();
    const frame = (pane ?? element.closest("svg, .answer, .slider")).getBoundingClientRect();
    if (
      box.left < Math.max(0, frame.left) - 1 ||
      box.right > Math.min(innerWidth, frame.right) + 1 ||
      box.bottom > frame.bottom + 1
    )
      faults.push(`${text} is outside`);
    if (element.matches(".ticks *, text")) continue;
    for (const x of [box.left + 5, box.right - 5]) {
      const top = document.elementFromPoint(x, box.top + box.height / 2);
      if (!element.contains(top) && !top?.contains(element)) faults.push(`${text} is covered`);
    }
  }
  return faults;
}

async function expectFirstScreen(app, page) {
  const whole = { ratio: 0.99 };
  await expect(page.locator(".answer progress")).toHaveCount(0);
  for (const part of [
    app.figure("rmin"),
    page.locator(".plot svg[role]"),
    app.field("Reflux slider"),
  ])
    await expect(part).toBeInViewport(whole);
  const root = page.locator("html");
  await expect.poll(() => root.evaluate(cutNumbers)).toEqual([]);
  expect(
    await root.evaluate((html) => [html.scrollWidth - innerWidth, html.scrollHeight - innerHeight]),
  ).toEqual([0, 0]);
  if (!(await app.button("Edit").isVisible())) {
    await expect(app.field("Name of stream 2")).toBeAttached();
    return;
  }
  await app.click("Edit");
  await expect(app.field("Name of stream 1")).toBeInViewport();
  await expect.poll(() => root.evaluate(cutNumbers)).toEqual([]);
  await app.click("Done");
}

for (const [width, height] of SIZES) {
  for (const display of ["light", "dark", "projector"]) {
    test(`${width} by ${height}, ${display}`, async ({ app, page }) => {
      await app.pick("Display", display);
      await page.setViewportSize({ width, height });
      await expectFirstScreen(app, page);
      for (const example of [
        "A binary with two feeds",
        "Example 3: given products",
        "A real debutanizer",
        "An extractive column",
      ]) {
        await app.example(example);
        await expectFirstScreen(app, page);
      }
      await app.openCase(WIDE_COLUMN);
      await expect(app.plot("root-lanes")).toContainText("Overhead");
      await expectFirstScreen(app, page);
    });
  }

  test(`${width} by ${height}, in a frame`, async ({ page }) => {
    const host = test.info().outputPath("host.html");
    writeFileSync(host, `<iframe src="${PAGE}" width="${width}" height="${height}"></iframe>`);
    await page.setViewportSize({ width: width + 40, height: height + 40 });
    await page.goto(pathToFileURL(host).href);
    const frame = page.frameLocator("iframe");
    await expect(helpers(frame).button("Edit")).toBeVisible();
    await expectFirstScreen(helpers(frame), frame);
  });
}

/** A window of 1100, 1280 or 1440 px at 200% zoom, and a tall one. */
for (const [width, height] of [
  [550, 340],
  [640, 330],
  [720, 400],
  [540, 600],
]) {
  test(`${width} by ${height} is scrolled to a plot as large as at 100%`, async ({ app, page }) => {
    const triangle = app.plot().locator("[data-mark=triangle]");
    for (const example of ["Example 1: two feeds", "A distillation boundary"]) {
      await page.setViewportSize({ width: 2 * width, height: 2 * height });
      // The header takes a moment to follow the window.
      await expect(app.button("Menu")).toHaveCount(0);
      await app.example(example);
      await expect(page.locator(".stale, progress")).toHaveCount(0);
      const unzoomed = await triangle.boundingBox();
      await page.setViewportSize({ width, height });
      await expect
        .poll(async () => 2 * (await triangle.boundingBox()).height)
        .toBeGreaterThan(Math.min(unzoomed.height, 360));
      await triangle.evaluate((mark) => mark.scrollIntoView({ block: "start" }));
      await expect(triangle).toBeInViewport({ ratio: 0.8 });
      await expect(app.field("Reflux slider")).toBeInViewport();
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
    }
  });
}

test("each list opens readable in dark mode", async ({ app, page }) => {
  await app.pick("Display", "dark");
  await app.tab("Design");
  await expect(app.field("Duty unit")).toBeVisible();
  const colors = await page
    .locator("select option")
    .evaluateAll((options) =>
      options
        .map(getComputedStyle)
        .map(({ color, backgroundColor }) => `${color} on ${backgroundColor}`),
    );
  expect(colors.length).toBeGreaterThan(20);
  expect(new Set(colors)).toEqual(new Set(["rgb(232, 236, 241) on rgb(26, 32, 40)"]));
});

for (const [width, height, font] of [
  [1024, 768, 18],
  [1920, 1080, 26],
]) {
  test(`presenting at ${width} by ${height} has large type and the column`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.example("Example 1, feeds swapped");
    await app.command("Present");
    const size = await page.evaluate(() => getComputedStyle(document.documentElement).fontSize);
    expect(parseFloat(size)).toBeGreaterThanOrEqual(font);
    const name = page.locator(".drawing text", { hasText: "F2 controls" });
    await expect(name).toBeInViewport({ ratio: 1 });
    expect((await name.boundingBox()).height).toBeGreaterThan(0.8 * font);
  });
}

test("on a phone, no table scrolls sideways and controls suit a finger", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const faults = () => {
    const wide = [...document.querySelectorAll(".scroll:has(table)")].filter(
      (box) => box.scrollWidth > box.clientWidth + 1,
    );
    const small = [
      ...document.querySelectorAll("input, select, button:not(.link, .term, .pill)"),
    ].filter((control) => control.checkVisibility() && control.offsetHeight < 44);
    return [...wide, ...small].map((element) => element.ariaLabel ?? element.outerHTML);
  };
  await app.example("Example 3: free products");
  for (const view of ["Working", "Design", "What if", "Arrangements"]) {
    await app.tab(view);
    await expect(page.getByRole("tabpanel").getByRole("table").first()).toBeVisible();
    await expect(page.locator("progress")).toHaveCount(0);
    await expect.poll(() => page.evaluate(faults)).toEqual([]);
  }
  await app.click("Edit");
  await expect.poll(() => page.evaluate(faults)).toEqual([]);
});

test("from 1280 by 720, the whole column is on the first screen", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.example("Example 2: two sidedraws");
  for (const name of ["α of n-hexane", "n-octane in B", "Pressure", "Keys"])
    await expect(app.field(name)).toBeInViewport({ ratio: 1 });
});

test("the check finds a number that is cut, or covered", async ({ app, page }) => {
  await app.field("n-hexane in D").evaluate(({ style }) => (style.width = "30px"));
  await app.field("n-octane in F2").evaluate((input) => {
    const { left, top } = input.getBoundingClientRect();
    const cover = document.body.appendChild(document.createElement("div"));
    cover.style.cssText = `position: fixed; left: ${left}px; top: ${top}px; padding: 15px`;
  });
  expect(await page.evaluate(cutNumbers)).toEqual(["49.8522 is cut", "70 is covered"]);
});
