// Every figure that the sources of simulators.json publish, against ours.
import { describe, expect, test } from "vitest";
import { simulatorFigures } from "../support/simulators.js";
import { solver } from "../support/solver.js";

const inPercent = (key) => (ours, theirs) => [100 * (ours[key] / theirs - 1), 10];
const inKelvin = (key) => (ours, theirs) => [ours[key] - theirs, 1.5];
/** A trace may at most double. */
const inMolePercent = (key) => (ours, theirs) => [
  100 * (ours[key] - theirs),
  100 * Math.min(0.005, theirs, 1 - theirs),
];

/** By published figure: how far ours is above it, and how far it may be either way. */
const DIFFERENCES = {
  rmin: inPercent("rmin"),
  rminMcCabeThiele: inPercent("real"),
  nmin: inPercent("nmin"),
  reflux: inPercent("reflux"),
  stages: inPercent("stages"),
  condenserKW: inPercent("condenserKW"),
  reboilerKW: inPercent("reboilerKW"),
  distillateBubbleC: inKelvin("topC"),
  topDewC: inKelvin("topC"),
  bottomC: inKelvin("bottomC"),
  xD: inMolePercent("xD"),
  xB: inMolePercent("xB"),
};

/** The differences past their margin, each with the furthest that it may go. */
const KNOWN_MISSES = {
  // Their stages are Gilliland's. The case has the mean of their top and bottom pressures.
  "dstwu-btx": { stages: 20, distillateBubbleC: 4, bottomC: -4 },
  // The pair is not ideal, which puts our real minimum above their reflux. Ours is 1.2 times it.
  "dstwu-c2-splitter": { rmin: 20, reflux: 70, stages: 35, condenserKW: 35, reboilerKW: 40 },
  // Two shortcuts average a steep α differently.
  "dstwu-demethanizer": { rmin: 15 },
  // Their shortcut takes α at the cold top.
  "dwsim-shortcut-c3-c7": { rmin: 40, nmin: 20, stages: 35 },
  // Two shortcuts average a steep α differently. Their bottoms, a quarter glycerol, boil as water.
  "biosteam-methanol": { rmin: -50, stages: -40, bottomC: 8 },
  // So near the minimum, a small error in a close boiler's α decides the purities.
  "sim21-c3-splitter": { xD: -2, xB: 3 },
  // The feed's q is an estimate.
  "sim21-depropanizer": { reflux: 20 },
  // Near the azeotrope, a small difference in the curve decides the purity.
  "hysys-ethanol-water": { xD: -1, xB: 1 },
};

describe.each(simulatorFigures(solver))("$name", ({ name, published, ours }) => {
  const figures = Object.entries(published).filter(([, value]) => typeof value === "number");

  test.each(figures)("%s is near %f", (key, theirs) => {
    const [difference, margin] = DIFFERENCES[key](ours, theirs);
    const furthest = KNOWN_MISSES[name]?.[key];
    if (furthest === undefined) {
      expect(Math.abs(difference)).toBeLessThanOrEqual(margin);
      return;
    }
    const miss = difference * Math.sign(furthest);
    expect(miss).toBeLessThanOrEqual(Math.abs(furthest));
    expect(miss, "a known miss that no longer misses").toBeGreaterThan(margin);
  });

  test("runs above the real minimum", () => {
    expect(ours.real).toBeGreaterThan(0);
    expect(ours.real).toBeLessThan(ours.reflux);
  });
});
