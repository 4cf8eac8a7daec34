import { dueDateSettings } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { SoundDraftPage, visitDraft, type WorkspaceProps } from "../../../../../drafts/frame.tsx";
import { SettingsForm } from "../../../../../drafts/settings-form.tsx";
import { dueDatesAction } from "../actions.ts";

export const metadata = { title: "A draft's due dates" };

export default async function DueDatesPage(props: WorkspaceProps): Promise<ReactNode> {
  const visit = await visitDraft(props);
  const { draft, seen } = visit;
  return (
    <SoundDraftPage visit={visit} tab="Due dates">
      {() => (
        <>
          <p>
            Publishing moves the due dates that are still ahead, but never into the past. Extensions that you granted
            stay.
          </p>
          <SettingsForm
            action={dueDatesAction.bind(null, seen)}
            submit="Save the due dates"
            groups={dueDateSettings(draft)}
            revision={seen.revision}
          />
        </>
      )}
    </SoundDraftPage>
  );
}
