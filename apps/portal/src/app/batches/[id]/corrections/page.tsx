import { type CorrectionView, listCorrections } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { undoAction } from "../../../../records/actions.ts";
import { CorrectionWords } from "../../../../records/correction-words.tsx";
import { openWork, WorkFrame, type WorkProps } from "../../../../records/work-frame.tsx";
import { currentAgency, platform } from "../../../../server/platform.ts";
import { orNotFound } from "../../../../server/session.ts";
import { Form } from "../../../../ui/form.tsx";
import { formatMoment } from "../../../../ui/format.ts";
import { Pages } from "../../../../ui/pages.tsx";
import { type Column, Table } from "../../../../ui/table.tsx";

export const metadata = { title: "Corrections" };

export default async function CorrectionsPage({ params, searchParams }: WorkProps): Promise<ReactNode> {
  const opened = await openWork((await params).id);
  const { actor, batch, worksheet } = opened;
  const list = await orNotFound(listCorrections(platform(), actor, batch.id, Number((await searchParams).page)));
  const { timeZone } = await currentAgency();
  const columns: Column<CorrectionView>[] = [
    { heading: "Number", cell: ({ revision }) => revision },
    {
      heading: "Record",
      className: "table__one-line",
      cell: ({ number, size }) => (
        <Link href={`/batches/${batch.id}/records/${number}`} prefetch={false}>
          Record {number}
          {size > 1 && " and others"}
        </Link>
      ),
    },
    { heading: "Change", cell: (correction) => <CorrectionWords correction={correction} /> },
    {
      heading: "By",
      cell: ({ author, at }) => (
        <>
          {author}
          <small>{formatMoment(at, timeZone)}</small>
        </>
      ),
    },
  ];
  const undo: Column<CorrectionView> = {
    heading: "Undo",
    className: "table__one-line",
    cell: ({ revision, kind, undone }) =>
      !undone &&
      kind !== "undo" && (
        <button type="submit" name="revision" value={revision} className="usa-button usa-button--unstyled">
          Undo {revision}
        </button>
      ),
  };
  return (
    <WorkFrame opened={opened} page="corrections">
      <p>Corrections lie over the original, which never changes.</p>
      {list.corrections.length === 0 ? (
        <div className="empty">Nothing has been corrected yet.</div>
      ) : (
        <Form action={undoAction.bind(null, batch.id)} className="">
          <div className="actions">
            <a href={`/api/v1/batches/${batch.id}/corrected`} className="usa-button usa-button--outline" download>
              Download the corrected file
            </a>
            <a href={`/api/v1/batches/${batch.id}/original`} download>
              Download the original
            </a>
          </div>
          <Table
            caption="Corrections, newest first"
            columns={worksheet.mayCorrect ? [...columns, undo] : columns}
            rows={list.corrections}
          />
        </Form>
      )}
      <Pages page={list.page} pages={list.pages} query={{}} />
    </WorkFrame>
  );
}
