// Made-up columns, for properties that must hold on any of them.
import { isFeed, productsOf, sum, withFlowsOf } from "./cases.js";
import { times } from "./random.js";

function randomComponents(random, count) {
  let alpha = 1;
  return times(count, (i) => {
    if (i > 0) alpha = Number((alpha * (1.2 + 1.4 * random.next())).toFixed(3));
    return { name: `C${i}`, alpha };
  }).reverse();
}

/** One is sure to be a feed that holds every component. */
function randomSideStreams(random, count, components) {
  const fullFeed = random.integer(0, count - 1);
  return times(count, (k) => {
    if (k !== fullFeed && random.next() >= 0.55) {
      return { name: `W${k}`, kind: "sidedraw", q: random.pick([0, 1, 1]) };
    }
    const q = random.pick([0, 0.5, 1, 1, 1.2]);
    const flows = components.map(() =>
      k !== fullFeed && random.next() < 0.15 ? 0 : random.integer(3, 60),
    );
    if (sum(flows) === 0) flows[0] = 5;
    return { name: `F${k}`, kind: "feed", q, flows };
  });
}

/** The reflux ratio below which some section has no liquid or no vapor. */
function dryReflux(streams) {
  const distillate = sum(streams[0].flows);
  let [vaporAdded, liquidAdded, least] = [0, 0, 0];
  for (const stream of streams.slice(1, -1)) {
    const added = sum(stream.flows) * (isFeed(stream) ? 1 : -1);
    vaporAdded += (1 - stream.q) * added;
    liquidAdded += stream.q * added;
    least = Math.max(least, vaporAdded - distillate, -liquidAdded);
  }
  return least / distillate;
}

/** A column to simulate. Its products have the feed's composition: only their totals matter. */
export function randomColumn(
  random,
  { components = [2, 8], sides = [1, 5], stages = [1, 100] } = {},
) {
  const [componentCount, sideCount] = [random.integer(...components), random.integer(...sides)];
  const mixture = randomComponents(random, componentCount);
  const streams = [
    { name: "D", kind: "distillate" },
    ...randomSideStreams(random, sideCount, mixture),
    { name: "B", kind: "bottoms" },
  ];
  const feed = mixture.map((_, i) => sum(streams.filter(isFeed).map(({ flows }) => flows[i])));
  const products = productsOf({ streams });
  const shares = products.map(() => 0.2 + random.next());
  for (const [k, product] of products.entries()) {
    product.flows = feed.map((flow) => (flow * shares[k]) / sum(shares));
  }
  return {
    column: { version: 1, components: mixture, streams },
    feed,
    reflux: (dryReflux(streams) + 1) * (1.02 + 3 * random.next() ** 2) - 1,
    stages: times(sideCount + 1, () => random.integer(...stages)),
  };
}

/** Free products, each with a recovery and a purity that a simulated column has met. */
export function randomSpecs(random, solver, sizes) {
  const { column, feed, reflux, stages } = randomColumn(random, { stages: [200, 200], ...sizes });
  const products = productsOf(solver.simulate(column, { reflux, stages }));
  const roundedDown = (share) => Math.min(0.999, Math.floor(share * 1000) / 1000);
  const specs = products.flatMap(({ name, kind, flows }) => {
    const i =
      { distillate: 0, bottoms: feed.length - 1 }[kind] ?? flows.indexOf(Math.max(...flows));
    const subject = { stream: name, component: column.components[i].name };
    return [
      { ...subject, measure: "recovery", min: roundedDown(flows[i] / feed[i]) },
      { ...subject, measure: "purity", min: roundedDown(flows[i] / sum(flows)) },
    ];
  });
  const streams = column.streams.map((stream) =>
    isFeed(stream) ? stream : { ...stream, flows: undefined },
  );
  return { ...column, streams, specs };
}

/** Liquid feeds of evenly spaced components, with free products. */
export function ladder(componentCount, feedCount) {
  const components = times(componentCount, (i) => ({
    name: `C${i}`,
    alpha: 1.25 ** (componentCount - 1 - i),
  }));
  const feeds = times(feedCount, (k) => ({
    name: `F${k}`,
    kind: "feed",
    flows: components.map((_, i) => 5 + ((3 * i + 7 * k) % 11)),
  }));
  const streams = [{ name: "D", kind: "distillate" }, ...feeds, { name: "B", kind: "bottoms" }];
  return { version: 1, components, streams };
}

/** The same, with the products that a short column makes when half the feed goes up. */
export function givenLadder(solver, componentCount, feedCount) {
  const column = ladder(componentCount, feedCount);
  const feeds = column.streams.filter(isFeed);
  column.streams[0].flows = column.components.map(
    (_, i) => sum(feeds.map(({ flows }) => flows[i])) / 2,
  );
  const stages = [8, ...times(feedCount - 1, () => 1), 8];
  return withFlowsOf(column, solver.simulate(column, { reflux: 5, stages }));
}

/** One feed of components A, B and so on, and no word on its products. */
export function feedCase(alphas, flows, q) {
  return {
    version: 1,
    components: alphas.map((alpha, i) => ({ name: String.fromCharCode(65 + i), alpha })),
    streams: [
      { name: "D", kind: "distillate" },
      { name: "F", kind: "feed", flows, q },
      { name: "B", kind: "bottoms" },
    ],
  };
}
