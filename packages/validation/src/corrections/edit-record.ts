import { findField } from "../spec/field-index.ts";
import type { Field, Spec } from "../spec/types.ts";
import { encodeText } from "../values/text.ts";
import { byteText } from "./byte-text.ts";
import { checkAlone } from "./check-records.ts";
import { blankLines, editLines, typeOf } from "./edit-lines.ts";
import { blankX12, editX12, outOfReach } from "./edit-x12.ts";
import {
  type FieldChange,
  type FileRecord,
  type RecordChange,
  type RecordRow,
  type Sheet,
  Unworkable,
} from "./types.ts";

/** Tells which of a record's fields a person may type in. A part is changed through the field that holds it. */
export function editableIn(spec: Spec, record: FileRecord): (field: Field) => boolean {
  const barred = spec.format.kind === "x12" ? outOfReach(spec, record) : new Set<string>();
  return ({ id, of, at }) =>
    of === undefined && !barred.has(id) && !findField(spec, id)!.type.match.some((mark) => mark.at === at);
}

function asBytes({ format }: Spec, field: Field, change: FieldChange): FieldChange {
  const value = change.value.trim();
  if (/^[ -~]*$/.test(value)) return { ...change, value };
  if (!/\p{C}/u.test(value)) {
    if (format.encoding.includes("utf-8") && format.kind !== "fixed")
      return { ...change, value: byteText(encodeText(value)) };
    if (format.encoding.includes("latin-1") && /^[ -\xff]*$/.test(value)) return { ...change, value };
  }
  throw new Unworkable(
    `${field.name} can hold only plain letters, digits and punctuation. Leave out any accents.`,
    change,
  );
}

/** The record with the change made. `rows` are its rows as last read. */
export function editRecord(sheet: Sheet, record: FileRecord, rows: RecordRow[], change: RecordChange): FileRecord {
  const { spec } = sheet;
  const isEditable = editableIn(spec, record);
  const fields = change.fields?.map((one) => {
    const place = findField(spec, one.field);
    const row = rows[one.row];
    if (!place || place.type.key !== row?.type || row.damaged || !isEditable(place.field))
      throw new Unworkable("That field cannot be changed here.", one);
    return asBytes(spec, place.field, one);
  });
  const { addRow, removeRow } = change;
  const canAdd = addRow === undefined || addableRows(spec, rows).includes(addRow);
  if (
    !canAdd ||
    (removeRow !== undefined && !(removeRow > 0 && rows[removeRow] && typeOf(spec, rows[removeRow].type).repeats))
  )
    throw new Unworkable("That row cannot be added or removed.");
  const checked = { ...change, fields };
  return spec.format.kind === "x12" ? editX12(sheet, record, rows, checked) : editLines(spec, record, rows, checked);
}

/** The keys of the row types of which the record can take one more. */
export function addableRows(spec: Spec, rows: RecordRow[]): string[] {
  const types = spec.rows.filter(
    ({ role, key, repeats }) => role === "record" && (repeats || !rows.some(({ type }) => type === key)),
  );
  return types.map(({ key }) => key);
}

/** An empty record to key values into. `model` is any record of the file. */
export async function blankRecord(sheet: Sheet, model: FileRecord): Promise<{ record: FileRecord; rows: RecordRow[] }> {
  if (sheet.spec.format.kind !== "x12") return blankLines(sheet.spec);
  const record = blankX12(sheet.spec, model);
  return { record, rows: (await checkAlone(sheet, [record])).records[0]!.rows };
}
