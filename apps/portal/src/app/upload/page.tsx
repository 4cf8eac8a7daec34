import { agencyToday, can, canSomewhere, listBatches, listCheckTargets, listDestinations } from "@clearbatch/intake";
import { percentOf } from "@clearbatch/validation";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { OwnDemoCode } from "../../people/demo-code.tsx";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import { Alert } from "../../ui/alert.tsx";
import type { Query } from "../../ui/pages.tsx";
import { Requirements } from "../../upload/requirements.tsx";
import { Uploader } from "../../upload/uploader.tsx";

export const metadata = { title: "Send a file" };

export default async function UploadPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor();
  if (!canSomewhere(actor, "batches:send")) notFound();
  const destinations = await listDestinations(platform(), actor);
  const { batches } = await listBatches(platform(), actor, { status: "receiving", perPage: 5 });

  const several = new Set(destinations.map(({ collection }) => collection.id)).size > 1;
  const titles = destinations.flatMap(({ collection, specs }) =>
    specs.map(({ id, title }) => [id, several ? `${collection.title}: ${title}` : title]),
  );
  const [submitters, today] = await Promise.all([listCheckTargets(platform(), actor), agencyToday(platform())]);
  const offer = { specs: Object.fromEntries(titles), submitters, today };
  const organisationIds = submitters.map((each) => each.organisationId).filter((id) => can(actor, "keys:manage", id));
  const unfinished = batches.length > 0 && (
    <Alert tone="warning" heading="An upload is unfinished">
      <p>Choose the same file again, and it carries on where it stopped.</p>
      {batches.map(({ id, fileName, bytesReceived, size }) => (
        <p key={id}>
          <Link href={`/batches/${id}`} className="usa-link file-name">
            {fileName}
          </Link>{" "}
          ({percentOf(bytesReceived, size)} sent)
        </p>
      ))}
    </Alert>
  );
  return (
    <>
      <h1>Send a file</h1>
      {destinations.length === 0 ? (
        <Alert tone="info">Your organization has no submitter code yet. Ask the agency for one.</Alert>
      ) : (
        <Uploader
          offer={offer}
          registrar={{ organisationIds, codeHelp: <OwnDemoCode actor={actor} /> }}
          notice={unfinished}
          startsAsTest={"test" in (await searchParams)}
        />
      )}
      {[...new Map(destinations.map((each) => [each.collection.id, each])).values()].map((destination) => (
        <Requirements key={destination.collection.id} destination={destination} />
      ))}
      {platform().settings.sftpPort && (
        <p>
          A program can also{" "}
          <Link href="/sftp" className="usa-link" prefetch={false}>
            send files by SFTP
          </Link>
          .
        </p>
      )}
    </>
  );
}
