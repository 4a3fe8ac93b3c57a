// The page's way to cases, results, numbers, units and words.
export { antoineFrom, kelvinOfEnergy, LOGARITHMS, OWN_ANTOINE_FORM } from "../base/forms.js";
export { LIMITS } from "../base/limits.js";
export { readNumber, formatNumber, formatReflux, sum } from "../base/numbers.js";
export {
  type Dimension,
  EXAMPLE_UNITS,
  findUnitOf,
  inOwnUnit,
  inUnit,
  readFlow,
  readQuantity,
  splitQuantity,
} from "../base/quantities.js";
export {
  USUAL_UNITS,
  findUnit,
  massUnitFor,
  toMolarFactor,
  conversionFactor,
  PRESSURE_UNITS,
  TEMPERATURE_UNITS,
  formatTemperature,
  type TemperatureUnit,
} from "../base/units.js";
export { caseAssumptions, type SizedRun } from "./assumptions.js";
export { canonicalCase } from "./canonical-case.js";
export type * from "./case.js";
export * from "./control-words.js";
export type * from "./cost-results.js";
export { costSheet, type CostSheet } from "./cost-sheet.js";
export * from "./cost-words.js";
export * from "./prices.js";
export * from "./design-sheet.js";
export { concernsTheReal, error, warning, invalid, quoted } from "./diagnostics.js";
export * from "./ends.js";
export { type Whole, nothingLeft } from "./every-field.js";
export {
  floorIsRmin,
  listed,
  sectionName,
  boundName,
  controllingNames,
  whyItControls,
  whereItFails,
  aboutTheChoice,
  whatTheFloorProves,
  flowsInWords,
  modelAndPressure,
  whereExchangersSit,
} from "./explain.js";
export { aboutTheRoom } from "./shell-words.js";
export { totalSpec, fromFractionsAlone } from "./implied-specs.js";
export * from "./linked-answer.js";
export * from "./mixture-words.js";
export { compoundOf, cutComponents, hasConstants, isCompound, pairsAmong } from "./own-data.js";
export { atConstantAlpha, hasMurphree, isReal, MODEL_NAMES, MODELS } from "./models.js";
export type * from "./arrangement-results.js";
export * from "./arrangement-words.js";
export type * from "./mixture-results.js";
export type * from "./results.js";
export { BASES, MEASURES, listOf } from "./schema.js";
export * from "./sheet-table.js";
export type * from "./solver.js";
export { profileTable } from "./stage-tables.js";
export {
  KINDS,
  isExchanger,
  isThermallyCoupled,
  isFeed,
  isProduct,
  placeOf,
  withEndsInPlace,
  isEnd,
} from "./stream-kinds.js";
export { specTable, type Verdict } from "./verdict.js";
export {
  hasTablesHeat,
  lookUpNotes,
  realModelFor,
  withVolatilities,
  tableProperties,
  worthTelling,
} from "./with-volatilities.js";
