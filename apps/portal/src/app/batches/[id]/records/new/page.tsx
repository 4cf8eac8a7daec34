import { getBlankRecord } from "@clearbatch/intake";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { NewRecord } from "../../../../../records/new-record.tsx";
import { openWork, type WorkProps, WorkTrail } from "../../../../../records/work-frame.tsx";
import { platform } from "../../../../../server/platform.ts";

export const metadata = { title: "Key in a record" };

export default async function NewRecordPage({ params }: WorkProps): Promise<ReactNode> {
  const opened = await openWork((await params).id);
  const { actor, batch, worksheet } = opened;
  if (!worksheet.mayCorrect || !worksheet.ready) notFound();
  return (
    <>
      <WorkTrail
        opened={opened}
        under={{ href: `/batches/${batch.id}/records`, label: "Records" }}
        current="Key in a record"
      />
      <h1>Key in a missing {worksheet.noun[0]}</h1>
      <p>Fill in what you know. It is then checked like any other, and you can go on with it or undo it.</p>
      <NewRecord batchId={batch.id} rows={await getBlankRecord(platform(), actor, batch.id)} />
    </>
  );
}
