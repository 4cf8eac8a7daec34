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
    if (isIntakeError(error)) return { error: error.message, fields: error.fields };
    throw error;
  }
}
