import type { ExceptionView, RequestView } from "@clearbatch/intake";
import { grouped } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { currentAgency } from "../server/platform.ts";
import { capitalise, formatDay } from "../ui/format.ts";
import { type Column, Table } from "../ui/table.tsx";
import { TextLink } from "../ui/text-link.tsx";
import { LineStatusTag } from "./line-status.tsx";

export const requestTitle = ({ kind, number }: RequestView): string => `${capitalise(kind)} request ${number}`;

export const aboutOf = ({ lines }: RequestView): string =>
  `${lines[0]?.label}${lines.length > 1 ? ` and ${grouped(lines.length - 1)} more` : ""}`;

export async function RequestTable({
  requests,
  withSubmitter,
}: {
  requests: RequestView[];
  withSubmitter?: boolean;
}): Promise<ReactNode> {
  const { timeZone } = await currentAgency();
  const columns: Column<RequestView>[] = [
    {
      heading: "Request",
      cell: (request) => (
        <>
          <TextLink href={`/requests/${request.id}`}>{requestTitle(request)}</TextLink>
          {withSubmitter && <small>{`${request.submitter.name} (${request.submitter.code})`}</small>}
        </>
      ),
    },
    { heading: "About", cell: aboutOf },
    { heading: "Last change", cell: ({ updatedAt }) => formatDay(updatedAt, timeZone), className: "table__one-line" },
    {
      heading: "Status",
      cell: ({ lines }) =>
        [...new Set(lines.map(({ status }) => status))].map((status) => <LineStatusTag key={status} status={status} />),
    },
  ];
  return <Table caption="Requests" columns={columns} rows={requests} />;
}

export function ExceptionTable({ exceptions }: { exceptions: ExceptionView[] }): ReactNode {
  if (exceptions.length === 0) return <p>No exception has been granted.</p>;
  const columns: Column<ExceptionView>[] = [
    {
      heading: "Exception",
      cell: ({ requestId, label, spec, submitter }) => (
        <>
          <TextLink href={`/requests/${requestId}`}>{label}</TextLink>
          <small>{`${spec.title}, version ${spec.version} · ${submitter.code}`}</small>
        </>
      ),
    },
    { heading: "Terms", cell: ({ terms }) => capitalise(terms) },
    { heading: "Status", cell: ({ status }) => <LineStatusTag status={status} /> },
  ];
  return <Table caption="Exceptions" columns={columns} rows={exceptions} />;
}
