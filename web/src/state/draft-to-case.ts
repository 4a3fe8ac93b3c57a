import {
  error,
  EXAMPLE_UNITS,
  findUnit,
  findUnitOf,
  inOwnUnit,
  formatNumber,
  fromFractionsAlone,
  isExchanger,
  isFeed,
  isProduct,
  massUnitFor,
  placeOf,
  quoted,
  readFlow,
  readNumber,
  readQuantity,
  splitQuantity,
  sum,
  toMolarFactor,
  totalSpec,
  warning,
  type CompoundCase,
  type Diagnostic,
  type Dimension,
  type Spec,
  type Stream,
  type Whole,
} from "#model";
import {
  isFlashed,
  type ComponentDraft,
  type Draft,
  type SpecDraft,
  type StreamDraft,
} from "./draft.js";

export const numberIn = (text: string): number | undefined => readNumber(text)?.value;

/** No recovery or purity is above 1, so a bare 95 means 95%. */
export function impliesPercent(text: string): boolean {
  const written = readNumber(text);
  return written?.percent === false && written.value > 1 && written.value <= 100;
}

export const shareIn = (text: string): number | undefined =>
  numberIn(impliesPercent(text) ? `${text}%` : text);

export const alphaOf = ({ alpha, found }: ComponentDraft): number | undefined =>
  numberIn(alpha) ?? found.alpha;

/** In g/mol, typed or from the compound table. */
export function molarMassOf({ molarMass, found }: ComponentDraft): number | undefined {
  const written = readQuantity(molarMass, "molarMass");
  if (!written) return found.molarMass;
  return written.unit ? inOwnUnit(written.value, written.unit) : written.value;
}

/** For each component, what a typed flow is multiplied by to be molar. NaN if that is not known. */
export function molarFactors({ unit, components }: Draft): number[] {
  return components.map((component) => toMolarFactor(findUnit(unit), molarMassOf(component)));
}

export function fractionSum({ cells }: StreamDraft): number {
  return sum(cells.map((cell) => numberIn(cell) ?? 0));
}

/** A product's empty cells make up what its typed fractions lack. */
export function needsNormalizing(stream: StreamDraft): boolean {
  const total = fractionSum(stream);
  const open = isProduct(stream.kind) && stream.cells.some((cell) => cell.trim() === "");
  return stream.fractions && total > 0 && (open ? total - 1 : Math.abs(total - 1)) > 1e-9;
}

class DraftReader {
  readonly diagnostics: Diagnostic[] = [];
  private readonly draft: Draft;
  private readonly factors: number[];
  private readonly byMass: boolean;
  /** From a typed mass flow to the case's, which is a molar flow times g/mol. */
  private readonly massFactor: number;
  /** What products given as some of their fractions imply. */
  private readonly impliedSpecs: Spec[] = [];

  constructor(draft: Draft) {
    this.draft = draft;
    this.factors = molarFactors(draft);
    this.byMass = findUnit(draft.unit)?.basis === "mass";
    this.massFactor = toMolarFactor(findUnit(draft.unit), 1);
  }

  column(): Whole<CompoundCase> {
    const { title, unit, model, foundModel, specs } = this.draft;
    const pressure = this.pressure(this.draft.pressure, "pressure", "The pressure");
    const streams = this.draft.streams.map((stream, s) => this.stream(stream, s));
    return {
      version: 1,
      title,
      flowUnit: this.byMass ? findUnit(unit)?.molar.name : unit,
      model: model ?? foundModel,
      pressure,
      bottomPressure: this.pressure(
        this.draft.bottomPressure,
        "bottomPressure",
        "The bottom pressure",
      ),
      components: this.draft.components.map(
        (
          { name, alpha, molarMass, latentHeat, found },
          i,
        ): Whole<CompoundCase["components"][number]> => {
          const read = (
            text: string,
            of: Dimension,
            what: string,
            mass?: number,
          ): number | undefined =>
            this.quantity(text, `components.${i}.${of}`, `The ${what} of ${name}`, { of, mass });
          const typed = this.number(alpha, `components.${i}.alpha`, `The α of ${name}`);
          const mass = read(molarMass, "molarMass", "molar mass") ?? found.molarMass;
          if (this.byMass && !(mass && mass > 0)) {
            const message = `Mass flows need the molar mass of ${name}. Enter it, or name a compound of the table.`;
            this.diagnostics.push(error("no-molar-mass", message, `components.${i}.molarMass`));
          }
          return {
            name,
            alpha: typed ?? found.alpha,
            alphaSource: typed === undefined ? "table" : undefined,
            molarMass: mass,
            latentHeat: read(latentHeat, "latentHeat", "latent heat", mass) ?? found.latentHeat,
          };
        },
      ),
      streams,
      specs: [...specs.map((spec, n) => this.spec(spec, n)), ...this.impliedSpecs],
    };
  }

