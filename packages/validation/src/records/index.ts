// What the warehouse needs of the engine: records as bytes, and the means to write files.

export { fieldText } from "../expression/field-access.ts";
export { variantOf } from "../readers/open-file.ts";
export { EMPTY, type Row, type RowText, VALID } from "../readers/row.ts";
export { placeOf } from "../run/finding-log.ts";
export { ControlTotals } from "../sample/control-totals.ts";
export { lineWriter } from "../sample/line-writer.ts";
export { headingsRow } from "../sample/row-maker.ts";
export { type FieldPlace, findField } from "../spec/field-index.ts";
export { DateFormat } from "../values/date-format.ts";
export { addMonths, civilOf, completedMonths, endOfMonth, isoDate, parseIsoDate } from "../values/days.ts";
export { listed } from "../values/wording.ts";
export { cutMonth } from "./cut-month.ts";
export { type Derived, Deriver, entryFor } from "./deriver.ts";
export { type Scan, scanRecords } from "./scan-records.ts";
export { type Visit, visitFields, visitLists } from "./visit-spec.ts";
