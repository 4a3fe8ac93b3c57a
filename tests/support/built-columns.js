// Seeded absorbers, strippers and the like, with specs that a simulated column has met.
import { sum } from "./cases.js";
import { seeded } from "./random.js";

const ALKANES = ["methane", "ethane", "propane", "n-butane", "n-pentane", "n-hexane", "n-heptane"];
const OILS = ["n-octane", "n-decane", "n-dodecane"];
const SOLUBLE = ["acetone", "methanol", "ethanol", "2-propanol"];
/** The one that goes overhead, the other, and their entrainer. */
const EXTRACTIONS = [
  ["acetone", "methanol", "water"],
  ["ethanol", "water", "ethylene glycol"],
  ["2-propanol", "water", "ethylene glycol"],
];

const NO_CONDENSER = { name: "D", kind: "distillate", condenser: "none" };
const NO_REBOILER = { name: "B", kind: "bottoms", reboiler: "none" };
const CONDENSER = { name: "D", kind: "distillate" };
const REBOILER = { name: "B", kind: "bottoms" };

const feed = (name, flows, more) => ({ name, kind: "feed", flows, ...more });
const mixture = (model, pressure, names) => ({
  model,
  pressure,
  components: names.map((name) => ({ name })),
});

// Each gives the column, how to run it, and the product and component of each recovery to hold.
// `between` is spread evenly in the logarithm.

function oilAbsorber({ between, random }) {
  const gas = [between(300, 800), between(50, 300), between(30, 200), between(5, 40), 4];
  return {
    ...mixture("peng-robinson", between(600, 5000), [...ALKANES.slice(0, 5), random.pick(OILS)]),
    streams: [
      NO_CONDENSER,
      feed("Oil", [0, 0, 0, 0, 0.2, between(80, 400)], {
        temperature: between(285, 315),
        free: true,
      }),
      feed("Gas", [...gas, 0], { temperature: between(285, 320) }),
      NO_REBOILER,
    ],
    keys: [["B", random.integer(2, 3)]],
  };
}

function waterWash({ between, random }) {
  return {
    ...mixture("nrtl", between(100, 400), ["nitrogen", random.pick(SOLUBLE), "water"]),
    streams: [
      NO_CONDENSER,
      feed("Water", [0, 0, between(300, 2500)], { temperature: between(288, 305), free: true }),
      feed("Gas", [700, between(0.1, 25), between(0.5, 5)], { temperature: between(295, 330) }),
      NO_REBOILER,
    ],
    keys: [["B", 1]],
  };
}

function gasStripper({ between, random }) {
  const temperature = between(330, 400);
  const gas = random.pick(["nitrogen", "methane", "hydrogen"]);
  return {
    ...mixture("peng-robinson", between(110, 400), [gas, ...ALKANES.slice(2, 5), "n-dodecane"]),
    streams: [
      NO_CONDENSER,
      feed("Oil", [0, between(0.5, 3), between(1, 6), between(1, 6), 90], {
        temperature,
        pressure: 1500,
      }),
      feed("Gas", [between(8, 50), 0, 0, 0, 0], { temperature, free: true }),
      NO_REBOILER,
    ],
    keys: [["D", random.integer(2, 3)]],
  };
}

function steamStripper({ between, random }) {
  return {
    ...mixture("nrtl", between(60, 300), [random.pick(SOLUBLE), "water"]),
    streams: [
      NO_CONDENSER,
      feed("F", [between(0.01, 5), 100], { q: between(1, 1.05) }),
      feed("Steam", [0, between(12, 30)], { q: 0, free: true }),
      NO_REBOILER,
    ],
    keys: [["D", 0]],
  };
}

function reboiledStripper({ between, random }) {
  const flows = ALKANES.map((_, i) => between(3, 10) * (i + 1));
  const cut = random.integer(1, 3);
  return {
    ...mixture("peng-robinson", between(700, 2200), ALKANES),
    streams: [NO_CONDENSER, feed("F", flows, { temperature: between(240, 290) }), REBOILER],
    totals: { D: sum(flows.slice(0, cut + 1)) + 0.5 * flows[cut + 1] },
    keys: [["D", cut]],
  };
}

function openSteam({ between, random }) {
  const light = between(5, 50);
  const reflux = between(1.5, 4);
  return {
    ...mixture("nrtl", between(60, 300), [random.pick(SOLUBLE), "water"]),
    streams: [
      CONDENSER,
      feed("F", [light, 100 - light], { q: random.pick([1, 1, 1.05]) }),
      feed("Steam", [0, (reflux + 1) * light * between(1, 1.4) + 5], { q: 0, free: true }),
      NO_REBOILER,
    ],
    reflux,
    keys: [
      ["D", 0],
      ["D", 0, "purity"],
    ],
  };
}

function extractive({ between, random }) {
  const light = between(45, 75);
  return {
    ...mixture("nrtl", between(80, 130), random.pick(EXTRACTIONS)),
    streams: [
      CONDENSER,
      feed("S", [0, 0, between(150, 300)], { temperature: between(315, 330), free: true }),
      feed("F", [light, 100 - light, 0]),
      REBOILER,
    ],
    reflux: between(2.5, 4),
    totals: { D: 0.99 * light },
    keys: [
      ["D", 0],
      ["D", 0, "purity"],
    ],
  };
}

function cooledCondenser({ between, random }) {
  const flows = ALKANES.map((_, i) => (i < 2 ? between(0.05, 2) : between(10, 30)));
  const cut = random.integer(2, 3);
  return {
    ...mixture("peng-robinson", between(1400, 1900), ALKANES),
    streams: [
      { ...CONDENSER, temperature: between(285, 305) },
      feed("F", flows, { temperature: between(330, 390), pressure: 2500 }),
      REBOILER,
    ],
    reflux: between(3, 7),
    totals: { D: sum(flows.slice(0, cut + 1)) },
    keys: [
      ["D", cut],
      ["B", cut + 1],
    ],
  };
}

const KINDS = [
  oilAbsorber,
  waterWash,
  gasStripper,
  steamStripper,
  reboiledStripper,
  openSteam,
  extractive,
  cooledCondenser,
];

/** Gives the `kind`, and the `column` with the `run` that its specs are from, or else a `failure`. */
export function randomBuiltColumn(solver, seed) {
  const random = seeded(seed);
  const between = (low, high) => Number((low * (high / low) ** random.next()).toPrecision(4));
  const make = KINDS[seed % KINDS.length];
  const { keys, reflux, totals, ...built } = make({ between, random });
  const murphree = random.pick([1, 1, 1, between(0.3, 0.9)]);
  const column = { version: 1, flowUnit: "kmol/h", murphree, ...built };
  const length = (make === extractive ? 3 : 1) * random.integer(4, 10);
  const run = solver.simulate(column, { stages: Math.round(length / murphree), reflux, totals });
  if (run.status !== "ok") return { kind: make.name, failure: run, column };
  const specs = keys.map(([stream, i, measure = "recovery"]) => {
    const { flows } = run.streams.find(({ name }) => name === stream);
    const feeds = run.streams.filter(({ kind }) => kind === "feed");
    const whole = sum(measure === "purity" ? flows : feeds.map((it) => it.flows[i]));
    const missing = Math.max(1e-3, 1 - flows[i] / whole) * between(1.01, 1.1);
    const min = Number(Math.max(1 - missing, (0.9 * flows[i]) / whole).toPrecision(5));
    return { stream, component: column.components[i].name, measure, min };
  });
  return { kind: make.name, column: { ...column, specs }, run };
}
