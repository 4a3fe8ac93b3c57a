import type { Case, Component, CompoundCase, Spec, Stream } from "#model";
import type { Draft } from "./draft.js";
import { move } from "./edits.js";
import type { View } from "./view.js";

/** An example, its point, and one thing to try. The tests hold its figures against the solver. */
export interface Lesson {
  /** Links store it. */
  name: string;
  column: CompoundCase;
  point: string;
  trial: { label: string; change?: (draft: Draft) => void; view?: Partial<View>; outcome: string };
  published?: { by: string; figure: "rmin" | "vrebMin"; value: string };
}

const components = (alphas: Record<string, number>): Component[] =>
  Object.entries(alphas).map(([name, alpha]) => ({ name, alpha }));
const feed = (name: string, flows: number[], q = 1): Stream => ({ name, kind: "feed", flows, q });
const draw = (name: string, flows: Stream["flows"]): Stream => ({ name, kind: "sidedraw", flows });

function column(
  title: string,
  mixture: Component[],
  top: Stream["flows"],
  side: Stream[],
  bottom?: Stream["flows"],
): Case {
  const streams: Stream[] = [
    { name: "D", kind: "distillate", flows: top },
    ...side,
    { name: "B", kind: "bottoms", flows: bottom },
  ];
  return { version: 1, title, flowUnit: "mol/s", components: mixture, streams };
}

// Examples 1 to 3 are those of Jiang, Tawarmalani and Agrawal, arXiv:2503.20917.
const TERNARY = components({ "n-hexane": 5.1168, "n-heptane": 2.25, "n-octane": 1 });
const QUATERNARY = components({
  "n-hexane": 12.332,
  "n-heptane": 5.361,
  "n-octane": 2.3,
  "n-nonane": 1,
});
const [LIGHT, HEAVY] = [
  [30, 60, 10],
  [20, 10, 70],
];
const [UPPER, LOWER] = [feed("F1", [30, 30, 40, 0], 0), feed("F2", [0, 40, 30, 30])];
const paper = (value: string, figure: "rmin" | "vrebMin" = "rmin"): Lesson["published"] => ({
  by: "Paper",
  figure,
  value,
});

const recovery = (stream: string, component: string, min: number): Spec => ({
  stream,
  component,
  measure: "recovery",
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

export const LESSONS: [Lesson, ...Lesson[]] = [
  {
    name: "two-feeds",
    column: column(
      "Example 1: two feeds",
      TERNARY,
      [49.8522, 2.6238, 0],
      [feed("F1", LIGHT), feed("F2", HEAVY)],
    ),
    point:
      "Underwood's method, taken one feed at a time, asks for a reflux ratio of 2.618. The whole column needs only 2.162.",
    trial: {
      label: "Go below Rmin",
      view: { show: "lanes", reflux: "2.13" },
      outcome:
        "The boxes of sections 1 and 2 part at F1, and no stages cross the gap. Slide right to close it.",
    },
    published: paper("2.162"),
  },
  {
    name: "swapped",
    column: column(
      "Example 1, feeds swapped",
      TERNARY,
      [49.8522, 2.6238, 0],
      [feed("F1", HEAVY), feed("F2", LIGHT)],
    ),
    point:
      "The rule of thumb puts the hotter feed lower. Here it is on top, and the same products need less reflux.",
    trial: {
      label: "Put the hotter feed lower",
      change(draft) {
        move(draft, "stream", 1, 2);
      },
      outcome: "The rule of thumb raises Rmin from 1.683 to 2.162.",
    },
    published: paper("1.683"),
  },
  {
    name: "sidedraws",
    column: column(
      "Example 2: two sidedraws",
      TERNARY,
      [24, 6, 0],
      [draw("W1", [6, 24, 0]), feed("F1", [30, 40, 30]), draw("W2", [0, 10, 10])],
    ),
    point:
      "With liquid sidedraws, the feed is said to set the minimum reflux. Here the upper sidedraw does.",
    trial: {
      label: "Give it a little less",
      view: { show: "bounds", reflux: "2.6" },
      outcome: "That is enough for the feed, but no stage has the liquid that W1 is to draw.",
    },
    published: paper("2.693"),
  },
  {
    name: "given",
    column: column(
      "Example 3: given products",
      QUATERNARY,
      [30, 40, 0, 0],
      [UPPER, draw("W1", [0, 30, 40, 0]), LOWER],
    ),
    point:
      "Two stacked columns seem to need what the harder one needs. Joined, heptane and octane cross between them, and the sidedraw controls.",
    trial: {
      label: "See it as root lanes",
      view: { show: "lanes" },
      outcome:
        "The boxes meet at W1's circle in the middle lane. Slide left, and they draw back from it.",
    },
    published: paper("2.002"),
  },
  {
    name: "free",
    column: column(
      "Example 3: free products",
      QUATERNARY,
      [30, null, 0, 0],
      [UPPER, draw("W1", [0, null, null, 0]), LOWER],
      [0, 0, null, 30],
    ),
    point:
      "With heptane and octane left free, the reboiler vapor falls from 110.1 to 71.9. Rmin rises only because there is less distillate.",
    trial: {
      label: "Fix the products again",
      change({ streams: [top, , side] }) {
        top?.cells.splice(1, 1, "40");
        side?.cells.splice(2, 1, "40");
      },
      outcome:
        "Rmin falls to 2.002, yet the reboiler works half as hard again. Judge by the vapor.",
    },
    published: paper("71.87", "vrebMin"),
  },
  {
    name: "binary",
    column: column(
      "A binary with two feeds",
      components({ benzene: 2.5, toluene: 1 }),
      [76, 4],
      [feed("F1", [42, 28]), feed("F2", [40, 60])],
    ),
    point:
      "Two components give the McCabe–Thiele diagram, with an operating line for each section. The corner that first meets the curve sets Rmin.",
    trial: {
      label: "Add half as much reflux again",
      view: { show: "main", reflux: "1.5×" },
      outcome: "The corner leaves the curve, and the steps get through.",
    },
  },
  {
    name: "textbook",
    column: {
      ...column(
        "A textbook column: six alkanes",
        components({
          methane: 39.47,
          ethane: 10,
          propane: 4.08,
          "n-butane": 2.11,
          "n-pentane": 1,
          "n-hexane": 0.5,
        }),
        undefined,
        [feed("F1", [26, 9, 25, 17, 11, 12], 0.34)],
      ),
      specs: [
        { ...recovery("D", "propane", 0.98), max: 0.98 },
        { ...recovery("B", "n-pentane", 0.99), max: 0.99 },
      ],
    },
    point:
      "One feed and two keys give Underwood's answer, with butane in both products. This is Example 6.12 of Benitez's Principles and Modern Applications of Mass Transfer Operations.",
    trial: {
      label: "Design it",
      view: { show: "design", reflux: "1.2×" },
      outcome:
        "Below the sheet, Fenske, Gilliland and Kirkbride stand beside the count stage by stage.",
    },
    published: { by: "Book", figure: "rmin", value: "0.384" },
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
    column: named("Ethanol and water", 101.325, { ethanol: 10, water: 90 }, [
      recovery("D", "ethanol", 0.99),
      { stream: "D", component: "ethanol", measure: "purity", min: 0.87 },
    ]),
    point:
      "The real curve bends toward the diagonal, so the column pinches near the top and not at the feed. No constant α can show that.",
    trial: {
      label: "Ask for 95% ethanol",
      change({ specs: [, purity] }) {
        if (purity) purity.value = "95%";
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
];
