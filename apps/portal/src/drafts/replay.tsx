import type { ReplayLine } from "@clearbatch/intake";
import { counted, periodInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { StatusTag } from "../batches/status.tsx";
import { RefreshEvery } from "../ui/refresh-every.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { TextLink } from "../ui/text-link.tsx";

const compared = ({ result }: ReplayLine) => (result && result.fault === undefined ? result : undefined);

const wouldChange = (line: ReplayLine): boolean => compared(line)?.before !== compared(line)?.after;

function verdict(which: "before" | "after"): Column<ReplayLine>["cell"] {
  return (line) => {
    const status = compared(line)?.[which];
    return status && <StatusTag status={status} />;
  };
}

const columns: Column<ReplayLine>[] = [
  {
    heading: "Batch",
    cell: ({ batchId, submitter, fileType, period }) => (
      <>
        <TextLink href={`/batches/${batchId}`}>{submitter}</TextLink>
        <small>{period ? `${fileType}, ${periodInWords(period)}` : fileType}</small>
      </>
    ),
  },
  { heading: "Before", cell: verdict("before") },
  { heading: "With the draft", cell: verdict("after") },
  {
    heading: "Why",
    cell: (line) => (
      <>
        {line.result?.fault ?? compared(line)?.reasons.map((reason) => <div key={reason}>{reason}</div>)}
        {compared(line)?.underExceptions && <small>With its exceptions kept.</small>}
      </>
    ),
  },
];

/** Whose verdicts a draft would change. It fills in as the worker reads the files. */
export function Replay({ lines }: { lines: ReplayLine[] }): ReactNode {
  const read = lines.filter(({ result }) => result);
  const [changed, unread] = [read.filter(wouldChange), read.filter((line) => !compared(line))];
  const same = read.filter((line) => compared(line) && !wouldChange(line));
  const finished = read.length === lines.length;
  const all = counted(lines.length, "batch", "batches");
  return (
    <>
      {!finished && (
        <p>
          {`The portal has read ${read.length} of ${all}…`}
          <RefreshEvery seconds={2} />
        </p>
      )}
      <p aria-live="polite">
        {finished && lines.length > 0 && (
          <strong>{`The verdict would change on ${changed.length} of ${all}.${unread.length > 0 ? ` ${unread.length} could not be read.` : ""}`}</strong>
        )}
      </p>
      {changed.length + unread.length > 0 && (
        <Table caption="Batches whose verdicts would change" columns={columns} rows={[...changed, ...unread]} />
      )}
      {same.length > 0 && (
        <details className="more">
          <summary>{`${counted(same.length, "batch", "batches")} with the same verdict`}</summary>
          <Table caption="Batches whose verdicts would stay" columns={columns} rows={same} />
        </details>
      )}
    </>
  );
}
