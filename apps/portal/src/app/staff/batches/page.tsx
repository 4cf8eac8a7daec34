import { can } from "@clearbatch/intake";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { BatchList } from "../../../batches/batch-list.tsx";
import { requireActor } from "../../../server/session.ts";
import type { Query } from "../../../ui/pages.tsx";

export const metadata = { title: "All batches" };

export default async function StaffBatchesPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor();
  if (!can(actor, "batches:read")) notFound();
  return (
    <>
      <h1>All batches</h1>
      <BatchList
        actor={actor}
        query={await searchParams}
        empty={<p className="empty">No submitter has sent a file yet.</p>}
      />
    </>
  );
}
