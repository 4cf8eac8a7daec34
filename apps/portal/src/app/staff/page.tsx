import { getOverview, type Overview, type QueueItem } from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { ComplianceGrid } from "../../compliance/grid.tsx";
import { currentAgency, platform } from "../../server/platform.ts";
import { orNotFound, requireActor } from "../../server/session.ts";
import { capitalise, formatDay } from "../../ui/format.ts";
import { givenIn, type Query } from "../../ui/pages.tsx";
import { RefreshEvery } from "../../ui/refresh-every.tsx";
import { TextLink } from "../../ui/text-link.tsx";

export const metadata = { title: "Home" };

const shownAtFirst = 5;

const places: Record<QueueItem["kind"], string> = {
  registration: "/staff/registrations",
  request: "/requests",
  batch: "/batches",
};

function ShortList({ heading, items, empty }: { heading: string; items: ReactNode[]; empty: string }): ReactNode {
  return (
    <section aria-label={heading} className="short-list">
      <h2>{items.length > 0 ? `${heading} (${items.length})` : heading}</h2>
      {items.length > 0 ? <ul className="entries">{items.slice(0, shownAtFirst)}</ul> : <p>{empty}</p>}
      {items.length > shownAtFirst && (
        <details className="more">
          <summary>Show {items.length - shownAtFirst} more</summary>
          <ul className="entries">{items.slice(shownAtFirst)}</ul>
        </details>
      )}
    </section>
  );
}

function behindItem({ submitter, overdue, daysLate, obligationId, lastStep }: Overview["behind"][number]): ReactNode {
  return (
    <li key={submitter.id}>
      <TextLink href={`/obligations/${obligationId}`}>{submitter.name}</TextLink>
      <small>
        {counted(overdue, "file")} overdue in {submitter.collectionId}, by {overdue > 1 && "up to "}
        {counted(daysLate, "day")} · {lastStep ? `Last step: ${lastStep}` : "No step taken yet"}
      </small>
    </li>
  );
}

export default async function StaffHomePage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor();
  const { queue, behind, collections } = await orNotFound(getOverview(platform(), actor));
  const { timeZone } = await currentAgency();
  const waiting = queue.map(({ kind, id, what, detail, who, since }) => (
    <li key={id}>
      <TextLink href={`${places[kind]}/${id}`}>{`${capitalise(what)}: ${who}`}</TextLink>
      <small>{`${detail} · Since ${formatDay(since, timeZone)}`}</small>
    </li>
  ));
  return (
    <>
      <div className="page-heading">
        <h1>Compliance</h1>
        <Link href="/staff/report" className="usa-button usa-button--outline" prefetch={false}>
          Compliance report
        </Link>
      </div>
      <div className="two-columns">
        <ShortList heading="Awaiting you" items={waiting} empty="No registration, request or held batch awaits you." />
        <ShortList heading="Behind" items={behind.map(behindItem)} empty="No submitter is overdue." />
      </div>
      <h2 id="grid">Submitters by period</h2>
      <ComplianceGrid actor={actor} query={givenIn(await searchParams)} collections={collections} />
      <RefreshEvery seconds={10} />
    </>
  );
}
