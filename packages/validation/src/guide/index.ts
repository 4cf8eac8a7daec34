export { describeEffect, type EditEntry, editEntries } from "./edit-entries.ts";
export { type FieldEntry, type RowEntry, rowEntries } from "./field-entries.ts";
export { describeFormat, describeOrder, type StructureEntry, structureEntries } from "./format-words.ts";
export { describeSchedule } from "./schedule-words.ts";
