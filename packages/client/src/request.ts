import type { Problem } from "./schemas.ts";

export interface Connection {
  /** The portal's address. */
  url: string;
  /** Absent in a browser, whose cookie is sent instead. */
  token?: string;
  /** How long to keep trying while the portal is unreachable or at fault. */
  patienceSeconds: number;
  /** Called before each new try. */
  onRetry?(): void;
  signal?: AbortSignal;
}

/** The portal answered, and said no. */
export class PortalRefusal extends Error {
  override readonly name = "PortalRefusal";

  constructor(readonly problem: Problem) {
    super(problem.detail);
  }
}

export const retryMilliseconds = 2000;
const answerMilliseconds = 60_000;

export const apiUrl = ({ url }: Connection, path: string): string => `${url.replace(/\/+$/, "")}/api/v1${path}`;

export const authorisation = ({ token }: Connection): Record<string, string> =>
  token ? { Authorization: `Bearer ${token}` } : {};

/** Status 0 stands for no answer at all. */
export const isPassing = (status: number): boolean => status === 0 || status === 408 || status === 429 || status >= 500;

export function refusalOf({ url }: Connection, status: number, body: string): PortalRefusal {
  try {
    const problem = JSON.parse(body);
    if (typeof problem.detail === "string") return new PortalRefusal(problem);
  } catch {
    // Something other than the portal answered, or the answer to a HEAD request had no body.
  }
  const detail = `${url} answered with status ${status}. Check the portal's address and your access to it.`;
  return new PortalRefusal({ type: "about:blank", title: "Unexpected answer", code: "unexpected", status, detail });
}

export function unreachable({ url, patienceSeconds }: Connection, cause: unknown): Error {
  return new Error(`Gave up after trying to reach ${url} for ${patienceSeconds} seconds.`, { cause });
}

export const pause = (milliseconds: number): Promise<void> => new Promise((resume) => setTimeout(resume, milliseconds));

/** Makes a request that is safe to repeat, and repeats it for as long as the connection's patience lasts. */
export async function request(
  connection: Connection,
  path: string,
  { method, headers }: { method?: string; headers?: Record<string, string> } = {},
): Promise<{ headers: Headers; body: string }> {
  const deadline = Date.now() + connection.patienceSeconds * 1000;
  for (;;) {
    connection.signal?.throwIfAborted();
    let failure: unknown;
    try {
      const response = await fetch(apiUrl(connection, path), {
        method,
        headers: { ...headers, ...authorisation(connection) },
        signal: AbortSignal.timeout(answerMilliseconds),
      });
      const body = await response.text();
      if (response.ok) return { headers: response.headers, body };
      throw refusalOf(connection, response.status, body);
    } catch (error) {
      if (error instanceof PortalRefusal && !isPassing(error.problem.status)) throw error;
      failure = error;
    }
    if (Date.now() >= deadline) throw unreachable(connection, failure);
    connection.onRetry?.();
    await pause(retryMilliseconds);
  }
}
