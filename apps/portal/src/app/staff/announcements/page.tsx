import { agencyToday, listAnnouncements, listUsedCollections } from "@clearbatch/intake";
import { addDays, dayInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { InputField, SelectField, TextAreaField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { postAction, removeAction } from "./actions.ts";

export const metadata = { title: "Announcements" };

export default async function AnnouncementsPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const collections = await orNotFound(listUsedCollections(platform(), actor));
  const [announcements, today] = await Promise.all([listAnnouncements(platform(), actor), agencyToday(platform())]);
  const audience = (id: string | null): string =>
    collections.find((each) => each.id === id)?.title ?? id ?? "Every collection";
  return (
    <>
      <h1>{metadata.title}</h1>
      <p>An announcement stands at the top of submitters' home pages. It is not emailed.</p>
      <Form action={removeAction}>
        {announcements.length === 0 && <p className="empty">No announcement is showing.</p>}
        <ul className="entries">
          {announcements.map(({ id, title, text, until, collectionId, authorName }) => (
            <li key={id}>
              <strong>{title}</strong>
              <p className="as-typed">{text}</p>
              <small>{`${audience(collectionId)} · Until ${dayInWords(until)} · From ${authorName}`}</small>
              <button type="submit" name="id" value={id} className="usa-button usa-button--unstyled">
                Take down<span className="usa-sr-only"> {title}</span>
              </button>
            </li>
          ))}
        </ul>
      </Form>
      <h2>Post an announcement</h2>
      <Form action={postAction} submit="Post it" clear>
        <InputField name="title" label="Title" maxLength={200} />
        <TextAreaField name="text" label="Text" />
        <SelectField
          name="collectionId"
          label="Who sees it"
          blank="Every collection"
          options={collections.map(({ id, title }) => [id, title])}
        />
        <InputField name="until" label="Last day to show it" type="date" defaultValue={addDays(today, 14)} />
      </Form>
    </>
  );
}
