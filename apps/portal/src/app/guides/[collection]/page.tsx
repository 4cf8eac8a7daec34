import { describeCollection } from "@clearbatch/intake";
import type { Metadata } from "next";
import Link from "next/link";
import { cache, type ReactNode } from "react";
import { Calendar, Packaging, Provenance, Undefined } from "../../../guides/collection-sections.tsx";
import { versionInWords } from "../../../guides/editions.tsx";
import { Sentences } from "../../../guides/parts.tsx";
import { platform } from "../../../server/platform.ts";
import { orNotFound } from "../../../server/session.ts";
import { Breadcrumbs } from "../../../ui/breadcrumbs.tsx";
import { ProvisionalNotice } from "../../../ui/provisional-notice.tsx";
import { Table } from "../../../ui/table.tsx";

interface Props {
  params: Promise<{ collection: string }>;
}

const formats = { delimited: "Delimited text", fixed: "Fixed width", x12: "X12" };

const listingOf = cache((id: string) => orNotFound(describeCollection(platform(), id)));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await listingOf((await params).collection)).collection.title };
}

export default async function CollectionGuidePage({ params }: Props): Promise<ReactNode> {
  const { collection, fileTypes, versions, active } = await listingOf((await params).collection);
  const { notes } = collection.workflow;
  return (
    <>
      <Breadcrumbs trail={[{ href: "/guides", label: "Guides" }]} current={collection.title} />
      <h1>{collection.title}</h1>
      <Provenance collection={collection} />
      {!active && <p>This portal does not collect these files.</p>}
      {[...new Set(fileTypes.map(({ provisional }) => provisional))].filter(Boolean).map((reason) => (
        <ProvisionalNotice key={reason} reason={reason} />
      ))}
      <h2>File types</h2>
      <Table
        caption="The collection's file types"
        rows={fileTypes}
        columns={[
          {
            heading: "File type",
            cell: ({ id, title }) => (
              <Link href={`/guides/${id}`} className="usa-link" prefetch={false}>
                {title}
              </Link>
            ),
          },
          { heading: "Format", cell: ({ format }) => formats[format] },
          {
            heading: "Version",
            cell: ({ id }) =>
              versions.map((each) => each.id === id && <div key={each.version}>{versionInWords(each)}</div>),
          },
        ]}
      />
      <Packaging collection={collection} />
      <Calendar collection={collection} specs={fileTypes} />
      {notes.length > 0 && (
        <section>
          <h2>Taking part</h2>
          <Sentences items={notes} />
        </section>
      )}
      <Undefined collection={collection} />
    </>
  );
}
