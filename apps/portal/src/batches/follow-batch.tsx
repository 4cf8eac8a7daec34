"use client";

import { watchBatch } from "@clearbatch/client";
import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { browserConnection } from "../ui/browser-connection.ts";

/** Renders the page again each time its batch changes. */
export function FollowBatch({ batchId }: { batchId: string }): null {
  const router = useRouter();
  useEffect(() => {
    const leaving = new AbortController();
    // If the session has ended or the batch is gone, the page itself knows what to show.
    const refresh = (): void => (leaving.signal.aborted ? undefined : router.refresh());
    watchBatch(browserConnection({ signal: leaving.signal }), batchId, refresh).catch(refresh);
    return () => leaving.abort();
  }, [router, batchId]);
  return null;
}
