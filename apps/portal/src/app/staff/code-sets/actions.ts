"use server";

import { removeCodeSet } from "@clearbatch/intake";
import { refresh } from "next/cache";
import { platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";

export async function removeCodeSetAction(editionId: string): Promise<void> {
  await orNotFound(removeCodeSet(platform(), await requireActor(), editionId));
  refresh();
}
