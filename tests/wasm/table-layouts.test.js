// The files in cases/layouts hold one made-up column, each in the layout of a simulator.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { codesOf, messagesOf } from "../support/cases.js";
import { expectNear, ok, read, solver } from "../support/solver.js";

const layout = (name) => readFileSync(new URL(`../cases/layouts/${name}`, import.meta.url), "utf8");
const caseIn = (file, choices) => ok(read(file, { choices })).content.case;
const flowsOf = ({ streams }) => streams.map(({ flows }) => flows);
const kindsOf = ({ streams }) => streams.map(({ name, kind }) => `${name} ${kind}`);
const lineOf = ({ account }, label) => account.lines.find((line) => line.label === label);
const turned = (text) => {
  const rows = text.split("\n").map((line) => line.split(","));
  return rows[0].map((_, n) => rows.map((row) => row[n] ?? "").join(",")).join("\n");
};
const FLOWS = [
  [39.2, 0.7, 0],
  [40, 35, 25],
  [0.8, 34.3, 25],
];
const PLAIN = "Stream,Feed,Top,Bottoms\nhexane,40,39.2,0.8\nheptane,35,0.7,34.3\noctane,25,0,25";
const withLines = (...lines) => PLAIN.replace("\n", `\n${lines.join("\n")}\n`);

describe.each([
  ["aspen.csv", ["S3", "S2", "S4"]],
  ["hysys.tsv", ["2", "1", "3"]],
  ["dwsim.csv", ["MSTR-02", "MSTR-01", "MSTR-03"]],
])("%s", (file, names) => {
  test("gives the column's streams, pressures and cold feed", () => {
    const result = ok(read(layout(file)));
    const column = result.content.case;
    expect(column.streams.map(({ name }) => name)).toEqual(names);
    expectNear(flowsOf(column), FLOWS, 0.004);
    expect(column).toMatchObject({ flowUnit: "kmol/h", pressure: 150, bottomPressure: 170 });
    expect(column.streams[1]).toMatchObject({ kind: "feed", temperature: 323.15, pressure: 600 });
    expect(codesOf(result)).toContain("kinds-assumed");
    expect(ok(solver.solve(column)).streams[1].q).toBeGreaterThan(1.3);
  });

  test("accounts for each line with a number", () => {
    const addresses = read(layout(file)).account.lines.map(({ address }) => address);
    const unseen = layout(file)
      .split("\n")
      .filter((line, n) => /[,;\t]-?\d/.test(line) && !addresses.includes(`A${n + 1}`))
      .filter((line) => !line.startsWith("Name"));
    // A band repeats the lines of the one before.
    expect(unseen.filter((line) => layout(file).split(line.split("\t")[0]).length < 3)).toEqual([]);
  });
});

describe("a flowsheet", () => {
  const unlinked = layout("aspen.csv").replace(/^(From|To),.*\n/gm, "");

  test("with several columns that balance is not guessed at", () => {
    const result = read(unlinked);
    expect(result.status).toBe("invalid");
    expect(messagesOf(result)).toContain("S1 into S3, S4; S1 into S3, S5");
    expect(result.account.streams).toHaveLength(5);
  });

  test("is read with the streams that the user picks, and from the block they pick", () => {
    const streams = ["distillate", "feed", "bottoms"].map((kind, s) => ({
      name: ["S3", "S1", "S4"][s],
      kind,
    }));
    const { content, account } = ok(read(unlinked, { choices: { streams, basis: "mass" } }));
    expect(kindsOf(content.case)).toEqual(["S3 distillate", "S1 feed", "S4 bottoms"]);
    expect(content.massUnit).toBe("kg/h");
    expectNear(flowsOf(content.case), FLOWS, 0.001);
    expect(account.streams.slice(3)).toEqual([{ name: "S2" }, { name: "S5" }]);
  });

  test("leaves out a stream with no kind only if the rest balance", () => {
    const reflux = (flows) =>
      PLAIN.split("\n")
        .map((line, n) => `${line},${["Reflux", ...flows][n]}`)
        .join("\n");
    const result = ok(read(reflux([78.4, 1.4, 0])));
    expectNear(flowsOf(result.content.case), FLOWS, 0);
    expect(messagesOf(result)).toContain("left out of the column: Reflux");
    const second = reflux([10, 0, 0]).replace("39.2", "49.2").replace("Reflux", "Recycle");
    expect(kindsOf(caseIn(second))).toContain("Recycle feed");
    expect(read(reflux([10, 0, 0]).replace("0.8", "")).status).toBe("invalid");
  });
});

