import type { EditionSummary } from "@clearbatch/codesets/table";
import { codeSetsOf, type Spec } from "@clearbatch/validation";
import type { CheckJob } from "./worker/jobs.ts";

// What the check fetches from the portal. No request depends on more of a file than its type.

export async function fetchFromPortal(path: string): Promise<Response> {
  const response = await fetch(`/api/v1${path}`).catch(() => undefined);
  if (response?.ok) return response;
  throw new Error("The portal did not send the rules for the check. See that you are online, then try again.");
}

const collections = new Map<string, Promise<Spec[]>>();

/** A collection's specs as they are now, since the agency may have published while this page was open. */
export function presentSpecs(collection: string): Promise<Spec[]> {
  const fetched = fetchFromPortal(`/specs?${new URLSearchParams({ collection })}`).then((response) => response.json());
  collections.set(collection, fetched);
  fetched.catch(() => collections.delete(collection));
  return fetched;
}

/** The specs as they were last fetched, which will do for telling a file's type. */
export async function specsOf(collectionIds: string[]): Promise<Spec[]> {
  const specs = [...new Set(collectionIds)].map((id) => collections.get(id) ?? presentSpecs(id));
  return (await Promise.all(specs)).flat();
}

/** Every edition of the spec's code sets. The browser's cache keeps the tables. */
export async function tablesFor(spec: Spec): Promise<CheckJob["tables"]> {
  const { editions }: { editions: EditionSummary[] } = await (await fetchFromPortal("/code-sets")).json();
  const sets = codeSetsOf(spec);
  return Promise.all(
    editions
      .filter(({ set }) => sets.includes(set))
      .map(async (edition) => {
        const response = await fetchFromPortal(`/code-sets/table?digest=${edition.digest}`);
        return { edition, bytes: new Uint8Array(await response.arrayBuffer()) };
      }),
  );
}
