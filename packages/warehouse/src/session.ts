import { mkdir, mkdtemp, readdir, rm } from "node:fs/promises";
import { join } from "node:path";

/** A row of a result. Dates, money and large whole numbers are text. */
export type Values = Record<string, unknown>;

/** A DuckDB of its own, and a private folder that lasts as long as it does. */
export interface Session {
  /** A new path in the folder. */
  path(extension: string): string;
  run(sql: string): Promise<void>;
  rows<Row = Values>(sql: string): Promise<Row[]>;
  /** No other query may run until the last row has been read. */
  stream<Row = Values>(sql: string): AsyncIterable<Row[]>;
}

export const name = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`;
export const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** Never unknown, so that it can be negated. */
export const isOneOf = (sql: string, codes: string[] = []): string =>
  codes.length === 0 ? "false" : `coalesce(${sql}::VARCHAR IN (${codes.map(quoted).join()}), false)`;

const staleHours = 12;

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** A crash leaves its folder behind, named for the moment at which it was made and for its process. */
export async function clearScratch(root: string): Promise<void> {
  for (const entry of await readdir(/* turbopackIgnore: true */ root).catch(() => [])) {
    const [madeAt = 0, pid = 0] = entry.split("-").map(Number);
    if (Date.now() - madeAt >= staleHours * 3_600_000 || hasEnded(pid))
      await rm(join(/* turbopackIgnore: true */ root, entry), { recursive: true, force: true });
  }
}

export async function withSession<Result>(root: string, work: (session: Session) => Promise<Result>): Promise<Result> {
  // Loaded here, so that a process which only imports the workflows does not pay for it.
  const { DuckDBInstance } = await import("@duckdb/node-api");
  await mkdir(/* turbopackIgnore: true */ root, { recursive: true, mode: 0o700 });
  const folder = await mkdtemp(join(/* turbopackIgnore: true */ root, `${Date.now()}-${process.pid}-`));
  const instance = await DuckDBInstance.create(":memory:", {
    memory_limit: "1GB",
    threads: "2",
    temp_directory: join(/* turbopackIgnore: true */ folder, "spill"),
    autoinstall_known_extensions: "false",
    autoload_known_extensions: "false",
  });
  const connection = await instance.connect();
  let files = 0;
  try {
    return await work({
      path: (extension) => join(/* turbopackIgnore: true */ folder, `${++files}.${extension}`),
      run: async (sql) => void (await connection.run(sql)),
      rows: async <Row>(sql: string) => (await connection.runAndReadAll(sql)).getRowObjectsJson() as Row[],
      async *stream<Row>(sql: string) {
        yield* (await connection.stream(sql)).yieldRowObjectJson() as AsyncIterable<Row[]>;
      },
    });
  } finally {
    connection.closeSync();
    instance.closeSync();
    await rm(/* turbopackIgnore: true */ folder, { recursive: true, force: true });
  }
}
