import { describe, expect, test } from "vitest";
import {
  codesOf,
  edited,
  example,
  reversed,
  rowOf,
  rowsOf,
  scaled,
  sum,
} from "../support/cases.js";
import { feedCase } from "../support/columns.js";
import { seeded, times } from "../support/random.js";
import { expectNear, expectPlainJson, ok, solver, withTickingClock } from "../support/solver.js";

const expectRatio = (value, wanted, tolerance = 1e-6) => expectNear(value / wanted, 1, tolerance);
const highestPeak = ({ vmin }) => Math.max(...vmin.map(({ vapor }) => vapor));

function randomFeed(seed, count) {
  const random = seeded(seed);
  let alpha = 1;
  const alphas = times(count, () => (alpha /= 1.05 + 3 * random.next() ** 2));
  const flows = times(count, () => 10 ** (2 * random.next()));
  return feedCase(alphas, flows, random.pick([1, 1, 0, 0.4, 1.3, -0.2]));
}

describe.each(rowsOf("arrangements"))("$name", ({ case: column, expect: wanted }) => {
  const found = ok(solver.arrangements(column));

  test("has the counts", () => {
    const { sharp, configurations, petlyuk } = found;
    expect({
      sharp: sharp.length,
      basic: configurations.filter(({ couplings }) => couplings === 0).length,
      all: new Set(configurations.map(({ name }) => name)).size,
      atPetlyuk: configurations.filter(({ vreb }) => vreb < petlyuk * (1 + 1e-6)).length,
    }).toEqual(wanted.counts);
  });

  test("has the diagram, Petlyuk, Kaibel and the simple sequences", () => {
    expect(found.vmin.map(({ keys }) => keys.join("/"))).toEqual(Object.keys(wanted.vmin));
    for (const { keys, distillate, vapor, vreb } of found.vmin) {
      const { D, Vtop, Vreb } = wanted.vmin[keys.join("/")];
      expectNear([distillate / D, vapor / Vtop, vreb / Vreb], [1, 1, 1], 1e-6);
    }
    expectRatio(found.petlyuk, wanted.petlyuk);
    if (wanted.kaibel) expectRatio(found.kaibel.vreb, wanted.kaibel);
    else expect(found.kaibel).toBeNull();
    expect(found.sharp.map(({ name }) => name)).toEqual(Object.keys(wanted.sharpLiquid));
    for (const { name, vreb } of found.sharp) expectRatio(vreb, wanted.sharpLiquid[name]);
  });

  test("has 98% of the configurations within 0.5%, and the best for each number of couplings", () => {
    const vapors = new Map(found.configurations.map(({ name, vreb }) => [name, vreb]));
    const listed = Object.entries(wanted.configurations);
    const near = listed.filter(([name, vapor]) => Math.abs(vapors.get(name) / vapor - 1) <= 0.005);
    expect(near.length / listed.length).toBeGreaterThanOrEqual(0.98);
    for (const { couplings, vapor } of wanted.bestByCouplings)
      expectRatio(found.configurations.find((one) => one.couplings === couplings).vreb, vapor);
  });
});

describe.each(times(24, (seed) => [seed, 2 + (seed % 8)]))(
  "feed %i, of %i components",
  (seed, count) => {
    const column = randomFeed(seed, count);
    const [, { flows, q }] = column.streams;
    const found = ok(solver.arrangements(column, { search: false }));

    test("has each point of its diagram equal to solve with those keys", () => {
      for (const { between, distillate, vapor } of found.vmin) {
        const [light, heavy] = between;
        const top = flows.map((flow, i) => (i <= light ? flow : i >= heavy ? 0 : null));
        const solution = ok(
          solver.solve(edited(column, ({ streams }) => (streams[0].flows = top))),
        );
        // Where a section would run dry, the diagram's point is no column.
        if (vapor < Math.max(distillate, (1 - q) * sum(flows))) continue;
        expectRatio(solution.sections[0].vapor, vapor, 1e-5);
      }
    });

    test("has a column at any place, which needs no more than that vapor", () => {
      const random = seeded(seed);
      for (let n = 0; n < 40; n++) {
        const distillate = sum(flows) * (0.01 + 0.98 * random.next());
        const least = Math.max(distillate, (1 - q) * sum(flows));
        const vapor = least + highestPeak(found) * random.next() ** 2;
        const [made] = ok(solver.splitAt(column, { distillate, vapor })).columns;
        expectRatio(sum(made.streams[0].flows), distillate);
        const shared = made.streams[0].flows.filter(
          (flow, i) => flow > 0 && made.streams[2].flows[i] > 0,
        );
        const needed = ok(solver.solve(made.case)).sections[0].vapor;
        if (shared.length > 1) expectRatio(needed, vapor);
        else expect(needed).toBeLessThanOrEqual(vapor * (1 + 1e-9));
      }
    });

    test("has sequences whose columns add up", () => {
      expect(found.sharp).toHaveLength([1, 2, 5, 14, 42][count - 2] ?? 10);
      for (const entry of found.sharp) {
        const { columns } = ok(solver.arrangement(column, entry));
        expectRatio(sum(columns.map((one) => ok(solver.solve(one.case)).vrebMin)), entry.vreb);
      }
    });
  },
);

