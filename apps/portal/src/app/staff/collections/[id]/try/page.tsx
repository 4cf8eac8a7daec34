import { agencyToday } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { FileLinks, specLabels } from "../../../../../drafts/file-links.tsx";
import { SoundDraftPage, visitDraft, type WorkspaceProps } from "../../../../../drafts/frame.tsx";
import { Trial } from "../../../../../drafts/trial.tsx";
import { platform } from "../../../../../server/platform.ts";

export const metadata = { title: "Try a draft on a file" };

export default async function TryPage(props: WorkspaceProps): Promise<ReactNode> {
  const visit = await visitDraft(props);
  const today = await agencyToday(platform());
  return (
    <SoundDraftPage visit={visit} tab="Try a file">
      {({ specs }, { file, spec }) => (
        <>
          <FileLinks files={specLabels(specs)} current={file} />
          <p>
            See the report that a file would get as <strong>{spec.title}</strong> under this draft. It is checked in
            your browser and never leaves your computer.
          </p>
          <Trial key={file} spec={spec} today={today} />
        </>
      )}
    </SoundDraftPage>
  );
}