test.each([
  [
    "units on the left",
    ",,Feed,Top,Bottoms\nkmol/h,hexane,40,39.2,0.8\nkmol/h,heptane,35,0.7,34.3\nkmol/h,octane,25,0,25",
  ],
  ["units on the right", PLAIN.replace(/(\d)$/gm, "$1,kmol/h")],
  ["units in each cell", PLAIN.replace(/,([\d.]+)/g, ",$1 kmol/h")],
  ["a block's heading", withLines("Component flows (kg mol/hr)")],
  ["names in labels", PLAIN.replace(/^(\w+ane)/gm, "Master Comp Molar Flow ($1) [kgmole/h]")],
  ["labels after names", PLAIN.replace(/^(\w+ane)/gm, "$1 mole flow (kmol h-1)")],
  ["streams in rows", turned(PLAIN.replace(/^(\w+ane)/gm, "$1 [kmol/h]"))],
  [
    "numbered streams in rows",
    turned(PLAIN.replace(/^(\w+ane)/gm, "$1 [kmol/h]").replace("Feed,Top,Bottoms", "101,102,103")),
  ],
  [
    "totals in two units",
    withLines("Mass flow (t/h),9.81,3.448,6.362", "Molar flow (kmol/h),100,39.9,60.1"),
  ],
  [
    "percentages and totals",
    "Stream,Feed,Top,Bottoms\nTotal (kmol/h),100,39.9,60.1\nMole %\nhexane,40,98.246,1.331\nheptane,35,1.754,57.072\noctane,25,0,41.597",
  ],
])("flows are read with %s", (_, file) => {
  const column = caseIn(file);
  expectNear(flowsOf(column), FLOWS, 0.001);
  expect(column.flowUnit).toBe("kmol/h");
});

test("a table names its own units", () => {
  const lines = ["Pressure (bar g),1,1,1", "Temperature (F),122,,", "Component flows (kg/hr)"];
  const { units } = ok(read(withLines(...lines))).content;
  expect(units).toEqual({ flow: "kg/h", pressure: "barg", temperature: "°F" });
  expect(ok(read(PLAIN)).content.units).toEqual({});
});

describe("a feed's state", () => {
  const feedOf = (...lines) => {
    const { q, temperature, vaporFraction, pressure } = caseIn(withLines(...lines)).streams[1];
    return JSON.parse(JSON.stringify({ q, temperature, vaporFraction, pressure }));
  };
  test.each([
    [["Vapor / Phase Fraction,0.25,0,0"], { q: 0.75 }],
    [["% vaporized,25,0,0"], { q: 0.75 }],
    [["Molar Liquid Fraction,0.75,1,1"], { q: 0.75 }],
    [["Phase,Vapor,Liquid,Liquid"], { q: 0 }],
    [["T (°F),122,,"], { temperature: 323.15 }],
    [["Temp C,50,69,105"], { temperature: 323.15 }],
    [["Temperature (°C),50,,", "State,subcooled,,"], { temperature: 323.15 }],
    [
      ["Vapor fraction,0.25,0,0", "Pressure (barg),4,0,0"],
      { vaporFraction: 0.25, pressure: 501.325 },
    ],
    // The model would find part of this feed boiled, and the table says that none is.
    [["Vapor fraction,0,0,0", "Temperature (C),89,69,105"], {}],
  ])("%j", (lines, state) => {
    expect(feedOf(...lines)).toEqual(state);
  });
});

