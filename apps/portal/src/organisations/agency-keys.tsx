import { listAgencyKeys } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { currentAgency, platform } from "../server/platform.ts";
import { formatDay } from "../ui/format.ts";
import { Table } from "../ui/table.tsx";
import { Tag } from "../ui/tag.tsx";

/** In groups of four, as `gpg --fingerprint` prints it. */
export function Fingerprint({ of }: { of: string }): ReactNode {
  return <code className="fingerprint">{of.replaceAll(/.{4}(?!$)/g, "$& ")}</code>;
}

export async function AgencyKeys(): Promise<ReactNode> {
  const { timeZone } = await currentAgency();
  const keys = await listAgencyKeys(platform());
  return (
    <>
      <Table
        caption="The agency's keys"
        rows={keys.filter(({ retired }) => !retired)}
        columns={[
          { heading: "Fingerprint", cell: ({ fingerprint }) => <Fingerprint of={fingerprint} /> },
          { heading: "Made", cell: ({ createdAt }) => formatDay(createdAt, timeZone) },
          {
            heading: "Status",
            cell: ({ retiresAt }) =>
              retiresAt ? (
                <Tag tone="warning">Works until {formatDay(retiresAt, timeZone)}</Tag>
              ) : (
                <Tag tone="success">Current</Tag>
              ),
          },
        ]}
      />
      <div className="actions">
        <a href="/api/v1/agency-key" className="usa-button usa-button--outline" download>
          Download the agency&apos;s key
        </a>
      </div>
    </>
  );
}
