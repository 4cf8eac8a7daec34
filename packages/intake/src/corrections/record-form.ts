import { describeField, type Spec } from "@clearbatch/validation";
import { editableIn, type FileRecord, type RecordRow } from "@clearbatch/validation/corrections";
import { isMasked } from "./masking.ts";

export interface FormField {
  id: string;
  name: string;
  /** Empty while it is masked. */
  value: string;
  masked: boolean;
  editable: boolean;
  /** What it may hold. */
  hint: string;
  /** What its code stands for. */
  meaning?: string;
}

export interface FormRow {
  name: string;
  removable: boolean;
  /** None where the row could not be cut into fields. */
  fields: FormField[];
}

export function formRows(spec: Spec, record: FileRecord, rows: RecordRow[], revealed: boolean): FormRow[] {
  const isEditable = editableIn(spec, record);
  return rows.map(({ type: key, values, damaged }, at) => {
    const type = spec.rows.find((one) => one.key === key)!;
    const place = rows.slice(0, at + 1).filter((row) => row.type === key).length;
    const fields = type.fields.flatMap((field, index): FormField[] => {
      const { id, name, of, codes } = field;
      const value = values[index]!;
      const isUnused = field.type === "empty" || field.type === "unread";
      if (damaged || of !== undefined || (value === "" && (isUnused || !isEditable(field)))) return [];
      // What lies in a field that the layout does not describe could be anything.
      const masked = !revealed && value !== "" && (isUnused || isMasked(spec, id));
      const meaning = masked ? undefined : codes?.find(({ code }) => code === value)?.label;
      return [
        {
          id,
          name,
          value: masked ? "" : value,
          masked,
          editable: isEditable(field),
          hint: describeField(spec, field),
          meaning,
        },
      ];
    });
    return { name: type.repeats ? `${type.name} ${place}` : type.name, removable: type.repeats && at > 0, fields };
  });
}
