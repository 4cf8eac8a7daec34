"use server";

import { cancelUpload, isIntakeError, retryBatch } from "@clearbatch/intake";
import { redirect } from "next/navigation";
import { platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";

/** False if the batch has moved on meanwhile. Its page then shows what became of it. */
async function done(operation: Promise<void>): Promise<boolean> {
  try {
    await orNotFound(operation);
    return true;
  } catch (error) {
    if (isIntakeError(error, "conflict")) return false;
    throw error;
  }
}

export async function retryAction(batchId: string): Promise<void> {
  await done(retryBatch(platform(), await requireActor(), batchId));
  redirect(`/batches/${batchId}`);
}

export async function discardAction(batchId: string): Promise<void> {
  redirect((await done(cancelUpload(platform(), await requireActor(), batchId))) ? "/batches" : `/batches/${batchId}`);
}
