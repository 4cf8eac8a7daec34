import { describeCollection, listPublications, type PublicationView, type StoredDraft } from "@clearbatch/intake";
import type { DraftSpec } from "@clearbatch/specs/drafts";
import { counted, type SpecSummary } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { visitWorkspace, WorkspaceHeading, type WorkspaceProps, workspacePath } from "../../../../drafts/frame.tsx";
import { Mistakes } from "../../../../drafts/mistakes.tsx";
import { ChangeTable } from "../../../../guides/change-table.tsx";
import { versionInWords } from "../../../../guides/editions.tsx";
import { currentAgency, platform } from "../../../../server/platform.ts";
import { Alert } from "../../../../ui/alert.tsx";
import { Form } from "../../../../ui/form.tsx";
import { formatMoment } from "../../../../ui/format.ts";
import { RowButton } from "../../../../ui/row-button.tsx";
import { type Column, Table } from "../../../../ui/table.tsx";
import { Tag } from "../../../../ui/tag.tsx";
import { TakeFocus } from "../../../../ui/take-focus.tsx";
import { TextLink } from "../../../../ui/text-link.tsx";
import { enableCollectionAction } from "../actions.ts";
import { discardDraftAction, startDraftAction } from "./actions.ts";

export const metadata = { title: "A collection's rules" };

const draftColumns: Column<DraftSpec>[] = [
  { heading: "File type", cell: ({ spec }) => spec.title },
  { heading: "Fields", cell: ({ spec }) => spec.rows.flatMap(({ fields }) => fields).length },
  {
    heading: "In the draft",
    cell: ({ changed, follows, changes }) =>
      changed ? <Tag tone="info">{follows ? counted(changes.length, "change") : "New"}</Tag> : "Unchanged",
  },
];

function DraftSummary({ draft, timeZone }: { draft: StoredDraft; timeZone: string }): ReactNode {
  const { id, revision, author, updatedAt, checked } = draft;
  return (
    <>
      <h2>The draft</h2>
      <p>
        Change it on the tabs above, try it on a file, then publish it. {author} last saved it on{" "}
        {formatMoment(updatedAt, timeZone)}.
      </p>
      <Mistakes draft={draft} />
      {checked.sound && <Table caption="The draft's file types" columns={draftColumns} rows={checked.sound.specs} />}
      <Form action={discardDraftAction.bind(null, { id, revision })}>
        <div className="actions">
          <Link href={workspacePath(id, "Publish")} className="usa-button">
            Review and publish
          </Link>
          <RowButton name="discard" value="yes" of={`of ${id}`} confirm="Discard this draft and all its changes?">
            Discard the draft
          </RowButton>
        </div>
      </Form>
    </>
  );
}

function Versions({ versions }: { versions: SpecSummary[] }): ReactNode {
  const columns: Column<SpecSummary>[] = [
    {
      heading: "File type",
      cell: ({ id, title, version }) => (
        <TextLink href={`/guides/${id}?${new URLSearchParams({ version })}`}>{title}</TextLink>
      ),
    },
    { heading: "Version", cell: versionInWords },
    {
      heading: "Changes",
      cell: (spec) =>
        versions.find(({ id }) => id === spec.id) === spec ? (
          "The first version"
        ) : (
          <TextLink href={`/guides/${spec.id}/changes?${new URLSearchParams({ to: spec.version })}`}>
            What changed in {spec.version}
          </TextLink>
        ),
    },
  ];
  return (
    <Table
      caption="Published versions"
      columns={columns}
      rows={versions.toSorted((a, b) => a.id.localeCompare(b.id))}
    />
  );
}

function Publication({ publication, timeZone }: { publication: PublicationView; timeZone: string }): ReactNode {
  const { author, publishedAt, note, versions, changes } = publication;
  const when = formatMoment(publishedAt, timeZone);
  return (
    <section>
      <h3>{`${when}, by ${author}`}</h3>
      {versions.length > 0 && <p>{versions.map(({ title, version }) => `${title}, version ${version}.`).join(" ")}</p>}
      {note && <p className="as-typed">{note}</p>}
      {changes.length > 0 && <ChangeTable of={`the collection on ${when}`} changes={changes} />}
    </section>
  );
}

export default async function WorkspacePage(props: WorkspaceProps): Promise<ReactNode> {
  const { actor, ...workspace } = await visitWorkspace(props);
  const { id, draft, collection } = workspace;
  const [{ timeZone }, { published, started, unused }] = await Promise.all([currentAgency(), props.searchParams]);
  const listing = collection && (await describeCollection(platform(), id));
  const publications = await listPublications(platform(), actor, id);
  const done = draft
    ? started !== undefined && "The draft is ready."
    : published !== undefined && "Published. The guide and every check follow it from now on.";
  return (
    <>
      <WorkspaceHeading of={workspace} tab="Overview" />
      {done && (
        <TakeFocus>
          <Alert tone="success">{done}</Alert>
        </TakeFocus>
      )}
      {draft && Number(unused) > 0 && (
        <Alert tone="warning">
          {`We did not know the heading of ${counted(Number(unused), "column")} of the table, and read nothing under it.`}{" "}
          The Layout table tab lists the headings that we know.
        </Alert>
      )}
      {listing && !listing.active && (
        <form action={enableCollectionAction.bind(null, id)} className="panel">
          <p>
            Nobody can register for this collection or send to it until you switch it on. It cannot be switched off
            again.
          </p>
          <div className="actions">
            <button type="submit" className="usa-button">
              Switch on
            </button>
          </div>
        </form>
      )}
      {draft ? (
        <DraftSummary draft={draft} timeZone={timeZone} />
      ) : (
        <>
          <p>
            To change its thresholds, due dates, pass rule or layout, start a draft. A published version never changes.
          </p>
          <Form action={startDraftAction.bind(null, id)} submit="Start a draft" />
        </>
      )}
      {listing && (
        <>
          <h2>Published versions</h2>
          <Versions versions={listing.versions} />
        </>
      )}
      {publications.length > 0 && <h2>What your agency has published</h2>}
      {publications.map((publication) => (
        <Publication key={publication.id} {...{ publication, timeZone }} />
      ))}
    </>
  );
}
