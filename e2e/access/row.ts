import type { World } from "./world.ts";

/**
 * Everyone who tries each row. The four roles belong to the submitter that the rows are about, which has granted the
 * agent's organisation. The outsider holds every role, at another submitter.
 */
export const everyone = [
  "stranger",
  "outsider",
  "viewer",
  "uploader",
  "certifier",
  "administrator",
  "agent",
  "reviewer",
  "agencyAdministrator",
] as const;

export type Caller = (typeof everyone)[number];

export const signedIn: Caller[] = everyone.filter((caller) => caller !== "stranger");
export const staff: Caller[] = ["reviewer", "agencyAdministrator"];
export const senders: Caller[] = ["uploader", "administrator", "agent"];
export const readers: Caller[] = [...senders, "viewer", "certifier", ...staff];

/** Worked out again for each caller, so a row that uses something up can seed it afresh. */
type Made<Value> = (world: World, caller: Caller) => Value | Promise<Value>;

/**
 * Being refused means a 401, 403 or 404, or being sent to sign in. Any other answer short of a 500 counts as being let
 * in, so a row may send an empty form if its operation checks access before input. Those to be refused go first.
 */
export type Row = { allowed: readonly Caller[] } & (
  | {
      /** A page, or a `route.ts`, by its folder: `/batches/[id]`. */
      page: string;
      url?: Made<string>;
    }
  | {
      /** A server action, by its file under `src` and its name: `app/batches/[id]/actions.ts#retryAction`. */
      action: string;
      args?: Made<unknown[]>;
    }
  | {
      /** An operation of the OpenAPI document: `GET /api/v1/batches/{id}`. Also a `route.ts` by another method than GET. */
      api: string;
      url?: Made<string>;
      request?: Made<{ headers?: Record<string, string>; body?: string }>;
    }
);

/** The last two arguments of a `Form`'s action. Spread it after the bound ones. */
export function form(fields: Record<string, string> = {}) {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) data.set(name, value);
  return [{}, data];
}

/** Seeds something once for all the rows and callers that need it. */
export function once<Value>(seed: (world: World) => Promise<Value>) {
  const seeded = new WeakMap<World, Promise<Value>>();
  return (world: World) => seeded.get(world) ?? seeded.set(world, seed(world)).get(world)!;
}
