import { agencyToday, changedSpecs, listReplay, mostReplayed, suggestVersion } from "@clearbatch/intake";
import type { DraftSpec } from "@clearbatch/specs/drafts";
import { counted } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { type DraftVisit, SoundDraftPage, visitDraft, type WorkspaceProps } from "../../../../../drafts/frame.tsx";
import { Replay } from "../../../../../drafts/replay.tsx";
import { ChangeTable } from "../../../../../guides/change-table.tsx";
import { Sentences } from "../../../../../guides/parts.tsx";
import { platform } from "../../../../../server/platform.ts";
import { Alert } from "../../../../../ui/alert.tsx";
import { ChoiceField, InputField, SelectField, TextAreaField } from "../../../../../ui/field.tsx";
import { Form } from "../../../../../ui/form.tsx";
import { capitalise } from "../../../../../ui/format.ts";
import { publishAction, replayAction } from "../actions.ts";

export const metadata = { title: "Publish a draft" };

function SpecChanges({ of: { spec, follows, changes, doubts } }: { of: DraftSpec }): ReactNode {
  const fields = counted(spec.rows.flatMap((row) => row.fields).length, "field");
  return (
    <section>
      <h3>{follows ? `${spec.title}, since version ${follows}` : spec.title}</h3>
      {follows ? <ChangeTable of={spec.title} changes={changes} /> : <p>A new file type, with {fields}.</p>}
      {doubts.length > 0 && (
        <Alert tone="warning">
          <p>We tried it on invented records. These points do not stop you from publishing, but look at them first.</p>
          <Sentences items={doubts.map(capitalise)} />
        </Alert>
      )}
    </section>
  );
}

function VersionFields({ of, at, today }: { of: DraftSpec; at: number; today: string }): ReactNode {
  const { version, from, by } = suggestVersion(of, today);
  return (
    <fieldset className="usa-fieldset">
      <legend>{of.spec.title}</legend>
      <input type="hidden" name="file" value={of.file} />
      <div className="filters">
        <InputField name={`versions.${at}.version`} label="Version" defaultValue={version} required />
        <SelectField
          name={`versions.${at}.by`}
          label="In force for"
          options={[
            ["receipt", "Files that are received"],
            ["period", "Periods that end"],
          ]}
          defaultValue={by}
        />
        <InputField name={`versions.${at}.from`} type="date" label="On or after" defaultValue={from} required />
      </div>
    </fieldset>
  );
}

async function Review({ visit: { actor, id, draft, seen, collection } }: { visit: DraftVisit }): Promise<ReactNode> {
  const [specs, changes = []] = [changedSpecs(draft), draft.checked.sound?.changes];
  if (collection && specs.length + changes.length === 0)
    return <p className="empty">The draft changes nothing yet, so there is nothing to publish.</p>;
  const [today, replayed] = await Promise.all([agencyToday(platform()), listReplay(platform(), actor, id)]);
  const follows = specs.some((each) => each.follows);
  return (
    <>
      <h2>What changes</h2>
      {changes.length > 0 && (
        <section>
          <h3>The collection as a whole</h3>
          <p>These take effect as soon as you publish.</p>
          <ChangeTable of="the collection" changes={changes} />
        </section>
      )}
      {specs.map((each) => (
        <SpecChanges key={each.file} of={each} />
      ))}
      {follows && (
        <>
          <h2>Whose verdicts would change</h2>
          <p>
            The portal can read the last {mostReplayed} stored batches of each changed file type again under the draft.
            This changes no batch, and no submitter is told.
          </p>
          <Form action={replayAction.bind(null, seen)}>
            <button type="submit" className="usa-button usa-button--outline">
              Replay recent batches
            </button>
          </Form>
          <Replay lines={replayed} />
        </>
      )}
      <h2>Publish</h2>
      <p>
        A published version never changes, and stays in force until a later one starts. Batches that have been checked
        keep their verdicts and reports.
      </p>
      <Form action={publishAction.bind(null, seen)} submit="Publish" className="form settings">
        {specs.map((each, at) => (
          <VersionFields key={seen.revision + each.file} of={each} at={at} today={today} />
        ))}
        {follows && (
          <ChoiceField
            type="checkbox"
            name="keepExceptions"
            label="Exceptions that you have approved"
            options={[
              ["yes", "Keep them under the new version", "Otherwise they lapse, and submitters must ask again."],
            ]}
            chosen={["yes"]}
          />
        )}
        <TextAreaField name="note" label="Why you are making this change (optional)" hint="For your colleagues." />
      </Form>
    </>
  );
}

export default async function PublishPage(props: WorkspaceProps): Promise<ReactNode> {
  const visit = await visitDraft(props);
  return (
    <SoundDraftPage visit={visit} tab="Publish">
      {() => <Review visit={visit} />}
    </SoundDraftPage>
  );
}
