import { type NoticeTopic, noticeTopics, type RegistrationView } from "@clearbatch/intake";
import { type Attributes, type Collection, schedulesFor } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { capitalise, formatBytes } from "../ui/format.ts";
import { Table } from "../ui/table.tsx";
import type { TypedContact } from "./contact-list.tsx";

interface Answered {
  collection: Collection;
  answers: Attributes;
}

function inWords(answer?: Attributes[string]): string {
  if (answer === undefined) return "Not given";
  if (typeof answer === "boolean") return answer ? "Yes" : "No";
  return typeof answer === "number" ? answer.toLocaleString("en-US") : [answer].flat().join(", ");
}

/** With `earlier`, says which answers have changed. */
export function Answers({ collection, answers, earlier }: Answered & { earlier?: Attributes }): ReactNode {
  if (collection.registration.questions.length === 0) return <p>This collection asks no questions.</p>;
  return (
    <dl className="answers">
      {collection.registration.questions.map(({ id, label }) => (
        <div key={id}>
          <dt>{label}</dt>
          <dd className="as-typed">
            {inWords(answers[id])}
            {earlier && inWords(earlier[id]) !== inWords(answers[id]) && (
              <small>Changed from: {inWords(earlier[id])}</small>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

const frequency = { month: "monthly", quarter: "quarterly", "half-year": "twice a year", year: "yearly" };

/** What the collection's calendar makes of the answers. */
export function Owed({ collection, answers }: Answered): ReactNode {
  if (collection.calendar.length === 0) return null;
  const duties = schedulesFor(collection, answers).map(({ every, fileTypes }) => {
    const files = fileTypes ? `${new Intl.ListFormat("en-US").format(fileTypes)} files` : "files";
    return capitalise(`${files} are owed ${frequency[every]}.`);
  });
  return (
    <p>
      <strong>By these answers:</strong> {[...new Set(duties)].join(" ") || "No files are owed."}
    </p>
  );
}

export function ContactTable({ contacts }: { contacts: TypedContact[] }): ReactNode {
  const lines = (texts: string[]): ReactNode =>
    texts.length === 0 ? "Nothing" : texts.map((text) => <div key={text}>{text}</div>);
  const hasTopics = contacts.some(({ topics }) => topics.length > 0);
  return (
    <Table<TypedContact>
      caption="Contacts"
      rows={contacts}
      columns={[
        {
          heading: "Contact",
          cell: ({ name, email, phone }) => (
            <>
              {name}
              <small>{email}</small>
              <small>{phone}</small>
            </>
          ),
        },
        ...(hasTopics ? [{ heading: "Answers for", cell: ({ topics }: TypedContact) => lines(topics) }] : []),
        {
          heading: "Is told when",
          cell: ({ notices }) =>
            notices.length === Object.keys(noticeTopics).length
              ? "Any notice is sent"
              : lines(notices.map((topic) => noticeTopics[topic as NoticeTopic]?.label ?? topic)),
        },
      ]}
    />
  );
}

export type Attached = RegistrationView["documents"][number];

export function DocumentLink({ document, linkKey }: { document: Attached; linkKey: string }): ReactNode {
  return (
    <>
      <a href={`/register/${linkKey}/documents/${document.id}`} className="usa-link file-name" download>
        {document.fileName}
      </a>{" "}
      ({formatBytes(document.size)})
    </>
  );
}

export const otherDocument = "Another document";

/** A registration as it was sent. `linkKey` is the key by which the reader reached it. */
export function Summary({ registration, linkKey }: { registration: RegistrationView; linkKey: string }): ReactNode {
  const { collection, answers, earlierAnswers, contacts, documents } = registration;
  const purposes = [...new Set([...collection.registration.documents, ...documents.map(({ purpose }) => purpose)])];
  return (
    <>
      <h2>Answers</h2>
      <Answers collection={collection} answers={answers} earlier={earlierAnswers} />
      <Owed collection={collection} answers={answers} />
      <h2>Contacts</h2>
      <ContactTable contacts={contacts} />
      {purposes.length > 0 && <h2>Documents</h2>}
      {purposes.length > 0 && (
        <dl className="answers">
          {purposes.map((purpose) => {
            const attached = documents.filter((each) => each.purpose === purpose);
            return (
              <div key={purpose}>
                <dt>{purpose}</dt>
                <dd>
                  {attached.length === 0 && "Not attached"}
                  {attached.map((document) => (
                    <div key={document.id}>
                      <DocumentLink document={document} linkKey={linkKey} />
                    </div>
                  ))}
                </dd>
              </div>
            );
          })}
        </dl>
      )}
    </>
  );
}
