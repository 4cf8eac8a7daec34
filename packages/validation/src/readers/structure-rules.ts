import { x12Rules } from "./x12/rules.ts";

/** The title of each rule that a reader can raise. */
export const structureRules: Record<string, string> = {
  "file.empty": "The file is empty",
  "file.kind": "The file is not in the format asked for",
  "file.type": "The file is of another type than the one chosen",
  "file.name": "The file's name is wrong",
  "file.encoding": "The file is saved in the wrong encoding",
  "file.bom": "The file starts with a byte order mark",
  "file.delimiter": "Fields are separated by the wrong character",
  "file.quotes": "Fields are wrapped in quotation marks",
  "file.title": "A title stands above the data",
  "file.line-ends": "Lines end in the wrong way",
  "file.eof-mark": "The file ends with an end-of-file mark",
  "file.cut-off": "The file is cut off",
  "file.rejected": "Too many records are rejected",
  "row.blank": "A line is blank",
  "row.type": "A row is of no known type",
  "row.order": "A row is missing or out of order",
  "row.width": "A row has the wrong width",
  "row.headings": "A column has the wrong heading",
  "row.columns": "Columns are missing, added or out of order",
  "row.extra-column": "A column is not in the layout",
  ...x12Rules,
};
