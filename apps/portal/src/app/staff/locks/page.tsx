import { listLocks, listUsedCollections } from "@clearbatch/intake";
import { periodInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { currentAgency, platform } from "../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../server/session.ts";
import { InputField, SelectField, TextAreaField } from "../../../ui/field.tsx";
import { Form } from "../../../ui/form.tsx";
import { formatDay } from "../../../ui/format.ts";
import { lockAction, unlockAction } from "./actions.ts";

export const metadata = { title: "Locked periods" };

export default async function LocksPage(): Promise<ReactNode> {
  const actor = await requireActor();
  const locks = await orNotFound(listLocks(platform(), actor));
  const [collections, { timeZone }] = await Promise.all([listUsedCollections(platform(), actor), currentAgency()]);
  return (
    <>
      <h1>{metadata.title}</h1>
      <p>
        A locked period takes no production file, and its accepted data cannot be replaced. Test files are still
        checked.
      </p>
      <Form action={unlockAction}>
        {locks.length === 0 && <p className="empty">No period is locked.</p>}
        <ul className="entries">
          {locks.map((lock) => (
            <li key={lock.id}>
              <strong>{`${collections.find(({ id }) => id === lock.collectionId)?.title ?? lock.collectionId}, ${periodInWords(lock)}`}</strong>
              <p className="as-typed">{lock.reason}</p>
              <small>{`Locked by ${lock.authorName} on ${formatDay(lock.createdAt, timeZone)}`}</small>
              <button type="submit" name="id" value={lock.id} className="usa-button usa-button--unstyled">
                Unlock {periodInWords(lock)}
              </button>
            </li>
          ))}
        </ul>
      </Form>
      <h2>Lock a period</h2>
      <Form action={lockAction} submit="Lock it" clear>
        <SelectField
          name="collectionId"
          label="Collection"
          blank="Choose one"
          options={collections.map(({ id, title }) => [id, title])}
        />
        <InputField name="from" label="First day" type="date" />
        <InputField
          name="to"
          label="Last day"
          hint="Every period that ends between the two days is locked."
          type="date"
        />
        <TextAreaField name="reason" label="Reason" hint="Submitters see it." />
      </Form>
    </>
  );
}
