import type { Case, Component, Stream } from "#model";
import { move } from "./edits.js";
import { feed, recovery, type Lesson } from "./lesson.js";
import { REAL_LESSONS } from "./real-lessons.js";

const components = (alphas: Record<string, number>): Component[] =>
  Object.entries(alphas).map(([name, alpha]) => ({ name, alpha }));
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
  ...REAL_LESSONS,
];