test.each(times(11, (seed) => [seed, seed < 4 ? 3 : seed < 10 ? 4 : 5]))(
  "nothing beats Petlyuk for feed %i, of %i components, and opened columns have their vapor",
  (seed, count) => {
    const column = randomFeed(100 + seed, count);
    const found = ok(solver.arrangements(column));
    const { configurations, sharp, kaibel, petlyuk } = found;
    expect(found.diagnostics).toEqual([]);
    expect(configurations.find(({ known }) => known === "Petlyuk").vreb).toBe(petlyuk);
    const vapors = configurations.map(({ vreb }) => vreb);
    expect(vapors).toEqual(vapors.toSorted((a, b) => a - b));

    const slack = 1e-6 * highestPeak(found);
    const sample = configurations.filter((_, n) => count < 5 || n % 12 === 0);
    let [opened, withSpareVapor] = [0, 0];
    for (const entry of [...sample, ...sharp, ...(kaibel ? [kaibel] : [])]) {
      const { columns } = ok(solver.arrangement(column, entry));
      const boiled = sum(
        columns.map(({ streams, vapors }) => (streams.at(-1).coupled ? 0 : vapors.at(-1))),
      );
      expectNear(boiled, entry.vreb, slack);
      expect(boiled).toBeGreaterThanOrEqual(petlyuk - slack);
      for (const one of columns) {
        const spare = one.vapors[0] - ok(solver.solve(one.case)).sections[0].vapor;
        expect(spare, entry.name).toBeGreaterThanOrEqual(-slack);
        const { sections } = ok(solver.sectionsAt(one.case, { reflux: one.reflux }));
        expectNear(
          sections.map(({ vapor }) => vapor),
          one.vapors,
          slack,
        );
        opened++;
        if (spare > slack) withSpareVapor++;
      }
    }
    // A few optima run a coupled column above its own minimum, for the sake of others.
    expect(withSpareVapor / opened).toBeLessThan(0.02);
  },
);

const ternary = rowOf("arrangements", "Halvorsen ternary").case;
const quaternary = rowOf("arrangements", "Kaibel example").case;

test.each(times(3, (seed) => seed))(
  "five products rank alike at any scale and in any order, seed %i",
  (seed) => {
    const column = randomFeed(seed, 5);
    const [stated, other] = [column, scaled(reversed(column), 3.7)].map(
      (same) => ok(solver.arrangements(same)).configurations,
    );
    expect(other.map(({ name }) => name)).toEqual(stated.map(({ name }) => name));
    expectNear(
      other.map(({ vreb }, n) => vreb / stated[n].vreb),
      stated.map(() => 3.7),
      1e-9,
    );
  },
);

describe("in kW", () => {
  const withHeats = (heats) => ({
    ...ternary,
    flowUnit: "kmol/h",
    components: ternary.components.map((component, i) => ({ ...component, latentHeat: heats[i] })),
  });
  const entriesOf = ({ sharp, configurations }) => [...sharp, ...configurations];

  test("equal latent heats turn each vapor into its duty", () => {
    const column = withHeats([36, 36, 36]);
    for (const entry of entriesOf(ok(solver.arrangements(column)))) {
      expectRatio(entry.duty, 10 * entry.vreb, 1e-4);
      expectRatio(ok(solver.arrangement(column, entry)).duty, entry.duty, 1e-4);
    }
  });

  test("each reboiler takes the latent heat of the vapor over its own bottoms", () => {
    const column = withHeats([18, 36, 72]);
    const entries = entriesOf(ok(solver.arrangements(column)));
    const petlyuk = entries.find(({ name }) => name === "AB* BC*");
    expectRatio(petlyuk.duty, 20 * petlyuk.vreb, 1e-4);
    const indirect = entries.find(({ name, liquid }) => name === "AB" && liquid);
    const [first, second] = ok(solver.arrangement(column, indirect)).columns;
    expectRatio(indirect.duty, 20 * first.vapors.at(-1) + 10 * second.vapors.at(-1));
  });

  test("there is none without the latent heats, or without a flow unit", () => {
    for (const column of [
      withHeats([36, 36]),
      { ...withHeats([36, 36, 36]), flowUnit: undefined },
    ]) {
      for (const entry of entriesOf(ok(solver.arrangements(column))))
        expect(entry).not.toHaveProperty("duty");
    }
  });
});

