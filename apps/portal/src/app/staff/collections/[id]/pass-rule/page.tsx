import { passSettings } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { FileLinks, specLabels } from "../../../../../drafts/file-links.tsx";
import { SoundDraftPage, visitDraft, type WorkspaceProps } from "../../../../../drafts/frame.tsx";
import { SettingsForm } from "../../../../../drafts/settings-form.tsx";
import { passRuleAction } from "../actions.ts";

export const metadata = { title: "A draft's pass rule" };

export default async function PassRulePage(props: WorkspaceProps): Promise<ReactNode> {
  const visit = await visitDraft(props);
  const { draft, seen } = visit;
  return (
    <SoundDraftPage visit={visit} tab="Pass rule">
      {({ specs }, { file, spec }) => (
        <>
          <FileLinks files={specLabels(specs)} current={file} />
          <h2>{spec.title}</h2>
          <p>
            The pass rule says what each kind of finding does to a file.
            {draft.basedOn &&
              " Where the guide states none, its values are marked as our defaults: see that they suit you."}
          </p>
          <SettingsForm
            key={file}
            action={passRuleAction.bind(null, seen, file)}
            submit="Save the pass rule"
            groups={passSettings(draft, file)}
            revision={seen.revision}
          />
        </>
      )}
    </SoundDraftPage>
  );
}
