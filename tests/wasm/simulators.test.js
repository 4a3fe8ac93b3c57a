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
  "dstwu-c2-splitter": { stages: -25 },
  // Their shortcut takes α at the cold top.
  "dwsim-shortcut-c3-c7": { rmin: 40, nmin: 20, stages: 35 },
  // Two shortcuts average a steep α differently. Their bottoms, a quarter glycerol, boil as water.
  "biosteam-methanol": { rmin: 20, stages: -40, bottomC: 8 },
  // So near the minimum, a small error in a close boiler's α decides the purities.
  "sim21-c3-splitter": { xD: -2, xB: 3 },
  // The feed's q is an estimate.
  "sim21-depropanizer": { reflux: 30, condenserKW: 20 },
  // UNIFAC puts the azeotrope 2 mol % too high.
  "hysys-ethanol-water": { xD: 3, xB: -2 },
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
