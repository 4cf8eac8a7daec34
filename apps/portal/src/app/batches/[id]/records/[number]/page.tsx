import { getRecord } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { batchListOf } from "../../../../../frame/navigation.ts";
import { RecordEditor } from "../../../../../records/record-editor.tsx";
import type { WorkProps } from "../../../../../records/work-frame.tsx";
import { currentAgency, platform } from "../../../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../../../server/session.ts";
import { Breadcrumbs } from "../../../../../ui/breadcrumbs.tsx";

export const metadata = { title: "Record" };

export default async function RecordPage({ params, searchParams }: WorkProps<{ number: string }>): Promise<ReactNode> {
  const actor = await requireActor();
  const { id: batchId, number } = await params;
  const show = String((await searchParams).show ?? "");
  const record = await orNotFound(getRecord(platform(), actor, { batchId, number: Number(number), show }));
  const trail = [
    batchListOf(actor),
    { href: `/batches/${batchId}`, label: "Batch status" },
    { href: `/batches/${batchId}/records?${new URLSearchParams({ show })}`, label: "Records" },
  ];
  return (
    <>
      <Breadcrumbs trail={trail} current={`Record ${record.number}`} />
      <h1>Record {record.number}</h1>
      <RecordEditor
        key={`${record.number} ${record.revision}`}
        first={record}
        show={show}
        timeZone={(await currentAgency()).timeZone}
      />
    </>
  );
}
