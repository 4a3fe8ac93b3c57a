import { expect, test } from "vitest";
import { inOwnUnit, readQuantity } from "../../wasm/src/base/quantities.ts";
import { findUnit } from "../../wasm/src/base/units.ts";

test.each([
  ["pressure", 201.325, ["1 barg", "1 bar g", "1 bar(g)", "100 kPa gauge", "14.50377 psig"]],
  ["pressure", 150, ["1.5 bara", "1,5 bar (abs)", "150000 N/m²", "1.5e5 N/sqm", "0.15MPa"]],
  ["pressure", 98.0665, ["1 kg/cm2", "1 kgf/cm²", "1 kg/sqcm", "980.665 hPa", "735.559 Torr"]],
  ["temperature", 313.15, ["40 °C", "40ºC", "40 deg C", "40 ℃", "104 F", "563.67 R", "313.15K"]],
  ["temperature", 233.15, ["-40 C", "−40 °F"]],
  ["duty", 1000, ["1 MW", "1e6 W", "3.6 GJ/hr", "3.412142 MMBtu/h", "0.859845 Gcal/h"]],
  ["latentHeat", 30, ["30000 kJ/kgmole", "3e7 J/kmol", "7.165377 kcal/mol", "12897.68 Btu/lbmol"]],
  ["molarMass", 78, ["78 g/mol", "78 kg/kmol", "0.078 kg/mol", "78 lb/lbmol", "78 g mol-1"]],
  ["share", 0.3, ["30 mol %", "30 wt%", "30 percent", "30 % w/w", "300000 ppm", "0.3 mol/mol"]],
])("a %s of %f is read from %j", (dimension, value, texts) => {
  for (const text of texts) {
    const written = readQuantity(text, dimension);
    expect(inOwnUnit(written.value, written.unit) / value, text).toBeCloseTo(1, 5);
  }
});

test.each([
  ["pressure", "5 kg"],
  ["pressure", "5%"],
  ["temperature", "40 bar"],
  ["duty", "5 MBtu/h"],
  ["duty", "5 kJ"],
  ["latentHeat", "5 kW"],
  ["share", "5 vol %"],
])("a %s is not read from %s", (dimension, text) => {
  expect(readQuantity(text, dimension)).toBeUndefined();
});

test.each([
  ["kmol/h", ["kgmole/h", "KMOL/HR", "kg-mol/hr", "kg mol per hour", "kmol·h⁻¹", "[kmol h^-1]"]],
  ["kg/h", ["kg h-1", "kg.h-1", "kgph", "(kg / hr)"]],
  ["lbmol/h", ["lb-mole/hr", "lbmol/hr", "lb.mol/h"]],
  ["t/d", ["tonne/day", "TPD", "MT/d"]],
  ["MMscf/d", ["MMSCFD"]],
  ["Nm³/h", ["Nm3/h"]],
  [undefined, ["m3/h", "Sm3/h", "ton/h", "bbl/d", "kg", "kmol/kg", "kg/m3"]],
])("the flow unit %s is read from %j", (name, texts) => {
  expect(texts.map((text) => findUnit(text)?.name)).toEqual(texts.map(() => name));
});

// From the units' definitions, and an ideal gas at 1 atm.
const POUND = 453.59237;
const molesIn = (cubicMeters, kelvin) => (101325 * cubicMeters) / (8.314462618 * kelvin);
const STANDARD_FOOT = molesIn(0.3048 ** 3, 273.15 + (60 - 32) / 1.8);
const BTU = (4.1868 * POUND) / 1.8 / 1000;
const MM_OF_MERCURY = (13595.1 * 9.80665) / 1e6;

test.each([
  ["mol/s", "molar", 1],
  ["kmol/min", "molar", 1000 / 60],
  ["lbmol/h", "molar", POUND / 3600],
  ["Nm3/h", "molar", molesIn(1, 273.15) / 3600],
  ["scf/h", "molar", STANDARD_FOOT / 3600],
  ["MMSCFD", "molar", (1e6 * STANDARD_FOOT) / 86400],
  ["g/s", "mass", 1],
  ["kg/h", "mass", 1000 / 3600],
  ["lb/h", "mass", POUND / 3600],
  ["klb/h", "mass", (1000 * POUND) / 3600],
  ["t/d", "mass", 1e6 / 86400],
  ["kt/y", "mass", 1e9 / 31_557_600],
])("1 %s is a %s flow of %f mol/s or g/s", (text, basis, size) => {
  const unit = findUnit(text);
  expect(unit.basis).toBe(basis);
  expect(unit.size / size).toBeCloseTo(1, 6);
  // At 1 g/mol, a flow is the same number of moles as of grams.
  expect((unit.molar.factor * findUnit(unit.molar.name).size) / size).toBeCloseTo(1, 6);
});

test.each([
  ["pressure", "psi", (POUND * 9.80665) / 0.0254 ** 2 / 1e6],
  ["pressure", "mmHg", MM_OF_MERCURY],
  ["pressure", "inHg", 25.4 * MM_OF_MERCURY],
  ["duty", "J/s", 0.001],
  ["duty", "kJ/min", 1 / 60],
  ["duty", "MJ/h", 1 / 3.6],
  ["duty", "cal/s", 0.0041868],
  ["duty", "kcal/h", 0.001163],
  ["duty", "Mcal/h", 1.163],
  ["duty", "Gcal/h", 1163],
  ["duty", "Btu/h", BTU / 3600],
  ["duty", "MMBtu/h", (1e6 * BTU) / 3600],
])("a %s of 1 %s is %f kPa or kW", (dimension, name, size) => {
  const { value, unit } = readQuantity(`1 ${name}`, dimension);
  expect(inOwnUnit(value, unit) / size).toBeCloseTo(1, 9);
});
