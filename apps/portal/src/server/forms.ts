import { isIntakeError } from "@clearbatch/intake";
import { refresh } from "next/cache";
import type { FormResult } from "../ui/form-result.ts";
import { orNotFound } from "./session.ts";

export const textOf = (form: FormData, name: string): string => textsOf(form, name)[0] ?? "";

/** PostgreSQL cannot store a NUL, and no one types one. */
export const textsOf = (form: FormData, name: string): string[] =>
  form.getAll(name).flatMap((value) => (typeof value === "string" ? value.replaceAll("\0", "") : []));

/**
 * The body of a form's action. A refusal goes back to the form. After a success the page is brought up to date and
 * the form says what `work` returns, unless `work` redirects.
 */
export async function attempt(work: () => Promise<string | FormResult>): Promise<FormResult> {
  try {
    const result = await orNotFound(work());
    refresh();
    return typeof result === "string" ? { done: result } : result;
  } catch (error) {
    if (isIntakeError(error))
      return { error: error.message, fields: error.fields, mistakes: [error.details.mistakes ?? []].flat() };
    throw error;
  }
}

/** Every text field's values, by name. */
export const entriesOf = (form: FormData): Record<string, string[]> =>
  Object.fromEntries([...form.keys()].map((name) => [name, textsOf(form, name)]));

/** The file chosen in a field, if one was. */
export function fileOf(form: FormData, name: string): File | undefined {
  const file = form.get(name);
  // An empty field still sends a file of no bytes, under a name that depends on how the form was sent.
  return file instanceof File && (file.size > 0 || !["", "blob", "undefined"].includes(file.name)) ? file : undefined;
}

export const fieldsOf = <Name extends string>(form: FormData, ...names: Name[]): Record<Name, string> =>
  Object.fromEntries(names.map((name) => [name, textOf(form, name)])) as Record<Name, string>;
