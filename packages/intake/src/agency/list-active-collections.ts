import type { Collection } from "@clearbatch/validation";
import type { Platform } from "../platform/platform.ts";
import { getCollection } from "./catalogue.ts";

/** The collections that this agency runs. Open to anyone. */
export async function listActiveCollections({ db }: Platform): Promise<Collection[]> {
  const active = await db.activeCollection.findMany({ orderBy: { id: "asc" } });
  return active.map(({ id }) => getCollection(id));
}