test.each([
  ["a vapor fraction by mass alone", withLines("Mass vapor fraction,0.3,0,0"), "B2"],
  ["a vapor fraction of 30", withLines("Vapor fraction,30,0,0"), "B2"],
  ["a temperature with no unit", withLines("Temperature,50,69,105"), "B2"],
  ["a pressure in an unknown unit", withLines("Pressure (furlongs),1,1,1"), "C2"],
  ["flows by volume", PLAIN.replace(/ane,/g, "ane (bbl/d),"), "A2"],
  ["flows in tons, which may be short or metric", PLAIN.replace(/ane,/g, "ane (ton/h),"), "A2"],
  ["fractions by volume", withLines("Liquid volume fractions"), "A3"],
  ["a title in volumes", `Flows in m3/h\n${PLAIN}`, "A1"],
  ["a line that is not understood", withLines("Fudge,1,1,0"), "A2"],
  [
    "flows among fractions",
    PLAIN.replace("hexane", "hexane (mol %)").replace("octane", "octane (kmol/h)"),
    "A4",
  ],
])("%s stops the reading", (_, file, address) => {
  const result = read(file);
  expect(result.status).toBe("invalid");
  expect(messagesOf(result)).toContain(`Cell ${address} `);
});

test.each([
  ["a figure outside the table", `Recovery,0.98\n${PLAIN}`, "Recovery"],
  [
    "another pressure in a title",
    `Column at 8 bar\n${withLines("P (bar),2,2,2")}`,
    "names a pressure",
  ],
  ["an unknown property", withLines("Octane rating (RON/MON),30,25,35"), "Octane rating"],
  ["an unknown unit", `flow unit,widgets\n${PLAIN}`, "widgets"],
  ["a feed's pressure alone", withLines("Pressure (bar),2,,"), "taken from Feed"],
])("%s gets a warning that names it", (_, file, words) => {
  expect(messagesOf(ok(read(file)))).toContain(words);
});

test("the user's choices replace a unit, a cell and a line", () => {
  const file = withLines("Fudge,1,1,0").replace("34.3", "oops").replace(/ane,/g, "ane (ton/h),");
  const choices = { flowUnit: "mol/s", names: new Map([["Fudge", null]]) };
  expect(read(file, { choices }).account.fault).toEqual({ address: "D4", text: "oops" });
  const result = ok(read(file, { choices: { ...choices, cells: new Map([["D4", "34.3"]]) } }));
  expectNear(flowsOf(result.content.case), FLOWS, 0);
  expect(result.content.case.flowUnit).toBe("mol/s");
  expect(lineOf(result, "Fudge").used).toBe(false);
});

describe("less than a column", () => {
  test.each([
    "hexane,40\nheptane,35\noctane,25",
    "hexane,heptane,octane\n40,35,25",
    "Component,Feed\nhexane,40\nheptane,35\noctane,25",
    "Component,kmol/h\nhexane,40\nheptane,35\noctane,25",
    "Component,Mole fraction\nhexane,0.4\nheptane,0.35\noctane,0.25",
    "Component,mol %\nhexane,40\nheptane,35\noctane,25\nTotal,100",
    "Stream,hexane,heptane,octane\nNaphtha,40,35,25",
  ])("%j is a feed between free products", (file) => {
    const result = ok(read(file));
    const free = [null, null, null];
    expect(flowsOf(result.content.case).map((flows) => flows ?? free)).toEqual([
      free,
      FLOWS[1],
      free,
    ]);
    expect(codesOf(result)).toContain("products-added");
  });

  test("a list by mass is converted", () => {
    const [, feed] = flowsOf(caseIn("Component,wt %\nmethanol,50\nwater,50"));
    expectNear(feed[1] / feed[0], 32.042 / 18.015, 1e-3);
  });

  test("three compositions give the products by the lever rule, if they can", () => {
    const file =
      "Mole fraction,Feed,Top,Bottoms\nhexane,0.4,0.982,0.013\nheptane,0.35,0.018,0.571\noctane,0.25,0,0.416";
    expectNear(flowsOf(caseIn(file)), FLOWS, 0.03);
    expect(messagesOf(read(file.replace("0.571", "0.371").replace("0.416", "0.616")))).toContain(
      "add up to the feed",
    );
  });
});

