import type { ExtractView } from "@clearbatch/intake";
import { counted, periodInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { formatMoment } from "../ui/format.ts";
import { RefreshEvery } from "../ui/refresh-every.tsx";
import { Table } from "../ui/table.tsx";

function Result({ id, status, records = 0, fileName, hasDictionary, notes }: ExtractView): ReactNode {
  if (status === "queued") return "Being made…";
  if (!fileName) return `${status === "failed" ? "Not made. " : ""}${notes.join(" ")}`;
  return (
    <>
      <p>
        <a href={`/api/v1/extracts/${id}/data`}>{`Download ${counted(records, "record")}`}</a>
      </p>
      {hasDictionary && (
        <p>
          <a href={`/api/v1/extracts/${id}/dictionary`}>Data dictionary</a>
        </p>
      )}
      <details className="more">
        <summary>About this file</summary>
        <ul>
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      </details>
    </>
  );
}

export function ExtractList({ extracts, timeZone }: { extracts: ExtractView[]; timeZone: string }): ReactNode {
  return (
    <>
      <Table
        caption="Files, newest first"
        rows={extracts}
        columns={[
          { heading: "File", cell: ({ title }) => title },
          {
            heading: "Made from",
            cell: ({ source, period }) => (period ? `${source}, ${periodInWords(period)}` : source),
          },
          {
            heading: "Asked for",
            cell: ({ author, createdAt }) => `${formatMoment(createdAt, timeZone)}, by ${author}`,
          },
          { heading: "Result", cell: (extract) => <Result {...extract} /> },
        ]}
      />
      {extracts.some(({ status }) => status === "queued") && <RefreshEvery seconds={2} />}
    </>
  );
}
