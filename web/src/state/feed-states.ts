// A feed is given by its q, its vapor fraction or its temperature. Choosing another of the three
// leaves the feed as it is, until something is typed that way.
import { isReal, PRESSURE_UNITS, sum, type Case } from "#model";
import { solver } from "../work/solver.js";
import { feedStateOf, isFlashed, type FeedState, type StreamDraft } from "./draft.js";

/** `q` is the feed's, if it is known. A coupling has no other state, which waits for its end. */
export function chooseFeedState(
  stream: StreamDraft,
  state: FeedState | "coupled",
  q?: number,
): void {
  const coupled = state === "coupled";
  if (coupled && isFlashed(stream) && q !== undefined) stream.q = String(Number(q.toPrecision(5)));
  stream.coupled = coupled || undefined;
  stream.stateShown = coupled || state === feedStateOf(stream) ? undefined : state;
}

/** The q stays, for when the other is cleared again. */
export function typeFeedState(stream: StreamDraft, state: FeedState, text: string): void {
  Object.assign(stream, { temperature: undefined, vaporFraction: undefined, [state]: text });
  if (state === "q") stream.pressure = undefined;
  stream.stateShown = state === feedStateOf(stream) ? undefined : state;
}

/** In K, of a feed between its bubble and dew points. */
export function temperatureOf(
  column: Case,
  { flows, q }: { flows: number[]; q: number },
): number | undefined {
  if (!(sum(flows) > 0) || q < 0 || q > 1) return undefined;
  const {
    components,
    pairs,
    model,
    pressure = PRESSURE_UNITS.atm,
    bottomPressure = pressure,
  } = column;
  const state = solver.flash(
    { components, pairs, pressure, model: isReal(model) ? model : undefined },
    {
      fractions: flows.map((flow) => flow / sum(flows)),
      vaporFraction: 1 - q,
      pressure: (pressure + bottomPressure) / 2,
    },
  );
  return state.status === "ok" ? state.temperature : undefined;
}
