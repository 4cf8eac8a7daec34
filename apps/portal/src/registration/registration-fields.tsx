import { documentMegabytes, type RegistrationView } from "@clearbatch/intake";
import type { Question } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { ChoiceField, InputField, TextAreaField } from "../ui/field.tsx";
import { FileField } from "../ui/file-field.tsx";
import { RowButton } from "../ui/row-button.tsx";
import { ContactFields } from "./contact-fields.tsx";
import { DocumentLink, Owed, otherDocument } from "./summary.tsx";

const yesOrNo: [string, string][] = [
  ["yes", "Yes"],
  ["no", "No"],
];

function QuestionField({ question, typed = [] }: { question: Question; typed?: string[] }): ReactNode {
  const { id, type, hint, required, options = [] } = question;
  const field = { name: `answer-${id}`, label: required ? question.label : `${question.label} (optional)`, hint };
  if (type === "text" || type === "number") {
    return (
      <InputField
        {...field}
        defaultValue={typed[0]}
        inputMode={type === "number" ? "numeric" : undefined}
        required={required}
      />
    );
  }
  const choices = type === "yes-no" ? yesOrNo : options.map((option): [string, string] => [option, option]);
  return <ChoiceField {...field} type={type === "choices" ? "checkbox" : "radio"} options={choices} chosen={typed} />;
}

export const documentPurposes = ({ collection }: RegistrationView): string[] => [
  ...collection.registration.documents,
  otherDocument,
];

interface Props {
  registration: RegistrationView;
  linkKey: string;
}

function Documents({ registration, linkKey }: Props): ReactNode {
  // The key empties a field once its file is attached.
  return documentPurposes(registration).map((purpose, index) => {
    const attached = registration.documents.filter((each) => each.purpose === purpose);
    return (
      <div key={`${purpose} ${attached.at(-1)?.id}`}>
        <FileField name={`document-${index}`} label={purpose} megabytes={documentMegabytes} />
        {attached.map((document) => (
          <p key={document.id}>
            Attached: <DocumentLink document={document} linkKey={linkKey} />{" "}
            <RowButton name="remove" value={document.id} of={document.fileName}>
              Remove
            </RowButton>
          </p>
        ))}
      </div>
    );
  });
}

export function RegistrationFields({ registration, linkKey }: Props): ReactNode {
  const { collection, entries, organisationId, organisationName, proposedCode, renewal, contacts, complete, answers } =
    registration;
  const { questions, submitterCode } = collection.registration;
  return (
    <>
      {/* The first button is the one that the Enter key presses. */}
      <button type="submit" hidden />
      {(!renewal || questions.length > 0) && <h2>Your organization</h2>}
      {!organisationId && (
        <InputField name="organisationName" label="Organization's name" defaultValue={organisationName} required />
      )}
      {!renewal && (
        <InputField
          name="proposedCode"
          label="Your code, if you have one (optional)"
          hint={`${submitterCode ? `This is ${submitterCode.shape}. ` : ""}Staff confirm it, or assign one.`}
          defaultValue={proposedCode}
        />
      )}
      {questions.map((question) => (
        <QuestionField key={question.id} question={question} typed={entries[`answer-${question.id}`]} />
      ))}
      {complete && collection.calendar.some(({ when }) => when) && (
        <div className="panel">
          <Owed collection={collection} answers={answers} />
          <small>Save the draft to work this out again.</small>
        </div>
      )}
      <h2>Contacts</h2>
      <ContactFields collection={collection} contacts={contacts} />
      <h2>Documents (optional)</h2>
      <p>Each can be up to {documentMegabytes} MB, and is attached when you save or send. Leave out patient data.</p>
      <Documents registration={registration} linkKey={linkKey} />
      <TextAreaField name="note" label="Note to agency staff (optional)" defaultValue={entries.note?.[0]} />
      <div className="actions">
        <button type="submit" name="send" value="yes" className="usa-button">
          Send to the agency
        </button>
        <button type="submit" className="usa-button usa-button--outline">
          Save the draft
        </button>
      </div>
    </>
  );
}
