import pg from "pg";

/** Runs `work` on a connection of its own. Whatever it has not committed ends with it. */
export async function withConnection<Result>(
  connectionString: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  // A lost connection also fails the next query, which is where it is reported.
  client.on("error", () => {});
  await client.connect().catch((cause) => {
    throw new Error(`The database cannot be reached: ${cause.message || cause.code}. Check DATABASE_URL.`, { cause });
  });
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** Makes machines that start together take turns at preparing their database. */
export function whileAlone<Result>(connectionString: string, work: () => Promise<Result>): Promise<Result> {
  return withConnection(connectionString, async (client) => {
    await client.query("SELECT pg_advisory_lock(hashtext('clearbatch start'))");
    return work();
  });
}
