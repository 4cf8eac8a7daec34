"use server";

import { enableCollection, setPgpRequired } from "@clearbatch/intake";
import { refresh } from "next/cache";
import { platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";

export async function enableCollectionAction(collectionId: string): Promise<void> {
  await orNotFound(enableCollection(platform(), await requireActor(), collectionId));
  refresh();
}

export async function requirePgpAction(collectionId: string, required: boolean): Promise<void> {
  await orNotFound(setPgpRequired(platform(), await requireActor(), { collectionId, required: required === true }));
  refresh();
}
