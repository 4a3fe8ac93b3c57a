export const mixtureOf = (names, more) => ({
  components: names.map((name) => ({ name })),
  ...more,
});

/** A column of one feed, with its compounds by name alone. `more` goes into the case. */
export function namedColumn(flows, specs, { feed, topQ, ...more } = {}) {
  return {
    version: 1,
    flowUnit: "mol/s",
    model: "peng-robinson",
    components: Object.keys(flows).map((name) => ({ name })),
    streams: [
      { name: "D", kind: "distillate", ...(topQ !== undefined && { q: topQ }) },
      { name: "F", kind: "feed", flows: Object.values(flows), ...feed },
      { name: "B", kind: "bottoms" },
    ],
    specs,
    ...more,
  };
}

export const keys = (light, heavy, min = 0.98) => [
  { stream: "D", component: light, measure: "recovery", min },
  { stream: "B", component: heavy, measure: "recovery", min },
];

export const overhead = (component, purity) => [
  { stream: "D", component, measure: "recovery", min: 0.99 },
  { stream: "D", component, measure: "purity", min: purity },
];

export const ethanolAndWater = (purity) =>
  namedColumn({ ethanol: 10, water: 90 }, overhead("ethanol", purity), { model: "nrtl" });
