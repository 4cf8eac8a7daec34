import { type CollectionListing, can, listAllCollections, listDrafts } from "@clearbatch/intake";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import { capitalise } from "../../../ui/format.ts";
import { formsInWords } from "../../../ui/package-forms.tsx";
import { type Column, Table } from "../../../ui/table.tsx";
import { Tag } from "../../../ui/tag.tsx";
import { TextLink } from "../../../ui/text-link.tsx";
import { enableCollectionAction, requirePgpAction } from "./actions.ts";

export const metadata = { title: "Collections" };

const kinds = { payer: "Payers", hospital: "Hospitals", release: "A published file", standard: "A national standard" };

function Switch({ listing: { collection, active, requirePgp } }: { listing: CollectionListing }): ReactNode {
  const { id, title, package: packaging } = collection;
  if (active && !requirePgp && !packaging.forms.some((form) => form === "plain" || form === "zip"))
    return "The guide requires PGP";
  return (
    <form action={active ? requirePgpAction.bind(null, id, !requirePgp) : enableCollectionAction.bind(null, id)}>
      <button type="submit" className="usa-button usa-button--outline text-no-wrap">
        {active ? (requirePgp ? "Stop requiring PGP" : "Require PGP") : "Switch on"}
        <span className="usa-sr-only">: {title}</span>
      </button>
    </form>
  );
}

const columns: Column<CollectionListing>[] = [
  {
    heading: "Collection",
    cell: ({ collection: { id, title, kind } }) => (
      <>
        <Link href={`/guides/${id}`} className="usa-link" prefetch={false}>
          {title}
        </Link>
        <small>{`${id} · ${kinds[kind]}`}</small>
      </>
    ),
  },
  {
    heading: "Takes",
    cell: ({ collection, requirePgp }) => (
      <>
        {capitalise(formsInWords(collection.package))} {requirePgp && <Tag tone="info">PGP required</Tag>}
      </>
    ),
  },
  {
    heading: "Rules",
    className: "table__one-line",
    cell: ({ collection: { id, title } }) => (
      <TextLink href={`/staff/collections/${id}`}>
        Edit the rules<span className="usa-sr-only">: {title}</span>
      </TextLink>
    ),
  },
  { heading: "Change", cell: (listing) => <Switch listing={listing} /> },
];

export default async function CollectionsPage(): Promise<ReactNode> {
  const actor = await requireActor();
  if (!can(actor, "agency:manage")) notFound();
  const drafts = await listDrafts(platform(), actor);
  const listings = await listAllCollections(platform());
  const [on, off] = [listings.filter(({ active }) => active), listings.filter(({ active }) => !active)];
  return (
    <>
      <div className="page-heading">
        <h1>Collections</h1>
        <Link href="/staff/collections/new" className="usa-button">
          Set up a new collection
        </Link>
      </div>
      <p>
        Submitters can send files only for a collection that is switched on. Once you require PGP, new uploads are
        refused unless they are encrypted to the agency&apos;s key.
      </p>
      {drafts.length > 0 && (
        <>
          <h2>Drafts</h2>
          <ul>
            {drafts.map(({ id, title, author }) => (
              <li key={id}>
                <TextLink href={`/staff/collections/${id}`}>{title}</TextLink>, last saved by {author}
              </li>
            ))}
          </ul>
        </>
      )}
      <h2>Switched on</h2>
      {on.length === 0 ? (
        <p className="empty">None yet. Switch on the ones that your agency runs.</p>
      ) : (
        <Table caption="Collections that are switched on" columns={columns} rows={on} />
      )}
      {off.length > 0 && (
        <>
          <h2>Available</h2>
          <p>A collection cannot be switched off again.</p>
          <Table caption="Collections that can be switched on" columns={columns} rows={off} />
        </>
      )}
    </>
  );
}
