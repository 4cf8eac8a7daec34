export {
  addDays,
  type CalendarEntry,
  calendarOf,
  type DueDate,
  daysBetween,
  dueDatesOf,
  periodAround,
  schedulesFor,
} from "./calendar/calendar.ts";
export { dayInWords, periodInWords } from "./calendar/wording.ts";
export { codeSetsOf } from "./codes/code-sets-of.ts";
export { codeSetKinds } from "./codes/kinds.ts";
export type * from "./codes/types.ts";
export { describeField } from "./fields/describe.ts";
export { checkFileName, describeFileName, formatFileName, parseFileName } from "./names/file-name.ts";
export { makeFileName, nameWillDo } from "./names/make-name.ts";
export { BlockChecker } from "./parallel/block-checker.ts";
export type * from "./parallel/types.ts";
export { type RecordValues, readRecords } from "./read-records.ts";
export { FILE_START_BYTES, type FileStart } from "./recognise/file-start.ts";
export { guessPeriod } from "./recognise/guess-period.ts";
export { readDeclared, recogniseFile } from "./recognise/recognise-file.ts";
export { versionInForce } from "./recognise/version-in-force.ts";
export { buildReport } from "./report/build-report.ts";
export { type DatedException, exceptionsFor, isExceptableEdit } from "./report/dated-exceptions.ts";
export { judge } from "./report/judge.ts";
export type * from "./report/types.ts";
export type * from "./run/options.ts";
export type { Collection, Packaging, Question, Schedule } from "./spec/collection-schema.ts";
export { extraCodesOf } from "./spec/extra-codes.ts";
export type * from "./spec/types.ts";
export { allFindings, measure, validate } from "./validate.ts";
export { showInvisible } from "./values/text.ts";
export { counted, grouped, listed, percentOf } from "./values/wording.ts";
