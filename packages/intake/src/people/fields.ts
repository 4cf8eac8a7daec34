import { z } from "zod";

/** One line of text that someone typed. `what` completes "Enter …". */
export const line = (what: string): z.ZodString =>
  z
    .string()
    .trim()
    .min(1, `Enter ${what}.`)
    .max(200, "Use at most 200 characters.")
    .regex(/^\P{Cc}*$/u, "Keep this to one line of ordinary text.");

const emailHelp = "Enter an email address, such as name@example.org.";

export const emailAddress = z.string().trim().toLowerCase().pipe(z.email(emailHelp).max(254, emailHelp));

export const newPassword = z
  .string()
  .min(12, "Use at least 12 characters for the password.")
  .max(200, "Use at most 200 characters for the password.")
  .refine((password) => password.length < 12 || new Set(password).size > 4, "Choose a password with more variety.");
