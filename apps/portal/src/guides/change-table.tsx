import type { Change } from "@clearbatch/specs";
import { counted } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { type Column, Table } from "../ui/table.tsx";

const mostShown = 500;

const columns: Column<Change>[] = [
  { heading: "Where", cell: ({ subject }) => subject },
  {
    heading: "What",
    cell: ({ property, kind }) => (property ? `${property} ${kind}` : kind === "added" ? "Added" : "Removed"),
  },
  { heading: "Before", cell: ({ before }) => before },
  { heading: "After", cell: ({ after }) => after },
];

export function ChangeTable({ of, changes }: { of: string; changes: Change[] }): ReactNode {
  return (
    <div className="changes">
      <Table caption={`Changes to ${of}`} columns={columns} rows={changes.slice(0, mostShown)} />
      {changes.length > mostShown && <p>{`${counted(changes.length - mostShown, "more change")} are not shown.`}</p>}
    </div>
  );
}