test("the known arrangements have their names, and only some vapors are proved", () => {
  const found = ok(solver.arrangements(ternary));
  expectPlainJson(found);
  expect(found.configurations.map(({ name, known, proved }) => [name, known, proved])).toEqual([
    ["AB BC*", undefined, true],
    ["AB* BC*", "Petlyuk", true],
    ["AB BC", "prefractionator", false],
    ["AB* BC", undefined, false],
    ["AB*", "side stripper", false],
    ["BC*", "side rectifier", false],
    ["AB", "indirect", true],
    ["BC", "direct", true],
  ]);
});

test("a sidedraw's own bound holds, and a lost component is marked", () => {
  const column = rowOf("arrangements", "Tumbalam Gooty case A").case;
  expectRatio(
    ok(solver.arrangement(column, { name: "ABCD BCDE* ABC* CDE* AB CD DE*" })).vreb,
    502.932,
  );
  const { configurations } = ok(solver.arrangements(quaternary));
  const thinnest = (entry) =>
    Math.min(
      ...ok(solver.arrangement(quaternary, entry)).columns.flatMap(({ streams }) =>
        streams.flatMap(({ flows }) => flows.filter(Boolean)),
      ),
    );
  const lost = configurations.filter((entry) => thinnest(entry) < 1e-6);
  expect(lost.length).toBeGreaterThan(0);
  expect(lost.filter(({ losesComponent }) => !losesComponent)).toEqual([]);
});

test("feeds are mixed, and equal, absent or unordered components do no harm", () => {
  const two = ok(solver.arrangements(example("ex3-free")));
  const alphas = example("ex3-free").components.map(({ alpha }) => alpha);
  expectRatio(
    two.petlyuk,
    ok(solver.arrangements(feedCase(alphas, [30, 70, 70, 30], 0.5))).petlyuk,
    1e-12,
  );

  const odd = ok(solver.arrangements(feedCase([1, 2, 9, 4, 2], [1, 0.25, 0, 1, 0.75], 1)));
  expect(odd.products.map(({ letter, components }) => letter + components)).toEqual([
    "AD",
    "BB,E",
    "CA",
  ]);
  expectRatio(odd.petlyuk, 3 * 1.36572251);
});

test("an opened column has typed α, which its own products then cannot move", () => {
  const column = example("ex1", ({ components }) => {
    for (const component of components) component.alphaSource = "table";
  });
  const [first] = ok(solver.arrangement(column, { name: "BC" })).columns;
  expect(first.case.components).toEqual(example("ex1").components);
});

test("groups keep the true peaks between them", () => {
  const column = randomFeed(7, 9);
  const whole = ok(solver.arrangements(column));
  expect(codesOf(whole)).toEqual(["too-many-products"]);
  expect(whole.configurations).toEqual([]);
  const groups = [
    ["A", "B"],
    ["B", "C"],
    ["E", "F", "G"],
    ["H", "I"],
  ];
  const grouped = ok(solver.arrangements(column, { groups }));
  expect(codesOf(grouped)).toEqual(["grouped"]);
  expect(grouped.products.map(({ name }) => name)).toEqual(["A to C", "D", "E to G", "H + I"]);
  expect(grouped.configurations).toHaveLength(152);
  const peaks = ({ vmin }, after) =>
    after.map((i) => vmin.find(({ between }) => between[0] === i).vapor);
  expectNear(peaks(grouped, [0, 1, 2]), peaks(whole, [2, 3, 6]), 1e-7 * whole.petlyuk);
  const [first] = ok(solver.arrangement(column, { ...grouped.configurations[0], groups })).columns;
  expectRatio(ok(solver.solve(first.case)).sections[0].vapor, first.vapors[0]);
});

