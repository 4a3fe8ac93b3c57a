// A unit, or the choice between flows and fractions, changes only what is shown.
import { describe, expect, test } from "vitest";
import {
  messages,
  openLesson,
  openText,
  page,
  rmin,
  shownCells,
  takeOffer,
  type,
  when,
} from "./page.js";

const { changeUnit, changeEntryMode, currentCase, draft, edit, shownText } = page;

const shownPressure = () => shownText(draft.value.pressure, page.pressureScale(draft.value));
const expectRmin = async (value) => expect(await rmin()).toBeCloseTo(value, 9);

function addSpec(spec) {
  edit((next) => next.specs.push({ relation: "exactly", upper: "", measure: "flow", ...spec }));
}

function startDebutanizer() {
  page.openBlank();
  edit((next) => {
    for (const name of ["propane", "isobutane", "n-butane", "isopentane", "n-pentane"])
      page.addComponent(next, name);
  });
  type(1, ["5", "15", "25", "20", "35"]);
}

describe("a new column", () => {
  test("keeps its flows and temperature once it has an answer", async () => {
    startDebutanizer();
    edit((next) => {
      next.pressure = "830";
      next.streams[1].temperature = "60";
    });
    page.chooseKeys([2, 3]);
    const before = await rmin();
    changeUnit("flow", "kg/h");
    changeUnit("temperature", "°F");
    expect(shownCells(1)[0]).toMatch(/^220\.4/);
    const { temperature } = draft.value.streams[1];
    expect(shownText(temperature, page.temperatureScale(draft.value))).toBe("140");
    await expectRmin(before);
    changeUnit("flow", "kmol/h");
    expect(shownCells(1)).toEqual(["5", "15", "25", "20", "35"]);
    await expectRmin(before);
  });

  test("takes the unit that is chosen after the number, through every step of the list", () => {
    startDebutanizer();
    edit((next) => (next.pressure = "120"));
    for (const unit of ["bar", "barg", "atm", "psia"]) changeUnit("pressure", unit);
    expect(shownPressure()).toBe("120");
    changeUnit("flow", "kg/h");
    expect(shownCells(1)[0]).toBe("5");
    changeUnit("pressure", "bar");
    expect(shownPressure()).toBe("8.273709");
  });

  test("takes the pressure's unit after the keys too, and from then on converts", () => {
    startDebutanizer();
    page.chooseKeys([2, 3]);
    edit((next) => (next.pressure = "120"));
    for (const unit of ["bar", "barg", "atm", "psia"]) changeUnit("pressure", unit, true);
    expect(shownPressure()).toBe("120");
    changeUnit("pressure", "bar");
    expect(shownPressure()).toBe("8.273709");
  });

  test("converts on request", () => {
    startDebutanizer();
    edit((next) => (next.pressure = "830"));
    changeUnit("pressure", "bar");
    takeOffer();
    expect(shownPressure()).toBe("8.3");
  });
});

test("a pressure comes back as it was typed", async () => {
  openLesson("debutanizer");
  changeUnit("pressure", "bar");
  edit((next) => (next.pressure = "8,3"));
  changeUnit("pressure", "psia");
  expect([shownPressure(), (await when(currentCase)).pressure]).toEqual(["120.3813", 830]);
  changeUnit("pressure", "bar");
  expect(shownPressure()).toBe("8,3");
});

test("that the numbers were meant in another unit is an act of its own, which can be undone", () => {
  openLesson("two-feeds");
  page.setView({ totals: [["D", "50"]] });
  changeUnit("flow", "mol/h");
  changeUnit("flow", "lbmol/h");
  takeOffer();
  expect(currentCase.value).toMatchObject({ flowUnit: "lbmol/h" });
  expect(currentCase.value.streams[1].flows).toEqual([30, 60, 10]);
  expect(page.heldTotals.value[0].total).toBe(50);
  page.undo();
  expect(page.heldTotals.value[0].total).toBeCloseTo(396.832, 3);
});

test("mole fractions stay mole fractions under a mass unit", async () => {
  openLesson("two-feeds");
  for (const s of [0, 3]) changeEntryMode(s, "mole");
  type(0, ["0.95", "0.05", "0"], "");
  type(3, ["0.001", "", ""]);
  const before = await rmin();
  expect(before).toBeCloseTo(2.162, 3);
  changeUnit("flow", "kg/s");
  expect(shownCells(0)).toEqual(["0.95", "0.05", "0"]);
  await expectRmin(before);
});

