import { readFileSync } from "node:fs";

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const codesOf = (result) => result.diagnostics.map(({ code }) => code);
export const messagesOf = (result) => result.diagnostics.map(({ message }) => message).join("\n");
export const isFeed = ({ kind }) => kind === "feed";
export const productsOf = ({ streams }) =>
  streams.filter((stream) => !isFeed(stream) && stream.kind !== "exchanger");
export const totalFeed = ({ streams }) => sum(streams.filter(isFeed).flatMap(({ flows }) => flows));

/** Of each product but the bottoms, as a rating takes them. */
export const totalsOf = (run) =>
  Object.fromEntries(
    productsOf(run)
      .slice(0, -1)
      .map(({ name, flows }) => [name, sum(flows)]),
  );

export function rowsOf(file) {
  return JSON.parse(readFileSync(new URL(`../cases/${file}.json`, import.meta.url), "utf8"));
}

export const rowOf = (file, name) => rowsOf(file).find((row) => row.name === name);
export const faultCase = (name) => rowsOf(`faults/${name}`);

export function edited(column, edit) {
  const copy = structuredClone(column);
  edit(copy);
  return copy;
}

/** A fresh copy of one of the paper's examples. */
export function example(name, edit = () => {}) {
  return edited(rowOf("paper", name).case, edit);
}

export const endsCase = (name, edit = () => {}) => edited(rowOf("ends", name).case, edit);

/** The case with the result's flows as given ones, and no specs. */
export function withFlowsOf(column, result) {
  const streams = column.streams.map((stream, s) => ({
    ...stream,
    flows: result.streams[s].flows,
  }));
  return { ...column, streams, specs: [] };
}

/** The largest flow by which long sections miss a solution at its Rmin, as a share of the feed. */
export function longColumnMiss(solver, column, solution) {
  const run = solver.simulate(withFlowsOf(column, solution), {
    reflux: solution.rmin,
    stages: 150,
  });
  if (run.status !== "ok") return Infinity;
  const misses = run.streams.flatMap(({ flows }, s) =>
    flows.map((flow, i) => Math.abs(flow - solution.streams[s].flows[i])),
  );
  return Math.max(...misses) / totalFeed(column);
}

/** The same case, with its components and its specs listed backward. */
export function reversed(column) {
  return edited(column, ({ components, streams, specs }) => {
    for (const list of [components, specs, ...streams.map(({ flows }) => flows)]) list?.reverse();
  });
}

/** For a case whose specs are all shares. */
export function scaled(column, factor) {
  return edited(column, ({ streams }) => {
    for (const stream of streams) stream.flows &&= stream.flows.map((flow) => factor * flow);
  });
}
