// Columns that lack an end, have a free feed, a condenser at a set temperature, or Murphree trays.
import { describe, expect, test } from "vitest";
import { realModelFor } from "../../wasm/src/model/with-volatilities.ts";
import { randomBuiltColumn } from "../support/built-columns.js";
import {
  codesOf,
  edited,
  endsCase,
  example,
  rowOf,
  rowsOf,
  sum,
  totalsOf,
} from "../support/cases.js";
import { mixtureOf } from "../support/named.js";
import { times } from "../support/random.js";
import { binary } from "../support/samples.js";
import { expectNear, expectWithin, ok, solver } from "../support/solver.js";

const streamOf = (run, name) => run.streams.find((stream) => stream.name === name);
const freeTotalOf = (column, run) =>
  sum(run.streams[column.streams.findIndex((s) => s.free)].flows);
const steamAtConstantAlpha = () =>
  endsCase("least-steam-1", (column) => {
    delete column.model;
    column.components = [
      { name: "light", alpha: 3.6, latentHeat: 35 },
      { name: "heavy", alpha: 1, latentHeat: 40 },
    ];
    for (const spec of column.specs) spec.component = "light";
  });

test.each(rowsOf("ends"))("$name", ({ call, options, case: column, expect: wanted }) => {
  const run = ok(solver[call](column, options));
  const { within, withinK, ...figures } = wanted;
  const indexOf = (name) => column.components.findIndex((it) => it.name === name);
  const expectFlows = (flows, byName) => {
    for (const [name, flow] of Object.entries(byName))
      expectWithin(flows[indexOf(name)], flow, within);
  };
  const checks = {
    topK: (value) => expectNear(run.streams[0].temperature, value, withinK),
    bottomK: (value) => expectNear(run.streams.at(-1).temperature, value, withinK),
    reflux: (value) => expectWithin(run.reflux, value, within),
    condenserKW: (value) => expectWithin(run.duties.condenser, value, within),
    reboilerKW: (value) => expectWithin(run.duties.reboiler, value, within),
    leastFreeKmolH: (value) => expectWithin(freeTotalOf(column, run), value, within),
    ventKmolH: (flows) => expectFlows(run.streams[0].vaporFlows, flows),
    totalsKmolH: (totals) => {
      for (const [name, total] of Object.entries(totals))
        expectWithin(sum(streamOf(run, name).flows), total, within);
    },
    productsKmolH: (products) => {
      for (const [name, flows] of Object.entries(products))
        expectFlows(streamOf(run, name).flows, flows);
    },
  };
  for (const [key, value] of Object.entries(figures)) checks[key](value);
  expect(run.duties.condenser === 0).toBe(column.streams[0].condenser === "none");
  expect(run.duties.reboiler === 0).toBe(column.streams.at(-1).reboiler === "none");
});

