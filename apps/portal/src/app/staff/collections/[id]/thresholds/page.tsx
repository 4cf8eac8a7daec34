import { thresholdSettings } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { FileLinks, specLabels } from "../../../../../drafts/file-links.tsx";
import { SoundDraftPage, visitDraft, type WorkspaceProps } from "../../../../../drafts/frame.tsx";
import { SettingsForm } from "../../../../../drafts/settings-form.tsx";
import { thresholdsAction } from "../actions.ts";

export const metadata = { title: "A draft's thresholds" };

export default async function ThresholdsPage(props: WorkspaceProps): Promise<ReactNode> {
  const visit = await visitDraft(props);
  const { draft, seen } = visit;
  return (
    <SoundDraftPage visit={visit} tab="Thresholds">
      {({ specs }, { file, spec }) => (
        <>
          <FileLinks files={specLabels(specs)} current={file} />
          <h2>{spec.title}</h2>
          <p>
            A threshold is the least percentage of {spec.noun[1]} on which a field must be present and valid. Enter 0 to
            ask for none.
          </p>
          <SettingsForm
            key={file}
            action={thresholdsAction.bind(null, seen, file)}
            submit="Save the thresholds"
            groups={thresholdSettings(draft, file)}
            revision={seen.revision}
          />
        </>
      )}
    </SoundDraftPage>
  );
}
