import { z } from "zod";
import { type Actor, within } from "../access/actor.ts";
import type { Prisma } from "../generated/client.ts";
import { BatchStatus } from "../generated/enums.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { type BatchView, forView, viewOf } from "./batch-view.ts";

const text = z
  .string()
  .trim()
  .max(200)
  .regex(/^\P{Cc}*$/u, "has a control character");

export const batchFilter = z.object({
  status: z.enum(BatchStatus).optional(),
  collection: text.optional().describe("A collection's id."),
  search: text.optional().describe("Part of a file's name, or of a submitter's name or code."),
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  perPage: z.coerce.number().int().min(1).max(200).default(25),
});

export interface BatchPage {
  batches: BatchView[];
  page: number;
  pages: number;
  total: number;
}

/** The batches that the actor may see, newest first. */
export async function listBatches(
  { db }: Platform,
  actor: Actor,
  filter: z.input<typeof batchFilter> = {},
): Promise<BatchPage> {
  const { status, collection, search, page, perPage } = parseInput(batchFilter, filter);
  const where: Prisma.BatchWhereInput = {
    status,
    submitter: { ...within(actor, "batches:read"), collectionId: collection },
  };
  if (search) {
    const like = { contains: search.replaceAll(/[\\%_]/g, "\\$&"), mode: "insensitive" } as const;
    where.OR = [{ fileName: like }, { submitter: { code: like } }, { submitter: { organisation: { name: like } } }];
  }
  const [total, rows] = await Promise.all([
    db.batch.count({ where }),
    db.batch.findMany({
      where,
      include: forView,
      orderBy: [{ createdAt: "desc" }, { id: "desc" }],
      skip: (page - 1) * perPage,
      take: perPage,
    }),
  ]);
  return { batches: rows.map(viewOf), page, pages: Math.max(Math.ceil(total / perPage), 1), total };
}
