// Over every lesson and view: each reflux, duty and product on screen is of the column that is shown.
import { createSolver } from "../../wasm/dist/index.js";
import { sum } from "../support/cases.js";
import { expect, test } from "./app.js";

const solver = await createSolver();
const LESSON_COUNT = 15;

/** Runs in the page. Lists what the screen says, but for the lesson and the line of the other column. */
function readScreen() {
  const textOf = (selector) => document.querySelector(selector)?.textContent ?? "";
  const number = (text) => (text ? parseFloat(text) : undefined);
  const screen = document.querySelector("main").cloneNode(true);
  for (const part of screen.querySelectorAll(".lesson, .second, datalist")) part.remove();
  for (const part of screen.querySelectorAll("*")) part.append(" ");
  const sheet = Object.fromEntries(
    [...document.querySelectorAll(".sheet dt")].map((name) => [
      name.textContent,
      number(name.nextSibling.textContent),
    ]),
  );
  return {
    text: screen.textContent.replace(/\s+/g, " "),
    headline: number(textOf(".headline strong")),
    reflux: number(textOf("[data-figure=reflux]")),
    loads: ["vapor", "reboiler", "condenser"].map((name) =>
      number(textOf(`[data-figure=${name}]`)),
    ),
    sheet: ["Reboiler vapor", "Reboiler duty", "Condenser duty"].map((name) => sheet[name]),
    products: [...document.querySelectorAll(".flow.product input")].map(
      ({ ariaLabel, value, placeholder }) => [ariaLabel, number(value || placeholder)],
    ),
    plotted: [...screen.querySelectorAll("svg[role] text")].flatMap(
      ({ textContent }) => /^(?:.*, at )?R = ([\d.]+) $/.exec(textContent)?.[1] ?? [],
    ),
  };
}

const loadsOf = ({ vreb, vrebMin, duties }) => [
  vreb ?? vrebMin,
  duties?.reboiler,
  duties?.condenser,
];

function expectSame(shown, wanted, what, share = 6e-4) {
  for (const [n, value] of wanted.entries()) {
    if (value === undefined) continue;
    expect(Math.abs(shown[n] - value), `${what}: ${shown[n]} against ${value}`).toBeLessThanOrEqual(
      share * Math.abs(value) + 5e-4,
    );
  }
}

/** What the solver gives for each of the case's two columns. */
function columnsOf(stated) {
  const { case: settled } = solver.settle(stated);
  const atConstantAlpha = { ...settled, model: "constant-alpha" };
  const papers = solver.solve(atConstantAlpha);
  const shortcut = { column: atConstantAlpha, rmin: papers.rmin, least: papers };
  if (!stated.model) return { shortcut };
  const least = solver.leastVapor(settled);
  return { shortcut, real: { column: settled, rmin: least.reflux, least } };
}

async function expectColumn({ app, page }, { column, rmin, least }, other, views) {
  const design = solver.design(column);
  const totals = Object.fromEntries(
    least.streams
      .filter(({ kind }) => ["distillate", "sidedraw"].includes(kind))
      .map(({ name, flows }) => [name, sum(flows)]),
  );
  const rating = solver.simulate(column, { reflux: 1.2 * rmin, stages: 50, totals });
  const runs = { Design: design, Profile: design, Rating: rating };
  const flows = new Map(
    least.streams.flatMap((stream) =>
      column.components.map(({ name }, i) => [`${name} in ${stream.name}`, stream.flows[i]]),
    ),
  );
  for (const view of views) {
    await app.tab(view);
    if (view === "Rating") await app.pick("The column is given", "By stages");
    await app.fill({ "Reflux ratio": view in runs ? "1.2×" : "" });
    await expect(async () => {
      const seen = await page.evaluate(readScreen);
      const reflux = view in runs ? 1.2 * rmin : rmin;
      expectSame([seen.headline, seen.reflux], [rmin, reflux], `${view}, reflux`);
      expectSame(
        seen.plotted,
        seen.plotted.map(() => reflux),
        `${view}, plots`,
      );
      expectSame(seen.loads, loadsOf(runs[view] ?? least), `${view}, loads`);
      if (view === "Design" || view === "Rating")
        expectSame(seen.sheet, loadsOf(runs[view]), `${view}, sheet`);
      expect(seen.products.length).toBeGreaterThan(3);
      for (const [name, flow] of seen.products) expectSame([flow], [flows.get(name)], name);
      if (["Pinch", "Simplices", "Profile"].includes(view)) expect(seen.plotted).not.toEqual([]);
      if (other) expect(seen.text).not.toContain(other.rmin.toFixed(3));
    }).toPass({ timeout: 20_000 });
  }
}

const TABS = ["Pinch", "Design", "Profile", "Rating", "What if", "Arrangements"];

for (let n = 0; n < LESSON_COUNT; n++) {
  test(`lesson ${n + 1} shows one column at a time`, async ({ app, page }) => {
    await app.command("Examples");
    await expect(page.locator(".gallery button")).toHaveCount(LESSON_COUNT);
    await page.locator(".gallery button").nth(n).click();
    await expect(page.locator(".headline strong")).toHaveText(/\d/);
    await app.command("File");
    const { shortcut, real } = columnsOf(
      JSON.parse((await app.download("Save the case as JSON")).buffer),
    );
    await page.keyboard.press("Escape");
    if (real) {
      await expectColumn({ app, page }, real, shortcut, TABS);
      await app.click("Show the shortcut");
    }
    await expectColumn({ app, page }, shortcut, real, [...TABS, "Root lanes", "Bounds", "Working"]);
  });
}
