// Common slips that leave a valid case, or an obscure message. Each is named, with its fix.
import { error, formatNumber, isFeed, placeOf, readNumber, warning, type Diagnostic } from "#model";
import { alphaOf, shareIn } from "./draft-to-case.js";
import { feedStateOf, type Draft, type SpecDraft, type StreamDraft } from "./draft.js";
import { written } from "./edits.js";
import { readEntryAs } from "./entries.js";
import { typeFeedState } from "./feed-states.js";
import type { Panel } from "./mixture-panel.js";
import { pairsInUse } from "./own-data.js";
import { basisOf } from "./scales.js";

export interface Note extends Diagnostic {
  fix?: { label: string; change: (next: Draft) => void };
  /** Where in the Mixture panel it is mended. */
  place?: { label: string; panel: Panel };
}

/** No feed of a real plant is this far from boiling. */
const LARGEST_LIKELY_Q = 4;

function feedHints({ streams, temperatureUnit = "°C" }: Draft): Note[] {
  return streams.flatMap((stream, s): Note[] => {
    const { name, kind, q } = stream;
    const typed =
      isFeed(kind) && !stream.coupled && feedStateOf(stream) === "q" ? readNumber(q) : undefined;
    if (!typed || !(typed.percent || Math.abs(typed.value) > LARGEST_LIKELY_Q)) return [];
    const [state, label, reading] = typed.percent
      ? (["vaporFraction", `I meant ${q} vapor`, `so ${name} is taken as ${q} liquid`] as const)
      : ([
          "temperature",
          `I meant ${q} ${temperatureUnit}`,
          `and ${q} is far beyond any usual feed`,
        ] as const);
    const change = (next: Draft): void => {
      const feed = next.streams[s] as StreamDraft;
      feed.q = "";
      typeFeedState(feed, state, q);
    };
    return [
      {
        ...warning("unlikely-q", `q is the liquid fraction, ${reading}.`, `streams.${s}.q`),
        fix: { label, change },
      },
    ];
  });
}

function keyHint({ specs, streams, components }: Draft): Note | undefined {
  const keys = specs.flatMap((spec, n) => {
    const [component, stream] = [components[spec.component], streams[spec.stream]];
    const [alpha, share] = [component && alphaOf(component), shareIn(spec.value)];
    return spec.measure === "recovery" && component && stream && alpha && share !== undefined
      ? [
          {
            ...spec,
            n,
            name: component.name,
            alpha,
            share,
            place: placeOf(stream.kind),
            to: stream.name,
          },
        ]
      : [];
  });
  const light = keys.find(
    ({ place, share, relation }) => place === "top" && share > 0.5 && relation !== "at most",
  );
  const other = keys.find((key) => key !== light);
  if (!light || !other || keys.length > 2) return undefined;
  const own = (next: Draft, n: number): SpecDraft => next.specs[n] as SpecDraft;
  const path = `specs.${other.n}`;
  const percent = (share: number): string => `${formatNumber(100 * share)}%`;

  if (
    other.place === "bottom" &&
    other.share > 0.5 &&
    other.relation !== "at most" &&
    other.alpha > light.alpha
  ) {
    const message = `The keys are the wrong way round: ${other.name} is lighter than ${light.name}, so it is the one that goes to ${light.to}.`;
    const change = (next: Draft): void => {
      own(next, light.n).component = other.component;
      own(next, other.n).component = light.component;
    };
    return { ...error("swapped-keys", message, path), fix: { label: "Swap the keys", change } };
  }
  if (other.alpha >= light.alpha || other.share >= 0.5 || other.share === 0) return undefined;
  const upward = other.place === "top" && other.relation === "at least";
  if (!upward && !(other.place === "bottom" && other.relation !== "between")) return undefined;
  const message = `This lets nearly all the ${other.name} go to ${light.to}, so next to nothing is separated. Some programs ask for the heavy key's recovery in the distillate.`;
  const change = (next: Draft): void => {
    const value = upward ? other.value : `${written(100 - 100 * other.share)}%`;
    const relation = upward ? "at most" : other.relation === "exactly" ? "exactly" : "at least";
    Object.assign(own(next, other.n), { value, relation });
  };
  return {
    ...warning("heavy-key-upward", message, path),
    fix: { label: `Send only ${percent(other.share)} to ${light.to}`, change },
  };
}

/** One message for all of a stream's percentages. */
function withFractionsOffered({ unit }: Draft, notes: Note[]): Note[] {
  const streamOf = ({ code, path = "" }: Note): string | undefined =>
    code === "percent-flow" ? path.split(".")[1] : undefined;
  return notes.flatMap((note) => {
    const s = streamOf(note);
    if (s === undefined) return note;
    if (notes.find((other) => streamOf(other) === s) !== note) return [];
    const change = (next: Draft): void => {
      readEntryAs(next, Number(s), basisOf(unit));
    };
    return { ...note, fix: { label: "Switch to fractions", change } };
  });
}

/** What the solver says of a slip in the keys, without knowing its cause. */
const SYMPTOMS = [
  "specs-clash",
  "loose-specs",
  "over-specified",
  "dry-section",
  "product-at-limit",
];

function withWayOn(draft: Draft, note: Note): Note {
  const { code, path = "" } = note;
  const [list, index] = path.split(".");
  if (code === "better-model")
    return { ...note, fix: { label: "Use NRTL", change: (next) => (next.model = "nrtl") } };
  if (list === "pairs") {
    const pair = pairsInUse(draft)[Number(index)]?.between;
    return { ...note, place: { label: "See the pair", panel: { tab: "pairs", pair } } };
  }
  const isUnknown = code === "unknown-compound";
  const ofConstants = /^components\.\d+\.(boiling|critical|acentric|specific|antoine)/.test(path);
  if (index === undefined || !(isUnknown || ofConstants)) return note;
  const label = isUnknown ? "Define it" : "See its constants";
  return { ...note, place: { label, panel: { tab: "compounds", component: Number(index) } } };
}

export function withHints(draft: Draft, diagnostics: Diagnostic[]): Note[] {
  const ofKeys = diagnostics.some(({ code }) => code === "specs-clash" || code === "loose-specs")
    ? keyHint(draft)
    : undefined;
  const kept = ofKeys
    ? [ofKeys, ...diagnostics.filter(({ code }) => !SYMPTOMS.includes(code))]
    : diagnostics;
  return [
    ...withFractionsOffered(draft, kept).map((note) => withWayOn(draft, note)),
    ...feedHints(draft),
  ];
}
