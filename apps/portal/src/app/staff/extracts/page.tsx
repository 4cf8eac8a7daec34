import { type ExtractChoices, listExtractChoices, listExtracts } from "@clearbatch/intake";
import { periodInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { ExtractList } from "../../../extracts/extract-list.tsx";
import { currentAgency, platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { ChoiceField, InputField, SelectField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { auditFileAction, extractAction } from "./actions.ts";

export const metadata = { title: "Extracts" };

type Option = [value: string, text: string, description?: string];

const formats: Option[] = [
  ["parquet", "Parquet", "Every field, for statistics tools and databases."],
  ["csv", "CSV", "Every field, as text."],
];

function releaseOptions({ sources, releases }: ExtractChoices): Option[] {
  if (!sources.some(({ isHospital }) => isHospital)) return [];
  return releases.flatMap(({ id, title, suppress }): Option[] =>
    suppress.length === 0
      ? [[id, title]]
      : suppress.map(([field, label]) => [`${id} ${field}`, title, `${label} (${field}) is suppressed.`]),
  );
}

function ExtractForm({ choices }: { choices: ExtractChoices }): ReactNode {
  return (
    <Form action={extractAction} submit="Make the file">
      <SelectField
        name="specId"
        label="Accepted data"
        blank={choices.sources.length > 1 ? "Choose a file type" : undefined}
        options={choices.sources.map(({ id, title, period }) => [
          id,
          period ? `${title} (${periodInWords(period)})` : title,
        ])}
      />
      <InputField
        type="date"
        name="from"
        label="First day"
        hint="Parquet and CSV hold the periods that end within these days. A release file goes by the day of discharge."
      />
      <InputField type="date" name="to" label="Last day" />
      <ChoiceField
        type="radio"
        name="format"
        label="Kind of file"
        chosen={["parquet"]}
        options={[...formats, ...releaseOptions(choices)]}
      />
    </Form>
  );
}

export default async function ExtractsPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const choices = await orNotFound(listExtractChoices(platform(), actor));
  const extracts = await listExtracts(platform(), actor);
  const { timeZone } = await currentAgency();
  return (
    <>
      <h1>Extracts</h1>
      <p>Files made from accepted data. An extract holds no direct identifier, and each download is recorded.</p>
      <h2>Make an extract</h2>
      {choices.sources.length > 0 ? <ExtractForm choices={choices} /> : <p>No data has been accepted yet.</p>}
      {choices.audits.length > 0 && (
        <>
          <h2>Send a data integrity audit file</h2>
          <Form action={auditFileAction} submit="Make and send the audit file">
            <SelectField
              name="claims"
              label="Whose claims"
              hint="It holds the doubtful claims as they were sent, with their identifiers. The submitter is told that it is ready."
              blank="Choose a submitter"
              options={choices.audits.map(({ submitterId, specId, title }) => [`${submitterId} ${specId}`, title])}
            />
          </Form>
        </>
      )}
      <h2>Files</h2>
      {extracts.length > 0 ? <ExtractList extracts={extracts} timeZone={timeZone} /> : <p>None has been made yet.</p>}
    </>
  );
}
