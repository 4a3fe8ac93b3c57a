import {
  error,
  formatNumber,
  fromFractionsAlone,
  isExchanger,
  isFeed,
  isProduct,
  placeOf,
  readNumber,
  totalSpec,
  warning,
  type Basis,
  type CompoundCase,
  type Diagnostic,
  type Spec,
  type Stream,
  type Whole,
} from "#model";
import { CellReader, type Place, type TypedFlow } from "./cell-reader.js";
import { amountIn, isEmpty, numberIn, shownText, type Cell } from "./cell.js";
import {
  isFlashed,
  marksOf,
  type ComponentDraft,
  type Draft,
  type SpecDraft,
  type StreamDraft,
} from "./draft.js";
import { readConstants, readPairs } from "./own-data.js";
import { readPrices } from "./price-cells.js";
import {
  basisOf,
  flowScale,
  flowUnitOf,
  fractionBasisOf,
  fractionSum,
  meanMolarMass,
  molarMassOf,
  molarUnitOf,
  specScale,
  temperatureScale,
  wholeFractions,
} from "./scales.js";

/** No recovery or purity is above 1, so a bare 95 means 95%. */
export function impliesPercent(cell: Cell): boolean {
  const written = readNumber(shownText(cell));
  return written?.percent === false && written.value > 1 && written.value <= 100;
}

const asShare = (cell: Cell): string => `${amountIn(cell)}${impliesPercent(cell) ? "%" : ""}`;

export const shareIn = (cell: Cell): number | undefined => numberIn(asShare(cell));

export const alphaOf = ({ alpha, found }: ComponentDraft): number | undefined =>
  numberIn(alpha) ?? found.alpha;

/** A product's empty cells make up what its typed fractions lack. */
export function needsNormalizing(stream: StreamDraft): boolean {
  const total = fractionSum(stream);
  const open = isProduct(stream.kind) && stream.cells.some(isEmpty);
  return stream.fractions && total > 0 && (open ? total - 1 : Math.abs(total - 1)) > 1e-9;
}

class DraftReader {
  readonly read = new CellReader();
  private readonly draft: Draft;
  private readonly molarUnit: string;
  /** The components whose molar mass the case cannot do without. */
  private readonly weighed = new Set<number>();
  /** What products given as some of their fractions imply. */
  private readonly impliedSpecs: Spec[] = [];

  constructor(draft: Draft) {
    this.draft = draft;
    this.molarUnit = molarUnitOf(draft);
  }

  column(): Whole<CompoundCase> {
    const { title, unit, unstatedUnit, model, foundModel } = this.draft;
    const pressure = this.pressure(this.draft.pressure, "pressure", "The pressure");
    const streams = this.draft.streams.map((stream, s) => this.stream(stream, s));
    const specs = this.draft.specs.map((spec, n) => this.spec(spec, n));
    return {
      version: 1,
      title,
      flowUnit: unstatedUnit ? unit : this.molarUnit,
      model: model ?? foundModel,
      pressure,
      bottomPressure: this.pressure(
        this.draft.bottomPressure,
        "bottomPressure",
        "The bottom pressure",
      ),
      components: this.draft.components.map((component, i) => this.component(component, i)),
      streams,
      specs: [...specs, ...this.impliedSpecs],
      pairs: readPairs(this.draft, this.read),
      murphree: this.read.number(asShare(this.draft.murphree ?? ""), {
        path: "murphree",
        subject: "The Murphree efficiency",
      }),
      economics: readPrices(this.draft.economics, temperatureScale(this.draft).unit).economics,
    };
  }

