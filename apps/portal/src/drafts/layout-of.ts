import type { LayoutInput } from "@clearbatch/intake";
import { fieldsOf, fileOf, textOf } from "../server/forms.ts";

/** Reads `LayoutFields`. A file that was chosen goes before text that was pasted. */
export async function layoutOf(form: FormData): Promise<LayoutInput> {
  const file = fileOf(form, "tableFile");
  const table = file
    ? new Uint8Array(await file.arrayBuffer())
    : new TextEncoder().encode(textOf(form, "table").trimEnd());
  return { ...fieldsOf(form, "fileTitle", "format"), headings: form.has("headings"), table };
}