describe("Kremser's equation", () => {
  const MIXTURES = {
    nrtl: { ...mixtureOf(["nitrogen", "acetone", "water"]), model: "nrtl", pressure: 101.325 },
    "peng-robinson": {
      ...mixtureOf(["methane", "n-butane", "n-decane"]),
      model: "peng-robinson",
      pressure: 1500,
    },
  };

  /** A gas and a solvent in equilibrium, so that only the trace of solute between them moves. */
  function carriers(model) {
    if (model === "constant-alpha") {
      const components = [1e3, 2, 1e-3].map((alpha, i) => ({ name: `c${i}`, alpha }));
      const x = 1 / 1001;
      const mean = 1e3 * x + 1e-3 * (1 - x);
      const y = (1e3 * x) / mean;
      const states = [{ q: 1 }, { q: 0 }];
      return { mixture: { components }, x, y, k: 2 / mean, states };
    }
    const mixture = MIXTURES[model];
    const conditions = { temperature: 300, pressure: mixture.pressure };
    const flash = ok(solver.flash(mixture, { fractions: [0.5, 1e-12, 0.5], ...conditions }));
    const states = [{ temperature: 300 }, { temperature: 300 }];
    return { mixture, x: flash.liquid[0], y: flash.vapor[0], k: flash.k[1], states };
  }

  const cases = ["constant-alpha", "nrtl", "peng-robinson"].flatMap((model) =>
    ["absorber", "stripper"].flatMap((kind) =>
      [1, 0.6, 0.25].map((murphree) => ({ model, kind, murphree })),
    ),
  );

  test.each(cases)(
    "$kind by $model, at an efficiency of $murphree",
    ({ model, kind, murphree }) => {
      const { mixture, x, y, k, states } = carriers(model);
      const absorbs = kind === "absorber";
      for (const [factor, trays, trace] of [
        [1.4, 8, 1e-9],
        [0.7, 5, 1e-10],
        [2, 20, 1e-12],
      ]) {
        const absorption = absorbs ? factor : 1 / factor;
        const [liquid, vapor] = [100 * absorption * k, 100];
        const flowsOf = (total, gas, solute) => [total * gas, total * solute, total * (1 - gas)];
        const column = {
          version: 1,
          ...mixture,
          murphree,
          streams: [
            { name: "D", kind: "distillate", condenser: "none" },
            {
              name: "L",
              kind: "feed",
              flows: flowsOf(liquid, x, absorbs ? 0 : trace),
              ...states[0],
            },
            {
              name: "V",
              kind: "feed",
              flows: flowsOf(vapor, y, absorbs ? trace : 0),
              ...states[1],
            },
            { name: "B", kind: "bottoms", reboiler: "none" },
          ],
        };
        const run = ok(solver.simulate(column, { stages: [1, trays - 1, 0] }));
        const stages =
          (trays * Math.log1p(murphree * (1 / absorption - 1))) / -Math.log(absorption);
        const left = (factor - 1) / (factor ** (stages + 1) - 1);
        const [from, to] = absorbs ? ["V", "D"] : ["L", "B"];
        expectWithin(streamOf(run, to).flows[1] / streamOf(run, from).flows[1], left, 1e-4);
      }
    },
  );
});

describe("a free feed", () => {
  test.each([
    ["least-oil-1", { kind: "feed", stream: "Gas" }],
    ["least-wash-water-1", { kind: "feed", stream: "G" }],
    ["least-stripping-gas-1", { kind: "section", section: 1 }],
    ["least-steam-1", { kind: "feed", stream: "F" }],
  ])("of %s is the same from any start, and has its control", (name, control) => {
    const least = [1, 1e-4, 1e4].map((factor) => {
      const column = endsCase(name, ({ streams }) => {
        const feed = streams.find(({ free }) => free);
        feed.flows = feed.flows.map((flow) => factor * flow);
      });
      const run = ok(solver.leastVapor(column));
      expect(run.controlling[0]).toMatchObject(control);
      expect(run).toMatchObject({ rmin: null, vrebMin: null, compliance: { met: true } });
      return freeTotalOf(column, run);
    });
    for (const total of least) expectWithin(total, least[0], 1e-3);
  });

  test.each(["least-oil-1", "least-stripping-gas-1", "least-steam-1", "least-entrainer-1"])(
    "of %s is multiplied by a design, which a rating confirms",
    (name) => {
      const column = endsCase(name);
      const least = freeTotalOf(column, ok(solver.leastVapor(column)));
      const design = ok(solver.design(column, { multiple: 1.5 }));
      expectWithin(freeTotalOf(column, design), 1.5 * least, 1e-6);
      const feed = column.streams.find(({ free }) => free).name;
      const totals = { [feed]: 1.5 * least, ...(design.vreb > 0 && totalsOf(design)) };
      const { stages, reflux } = design;
      expect(ok(solver.simulate(column, { stages, reflux, totals })).compliance.met).toBe(true);
      const needed = freeTotalOf(column, ok(solver.check(column, { stages })));
      expect(needed).toBeGreaterThan(least);
      expect(needed).toBeLessThanOrEqual(1.5001 * least);
    },
  );

  test("meets a flow spec, a typed flow and an exact recovery alike", () => {
    const asking = (edit) => {
      const column = endsCase("least-oil-1", (it) => edit(Object.assign(it, { specs: [] })));
      return freeTotalOf(column, ok(solver.leastVapor(column)));
    };
    const butane = { stream: "D", component: "n-butane" };
    const byFlow = asking(({ specs }) => specs.push({ ...butane, measure: "flow", max: 12.5 }));
    const typed = asking(
      ({ streams }) => (streams[0].flows = [null, null, null, 12.5, null, null]),
    );
    const exact = asking(({ specs }) =>
      specs.push({ ...butane, measure: "recovery", min: 0.4996, max: 0.4996 }),
    );
    expectWithin(typed, byFlow, 1e-3);
    expectWithin(exact, byFlow, 2e-3);
  });

  test("of an extractive column gives the triangle its flows", () => {
    const column = endsCase("least-entrainer-1");
    const map = ok(solver.pinchMap(column, { minimum: solver.leastVapor(column) }));
    expect(map.sections).toHaveLength(3);
  });
});

