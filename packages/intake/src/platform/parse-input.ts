import type { z } from "zod";
import { IntakeError } from "./errors.ts";

/** Checks what a user sent, and refuses it in words. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => [path.join("."), message] as const);
  const message = faults.map((fault) => fault.filter(Boolean).join(": ")).join("; ");
  throw new IntakeError("invalid-input", message, {}, Object.fromEntries(faults.filter(([name]) => name)));
}

/** A refusal that a form shows beside the fields that it names. */
export function invalidFields(fields: Record<string, string>): IntakeError {
  return new IntakeError("invalid-input", Object.values(fields).join(" "), {}, fields);
}