test("a total in moles passes through a mass unit", async () => {
  openLesson("debutanizer");
  addSpec({ stream: 2, component: -1, value: "54.5" });
  const before = await rmin();
  changeUnit("flow", "kg/h");
  await expectRmin(before);
  changeUnit("flow", "lbmol/h");
  expect(currentCase.value.specs.at(-1).min).toBeCloseTo(120.15, 2);
  await expectRmin(before);
});

test("a component's flow is the same by mass, and a total by mass in any unit", () => {
  openLesson("two-feeds");
  addSpec({ stream: 3, component: 2, value: "80" });
  edit((next) => page.reword(next, 0, { basis: "mass" }));
  const grams = 80 * currentCase.value.components[2].molarMass;
  expect(currentCase.value.specs[0].min).toBeCloseTo(grams, 8);
  for (const [unit, perSecond] of [
    ["t/h", 1 / 3.6],
    ["Nm³/h", 44.61503 / 3600],
    ["mol/s", 1],
  ]) {
    changeUnit("flow", unit);
    expect(currentCase.value.specs[0].min * perSecond).toBeCloseTo(grams, 8);
  }
});

test("a flow waits in its own unit for its molar mass", async () => {
  openLesson("two-feeds");
  const before = await rmin();
  edit((next) => Object.assign(next.components[0], { name: "lights", found: {} }));
  changeUnit("flow", "kg/h");
  expect(shownCells(1)[0]).toBe("30 mol/s");
  expect(messages()).toContain("molar mass of lights");
  await expectRmin(before);
  edit((next) => (next.components[0].molarMass = "50"));
  expect(shownCells(1)[0]).toBe("5400");
  await expectRmin(before);
});

test("flows with no unit are molar in whichever is named, and keep it when it is dropped", async () => {
  openLesson("two-feeds");
  const before = await rmin();
  edit((next) => (next.unit = ""));
  for (const unit of ["mol/s", "kmol/h", "kg/h"]) changeUnit("flow", unit, true);
  expect(currentCase.value.streams[1].flows).toEqual([30, 60, 10]);
  type(1, ["2585.31"]);
  changeUnit("flow", "");
  expect([currentCase.value.flowUnit, ...shownCells(1)]).toEqual([undefined, "30", "60", "10"]);
  await expectRmin(before);
});

test("percentages that are switched to fractions are not scaled", () => {
  openLesson("two-feeds");
  type(1, ["40%", "30%", "3%"]);
  changeEntryMode(1, "mole");
  expect(shownCells(1)).toEqual(["40%", "30%", "3%"]);
  expect(messages()).toContain("sum to 0.73");
});

test("a product's purity does not become a flow, and is there again after a look at its flows", async () => {
  openLesson("debutanizer");
  changeEntryMode(0, "mole");
  type(0, ["", "", "", "1%"]);
  const [before, column] = [await rmin(), currentCase.value];
  changeEntryMode(0, "flows");
  const real = (await when(page.realMinimum)).streams[0];
  expect(Number(shownCells(0)[3]) / real.flows[3]).toBeCloseTo(1, 5);
  page.showColumn("shortcut");
  const found = page.freshAnswer.value.solution.streams[0];
  expect(Number(shownCells(0)[3])).toBeCloseTo(0.01 * found.total, 5);
  expect(currentCase.value).toEqual(column);
  changeEntryMode(0, "mole");
  expect(shownCells(0)[3]).toBe("1%");
  await expectRmin(before);
});

test("a table opens in its own units, with its own numbers", () => {
  openText(
    "pressure,1.5 barg\nflow unit,t/h\nstream,kind,temperature (F),benzene,toluene\n" +
      "D,distillate,,3.0464,0.0921\nF,feed,122,3.1245,5.5283\nB,bottoms\n",
  );
  expect(draft.value).toMatchObject({
    unit: "t/h",
    pressure: "1.5",
    pressureUnit: "barg",
    temperatureUnit: "°F",
  });
  expect(draft.value.streams[1]).toMatchObject({ temperature: "122", cells: ["3.1245", "5.5283"] });
});

test("mole fractions are not read by mass for want of a molar mass, unless that is asked for", () => {
  openLesson("two-feeds");
  edit((next) => Object.assign(next.components[0], { name: "lights", found: {} }));
  const before = currentCase.value;
  changeEntryMode(1, "mass");
  expect([currentCase.value, shownCells(1)]).toEqual([before, ["30", "60", "10"]]);
  takeOffer();
  expect(messages()).toContain("sum to 100");
});
