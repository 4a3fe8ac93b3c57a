// What controls a stage-by-stage minimum, and how far that minimum can be trusted.
import { describe, expect, test } from "vitest";
import { edited, example, rowOf, rowsOf } from "../support/cases.js";
import { keys, namedColumn } from "../support/named.js";
import { seeded, times } from "../support/random.js";
import { expectNear, ok, solver } from "../support/solver.js";

const least = (column) => ok(solver.leastVapor(column));
const placeOf = ({ kind, stream, section }) => `${kind} ${stream ?? section}`;
const real = (name) => rowOf("real-pinch", name).case;

describe("the reference columns", () => {
  test.each(rowsOf("real-pinch"))("$name", ({ case: column, expect: wanted }) => {
    const found = least(column);
    const [first] = found.controlling;
    // The reference has 60 stages in a section, which leaves a slow pinch unfinished.
    const longer = Math.max(...found.stages) > 60;
    expect(found.reflux / wanted.reflux).toBeLessThan(1.005);
    expect(found.reflux / wanted.reflux).toBeGreaterThan(longer ? 0.93 : 0.995);
    expect(first.reflux).toBe(found.reflux);
    expect(found.worth).toEqual(found.profile.map(({ worth }) => worth));
    expectNear([found.worth[0], found.worth.at(-1)], [0, 1], 0.02);
    if (!wanted.controlling) return;
    expect(placeOf(first)).toBe(placeOf(wanted.controlling));
    const { share = first.share } = wanted.controlling;
    expect(first.share).toBeGreaterThan(share - 0.15);
    if (!longer) expect(first.share).toBeLessThan(share + 0.15);
  });

  test("two feeds share the control of the paper's first example", () => {
    const { controlling } = least(real("paper-1"));
    expect(controlling.map(placeOf)).toEqual(["feed F1", "feed F2"]);
    expectNear(controlling[0].share + controlling[1].share, 1, 0.05);
    expect(controlling[0].between).toEqual(["n-hexane", "n-heptane"]);
  });

  test("a tangent pinch still controls as a pressure drop moves it down the column", () => {
    const dropped = { ...real("ethanol-tangent"), pressure: 30, bottomPressure: 50 };
    expect(least(dropped).controlling.map(placeOf)).toEqual(["section 0"]);
  });

  test("a tangent pinch is among the level runs of the profile", () => {
    const { pinches, profile } = least(real("ethanol-tangent"));
    const { first, last } = pinches.find(({ section, flattest }) => section === 0 && flattest);
    expect(last - first).toBeGreaterThan(50);
    expectNear(
      profile[Math.round((first + last) / 2)].liquid[0],
      solver.mcCabeThiele(real("ethanol-tangent"), { reflux: 2 }).real.pinch.point[0],
      0.01,
    );
  });
});

describe("at constant α", () => {
  test.each(["ex1", "ex1-swapped", "ex2", "ex3-free"])("%s has the paper's stream", (name) => {
    const papers = ok(solver.solve(example(name))).controlling.map(placeOf);
    expect(papers).toContain(placeOf(least(example(name)).controlling[0]));
  });

  test("a column that passes the paper's sidedraw bound is held by the next bound", () => {
    const [found, papers] = [least(example("ex3-table2")), solver.solve(example("ex3-table2"))];
    const next = papers.bounds
      .toSorted((a, b) => b.reflux - a.reflux)
      .find((it) => it.kind === "feed");
    expect(found.saving.cause).toBe("falling-root");
    expectNear(found.reflux, next.reflux, 0.002);
    expect(placeOf(found.controlling[0])).toBe(placeOf(next));
  });

  function randomFeeds(random) {
    let alpha = 1;
    const components = times(random.integer(2, 5), (i) => ({
      name: `C${i}`,
      alpha: (alpha *= 1.4 + 1.2 * random.next()),
    }));
    const feeds = times(random.integer(2, 3), (n) => ({
      name: `F${n}`,
      kind: "feed",
      q: random.pick([1, 1, 0.5, 0]),
      flows: components.map(() => 3 + 40 * random.next()),
    }));
    const heavy = random.integer(0, components.length - 2);
    const specs = keys(`C${heavy + 1}`, `C${heavy}`);
    for (const spec of specs) spec.min = 0.92 + 0.075 * random.next();
    const streams = [{ name: "D", kind: "distillate" }, ...feeds, { name: "B", kind: "bottoms" }];
    return { version: 1, components, streams, specs };
  }

  test("95% of random columns have the paper's stream", () => {
    const columns = times(200, (seed) => randomFeeds(seeded(seed)));
    const agreeing = columns.filter((column) => {
      const papers = ok(solver.solve(column)).controlling.map(placeOf);
      return papers.includes(placeOf(least(column).controlling[0]));
    });
    expect(agreeing.length).toBeGreaterThanOrEqual(190);
  });

  test("a split that needs no reflux is set by its dry section", () => {
    const easy = namedColumn({ a: 50, b: 50 }, keys("a", "b", 0.7), {
      model: undefined,
      components: [
        { name: "a", alpha: 30 },
        { name: "b", alpha: 1 },
      ],
    });
    expect(least(easy).controlling).toMatchObject([{ kind: "dry", section: 0, phase: "liquid" }]);
  });
});

