import type { Format } from "../../spec/spec-schema.ts";
import { decodeUtf8 } from "../../values/text.ts";
import type { Row } from "../row.ts";
import type { Faults } from "./faults.ts";

/** Names, once for the file, an encoding that the spec does not allow. Only values that are read count. */
export function checkEncoding(row: Row, { encoding }: Format, faults: Faults): void {
  for (const [index, field] of row.type.fields.entries()) {
    const value = row.bytes.subarray(row.starts[index], row.ends[index]);
    if (field.of !== undefined || value.every((byte) => byte < 128)) continue;
    const isUtf8 = decodeUtf8(value) !== undefined;
    if (encoding.includes(isUtf8 ? "utf-8" : "latin-1")) continue;
    const found = isUtf8 ? "UTF-8" : "a Windows code page (such as Windows-1252 or Latin-1)";
    const fix = encoding.includes("utf-8") ? "Save the file as UTF-8." : "Write the letter without its accent.";
    faults.raise({
      rule: "file.encoding",
      message: `${field.name} holds an accent or another character outside ASCII, saved in ${found}. ${fix}`,
      line: row.lines![index],
      column: row.columns![index],
      field: field.id,
      cause: found,
      code: ["IK403", "6"],
    });
  }
}
