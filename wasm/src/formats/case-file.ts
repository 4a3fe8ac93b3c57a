import type { Case, Stream } from "../case.js";
import { parseCase } from "../core/schema.js";
import { invalid } from "../diagnostics.js";
import type { Result, Solution } from "../results.js";

export function readCaseJson(text: string): Result<{ column: Case }> {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (thrown) {
    const reason = (thrown as Error).message.replace(/\s+/g, " ");
    const position = /position (\d+)/.exec(reason)?.[1];
    const line = position && ` on line ${text.slice(0, Number(position)).split("\n").length}`;
    return invalid(
      "bad-json",
      `The file is not valid JSON${line ?? ""}: ${reason}. Correct it there.`,
    );
  }
  return parseCase(data);
}

function withoutDefaults({ name, kind, flows, q }: Stream): Stream {
  const given = kind === "feed" || flows?.some((flow) => flow !== null);
  return { name, kind, flows: given ? flows : undefined, q: q === 1 ? undefined : q };
}

/** One spelling for each case: fixed key order, and no field that only repeats its default. */
export function canonicalCase(column: Case): Case {
  const ordered: Case = {
    version: 1,
    title: column.title === "" ? undefined : column.title,
    flowUnit: column.flowUnit === "" ? undefined : column.flowUnit,
    pressure: column.pressure,
    components: column.components.map(({ name, alpha, alphaSource, molarMass, latentHeat }) => ({
      name,
      alpha,
      alphaSource,
      molarMass,
      latentHeat,
    })),
    streams: column.streams.map(withoutDefaults),
    specs: column.specs?.length
      ? column.specs.map(({ stream, component, measure, min, max }) => ({
          stream,
          component,
          measure,
          min,
          max,
        }))
      : undefined,
  };
  return JSON.parse(JSON.stringify(ordered)) as Case;
}

export function writeCaseJson(column: Case): string {
  return `${JSON.stringify(canonicalCase(column), null, 2)}\n`;
}

/** The case with its solved products as given ones, so that later calls need no search. */
export function withSolvedProducts(column: Case, solution: Solution): Case {
  const streams = column.streams.map((stream, s) => ({
    ...stream,
    flows: solution.streams[s]?.flows,
  }));
  return { ...column, streams };
}
