// The page's way to files, links and tables.
export { fateOf, isPlain, type TableAccount, type TableChoices } from "../tables/account.js";
export { understandTable } from "../tables/read-table.js";
export { splitBlock, writeCsv } from "../tables/delimited.js";
export { readCurve, readPoints, writePoints } from "../tables/figure-columns.js";
export { summaryOf } from "../tables/summary.js";
export type { TableUnits } from "../tables/to-case.js";
export { kindOf, stateOf } from "../tables/words.js";
export { tableRows } from "../tables/write-table.js";
export { writeXlsx } from "../tables/xlsx/write.js";
export { writeCaseJson } from "./case-file.js";
export { writeFragment, readLink } from "./link.js";
export {
  type Input,
  type Source,
  fileTooLarge,
  readSource,
  sourceOfBytes,
  sourceOfText,
} from "./read-input.js";