test("fifty components have a diagram and ten sequences, and traces a ranking", () => {
  const many = ok(
    solver.arrangements(
      feedCase(
        times(50, (i) => 1.2 ** -i),
        times(50, () => 1),
        1,
      ),
    ),
  );
  expect([many.vmin.length, many.sharp.length]).toEqual([1225, 10]);
  const traces = ok(solver.arrangements(feedCase([1e4, 2, 1.001, 1], [1, 1e-12, 1, 1e-6], 1)));
  expect(traces.configurations).toHaveLength(152);
});

test("the search reports its progress, and says when it ran out of time", () => {
  const steps = [];
  ok(solver.arrangements(quaternary, { onProgress: (done) => steps.push(done) }));
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
  expect(steps.at(-1)).toBe(1);
  const late = withTickingClock(() => solver.arrangements(quaternary, { timeLimit: 0.01 }));
  expect([late.status, ...codesOf(late)]).toEqual(["failed", "time-limit"]);
});

test("a point that does not fit is not trusted", () => {
  for (const point of [
    [0, 0.5, 0, 0],
    [9, 7, 9, 9],
    [1],
    [NaN, 0.5, 1, 1].map((x) => x || Infinity),
  ])
    expectRatio(ok(solver.arrangement(ternary, { name: "AB BC", point })).vreb, 1.55555556);
});

test.each([
  ["bad-groups", "arrangements", quaternary, { groups: [["A", "C"]] }],
  ["bad-groups", "arrangements", quaternary, { groups: [["A", "X"]] }],
  ["one-product", "arrangements", feedCase([2, 1], [1, 0], 1), {}],
  ["no-feed", "arrangements", feedCase([2, 1], [0, 0], 1), {}],
  ...["", "AB", "ABC CD", "ABCD", "AB CD AB", "AC", "ABC BCD BC*", "ABC  AB", "DE"].map((name) => [
    "bad-arrangement",
    "arrangement",
    quaternary,
    { name },
  ]),
  ["bad-place", "splitAt", quaternary, { distillate: 2, vapor: 3 }],
  ["bad-place", "splitAt", quaternary, { distillate: 1e-15, vapor: 3 }],
  ["bad-place", "splitAt", quaternary, { distillate: 1 - 1e-14, vapor: 3 }],
  ["dry-section", "splitAt", quaternary, { distillate: 0.5, vapor: 0.4 }],
])("%s is the answer of %s in row %#", (code, call, column, options) => {
  expect(codesOf(solver[call](column, options))).toEqual([code]);
});

describe("a thermal coupling", () => {
  const named = edited(example("ex3-free"), (column) => {
    for (const component of column.components) component.latentHeat = 30;
    column.flowUnit = "mol/s";
  });
  const [first] = ok(solver.arrangement(named, { name: "ABC* BCD* AB* BC CD*" })).columns;
  const even = feedCase([8, 4, 2, 1], [1, 1, 1, 1], 1);
  const [, middle] = ok(solver.arrangement(even, { name: "ABC* BCD AB* BC CD*" })).columns;
  const twoWay = edited(middle.case, ({ streams }) => {
    for (const stream of [streams[0], streams[2], streams.at(-1)]) delete stream.coupled;
  });

  test("has no duties, and says what its R is", () => {
    const solution = ok(solver.solve(first.case));
    expect(solution.duties).toBeNull();
    expect(codesOf(solution)).toEqual(["coupled-end", "coupled-end"]);
  });

  test("is assumed, with a warning, of a sidedraw whose q is outside 0 to 1", () => {
    const solution = ok(solver.solve(twoWay));
    expect(codesOf(solution)).toEqual(["two-way-draw"]);
    expectRatio(solution.sections[0].vapor, middle.vapors[0]);
    const free = edited(twoWay, ({ streams }) => (streams[0].flows = streams[2].flows = undefined));
    expect(codesOf(solver.solve(free)).at(-1)).toBe("coupled");
  });

  test.each([
    ["simulate", { reflux: 3, stages: 5 }],
    ["simulate", { reflux: 3, stages: 5, totals: { ABC: 50 } }],
    ["check", { stages: 5 }],
    ["design", {}],
    ["leastVapor", {}],
    ["stageCurve", {}],
  ])("is refused by %s", (call, options) => {
    for (const column of [first.case, twoWay]) {
      const result = solver[call](column, options);
      expect(result.status).toBe("invalid");
      expect(codesOf(result)).toContain("coupled");
    }
  });

  test("has no q at an end", () => {
    expect(
      codesOf(solver.solve(edited(first.case, ({ streams }) => (streams[0].q = 0)))),
    ).toContain("bad-coupling");
  });
});
