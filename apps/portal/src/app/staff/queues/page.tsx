import { getQueues, type Lane, type StuckBatch } from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { InputField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { type Column, Table } from "../../../ui/table.tsx";
import { reprocessAction } from "./actions.ts";

export const metadata = { title: "Queues" };

const laneColumns: Column<Lane>[] = [
  { heading: "Files", cell: ({ name }) => (name === "check-small" ? "Up to 4 MB" : "Larger") },
  { heading: "Workers", cell: ({ workers }) => (workers === 0 ? "None is running" : (workers ?? "No answer")) },
  { heading: "Being checked", cell: ({ running }) => running },
  { heading: "Waiting", cell: ({ waiting }) => waiting },
  { heading: "Longest wait", cell: (lane) => (lane.waiting ? counted(lane.longestWaitSeconds, "second") : "None") },
];

const states = {
  unchecked: "Set aside. Open it to try again",
  judged: "Set aside after its verdict. Have it checked again, below",
  slow: "Slow",
};

const stuckColumns: Column<StuckBatch>[] = [
  {
    heading: "File",
    cell: ({ id, fileName, organisation }) => (
      <>
        <Link href={`/batches/${id}`} className="usa-link" prefetch={false}>
          {fileName}
        </Link>
        <small>{organisation}</small>
      </>
    ),
  },
  { heading: "State", cell: ({ state }) => states[state] },
  { heading: "Tries", cell: ({ attempts }) => attempts },
  { heading: "Unchanged for", cell: ({ idleMinutes }) => counted(idleMinutes, "minute") },
];

export default async function QueuesPage(): Promise<ReactNode> {
  const { lanes, stuck, openUploads } = await orNotFound(getQueues(platform(), await requireActor()));
  return (
    <>
      <h1>Queues</h1>
      <Table caption="The queues of files to check" columns={laneColumns} rows={lanes} />
      <p>Uploads begun and not yet finished: {openUploads}.</p>
      <h2>Stuck work</h2>
      {stuck.length === 0 ? (
        <p className="empty">No batch has been set aside, or has gone half an hour without a change.</p>
      ) : (
        <Table caption="Batches that are stuck" columns={stuckColumns} rows={stuck} />
      )}
      <h2>Check a batch again</h2>
      <p>Do this for a failed or held batch once a spec or code set is corrected. Its receipt and history stay.</p>
      <Form action={reprocessAction} submit="Check again">
        <InputField name="batch" label="Batch" hint="Its ID, or the address of its page." required />
      </Form>
    </>
  );
}