describe("one exchanger", () => {
  test("a stripper's design multiplies its duty", () => {
    const column = endsCase("demethanizer-1");
    const design = ok(solver.design(column, { multiple: 1.15 }));
    expectWithin(design.duties.reboiler / solver.leastVapor(column).duties.reboiler, 1.15, 1e-5);
    expect(design).toMatchObject({ reflux: 0, compliance: { met: true } });
    expect(design.stages[0]).toBe(1);
  });

  test("with given steam it is the reflux that is least, and a design multiplies that", () => {
    const free = ok(solver.leastVapor(endsCase("least-steam-1")));
    const column = endsCase("least-steam-1", ({ streams }) => {
      Object.assign(streams[2], { free: false, flows: [0, 1.5 * sum(free.streams[2].flows)] });
    });
    const least = ok(solver.leastVapor(column));
    const design = ok(solver.design(column, { multiple: 1.1 }));
    expect(least.reflux).toBeGreaterThan(free.reflux);
    const rated = ok(solver.simulate(column, { stages: design.stages, totals: totalsOf(design) }));
    expectWithin(rated.reflux, 1.1 * least.reflux, 1e-5);
    const short = ok(solver.simulate(column, { stages: 60, reflux: 0.98 * least.reflux }));
    expect(short.compliance.met).toBe(false);
  });

  test("open steam at constant α keeps the paper's answer, and the stages agree", () => {
    const solution = ok(solver.solve(steamAtConstantAlpha()));
    expect(solution).toMatchObject({ vrebMin: 0, duties: { reboiler: 0 } });
    expectNear(solution.rmin, 0.56357, 1e-5);
    const run = ok(solver.leastVapor(steamAtConstantAlpha()));
    expectWithin(run.reflux, solution.rmin, 1e-3);
    expectWithin(sum(run.streams[2].flows), solution.streams[2].total, 1e-3);
    expectWithin(run.duties.condenser, solution.duties.condenser, 1e-3);
    expect(run.profile[0].temperature).toBeNull();
  });
});

test("an absorber with given flows is designed for its fewest stages", () => {
  const column = endsCase("least-oil-1", ({ streams, specs }) => {
    delete streams[1].free;
    specs[0].min = 0.97;
  });
  const { stages, compliance } = ok(solver.design(column));
  expect(compliance.met).toBe(true);
  expect(ok(solver.simulate(column, { stages: [1, stages[1] - 1, 0] })).compliance.met).toBe(false);
});

test("a condenser goes smoothly from subcooled to venting, and agrees with its q", () => {
  const { options } = rowOf("ends", "vented-condenser-1");
  const at = (top) =>
    solver.simulate(
      endsCase("vented-condenser-1", ({ streams }) => {
        streams[0] = { name: "D", kind: "distillate", ...top };
      }),
      options,
    );
  const saturated = ok(at({}));
  const bubble = saturated.streams[0].temperature;
  for (const step of [-0.01, 0.01])
    expectWithin(
      ok(at({ temperature: bubble + step })).duties.reboiler,
      saturated.duties.reboiler,
      1e-3,
    );
  expect(ok(at({ temperature: bubble - 30 })).streams[0]).not.toHaveProperty("vaporFlows");
  const vented = ok(at({ temperature: 325 }));
  expectNear(ok(at({ q: vented.streams[0].q })).streams[0].temperature, 325, 1e-6);
  expect(codesOf(at({ temperature: 400 }))).toContain("warm-condenser");
});

