import type { ReactNode } from "react";
import { specLabels } from "../../../../../drafts/file-links.tsx";
import { SoundDraftPage, visitDraft, type WorkspaceProps } from "../../../../../drafts/frame.tsx";
import { LayoutFields } from "../../../../../drafts/layout-fields.tsx";
import { SelectField } from "../../../../../ui/field.tsx";
import { Form } from "../../../../../ui/form.tsx";
import { layoutTableAction } from "../actions.ts";

export const metadata = { title: "Add a layout table" };

export default async function LayoutTablePage(props: WorkspaceProps): Promise<ReactNode> {
  const visit = await visitDraft(props);
  return (
    <SoundDraftPage visit={visit} tab="Layout table">
      {({ specs }) => (
        <Form action={layoutTableAction.bind(null, visit.seen)} submit="Put it in the draft" clear>
          <SelectField
            name="replaces"
            label="What the table describes"
            hint="A new layout takes the place of all that file type's fields, edits and pass rule."
            blank="A new file type"
            options={specLabels(specs).map(([file, label]) => [file, `A new layout of ${label}`])}
          />
          <LayoutFields />
        </Form>
      )}
    </SoundDraftPage>
  );
}
