import pg from "pg";
import { catchUpBy } from "./published.ts";

/** `catchUp` for the portal's HTTP server, which stands in front of the pages and has no platform. */
export function followPublications(connectionString: string): () => Promise<void> {
  const pool = new pg.Pool({ connectionString, max: 2, connectionTimeoutMillis: 30_000, query_timeout: 30_000 });
  // The pool drops a connection that is lost while idle.
  pool.on("error", () => {});
  return () => catchUpBy(async (sql) => (await pool.query(sql)).rows);
}
