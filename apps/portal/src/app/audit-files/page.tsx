import { listExtracts } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { ExtractList } from "../../extracts/extract-list.tsx";
import { currentAgency, platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";

export const metadata = { title: "Audit files" };

export default async function AuditFilesPage(): Promise<ReactNode> {
  const extracts = (await listExtracts(platform(), await requireActor())).filter(({ kind }) => kind === "audit");
  const { timeZone } = await currentAgency();
  return (
    <>
      <h1>Audit files</h1>
      <p>
        An audit file lists claims whose versions the agency cannot put in order. Send back those that you can correct,
        as you send any file.
      </p>
      {extracts.length > 0 ? (
        <ExtractList extracts={extracts} timeZone={timeZone} />
      ) : (
        <p>The agency has sent you none.</p>
      )}
    </>
  );
}