  private number(text: string, path: string, subject: string): number | undefined {
    if (text.trim() === "") return undefined;
    const written = readNumber(text);
    if (!written) {
      const message = `${subject} is ${quoted(text)}, which is no number. Write it like 12.5, 12,5 or 1e-3.`;
      this.diagnostics.push(error("not-a-number", message, path));
    } else if (written.grouped?.mark === "," && !path.startsWith("components")) {
      const message = `${subject}, ${text}, is read as ${written.value}. For ${written.grouped.value}, leave out the comma.`;
      this.diagnostics.push(warning("decimal-comma", message, path));
    }
    return written?.value;
  }

  /** In the draft's unit, unless `unit` names another. */
  private flow(
    text: string,
    path: string,
    subject: string,
    molarMass?: number,
    unit = this.draft.unit,
  ): number | undefined {
    const written = readFlow(text, unit, molarMass);
    if (written && Number.isNaN(written.value)) {
      const remedy = findUnit(unit) ? `Enter it in ${unit}` : "Choose the column's flow unit";
      const message = `${subject}, ${quoted(text)}, cannot be converted. ${remedy}.`;
      this.diagnostics.push(error("bad-unit", message, path));
      return undefined;
    }
    this.number(written ? splitQuantity(text).number : text, path, subject);
    return written?.value;
  }

  /** A unit typed after the number comes before the field's own `unit`. */
  private quantity(
    text: string,
    path: string,
    subject: string,
    { of, unit: usual, mass }: { of: Dimension; unit?: string; mass?: number },
  ): number | undefined {
    if (text.trim() === "") return undefined;
    const written = readQuantity(text, of);
    const unit = written?.unit ?? (usual === undefined ? undefined : findUnitOf(of, usual));
    if (!readNumber(text) && (!written || (unit?.perMass && !mass))) {
      const remedy = written
        ? "which needs the molar mass. Enter that too."
        : `which is no number. Write it like 12.5 or 12,5, alone or with ${EXAMPLE_UNITS[of]}.`;
      this.diagnostics.push(
        error("not-a-number", `${subject} is ${quoted(text)}, ${remedy}`, path),
      );
      return undefined;
    }
    const value = this.number(splitQuantity(text).number, path, subject);
    if (value === undefined || !unit) return value;
    return inOwnUnit(value, unit) * (unit.perMass ? (mass ?? 1) : 1);
  }

  private pressure(text: string | undefined, path: string, subject: string): number | undefined {
    return this.quantity(text ?? "", path, subject, {
      of: "pressure",
      unit: this.draft.pressureUnit,
    });
  }

  private conditions(
    stream: StreamDraft,
    s: number,
  ): Whole<Pick<Stream, "temperature" | "vaporFraction" | "pressure">> {
    const { name, kind } = stream;
    const { temperature = "", vaporFraction = "", pressure } = isFeed(kind) ? stream : {};
    return {
      temperature: this.quantity(
        temperature,
        `streams.${s}.temperature`,
        `The temperature of ${name}`,
        { of: "temperature", unit: this.draft.temperatureUnit ?? "°C" },
      ),
      vaporFraction: this.number(
        vaporFraction,
        `streams.${s}.vaporFraction`,
        `The vapor fraction of ${name}`,
      ),
      pressure: this.pressure(pressure, `streams.${s}.pressure`, `The pressure of ${name}`),
    };
  }

