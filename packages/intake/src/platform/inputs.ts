import { z } from "zod";

// Shapes of input that many operations take.

const realDate = "Enter a real date, such as 2026-03-31.";

export const calendarDay = z.iso.date(realDate).refine((day) => day >= "1990" && day < "2200", realDate);

/** What a person wrote, in one or more lines. */
export const prose = z
  .string()
  .trim()
  .max(2000, "Use at most 2,000 characters.")
  .transform((text) => text.replaceAll(/\r\n?/g, "\n").replaceAll(/[^\P{Cc}\n]/gu, " "));

export const requiredProse = (whenEmpty: string): z.ZodType<string, string> =>
  prose.refine((text) => text !== "", whenEmpty);

/** An id or a name that is looked up. */
export const reference = z
  .string()
  .max(200)
  .regex(/^\P{Cc}*$/u, "has a control character");

export const paging = {
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  perPage: z.coerce.number().int().min(1).max(200).default(25),
};

export interface Paged {
  page: number;
  pages: number;
  total: number;
}

export const pageOf = (total: number, { page, perPage }: { page: number; perPage: number }): Paged => ({
  page,
  pages: Math.max(Math.ceil(total / perPage), 1),
  total,
});

export const slice = ({ page, perPage }: { page: number; perPage: number }): { skip: number; take: number } => ({
  skip: (page - 1) * perPage,
  take: perPage,
});

export const isId = (id: string): boolean => z.uuid().safeParse(id).success;
