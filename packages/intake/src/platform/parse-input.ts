import type { z } from "zod";
import { IntakeError } from "./errors.ts";

/** Checks what a user sent, and refuses it in words. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) => [path.join("."), message].filter(Boolean).join(": "));
  throw new IntakeError("invalid-input", faults.join("; "));
}
