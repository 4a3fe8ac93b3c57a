// Seeded columns of named compounds, with specs that some column is known to meet.
import { productsOf, sum } from "./cases.js";
import { seeded, times } from "./random.js";

/** Up to this share of its critical pressure, a compound is taken to be distillable. */
const NEAR_CRITICAL = 0.8;

/** Each list is in order of boiling, and stays one liquid in any proportions. Many pairs have azeotropes. */
const SOLVENTS = [
  ["acetone", "methanol", "ethanol", "2-propanol", "water", "ethylene glycol"],
  ["methanol", "ethanol", "1-propanol", "isobutanol", "1-butanol", "1-pentanol", "1-hexanol"],
  ["acetone", "chloroform", "ethyl acetate", "benzene", "toluene", "n-butyl acetate"],
  ["methyl acetate", "methanol", "ethyl acetate", "ethanol", "methyl ethyl ketone", "1-butanol"],
];

function polarMixture(random) {
  const pressure = Number((20 * 25 ** random.next()).toPrecision(3));
  const names = [...random.pick(SOLVENTS)];
  const count = random.integer(2, 5);
  while (names.length > count) names.splice(random.integer(0, names.length - 1), 1);
  return { model: "nrtl", pressure, components: names.map((name) => ({ name })) };
}

function hydrocarbonMixture(compounds, random) {
  const pressure = Number((20 * 150 ** random.next()).toPrecision(3));
  const hydrocarbons = compounds.slice(
    0,
    compounds.findIndex(({ name }) => name === "water"),
  );
  const boiling = hydrocarbons
    .filter(({ criticalPressure }) => pressure < NEAR_CRITICAL * criticalPressure)
    .toSorted((a, b) => a.boilingPoint - b.boilingPoint);
  const count = random.integer(2, 10);
  const chosen = [boiling[random.integer(0, Math.floor(0.6 * boiling.length))]];
  while (chosen.length < count) {
    const warmer = chosen.at(-1).boilingPoint + 4 + 20 * random.next() ** 2;
    const next = boiling.find(({ boilingPoint }) => boilingPoint > warmer);
    if (!next) break;
    chosen.push(next);
  }
  return { model: "peng-robinson", pressure, components: chosen.map(({ name }) => ({ name })) };
}

function streamsFor(count, random) {
  const feeds = random.integer(1, 3);
  const sides = times(feeds, (n) => ({
    name: `F${n + 1}`,
    kind: "feed",
    // Lower feeds are heavier.
    flows: times(count, (i) => {
      const lean = Math.exp(2 * (n - (feeds - 1) / 2) * (i / (count - 1) - 0.5));
      return Number((lean * (2 + 28 * random.next())).toFixed(2));
    }),
    q: random.pick([1, 1, 1, 0.5, 0, 1.15]),
  }));
  for (let n = random.integer(0, Math.min(2, count - 2)); n > 0; n--) {
    const draw = { name: `W${n}`, kind: "sidedraw", q: random.pick([1, 1, 0]) };
    sides.splice(random.integer(0, sides.length), 0, draw);
  }
  const top = { name: "D", kind: "distillate", q: random.pick([1, 1, 1, 0]) };
  return [top, ...sides, { name: "B", kind: "bottoms" }];
}

/** Each product has a run of neighboring components, by their indices. */
function shares(count, products, random) {
  const cuts = times(count - 1, (i) => i + 1);
  while (cuts.length >= products) cuts.splice(random.integer(0, cuts.length - 1), 1);
  return times(products, (p) => times(count, (i) => i).slice(cuts[p - 1] ?? 0, cuts[p]));
}

/** The column without specs, and a generous way to run it. */
function realSetup(mixture, random) {
  const { components } = mixture;
  const streams = streamsFor(components.length, random);
  const fed = components.map((_, i) => sum(streams.map(({ flows }) => flows?.[i] ?? 0)));
  const products = productsOf({ streams });
  const owned = shares(components.length, products.length, random);
  const totals = owned.map((own) => sum(own.map((i) => fed[i])));
  return {
    column: { version: 1, flowUnit: "mol/s", ...mixture, streams },
    run: {
      reflux: ((2 + 3 * random.next()) * sum(fed)) / totals[0],
      stages: random.integer(8, 20),
      totals: Object.fromEntries(products.slice(0, -1).map(({ name }, p) => [name, totals[p]])),
    },
    owned,
    fed,
  };
}

/** Gives the case, or the result of a simulation that failed on the way to its specs. */
function withSpecs(solver, mixture, random) {
  const { column, run, owned, fed } = realSetup(mixture, random);
  const made = solver.simulate(column, run);
  if (made.status !== "ok") return { failure: made };
  const specs = productsOf(made).flatMap(({ name, kind, flows }, p) => {
    const key = kind === "distillate" ? owned[p].at(-1) : owned[p][0];
    const spec = (measure, whole) => ({
      stream: name,
      component: column.components[key].name,
      measure,
      min: Number(
        (Math.min(0.998, flows[key] / whole) * (0.999 - 0.03 * random.next())).toFixed(4),
      ),
    });
    const recovery = spec("recovery", fed[key]);
    return random.next() < 0.4 ? [recovery, spec("purity", sum(flows))] : [recovery];
  });
  return { column: { ...column, specs } };
}

export function randomRealColumn(solver, seed) {
  const random = seeded(seed);
  return withSpecs(solver, hydrocarbonMixture(solver.compounds(), random), random);
}

export function randomPolarColumn(solver, seed) {
  const random = seeded(seed);
  return withSpecs(solver, polarMixture(random), random);
}