  private stream(stream: StreamDraft, s: number): Whole<Stream> {
    const { name, kind } = stream;
    const read = (text: string | undefined, key: string): number | undefined =>
      this.number(text ?? "", `streams.${s}.${key}`, `The ${key} of ${name}`);
    if (isExchanger(kind)) {
      const vapor = this.flow(
        stream.vapor ?? "",
        `streams.${s}.vapor`,
        `The vapor of ${name}`,
        undefined,
        findUnit(this.draft.unit)?.molar.name,
      );
      const duty = this.quantity(stream.duty ?? "", `streams.${s}.duty`, `The duty of ${name}`, {
        of: "duty",
      });
      return {
        name,
        kind,
        flows: undefined,
        q: undefined,
        vapor,
        duty,
        coupled: undefined,
        ...this.conditions(stream, s),
      };
    }
    const cells = stream.cells.map((text, i) => {
      const path = `streams.${s}.flows.${i}`;
      const subject = `The ${stream.fractions ? "fraction" : "flow"} of ${this.draft.components[i]?.name ?? ""} in ${name}`;
      if (!stream.fractions && readNumber(text)?.percent) {
        const message = `${subject} is a percentage. Switch ${name} to fractions and give its total, or enter a flow.`;
        this.diagnostics.push(error("percent-flow", message, path));
      }
      const component = this.draft.components[i];
      const amount = stream.fractions
        ? this.number(text, path, subject)
        : this.flow(text, path, subject, component && molarMassOf(component));
      return amount ?? (isFeed(kind) ? 0 : null);
    });
    const amounts = stream.fractions ? this.fromFractions(stream, s, cells) : cells;
    return {
      name,
      kind,
      flows: amounts.map((amount, i) => amount && amount * (this.factors[i] ?? 1)),
      q: read(
        { top: stream.condenser, side: isFlashed(stream) ? "" : stream.q, bottom: "" }[
          placeOf(kind) ?? "side"
        ],
        "q",
      ),
      vapor: undefined,
      duty: undefined,
      coupled: stream.coupled,
      ...this.conditions(stream, s),
    };
  }

  private fromFractions(
    stream: StreamDraft,
    s: number,
    fractions: (number | null)[],
  ): (number | null)[] {
    const { name } = stream;
    const path = `streams.${s}.total`;
    const total = this.flow(stream.total, path, `The total flow of ${name}`);
    const given = fractionSum(stream);
    const empty = fractions.filter((fraction) => fraction === null).length;
    if (needsNormalizing(stream)) {
      const message = `The fractions of ${name} sum to ${formatNumber(given, 10)}, not 1. Correct one, or normalize them.`;
      this.diagnostics.push(error("fraction-sum", message, `streams.${s}.flows`));
    }
    if (total !== undefined && (empty <= 1 || given > 1 - 1e-9)) {
      const rest = given > 1 - 1e-9 ? 0 : 1 - given;
      return fractions.map((fraction) => (fraction ?? rest) * total);
    }
    if (isFeed(stream.kind) && stream.total.trim() === "")
      this.diagnostics.push(error("no-total", `Enter the total flow of ${name}.`, path));
    if (total !== undefined) {
      this.impliedSpecs.push(totalSpec(name, total * this.massFactor, this.byMass));
      return fractions.map((fraction) => fraction && fraction * total);
    }
    const { flows, specs } = fromFractionsAlone(
      name,
      this.draft.components,
      fractions,
      this.byMass,
    );
    this.impliedSpecs.push(...specs);
    return flows;
  }

  private spec(
    { stream, component, measure, relation, value, upper, basis }: SpecDraft,
    n: number,
  ): Whole<Spec> {
    const path = `specs.${n}`;
    const limit = (text: string): number | undefined => {
      if (text.trim() === "")
        this.diagnostics.push(error("no-limit", `Enter a value for spec ${n + 1}.`, path));
      const amount =
        measure === "flow"
          ? this.flow(
              text,
              path,
              `Spec ${n + 1}`,
              undefined,
              basis === "mass" ? massUnitFor(this.draft.unit) : this.draft.unit,
            )
          : this.number(impliesPercent(text) ? `${text}%` : text, path, `Spec ${n + 1}`);
      const factor = basis === "mass" ? this.massFactor : (this.factors[component] ?? 1);
      return amount && measure === "flow" ? amount * factor : amount;
    };
    if (this.byMass && measure === "flow" && component < 0 && basis !== "mass") {
      const message = `Spec ${n + 1} is on a molar total, and the flows are by mass. Set it to “by mass” and enter a mass flow, or choose a molar unit.`;
      this.diagnostics.push(error("mass-total", message, path));
    }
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
  return { column: reader.column(), diagnostics: reader.diagnostics };
}
