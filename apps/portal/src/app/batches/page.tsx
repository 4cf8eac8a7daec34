import { can, canSomewhere } from "@clearbatch/intake";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { BatchList } from "../../batches/batch-list.tsx";
import { batchListOf } from "../../frame/navigation.ts";
import { requireActor } from "../../server/session.ts";
import type { Query } from "../../ui/pages.tsx";

export const metadata = { title: "Your batches" };

export default async function BatchesPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor();
  if (can(actor, "batches:read")) redirect(batchListOf(actor).href);
  const empty = (
    <div className="empty">
      <h2>Nothing has been sent yet</h2>
      <p>Each file that you send appears here as a batch, with its status and its edit report.</p>
    </div>
  );
  return (
    <>
      <div className="page-heading">
        <h1>Your batches</h1>
        {canSomewhere(actor, "batches:send") && (
          <Link href="/upload" className="usa-button">
            Send a file
          </Link>
        )}
      </div>
      <BatchList actor={actor} query={await searchParams} empty={empty} />
    </>
  );
}
