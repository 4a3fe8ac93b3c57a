import { findUnit } from "../base/units.js";
import type { Solver } from "../model/solver.js";
import { Account } from "./account.js";
import { decideAmounts } from "./basis.js";
import { roundingOf } from "./closure.js";
import { readStream, type ComponentEntry, type Table } from "./entries.js";
import type { Candidate } from "./flowsheet.js";
import { MolarFlows } from "./molar-flows.js";
import type { Evidence } from "./pick-streams.js";
import type { SaidAmounts } from "./said-amounts.js";
import { TableError, type Cell } from "./sheet.js";

/** The flows of every stream in the table, on any one basis, to find the column's among them. */
export function evidenceOf(
  all: ComponentEntry[],
  table: Table,
  said: SaidAmounts,
  solver: Solver,
): Evidence {
  const compounds = all.map(({ name }) => {
    const { compound, candidates } = solver.matchCompound(table.choices.names?.get(name) ?? name);
    return compound ?? solver.findCompound(candidates[0] ?? "");
  });
  // A balance holds by mass as it does by mole, so any molar mass serves for an unknown one.
  const components = all.map((one, i) => ({
    ...one,
    molarMass: one.molarMass ?? compounds[i]?.molarMass ?? 100,
  }));
  const trial = { ...table, account: new Account() };
  const flowsOf = (row: Cell[]): Pick<Candidate, "flows" | "rounding"> => {
    try {
      const stream = readStream(row, "feed", components, trial);
      const streams = [stream];
      const amounts = decideAmounts({ components, streams, said }, trial);
      if (amounts[0]?.whole && !amounts[0].total) return {};
      const { flows, unit } = new MolarFlows({ components, streams }, amounts, trial.account);
      const size = findUnit(unit?.molar.name ?? "")?.size ?? 1;
      const scaled = flows[0]?.map((flow) => (flow ?? 0) * size) ?? [];
      return { flows: scaled, rounding: roundingOf(stream, scaled) };
    } catch (thrown) {
      if (thrown instanceof TableError) return {};
      throw thrown;
    }
  };
  const typed = all.every(({ alpha }) => alpha !== undefined);
  const boilingPoints = all.map((one, i) => one.boilingPoint ?? compounds[i]?.boilingPoint);
  const known = typed || boilingPoints.every(Boolean);
  return {
    flows: () => table.rows.streams.map(flowsOf),
    // Failing all else, tables list the lightest first.
    lightness: () =>
      all.map(({ alpha = 1 }, i) =>
        !known ? -i : typed ? Math.log(alpha) : -(boilingPoints[i] ?? 0),
      ),
  };
}
