import type { ReactNode } from "react";
import { FileLinks } from "../../../../../drafts/file-links.tsx";
import { visitDraft, WorkspaceHeading, type WorkspaceProps } from "../../../../../drafts/frame.tsx";
import { Mistakes } from "../../../../../drafts/mistakes.tsx";
import { YamlEditor } from "../../../../../drafts/yaml-editor.tsx";
import { FileField } from "../../../../../ui/file-field.tsx";
import { Form } from "../../../../../ui/form.tsx";
import { RowButton } from "../../../../../ui/row-button.tsx";
import { saveYamlAction, uploadYamlAction } from "../actions.ts";

export const metadata = { title: "A draft's YAML" };

const main = "collection.yaml";

/** The collection, then its file types, then the parts that they include. */
const rankOf = (name: string): number => (name === main ? 0 : name.startsWith("_") ? 2 : 1);

export default async function YamlPage(props: WorkspaceProps): Promise<ReactNode> {
  const visit = await visitDraft(props);
  const { draft, seen } = visit;
  const names = Object.keys(draft.files).sort((a, b) => rankOf(a) - rankOf(b) || a.localeCompare(b));
  const file = names.includes(visit.file) ? visit.file : main;
  const text = draft.files[file] ?? "";
  const line = Number((await props.searchParams).line) || undefined;
  return (
    <>
      <WorkspaceHeading of={visit} tab="YAML" />
      <p>
        The YAML holds everything: layouts, edits, calendar and workflow. The manual&apos;s page “Writing a spec”
        explains each key. A file whose name starts with _ is a part that others include.
      </p>
      <FileLinks files={names.map((name) => [name, name])} current={file} />
      <Form action={saveYamlAction.bind(null, seen, file)} className="form form--wide">
        <Mistakes draft={draft} />
        <YamlEditor key={file + text} {...{ file, text, line }} />
        <div className="actions">
          <button type="submit" className="usa-button">
            Save and check
          </button>
          <a className="usa-link" href={`data:text/yaml;charset=utf-8,${encodeURIComponent(text)}`} download={file}>
            Download this file
          </a>
          {file !== main && (
            <RowButton name="remove" value="yes" of={file} confirm={`Remove ${file} from the draft?`}>
              Remove this file
            </RowButton>
          )}
        </div>
      </Form>
      <h2>Upload YAML</h2>
      <Form action={uploadYamlAction.bind(null, seen)} submit="Upload and check" clear>
        <FileField
          name="files"
          label="YAML files"
          hint="Each replaces the draft's file of the same name, or is added to it."
          accept=".yaml,.yml"
          megabytes={2}
          multiple
        />
      </Form>
    </>
  );
}
