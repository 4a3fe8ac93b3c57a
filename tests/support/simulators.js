// Our figures for the columns of simulators.json, run as their sources ran them.
import { edited, messagesOf, rowsOf, sum } from "./cases.js";

/** For the columns that were simulated stage by stage. Our counts leave out the condenser. */
const STAGES = {
  "dwsim-rigorous-bt": [14, 15],
  "sim21-c3-splitter": [137, 47],
  "sim21-depropanizer": [9, 10],
  "hysys-ethanol-water": [17, 3],
};

/** These vent their light gas, which the cases leave unsaid. */
const PARTIAL = ["dstwu-demethanizer", "sim21-depropanizer"];

const shareOfFirst = ({ flows }) => flows[0] / sum(flows);

export function simulatorFigures(solver) {
  return rowsOf("simulators").map(({ name, case: stated, published }) => {
    const vented = edited(stated, ({ streams }) => (streams[0].q = PARTIAL.includes(name) ? 0 : 1));
    const column = { ...vented, model: solver.volatilities(vented).model };
    const stages = STAGES[name];
    const typed = column.streams[0].flows;
    const real = solver.leastVapor(column).reflux;
    const run = !stages
      ? solver.design(column, published.reflux > real ? { reflux: published.reflux } : {})
      : typed
        ? solver.simulate(column, { reflux: published.reflux, stages, totals: { D: sum(typed) } })
        : solver.check(column, { stages });
    if (run.status !== "ok") throw new Error(`${name}: ${messagesOf(run)}`);
    const [top, bottom] = [run.streams[0], run.streams.at(-1)];
    const ours = {
      rmin: solver.solve(column).rmin,
      real,
      nmin: run.shortcut?.minimumStages,
      reflux: run.reflux,
      stages: run.profile.length,
      xD: shareOfFirst(top),
      xB: shareOfFirst(bottom),
      condenserKW: run.duties.condenser,
      reboilerKW: run.duties.reboiler,
      topC: top.temperature - 273.15,
      bottomC: bottom.temperature - 273.15,
    };
    return { name, model: column.model, published, ours };
  });
}