describe("Murphree trays at constant α", () => {
  const withTrays = (murphree) => ({ ...binary, murphree });

  test("go their share of the way, and the reboiler all of it", () => {
    const { profile } = ok(solver.simulate(withTrays(0.6), { reflux: 2, stages: [8, 9] }));
    for (const [n, { liquid, vapor }] of profile.entries()) {
      const ideal = (2.5 * liquid[0]) / (1 + 1.5 * liquid[0]);
      const entering = profile[n + 1]?.vapor[0] ?? ideal;
      expectNear(vapor[0], entering + 0.6 * (ideal - entering), 1e-9);
    }
  });

  test.each([0.9, 0.6, 0.3])("of %d are stepped off as a design counts them", (murphree) => {
    const design = ok(solver.design(withTrays(murphree), { reflux: 2 }));
    const { staircase } = ok(solver.mcCabeThiele(withTrays(murphree), { reflux: 2 }));
    expect(staircase.stages).toBe(sum(design.stages));
    expect(staircase.trayCurves).toHaveLength(2);
    const size = ok(solver.roughSize(withTrays(murphree), { profile: design.profile }));
    expect(size).toMatchObject({ trays: staircase.stages - 1, assumed: { efficiency: 1 } });
  });

  test("near 1 are equilibrium stages, whatever the streams", () => {
    const column = example("ex3-table2");
    column.streams[0].q = 0.4;
    const settings = { reflux: 4, stages: 6 };
    const flowsOf = (murphree) =>
      ok(solver.simulate({ ...column, murphree }, settings)).streams.map(({ flows }) => flows);
    expectNear(flowsOf(1 - 1e-9), flowsOf(1), 1e-6);
  });
});

test.each(times(16, (n) => n + 101))(
  "random column %d needs no more than its rating had",
  (seed) => {
    const { column, run } = randomBuiltColumn(solver, seed);
    const least = ok(solver.leastVapor(column));
    const costOf = (it) =>
      column.streams.some(({ free }) => free) ? freeTotalOf(column, it) : it.duties.reboiler;
    expect(least.compliance.met).toBe(true);
    expect(costOf(least)).toBeLessThan(costOf(run));
  },
);

test("an absorber's α is taken at its feeds' temperature, and its top feed is on tray 1", () => {
  const column = endsCase("least-wash-water-1");
  expectNear(ok(solver.volatilities(column)).topTemperature, 298, 1e-9);
  const { profile } = ok(solver.design(column));
  expect(ok(solver.roughSize(column, { profile, efficiency: 0.3 })).trayOfStage[0]).toBe(1);
});

test.each([0.01, 1e5])(
  "a free feed typed at %d changes neither the model nor the least",
  (typed) => {
    const column = endsCase("least-wash-water-1", (it) => (it.streams[1].flows = [0, 0, typed]));
    expect(ok(solver.volatilities({ ...column, model: undefined })).model).toBe("nrtl");
    expect(realModelFor(column, solver)).toBe("nrtl");
    expectWithin(freeTotalOf(column, ok(solver.leastVapor(column))), 1857.32, 1e-4);
  },
);

test("an extractive design stays within 1.2 times the minimum reflux for its entrainer", () => {
  const column = endsCase("least-entrainer-1");
  const design = ok(solver.design(column, { multiple: 4 }));
  const held = edited(column, ({ streams }) =>
    Object.assign(streams[1], { free: false, flows: design.streams[1].flows }),
  );
  expectNear(design.reflux / ok(solver.leastVapor(held)).reflux, 1.17, 0.04);
});