describe("against finite differences of the minimum", () => {
  const partial = namedColumn(
    { methane: 4, ethane: 16, propane: 40, "n-butane": 40 },
    keys("ethane", "propane"),
    { topQ: 0, pressure: 2600, bottomPressure: 2650 },
  );
  const drawn = edited(real("benzene-0"), ({ streams, specs }) => {
    streams.splice(3, 1, { name: "W", kind: "sidedraw", q: 0 });
    specs[1] = { stream: "W", component: "toluene", measure: "purity", min: 0.85 };
    specs.push({ stream: "W", component: "toluene", measure: "recovery", min: 0.6 });
  });
  const COLUMNS = { partial, drawn, shared: real("paper-1"), polar: real("acetone-24") };

  // An exchanger between two of the stages leaves the column as it was, and so does `check`.
  function dutyWithHeat(column, { stages }, section, after, duty) {
    const heated = edited(column, ({ streams }) => {
      streams.splice(section + 1, 0, { name: "X", kind: "exchanger", duty });
    });
    const split = stages.toSpliced(section, 1, after, stages[section] - after);
    return ok(solver.check(heated, { stages: split })).duties.reboiler;
  }

  test.each(Object.keys(COLUMNS))("the worth of heat in the %s column", (name) => {
    const column = COLUMNS[name];
    const found = least(column);
    const step = 0.004 * found.duties.reboiler;
    let above = 0;
    for (const [k, count] of found.stages.entries()) {
      for (const after of [2, count / 2, count - 2]) {
        const [less, more] = [-step, step].map((it) => dutyWithHeat(column, found, k, after, it));
        expectNear(found.worth[above + after - 1], (less - more) / (2 * step), 0.03);
      }
      above += count;
    }
  });

  /** `scale` changes a component's volatility, and `gain` is how much of that reaches its ln K. */
  function expectSensitivity(column, scale, gain = 1) {
    const { sensitivity, stages } = least(column);
    const [less, more] = [-0.01, 0.01].map((change) => {
      const changed = edited(column, ({ components }) => {
        scale(
          components.find(({ name }) => name === sensitivity.component),
          change,
        );
      });
      return ok(solver.check(changed, { stages }));
    });
    const heatOf = (run) => run.duties?.reboiler ?? run.vreb;
    const percent = (of) => (50 * Math.log(of(more) / of(less))) / gain;
    expectNear(sensitivity.reflux / percent(({ reflux }) => reflux), 1, 0.03);
    expectNear(sensitivity.duty / percent(heatOf), 1, 0.03);
  }

  test.each(["ex1-swapped", "ex2"])("the sensitivity of %s at constant α", (name) => {
    expectSensitivity(example(name), (component, change) => (component.alpha *= Math.exp(change)));
  });

  // Antoine's A scales the vapor pressure. The vapor's virial term takes a little of that back.
  const ANTOINE = {
    methanol: [16.5785, 3638.27, -33.65],
    ethanol: [16.8958, 3795.17, -42.232],
    water: [16.3872, 3885.7, -42.98],
  };
  test.each(["methanol-ethanol-water", "ethanol-tangent"])("the sensitivity of %s", (name) => {
    const column = edited(real(name), ({ components }) => {
      for (const component of components) component.antoine = ANTOINE[component.name];
    });
    const scale = ({ antoine }, change) => (antoine[0] += change);
    const lnAlphaAt = (change) => {
      const changed = edited(column, ({ components }) => scale(components[0], change));
      const fractions = column.components.map(() => 1 / column.components.length);
      const { k } = solver.flash(changed, { fractions, temperature: 345, vaporFraction: 0 });
      return Math.log(k[0] / k[1]);
    };
    expectSensitivity(column, scale, (lnAlphaAt(0.01) - lnAlphaAt(0)) / 0.01);
  });

  test("a close boiler moves by many times the error in its volatility", () => {
    const splitter = namedColumn({ propylene: 60, propane: 40 }, keys("propylene", "propane"), {
      pressure: 1800,
    });
    const { component, reflux } = least(splitter).sensitivity;
    expect(component).toBe("propylene");
    expect(reflux).toBeLessThan(-7);
  });
});
