import type pg from "pg";

/** A query's rows, some hundreds at a time. The client must be in a transaction. */
export async function* pagesOf<Row extends object>(client: pg.Client, query: string): AsyncGenerator<Row[]> {
  await client.query(`DECLARE pages NO SCROLL CURSOR FOR ${query}`);
  for (;;) {
    const { rows } = await client.query<Row>("FETCH 200 FROM pages");
    if (rows.length === 0) break;
    yield rows;
  }
  await client.query("CLOSE pages");
}

export async function* chunksOf(client: pg.Client): AsyncGenerator<{ objectId: string; blob: string; length: number }> {
  const query = `SELECT "objectId", blob, length FROM "StoredChunk"`;
  for await (const page of pagesOf<{ objectId: string; blob: string; length: number }>(client, query)) yield* page;
}

export async function tablesOf(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query("SELECT tablename FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1");
  return rows.map((row) => row.tablename);
}
