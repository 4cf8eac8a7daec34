import { describeField, type Field, type Spec } from "@clearbatch/validation";

export type Entry = [column: string, name: string, type: string, meaning: string, description: string];

export function entryOf(spec: Spec, field: Field, type: string, description?: string): Entry {
  const codes = field.codes?.flatMap(({ code, label }) => (label ? [`${code} = ${label}`] : [])).join("; ");
  const usual = [field.note, codes || `As sent: ${describeField(spec, field)}`].filter(Boolean).join(" ");
  return [field.id, field.name, type, field.means ?? "", description ?? usual];
}

/** A data dictionary, as CSV. */
export function dictionaryOf(entries: Entry[]): string {
  const cell = (text: string): string => `"${text.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
  const rows = [["Column", "Name", "Type", "Meaning", "Description"], ...entries];
  return rows.map((row) => `${row.map(cell).join()}\r\n`).join("");
}
