import { mostAttempts as mostWholeChecks } from "../corrections/check-worksheet.ts";
import type { Prisma } from "../generated/client.ts";
import { findOwed, mostAttempts as mostComparisons } from "../history/owed.ts";
import type { Transaction } from "../platform/database.ts";

/** A query's condition for batches that have a verdict, and whose worksheet or comparison has been set aside. */
export async function stalledFollowUps(tx: Transaction): Promise<Prisma.BatchWhereInput> {
  const comparisons = (await findOwed(tx)).filter(({ attempts }) => attempts >= mostComparisons);
  const worksheets = await tx.worksheet.findMany({
    where: { attempts: { gte: mostWholeChecks }, batch: { status: { notIn: ["replaced", "rejected"] } } },
    select: { batchId: true },
  });
  return { id: { in: [...comparisons.map(({ id }) => id), ...worksheets.map(({ batchId }) => batchId)] } };
}
