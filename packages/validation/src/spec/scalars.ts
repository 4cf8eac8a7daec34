import { z } from "zod";

// The loader reads every YAML scalar but true and false as text, so that a code such as 01 keeps its zero.
// The unions below let an editor, which reads YAML in the usual way, accept the same files.

export const text = z.union([z.string(), z.number()]).transform(String);
export const words = z.string().min(1);
export const number = z.union([z.number(), z.string().regex(/^-?\d+(\.\d+)?$/, "expected a number")]).transform(Number);
export const count = number.pipe(z.number().int().nonnegative());
export const countBetween = (least: number, most: number): typeof count =>
  number.pipe(z.number().int().min(least).max(most));
export const percent = number.pipe(z.number().min(0).max(100));
export const isoDate = z.iso.date();
export const slug = z.string().regex(/^[a-z0-9][a-z0-9-]*$/, "use lower-case letters, digits and hyphens");
export const expression = z.union([z.string().min(1), z.number(), z.boolean()]).transform(String);
export const pattern = z.string().refine((source) => {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}, "not a regular expression");

/** One value or a list of them, read as a list. */
export function listOf<T extends z.ZodType>(item: T): z.ZodType<z.output<T>[]> {
  return z.union([z.array(item), item]).transform((value) => [value].flat() as z.output<T>[]);
}
