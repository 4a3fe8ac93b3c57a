// What such a column is told when its knobs, specs or feeds do not suit it.
import { expect, test } from "vitest";
import { edited, rowOf } from "../support/cases.js";
import { expectWellFormed, solver } from "../support/solver.js";

const asIs = () => {};
const SIX = { stages: [1, 5, 0] };
const exactly = (component, value) => ({
  stream: "B",
  component,
  measure: "recovery",
  min: value,
  max: value,
});

// prettier-ignore
test.each([
  ["no spec", "least-oil-1", (c) => delete c.specs, "leastVapor", {}, "too-few-specs", /Add a spec/],
  ["no spec that needs the oil", "least-oil-1", (c) => c.specs.shift(), "leastVapor", {}, "too-few-specs", /next to no Oil.*Add one/],
  ["a purity alone, for two knobs", "least-steam-1", (c) => c.specs.pop(), "leastVapor", {}, "too-few-specs", /next to no .*Add one/],
  ["two exact specs for one knob", "least-oil-1", (c) => (c.specs = [exactly("n-butane", 0.9), exactly("propane", 0.7)]), "leastVapor", {}, "too-many-exact", /only the flow of Oil\. Drop 1/],
  ["typed products", "least-oil-1", (c) => (c.streams[0].flows = [147, 270, 100, 1, 0.2, 0.1]), "design", {}, "too-many-exact", /Drop 5/],
  ["specs that pull apart", "least-oil-1", (c) => (c.specs[1].min = 0.995), "leastVapor", {}, "no-column", /only the flow of Oil.*drop a spec/],
  ["oil that is too rich", "least-oil-1", (c) => (c.specs = [{ stream: "D", component: "n-pentane", measure: "purity", max: 1e-6 }]), "leastVapor", {}, "no-column", /nearest found, with .* of Oil/],
  ["nothing free", "least-oil-1", (c) => delete c.streams[1].free, "leastVapor", {}, "nothing-free", /Mark the oil/],
  ["too little given oil", "least-oil-1", (c) => Object.assign(c.streams[1], { free: false, flows: [0, 0, 0, 0, 0, 20] }), "design", {}, "no-design", /as free/],
  ["liquid for gas", "least-steam-1", (c) => (c.streams[2].q = 1), "leastVapor", {}, "no-vapor", /Steam is all liquid.*gas or steam/],
  ["cold water for steam", "open-steam-1", (c) => Object.assign(c.streams[2], { q: 1, temperature: 300 }), "simulate", { stages: 4, reflux: 1 }, "no-vapor", /Steam is all liquid/],
  ["feeds upside down", "absorber-1", (c) => c.streams.splice(1, 2, c.streams[2], c.streams[1]), "simulate", SIX, "no-liquid", /Gas is all vapor/],
  ["oil that takes up all the gas", "absorber-1", (c) => (c.streams[1].flows[5] = 1e5), "simulate", SIX, "runs-dry", /takes up all the gas/],
  ["a reflux with no condenser", "absorber-1", asIs, "simulate", { ...SIX, reflux: 2 }, "bad-reflux", /Leave it out/],
  ["a total that no knob sets", "absorber-1", asIs, "simulate", { ...SIX, totals: { D: 500 } }, "bad-totals", /Remove that total/],
  ["both a reflux and a total", "open-steam-1", asIs, "simulate", { stages: 4, reflux: 1, totals: { D: 50 } }, "bad-totals", /or the reflux ratio/],
  ["neither", "open-steam-1", asIs, "simulate", { stages: 4 }, "bad-format", /reflux is missing/],
  ["no total for a stripper", "reboiled-stripper-1", asIs, "simulate", { stages: 6 }, "bad-totals", /total of D is missing/],
  ["less than flashes off", "reboiled-stripper-1", asIs, "simulate", { stages: 6, totals: { D: 20 } }, "runs-dry", /Raise its total/],
  ["no free feed at all", "least-oil-1", asIs, "simulate", { ...SIX, totals: { Oil: 0 } }, "bad-totals", /total of Oil is 0/],
  ["dry stages on top", "absorber-1", asIs, "simulate", { stages: [3, 3, 0] }, "bad-stages", /Enter 1/],
  ["dry stages below", "absorber-1", asIs, "simulate", { stages: [1, 3, 2] }, "bad-stages", /Enter 0/],
  ["too few stages", "least-oil-1", (c) => (c.specs[0].min = 0.99), "check", { stages: [1, 1, 0] }, "too-few-stages", /No flow of Oil for these 2 stages/],
  ["a design's reflux beside a free feed", "least-steam-1", asIs, "design", { reflux: 1 }, "bad-reflux", /multiple/],
  ["two free feeds", "least-oil-1", (c) => (c.streams[2].free = true), "leastVapor", {}, "bad-free-feed", /Fix/],
  ["a free product", "absorber-1", (c) => (c.streams[0].free = true), "simulate", SIX, "bad-free-feed", /only a feed/],
  ["an empty free feed", "least-oil-1", (c) => c.streams[1].flows.fill(0), "leastVapor", {}, "bad-free-feed", /composition/],
  ["a condenser on the bottoms", "absorber-1", (c) => (c.streams[3].condenser = "none"), "simulate", SIX, "bad-end", /not the distillate/],
  ["a temperature with no condenser", "absorber-1", (c) => (c.streams[0].temperature = 300), "simulate", SIX, "bad-end", /no condenser/],
  ["a temperature beside a q", "subcooled-reflux-1", (c) => (c.streams[0].q = 0.5), "leastVapor", {}, "bad-end", /Remove that/],
  ["a warm condenser", "subcooled-reflux-1", (c) => (c.streams[0].temperature = 360), "leastVapor", {}, "warm-condenser", /Cool it/],
  ["an efficiency in percent", "murphree-1", (c) => (c.murphree = 60), "simulate", { stages: 4, reflux: 1 }, "bad-murphree", /0\.7 for 70%/],
  ["the paper's method for a demethanizer", "demethanizer-1", asIs, "solve", {}, "no-shortcut", /no condenser/],
  ["the paper's method for an absorber", "least-oil-1", asIs, "sectionsAt", { reflux: 1 }, "no-shortcut", /stage by stage/],
  ["arrangements of an absorber", "least-oil-1", asIs, "arrangements", {}, "no-shortcut", /stage by stage/],
  ["a triangle with no ends", "least-wash-water-1", asIs, "pinchMap", {}, "no-diagram", /profile/],
])("%s", (_, name, edit, call, options, code, words) => {
  const result = solver[call](edited(rowOf("ends", name).case, edit), options);
  expectWellFormed(result);
  expect(result.diagnostics.find(({ severity }) => severity === "error")).toMatchObject({
    code,
    message: expect.stringMatching(words),
  });
});
