export interface FlowUnit {
  name: string;
  basis: "molar" | "mass";
  /** In mol/s or g/s. */
  size: number;
  /** The unit that a flow has after division by the molar mass in g/mol, and the factor to it. */
  molar: { name: string; factor: number };
}

/** In g. */
export const POUND = 453.59237;
/** Moles in a cubic foot of ideal gas at 60 °F and 1 atm. */
const STANDARD_FOOT = 1.195287;
const AMOUNTS = [
  { name: "mol", size: 1, spellings: /^(g|gm|gram)?mol(e|es|s)?$/ },
  { name: "kmol", size: 1000, spellings: /^(kg|k|kilo)mol(e|es|s)?$/ },
  { name: "lbmol", size: POUND, spellings: /^(lbm?|pound)mol(e|es|s)?$/ },
  { name: "Nm³", size: 44.61503, spellings: /^(nm3|ncum|m3\(n\))$/ },
  { name: "scf", size: STANDARD_FOOT, spellings: /^scf$/ },
  { name: "MMscf", size: 1e6 * STANDARD_FOOT, spellings: /^mmscf$/ },
  { name: "g", size: 1, spellings: /^(gm?|grams?)$/, molar: "mol", factor: 1 },
  { name: "kg", size: 1000, spellings: /^(kgs?|kilo(gram)?s?)$/, molar: "kmol", factor: 1 },
  { name: "lb", size: POUND, spellings: /^(lbs?|lbm|pounds?|#)$/, molar: "lbmol", factor: 1 },
  { name: "klb", size: 1000 * POUND, spellings: /^klbs?$/, molar: "lbmol", factor: 1000 },
  {
    name: "t",
    size: 1e6,
    spellings: /^(m?t|te|tonnes?|metrictons?)$/,
    molar: "kmol",
    factor: 1000,
  },
  { name: "kt", size: 1e9, spellings: /^(kt|k(ilo)?tonnes?)$/, molar: "kmol", factor: 1e6 },
];
const TIMES = [
  { name: "s", seconds: 1, spellings: /^(s|secs?|seconds?)$/ },
  { name: "min", seconds: 60, spellings: /^(mins?|minutes?)$/ },
  { name: "h", seconds: 3600, spellings: /^(h|hrs?|hours?)$/ },
  { name: "d", seconds: 86400, spellings: /^(d|days?)$/ },
  { name: "y", seconds: 365.25 * 86400, spellings: /^(a|y|yrs?|years?|annum)$/ },
];

/** One spelling for "kg/h", "[KG per h]", "kg h-1" and "kg·h⁻¹". */
export function unitKey(text: string): string {
  const key = text
    .slice(0, 60)
    .normalize("NFKC")
    .toLowerCase()
    .trim()
    .replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2")
    .replace(/[\s.·⋅*]+([a-z]+) ?\^?[-−–]1$/, "/$1")
    .replace(/[\s.·⋅*]+([a-z]+) ?\^?[-−–]2$/, "/$12")
    .replace(/(?<=^[a-z]+)_(h|hr|s|min|d|day)$/, "/$1")
    .replace(/[\s._·⋅*^-]/g, "");
  return key.startsWith("per") ? key : key.replace("per", "/");
}

/** Those that the page offers; any amount over any time is read. */
export const USUAL_UNITS = ["mol/s", "mol/h", "kmol/s", "kmol/h", "lbmol/h"].concat([
  "kg/s",
  "kg/h",
  "t/h",
  "t/d",
  "lb/h",
]);

function readUnit(text: string): FlowUnit | undefined {
  const key = unitKey(text)
    .replace(/^(m?t|kt|kg|lb)p([hday])$/, "$1/$2")
    .replace(/^kta$/, "kt/a")
    .replace(/^pph$/, "lb/h")
    .replace(/^(mmscf|scf)([hd])$/, "$1/$2");
  const [, top = "", bottom = ""] = /^([^/]+)\/([a-z]+)$/.exec(key) ?? [];
  const amount = AMOUNTS.find(({ spellings }) => spellings.test(top));
  const time = TIMES.find(({ spellings }) => spellings.test(bottom));
  if (!amount || !time) return undefined;
  return {
    name: `${amount.name}/${time.name}`,
    basis: amount.molar ? "mass" : "molar",
    size: amount.size / time.seconds,
    molar: { name: `${amount.molar ?? amount.name}/${time.name}`, factor: amount.factor ?? 1 },
  };
}

// The page asks for every cell's unit at each keystroke.
const USUAL = new Map(USUAL_UNITS.map((name) => [name, readUnit(name)]));

export function findUnit(text: string): FlowUnit | undefined {
  return USUAL.get(text) ?? readUnit(text);
}

export function molPerSecond(name: string | undefined): number | undefined {
  const unit = name === undefined ? undefined : findUnit(name);
  return unit?.basis === "molar" ? unit.size : undefined;
}

/** A flow in `unit` times this is in `unit.molar`. NaN where a mass unit lacks its molar mass. */
export function toMolarFactor(unit: FlowUnit | undefined, molarMass: number | undefined): number {
  return unit?.basis === "mass" ? unit.molar.factor / (molarMass ?? NaN) : 1;
}

/** A flow in `from` times this is in `to`. */
export function conversionFactor(from: FlowUnit, to: FlowUnit, molarMass?: number): number {
  const ratio = from.size / to.size;
  if (from.basis === to.basis) return ratio;
  return from.basis === "mass" ? ratio / (molarMass ?? NaN) : ratio * (molarMass ?? NaN);
}

/** The unit of a molar flow times g/mol. */
export function massUnitFor(unit: string): string {
  const known = findUnit(unit);
  if (known?.basis === "mass") return unit;
  if (!known?.name.includes("mol")) return `${unit || "moles"} × g/mol`;
  return known.name.replace("lbmol", "lb").replace("mol", "g");
}

/** In kPa. */
export const PRESSURE_UNITS = {
  kPa: 1,
  bar: 100,
  atm: 101.325,
  psia: 6.894757293168,
  mmHg: 0.133322387415,
  mbar: 0.1,
  MPa: 1000,
  Pa: 0.001,
} as const;

export const SCALES = {
  "°C": { degree: 1, zero: 273.15 },
  K: { degree: 1, zero: 0 },
  "°F": { degree: 5 / 9, zero: (459.67 * 5) / 9 },
} as const;

export type TemperatureUnit = keyof typeof SCALES;
export const TEMPERATURE_UNITS = Object.keys(SCALES) as TemperatureUnit[];

export function formatTemperature(kelvin: number, unit: TemperatureUnit = "°C"): string {
  return `${((kelvin - SCALES[unit].zero) / SCALES[unit].degree).toFixed(1)} ${unit}`;
}