describe("names", () => {
  const candidatesOf = (name) => solver.matchCompound(name).candidates;

  test.each([
    ["nC3", "propane"],
    ["i-Butene", "isobutene"],
    ["13-Butadiene", "1,3-butadiene"],
    ["Mcyclopentan", "methylcyclopentane"],
    ["C3=", "propylene"],
    ["C2H5OH", "ethanol"],
    ["TOLUE-01", "toluene"],
    ["ETHYLBEN", "ethylbenzene"],
    ["C7H8", "toluene"],
    ["C₁₁H₂₄", "n-undecane"],
    ["n-Nonane (C9H20)", "n-nonane"],
  ])("%s is %s", (name, compound) => {
    const { components } = caseIn(PLAIN.replace("octane", name));
    expect(solver.findCompound(components[2].name).name).toBe(compound);
  });

  test.each([
    ["ETHAN-01", ["ethane", "ethanol"]],
    ["ISOBUTAN", ["isobutane", "isobutanol"]],
    ["C4H10", ["isobutane", "n-butane"]],
    ["C2H6O", ["ethanol", "dimethyl ether"]],
    ["C5", ["isopentane", "n-pentane"]],
    ["C9H20-2", ["n-nonane"]],
  ])("%s is offered, and never guessed", (name, compounds) => {
    expect(candidatesOf(name)).toEqual(expect.arrayContaining(compounds));
    const file = PLAIN.replace("octane", name);
    const result = read(file);
    expect(result.status).toBe("invalid");
    expect(result.account.names).toEqual([{ name, candidates: candidatesOf(name) }]);
    const picked = caseIn(file, { names: new Map([[name, "n-nonane"]]) });
    expect(picked.components[2].name).toBe("n-nonane");
  });

  test("each formula gives its compound's molar mass", () => {
    // prettier-ignore
    const weights = { C: 12.0107, H: 1.00794, O: 15.9994, N: 14.0067, S: 32.065, Cl: 35.453, He: 4.003, Ne: 20.18, Ar: 39.948, Kr: 83.798, Xe: 131.293, Br: 79.904, F: 18.998, I: 126.904, Si: 28.085, P: 30.974 };
    for (const { formula, molarMass } of solver.compounds()) {
      const atoms = [...formula.matchAll(/([A-Z][a-z]?)(\d*)/g)];
      const mass = atoms.reduce((all, [, atom, count]) => all + weights[atom] * (count || 1), 0);
      expect(mass, formula).toBeCloseTo(molarMass, 1.7);
    }
  });

  test("in a case too, a component with no flow needs no α", () => {
    const column = caseIn(PLAIN);
    const more = {
      ...column,
      components: [...column.components.map(({ name }) => ({ name })), { name: "SOLVENT" }],
      streams: column.streams.map((stream) => ({ ...stream, flows: [...stream.flows, 0] })),
    };
    const { rmin } = ok(solver.solve(caseIn(JSON.stringify(more))));
    expectNear(rmin, ok(solver.solve(column)).rmin, 1e-9);
  });
});

describe("a line below the streams", () => {
  const streams = "name,benzene,toluene\nFeed,50,50\nTop,49,1\nBottoms,1,49";

  test.each(["Pressure,8 bar", "Pressure,8,bar", "Pressure (bar),8", "Condenser,8 bar,total"])(
    "%s is read",
    (line) => {
      expect(caseIn(`${streams}\n${line}`).pressure).toBe(800);
    },
  );

  test("is named if it has figures and is no stream", () => {
    expect(messagesOf(ok(read(`${streams}\nPurge,about 5,n/a`)))).toContain("“Purge” in cell A5");
  });
});