  private component(
    { name, alpha, molarMass, latentHeat, found }: ComponentDraft,
    i: number,
  ): Whole<CompoundCase["components"][number]> {
    const at = (key: string, what: string): Place => ({
      path: `components.${i}.${key}`,
      subject: `The ${what} of ${name}`,
    });
    const typed = this.read.number(alpha, at("alpha", "α"));
    const ofMass = at("molarMass", "molar mass");
    const mass = this.read.quantity(molarMass, ofMass, { of: "molarMass" }) ?? found.molarMass;
    const needed = this.weighed.has(i);
    if (!(mass && mass > 0) && (needed || basisOf(this.draft.unit) === "mass")) {
      const message = `Mass flows need the molar mass of ${name}. Enter it, or name a compound of the table.`;
      this.read.diagnostics.push((needed ? error : warning)("no-molar-mass", message, ofMass.path));
    }
    const ofHeat = at("latentHeat", "latent heat");
    return {
      name,
      alpha: typed ?? found.alpha,
      alphaSource: typed === undefined ? "table" : undefined,
      molarMass: mass,
      latentHeat:
        this.read.quantity(latentHeat, ofHeat, { of: "latentHeat", mass }) ?? found.latentHeat,
      ...readConstants(this.draft, i, this.read),
    };
  }

  /** A component's flow, as a case has it on that basis. NaN while its molar mass is asked for. */
  private onBasis({ value, unit }: TypedFlow, i: number, basis: Basis): number {
    const amount = this.inCaseUnits(value, unit);
    if (amount === 0 || basisOf(unit) === basis) return amount;
    this.weighed.add(i);
    const mass = molarMassOf(this.draft.components[i]) ?? NaN;
    return basis === "mass" ? amount * mass : amount / mass;
  }

  /** As a case has it: a flow by mass is the molar flow times g/mol. */
  private inCaseUnits(value: number, unit: string): number {
    // A unit that is not known is the draft's own.
    return flowScale(this.molarUnit, 1).convert(value, unit) || value;
  }

  private pressure(cell: Cell = "", path: string, subject: string): number | undefined {
    const unit = this.draft.pressureUnit;
    return this.read.quantity(cell, { path, subject }, { of: "pressure", unit });
  }

  private stream(stream: StreamDraft, s: number): Whole<Stream> {
    const { name, kind } = stream;
    const at = (key: string, what = key): Place => ({
      path: `streams.${s}.${key}`,
      subject: `The ${what} of ${name}`,
    });
    // A pressure waits for the temperature or vapor fraction that it belongs to.
    const hasState = isFlashed(stream) || (isFeed(kind) && !stream.coupled && !stream.stateShown);
    const { vaporFraction = "", pressure } = hasState ? stream : {};
    const cooled = stream.cooled && placeOf(kind) === "top";
    const { temperature = "" } = hasState || cooled ? stream : {};
    if (cooled && isEmpty(temperature))
      this.read.refuse(
        "no-temperature",
        "Enter the condenser's temperature.",
        at("temperature").path,
      );
    const { vapor = "", duty = "" } = isExchanger(kind) ? stream : {};
    const { unit } = temperatureScale(this.draft);
    const q = { top: stream.condenser, side: isFlashed(stream) ? "" : stream.q, bottom: "" };
    const flowing = !isExchanger(kind) || undefined;
    return {
      name,
      kind,
      flows: flowing && (stream.fractions ? this.fromFractions(stream, s) : this.flows(stream, s)),
      q: flowing && this.read.number(q[placeOf(kind) ?? "side"] ?? "", at("q")),
      vapor: this.read.flowIn(vapor, at("vapor"), this.molarUnit),
      duty: this.read.quantity(duty, at("duty"), { of: "duty" }),
      coupled: flowing && stream.coupled,
      temperature: this.read.quantity(temperature, at("temperature"), { of: "temperature", unit }),
      vaporFraction: this.read.number(vaporFraction, at("vaporFraction", "vapor fraction")),
      pressure: this.pressure(pressure, at("pressure").path, at("pressure").subject),
      ...marksOf(stream),
    };
  }

  private cellPlace({ name, fractions }: StreamDraft, s: number, i: number): Place {
    return {
      path: `streams.${s}.flows.${i}`,
      subject: `The ${fractions ? "fraction" : "flow"} of ${this.draft.components[i]?.name ?? ""} in ${name}`,
    };
  }

