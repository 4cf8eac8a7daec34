import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import type { Logger } from "pino";
import { type Prisma, PrismaClient } from "../generated/client.ts";

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

/** In a transaction Prisma asks for several relations at once, and `pg` wants one query at a time on a connection. */
class OneAtATime extends pg.Client {
  #last: Promise<unknown> = Promise.resolve();

  override query(...args: unknown[]): never {
    const run = (): never => Reflect.apply(super.query, this, args) as never;
    // The pool itself passes a callback, and has the connection to itself.
    if (typeof args.at(-1) === "function") return run();
    this.#last = this.#last.then(run, run);
    return this.#last as never;
  }
}

export function openDatabase(connectionString: string, log: Logger, connections = 8): Database {
  const lost = (error: Error): void => log.warn({ reason: error.message }, "A database connection was lost");
  return new PrismaClient({
    adapter: new PrismaPg(
      { connectionString, max: connections, Client: OneAtATime },
      { onPoolError: lost, onConnectionError: lost },
    ),
    // The defaults are too short for a machine whose cores are all busy validating.
    transactionOptions: { maxWait: 30_000, timeout: 60_000 },
  });
}

/** Prisma's JSON type does not accept interfaces, although they are plain data. */
export const asJson = (value: object): Prisma.InputJsonValue => value as Prisma.InputJsonValue;
