import { edited, example } from "./cases.js";

/** Example 1 as a clean stream table. */
export const TABLE = `stream,kind,q,n-hexane,n-heptane,n-octane
alpha,,,5.1168,2.25,1
D,distillate,,49.8522,2.6238,0
F1,feed,1,30,60,10
F2,feed,1,20,10,70
B,bottoms,,,,
`;

export const cellsOf = (table) =>
  table
    .trim()
    .split("\n")
    .map((line) => line.split(","));

/** Split 95 to 5 at α = 2.5. */
export const binary = {
  version: 1,
  components: [
    { name: "light", alpha: 2.5 },
    { name: "heavy", alpha: 1 },
  ],
  streams: [
    { name: "D", kind: "distillate", flows: [47.5, 2.5] },
    { name: "F", kind: "feed", flows: [50, 50] },
    { name: "B", kind: "bottoms" },
  ],
};

/** Example 3 with every optional field, and numbers that need all their digits. */
export const fullCase = () =>
  example("ex3-free", (column) => {
    Object.assign(column, { title: "Tower 2, “summer”", flowUnit: "kmol/h", pressure: 250.5 });
    Object.assign(column.components[0], {
      alphaSource: "table",
      molarMass: 86.175,
      latentHeat: 28.85,
    });
    column.components[2].alpha = 2.3 + 2 ** -51;
    column.streams[1].q = 0.1 + 0.2;
    column.specs = [
      { stream: "D", component: "n-hexane", measure: "purity", min: 1 / 3 },
      { stream: "W1", measure: "flow", min: 1e-7, max: 125.125 },
    ];
  });

/** With the fields that the first release lacked. */
export const fullerCase = () =>
  edited(fullCase(), (column) => {
    const { components, streams, specs } = column;
    Object.assign(column, { model: "peng-robinson", bottomPressure: 270.25 });
    for (const component of components) component.latentHeat ??= 33;
    streams[0].q = 0.25;
    streams.at(-1).coupled = true;
    delete streams[3].q;
    Object.assign(streams[3], { temperature: 400.15, pressure: 612.5 });
    streams.splice(4, 0, { name: "F3", kind: "feed", flows: [0, 1, 1, 0], vaporFraction: 0.3 });
    streams.splice(1, 0, { name: "cooler", kind: "exchanger", duty: -12.5 });
    streams.splice(-1, 0, { name: "heater", kind: "exchanger", vapor: 5 });
    specs.push({ stream: "B", component: "n-nonane", measure: "purity", min: 0.4, basis: "mass" });
  });

/** With the user's own compounds, pairs and prices too. */
export const fullestCase = () =>
  edited(fullerCase(), (column) => {
    const [hexane, heptane, octane, nonane] = column.components;
    Object.assign(hexane, { boilingPoint: 341.9, criticalTemperature: 507.6 });
    Object.assign(hexane, { criticalPressure: 3025.5, acentricFactor: 0.3013 });
    Object.assign(heptane, { antoine: [13.8622, 2910.26, -56.718] });
    Object.assign(octane, { boilingPoint: 398.8, specificGravity: 0.707 });
    const points = [
      { x: 0.3, y: 0.46, temperature: 414.5, pressure: 101.325 },
      { x: 2 / 3, y: 0.8 },
      { x: 0.9, temperature: 437 },
    ];
    column.pairs = [
      { between: [heptane.name, hexane.name], kij: -0.0078 },
      {
        between: [hexane.name, octane.name],
        nrtl: { a12: 0.1, b12: -20.5, a21: 0, b21: 7, alpha: 0.3 },
      },
      { between: [octane.name, nonane.name], points },
    ];
    column.economics = {
      ...{ costIndex: 812.5, materialFactor: 1.3, capitalCharge: 1 / 3, hours: 8400, approach: 5 },
      ...{ electricityPrice: 30, carbonPrice: 85, fuelCo2: 56.1, electricityCo2: 0 },
      heating: [
        { name: "hot oil", supply: 573.15, return: 533.15, price: 7.5, fuel: 1.2, power: 0.01 },
        { name: "=none, 3 bar", supply: 406.7, price: 0 },
      ],
      cooling: [],
    };
  });

/** Between them, with the fields of columns as they are built. */
export const builtCases = () => [
  edited(fullCase(), (column) => {
    column.murphree = 0.65;
    column.streams[0].condenser = "none";
    column.streams[1].free = true;
    column.streams[3].q = 0;
    column.streams.at(-1).reboiler = "none";
  }),
  edited(fullCase(), (column) => {
    column.model = "peng-robinson";
    column.streams[0].temperature = 313.15;
    delete column.streams[3].q;
    column.streams[3].temperature = 400.15;
  }),
];

export const HOSTILE_NAMES = [
  '<img src=x onerror="alert(1)">',
  "</text><script>1</script>",
  "a&amp;b ]]>",
  "\"quoted\", 'twice'",
];