  private flows(stream: StreamDraft, s: number): (number | null)[] {
    return stream.cells.map((cell, i) => {
      const place = this.cellPlace(stream, s, i);
      if (readNumber(shownText(cell))?.percent) {
        const message = `${place.subject} is a percentage. Switch ${stream.name} to fractions and give its total, or enter a flow.`;
        this.read.refuse("percent-flow", message, place.path);
      }
      const typed = this.read.flow(cell, place, flowUnitOf(this.draft));
      if (!typed) return isFeed(stream.kind) ? 0 : null;
      return this.onBasis(typed, i, "mole");
    });
  }

  private fromFractions(stream: StreamDraft, s: number): (number | null)[] {
    const { name, kind, cells } = stream;
    const fractions = cells.map(
      (cell, i) =>
        this.read.number(String(amountIn(cell)), this.cellPlace(stream, s, i)) ??
        (isFeed(kind) ? 0 : null),
    );
    const place = { path: `streams.${s}.total`, subject: `The total flow of ${name}` };
    // A free feed's total is only where the search starts.
    const typedTotal = marksOf(stream).free && isEmpty(stream.total) ? "100" : stream.total;
    const total = this.read.flow(typedTotal, place, flowUnitOf(this.draft));
    if (needsNormalizing(stream)) {
      const message = `The fractions of ${name} sum to ${formatNumber(fractionSum(stream), 10)}, not 1. Correct one, or normalize them.`;
      this.read.refuse("fraction-sum", message, `streams.${s}.flows`);
    }
    if (isFeed(kind) && isEmpty(typedTotal))
      this.read.refuse("no-total", `Enter the total flow of ${name}.`, place.path);

    const basis = fractionBasisOf(this.draft, stream);
    const whole = wholeFractions(stream);
    if (total) {
      const totalBasis = basisOf(total.unit);
      const amount = this.inCaseUnits(total.value, total.unit);
      if (!whole) this.impliedSpecs.push(totalSpec(name, amount, totalBasis === "mass"));
      if (whole ?? totalBasis === basis) {
        const mean = totalBasis === basis ? 1 : (meanMolarMass(this.draft, stream) ?? NaN);
        const inBasis = basis === "mass" ? amount * mean : amount / mean;
        return (whole ?? fractions).map((fraction, i) => {
          if (fraction && [basis, totalBasis].includes("mass")) this.weighed.add(i);
          const mass = basis === "mass" ? molarMassOf(this.draft.components[i]) : 1;
          return fraction && (fraction * inBasis) / (mass ?? NaN);
        });
      }
    }
    const alone = fromFractionsAlone(name, this.draft.components, fractions, basis === "mass");
    this.impliedSpecs.push(...alone.specs);
    return alone.flows;
  }

  private limit(cell: Cell, spec: SpecDraft, place: Place): number | undefined {
    const scale = specScale(this.draft, spec);
    if (!scale) return this.read.number(asShare(cell), place);
    if (spec.component < 0) {
      const total = this.read.flowIn(cell, place, scale.unit);
      return total && this.inCaseUnits(total, scale.unit);
    }
    const typed = this.read.flow(cell, place, scale.unit);
    return typed && this.onBasis(typed, spec.component, spec.basis ?? "mole");
  }

  private spec(spec: SpecDraft, n: number): Whole<Spec> {
    const { stream, component, measure, relation, value, upper, basis } = spec;
    const place = { path: `specs.${n}`, subject: `Spec ${n + 1}` };
    const limit = (cell: Cell): number | undefined => {
      if (isEmpty(cell))
        this.read.refuse("no-limit", `Enter a value for spec ${n + 1}.`, place.path);
      return this.limit(cell, spec, place);
    };
    const first = limit(value);
    return {
      stream: this.draft.streams[stream]?.name ?? "",
      component: this.draft.components[component]?.name,
      measure,
      min: relation === "at most" ? undefined : first,
      max: relation === "between" ? limit(upper) : relation === "at least" ? undefined : first,
      basis,
    };
  }
}

/** The case counts only when no diagnostic is an error. */
export function readDraft(draft: Draft): { column: CompoundCase; diagnostics: Diagnostic[] } {
  const reader = new DraftReader(draft);
  return { column: reader.column(), diagnostics: reader.read.diagnostics };
}
