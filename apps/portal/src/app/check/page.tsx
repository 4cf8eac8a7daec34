import { agencyToday, canSomewhere, listAllCollections } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { Checker } from "../../check/checker.tsx";
import { platform } from "../../server/platform.ts";
import { currentActor } from "../../server/session.ts";

export const metadata = { title: "Check a file" };

export default async function CheckPage(): Promise<ReactNode> {
  const actor = await currentActor();
  const today = await agencyToday(platform());
  const listings = (await listAllCollections(platform())).sort((a, b) => Number(b.active) - Number(a.active));
  const titles = listings.flatMap(({ collection, fileTypes }) =>
    fileTypes.map(({ id, title }) => [id, `${collection.title}: ${title}`]),
  );
  return (
    <>
      <h1>Check a file</h1>
      <p>
        See the edit report before you send anything. Your browser does the check, so the file never leaves your
        computer, and you need no account.
      </p>
      {(!actor || canSomewhere(actor, "batches:send")) && (
        <p>
          Here the check knows nothing of your registration or your exceptions. To include them, use{" "}
          <Link href="/upload" className="usa-link" prefetch={false}>
            Send a file
          </Link>
          , which also checks before it sends.
        </p>
      )}
      <Checker offer={{ specs: Object.fromEntries(titles), today }} />
    </>
  );
}
