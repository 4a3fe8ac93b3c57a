import { sum } from "../base/numbers.js";
import type { TemperatureUnit } from "../base/units.js";
import type { Case } from "../model/case.js";
import { mainControls } from "../model/control-words.js";
import { endsOf, isClosed, isOrdinary } from "../model/ends.js";
import type { LeastVapor, Simulation, StagedStream } from "../model/results.js";
import { isEnd, mixedFeedOf } from "../model/stream-kinds.js";
import type { MarkedStream, Outline } from "./outline.js";

/** What a diagram is drawn at, unless a reflux is given, where there is no minimum. */
export const NOMINAL_REFLUX = 5;
/** Of a column at a reflux that has no design: enough stages for a pinch to show. */
export const LONG_SECTION = 40;

/** The real column at one reflux ratio. */
export interface RealScene {
  column: Case;
  reflux: number;
  /** Unset where no column meets the case. */
  minimum?: LeastVapor;
  /** A stage-by-stage column at this reflux. At the minimum, it is that. */
  run?: Simulation;
  /** Of the minimum, which is all that sets a column that is not run by its reflux. */
  multiple?: number;
  temperatureUnit?: TemperatureUnit;
  dutyUnit?: string;
}

export function levelOf({
  reflux,
  minimum,
  multiple,
}: RealScene): "below" | "at" | "above" | undefined {
  if (!minimum) return undefined;
  const excess =
    multiple === undefined ? (reflux - minimum.reflux) / (minimum.reflux + 1) : multiple - 1;
  return Math.abs(excess) < 1e-9 ? "at" : excess > 0 ? "above" : "below";
}

/** The picture that suits a column. "none" leaves it to the profile. */
export function diagramFor(column: Case): "key" | "entrainer" | "binary" | "triangle" | "none" {
  const ends = endsOf(column);
  if (!isOrdinary(ends)) return isClosed(ends) ? "entrainer" : "key";
  const fed = mixedFeedOf(column).filter(Boolean).length;
  return fed === 2 ? "binary" : fed === 3 ? "triangle" : "none";
}

/** The sections beside the stream that controls, or the one that does. */
export function controllingSections({ minimum }: RealScene): number[] {
  const [first] = minimum?.controlling ?? [];
  if (!minimum || !first) return [];
  if (first.section !== undefined) return [first.section];
  const below = portsOf(minimum).findIndex(({ name }) => name === first.stream);
  return [below - 1, below];
}

/** The streams that bound its sections. */
export const portsOf = ({ streams }: Simulation): StagedStream[] =>
  streams.filter(({ kind, stage }) => isEnd(kind) || stage !== null);

function markedStreams(scene: RealScene): MarkedStream[] {
  const { column, minimum, run = minimum } = scene;
  const controls = minimum ? mainControls(minimum).map(({ stream }) => stream) : [];
  const role = levelOf(scene) === "below" ? "fails" : "controls";
  return column.streams.map(({ name, kind, q = 1, vapor, flows: typed = [] }, s) => {
    const known = !typed.includes(null) && typed.map(Number);
    const flows = run?.streams[s]?.flows ?? (known || []);
    const total = sum(flows);
    const composition = total > 0 ? flows.map((flow) => flow / total) : null;
    return {
      name,
      kind,
      total,
      composition,
      liquid: composition,
      q: run?.streams[s]?.q ?? q,
      vapor,
      role: controls.includes(name) ? role : undefined,
    };
  });
}

/** A section's flows are those halfway down it. */
export function realOutline(scene: RealScene): Outline {
  const { column, reflux, minimum, run } = scene;
  const shape = run ?? minimum;
  const ports = shape ? portsOf(shape) : column.streams;
  const sections = ports.slice(1).map(({ name }, k) => {
    const [above, count] = [sum(run?.stages.slice(0, k) ?? []), run?.stages[k] ?? 0];
    const stage = count > 0 ? run?.profile[above + Math.floor((count - 1) / 2)] : undefined;
    return {
      from: ports[k]?.name ?? "",
      to: name,
      flows: stage && { vapor: stage.vaporFlow, liquid: stage.liquidFlow },
    };
  });
  return { column, reflux, streams: markedStreams(scene), sections };
}
