import { PrismaPg } from "@prisma/adapter-pg";
import type { Logger } from "pino";
import { type Prisma, PrismaClient } from "../generated/client.ts";

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

export function openDatabase(connectionString: string, log: Logger): Database {
  const lost = (error: Error): void => log.warn({ reason: error.message }, "A database connection was lost");
  return new PrismaClient({
    adapter: new PrismaPg({ connectionString, max: 8 }, { onPoolError: lost, onConnectionError: lost }),
    // The defaults are too short for a machine whose cores are all busy validating.
    transactionOptions: { maxWait: 30_000, timeout: 60_000 },
  });
}

/** Prisma's JSON type does not accept interfaces, although they are plain data. */
export const asJson = (value: object): Prisma.InputJsonValue => value as Prisma.InputJsonValue;
