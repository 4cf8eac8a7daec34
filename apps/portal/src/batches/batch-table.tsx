import type { BatchView } from "@clearbatch/intake";
import { counted, periodInWords } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { formatDay, formatTime } from "../ui/format.ts";
import { type Column, Table } from "../ui/table.tsx";
import { Tag } from "../ui/tag.tsx";
import { StatusTag } from "./status.tsx";

function FileCell({ batch }: { batch: BatchView }): ReactNode {
  return (
    <>
      <Link href={`/batches/${batch.id}`} className="usa-link text-bold" prefetch={false}>
        {batch.spec?.title ?? "Unrecognized file"}
      </Link>{" "}
      {batch.test && <Tag>Test</Tag>} {batch.spec?.provisional && <Tag tone="warning">Provisional layout</Tag>}{" "}
      {batch.part && batch.part.of > 1 && <Tag>{`Part ${batch.part.number} of ${batch.part.of}`}</Tag>}
      <small className="file-name">{batch.fileName}</small>
    </>
  );
}

function SentCell({ at, timeZone }: { at: Date; timeZone: string }): ReactNode {
  return (
    <>
      {formatDay(at, timeZone)}
      <small>{formatTime(at, timeZone)}</small>
    </>
  );
}

function StatusCell({ batch: { id, status, result } }: { batch: BatchView }): ReactNode {
  return (
    <>
      <StatusTag status={status} />
      {result && (
        <small>
          <Link href={`/batches/${id}/report`} className="usa-link" prefetch={false}>
            Report: {counted(result.errors, "error")}
          </Link>
        </small>
      )}
    </>
  );
}

const submitterColumn: Column<BatchView> = {
  heading: "Submitter",
  cell: ({ submitter, collection }) => (
    <>
      {submitter.name}
      <small>
        {submitter.code} in {collection.id}
      </small>
    </>
  ),
};

export function BatchTable(props: { batches: BatchView[]; timeZone: string; withSubmitter: boolean }): ReactNode {
  const columns: Column<BatchView>[] = [
    { heading: "File", cell: (batch) => <FileCell batch={batch} /> },
    ...(props.withSubmitter ? [submitterColumn] : []),
    {
      heading: "Period",
      cell: ({ period }) => (period ? periodInWords(period) : "Not known"),
      className: "table__one-line",
    },
    {
      heading: "Sent",
      cell: (batch) => <SentCell at={batch.receivedAt ?? batch.createdAt} timeZone={props.timeZone} />,
      className: "table__one-line",
    },
    { heading: "Status", cell: (batch) => <StatusCell batch={batch} />, className: "table__one-line" },
  ];
  return <Table caption="Batches, newest first" columns={columns} rows={props.batches} />;
}
