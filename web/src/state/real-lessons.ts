// The lessons whose compounds go by name.
import type { CompoundCase, Spec, Stream } from "#model";
import { feed, recovery, type Lesson } from "./lesson.js";

const ATMOSPHERE = 101.325;

const purity = (component: string, min: number): Spec => ({
  stream: "D",
  component,
  measure: "purity",
  min,
});

/** One feed, whose compounds go by name. */
function named(
  title: string,
  pressure: number,
  fed: Record<string, number>,
  specs: Spec[],
  topQ?: number,
): CompoundCase {
  return {
    version: 1,
    title,
    flowUnit: "kmol/h",
    pressure,
    components: Object.keys(fed).map((name) => ({ name })),
    streams: [
      { name: "D", kind: "distillate", q: topQ },
      feed("F1", Object.values(fed)),
      { name: "B", kind: "bottoms" },
    ],
    specs,
  };
}

function withUpperFeed(column: CompoundCase, upper: Stream): CompoundCase {
  const streams = column.streams.map((stream) =>
    stream.name === upper.name ? { ...stream, name: "F2" } : stream,
  );
  return { ...column, streams: streams.toSpliced(1, 0, upper) };
}

export const REAL_LESSONS: Lesson[] = [
  {
    name: "shortcut",
    column: withUpperFeed(
      named(
        "The shortcut against the real column",
        ATMOSPHERE,
        { "n-hexane": 30, "n-heptane": 60, "n-octane": 10 },
        [recovery("D", "n-hexane", 0.997), recovery("B", "n-heptane", 0.9625)],
      ),
      feed("F1", [20, 10, 70]),
    ),
    point:
      "This is Example 1 with its feeds swapped, by name and with an energy balance. Latent heats differ and the upper feed is hot, so the real minimum is 2.146.",
    trial: {
      label: "Show the shortcut",
      view: { shortcut: true },
      outcome:
        "The shortcut keeps the flows constant, and asks for only 1.642. A column built at 1.2 times that would fail.",
    },
  },
  {
    name: "debutanizer",
    column: named(
      "A real debutanizer",
      800,
      {
        isobutane: 12,
        "n-butane": 28,
        isopentane: 15,
        "n-pentane": 20,
        "n-hexane": 15,
        "n-heptane": 10,
      },
      [recovery("D", "n-butane", 0.98), recovery("B", "isopentane", 0.98)],
    ),
    point:
      "Down a real column, α and the flows change. Constant α gives 1.799 here, and the real minimum is 2.065.",
    trial: {
      label: "Design it",
      view: { show: "design", reflux: "1.2×" },
      outcome:
        "The design starts from the real minimum. From the other, 1.2 times would leave only 5% to spare.",
    },
  },
  {
    name: "ethanol",
    column: named("Ethanol and water", ATMOSPHERE, { ethanol: 10, water: 90 }, [
      recovery("D", "ethanol", 0.99),
      purity("ethanol", 0.87),
    ]),
    point:
      "The real curve bends toward the diagonal, so the column pinches near the top and not at the feed. No constant α can show that.",
    trial: {
      label: "Ask for 95% ethanol",
      change({ specs: [, spec] }) {
        if (spec) spec.value = "95%";
      },
      outcome:
        "That is past the azeotrope, and no reflux gets there. Constant α would still promise it.",
    },
  },
  {
    name: "partial",
    column: named(
      "A partial condenser",
      2600,
      { methane: 4, ethane: 16, propane: 40, "n-butane": 40 },
      [recovery("D", "ethane", 0.98), recovery("B", "propane", 0.98)],
      0,
    ),
    point:
      "This distillate leaves as vapor, so only the reflux is condensed, at −2 °C. The condenser also counts as a stage.",
    trial: {
      label: "Condense it all",
      change({ streams: [top] }) {
        if (top) top.condenser = undefined;
      },
      outcome: "To condense the methane too takes −35 °C, and a third more cooling.",
    },
  },
  {
    name: "tangent",
    column: named("A tangent pinch", ATMOSPHERE, { acetone: 40, water: 60 }, [
      recovery("D", "acetone", 0.99),
      purity("acetone", 0.99),
    ]),
    point:
      "The pinch lies far above the feed, and the worth of heat steps from 0 to 1 there. So heat in the feed is as good as heat in the reboiler.",
    trial: {
      label: "Boil half of the feed",
      change({ streams: [, fed] }) {
        if (fed) fed.q = "0.5";
      },
      outcome: "Rmin stays at 2.363, and the reboiler falls from 1128 to 658.5 kW.",
    },
  },
  {
    name: "boundary",
    column: named(
      "A distillation boundary",
      ATMOSPHERE,
      { acetone: 30, chloroform: 15, benzene: 55 },
      [recovery("D", "acetone", 0.9), recovery("B", "chloroform", 0.98)],
    ),
    point:
      "A distillation boundary runs from the azeotrope of acetone and chloroform to benzene. With this much benzene, both products lie on one side of it.",
    trial: {
      label: "Feed less benzene",
      change({ streams: [, fed] }) {
        fed?.cells.splice(2, 1, "10");
      },
      outcome: "The bottoms would have to cross the boundary, and no reflux takes it there.",
    },
  },
  {
    name: "extractive",
    column: withUpperFeed(
      named("An extractive column", ATMOSPHERE, { acetone: 50, methanol: 50, water: 0 }, [
        recovery("D", "acetone", 0.98),
        purity("acetone", 0.97),
      ]),
      feed("Water", [0, 0, 200], 1.1),
    ),
    point:
      "Alone, acetone and methanol stop at their azeotrope. Water from above holds the methanol down, and the distillate gets to 97% acetone.",
    trial: {
      label: "Use a quarter of the water",
      change({ streams: [, water] }) {
        water?.cells.splice(2, 1, "50");
      },
      outcome: "The middle section is now poor in water, and Rmin rises from 1.6 to 2.7.",
    },
  },
  {
    name: "cheapest",
    column: named("The cheapest reflux", ATMOSPHERE, { benzene: 50, toluene: 50 }, [
      recovery("D", "benzene", 0.99),
      recovery("B", "toluene", 0.99),
    ]),
    point:
      "Near the minimum a column needs many trays, and far from it much steam. Custom says to design at 1.2 times the minimum.",
    trial: {
      label: "Cost it",
      view: { show: "cost", reflux: "1.2×" },
      outcome:
        "The cheapest column takes 1.05 times the minimum, and custom costs 3% more. That buys safety: the cheapest fails if α is only 2.6% off.",
    },
  },
];
