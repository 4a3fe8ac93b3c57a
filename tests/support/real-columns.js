// Seeded columns of named hydrocarbons, with specs that some column is known to meet.
import { productsOf, sum } from "./cases.js";
import { seeded, times } from "./random.js";

/** Up to this share of its critical pressure, a compound is taken to be distillable. */
const NEAR_CRITICAL = 0.8;

function compoundsAt(compounds, pressure, random) {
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
  return chosen.map(({ name }) => ({ name }));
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
function realSetup(compounds, seed) {
  const random = seeded(seed);
  const pressure = Number((20 * 150 ** random.next()).toPrecision(3));
  const components = compoundsAt(compounds, pressure, random);
  const streams = streamsFor(components.length, random);
  const fed = components.map((_, i) => sum(streams.map(({ flows }) => flows?.[i] ?? 0)));
  const products = productsOf({ streams });
  const owned = shares(components.length, products.length, random);
  const totals = owned.map((own) => sum(own.map((i) => fed[i])));
  return {
    column: {
      version: 1,
      flowUnit: "mol/s",
      model: "peng-robinson",
      pressure,
      components,
      streams,
    },
    run: {
      reflux: ((2 + 3 * random.next()) * sum(fed)) / totals[0],
      stages: random.integer(8, 20),
      totals: Object.fromEntries(products.slice(0, -1).map(({ name }, p) => [name, totals[p]])),
    },
    owned,
    fed,
    random,
  };
}

/** Gives the case, or the result of a simulation that failed on the way to its specs. */
export function randomRealColumn(solver, seed) {
  const { column, run, owned, fed, random } = realSetup(solver.compounds(), seed);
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
