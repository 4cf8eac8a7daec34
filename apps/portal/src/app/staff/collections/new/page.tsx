import { can, listAllCollections } from "@clearbatch/intake";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { LayoutFields } from "../../../../drafts/layout-fields.tsx";
import { platform } from "../../../../server/platform.ts";
import { requireActor } from "../../../../server/session.ts";
import { Breadcrumbs } from "../../../../ui/breadcrumbs.tsx";
import { ChoiceField, InputField, SelectField } from "../../../../ui/field.tsx";
import { Form } from "../../../../ui/form.tsx";
import { Tabs } from "../../../../ui/tabs.tsx";
import { copyAction, fromTableAction } from "./actions.ts";

export const metadata = { title: "Set up a new collection" };

const fromTable = { href: "/staff/collections/new", label: "From a layout table" };
const fromCopy = { href: "/staff/collections/new?copy", label: "As a copy of another" };

export default async function NewCollectionPage({
  searchParams,
}: {
  searchParams: Promise<{ copy?: string }>;
}): Promise<ReactNode> {
  if (!can(await requireActor(), "agency:manage")) notFound();
  const copying = (await searchParams).copy !== undefined;
  const listings = await listAllCollections(platform());
  return (
    <>
      <Breadcrumbs trail={[{ href: "/staff/collections", label: "Collections" }]} current="New" />
      <h1>Set up a new collection</h1>
      <p>This makes a draft, which you can change and try before anyone else sees it.</p>
      <Tabs label="How to start" places={[fromTable, fromCopy]} current={(copying ? fromCopy : fromTable).label} />
      <Form key={String(copying)} action={copying ? copyAction : fromTableAction} submit="Make the draft">
        <InputField name="title" label="The collection's name" hint="Such as Community clinic reporting." required />
        <InputField
          name="id"
          label="Short name"
          hint="For addresses and the command line, such as clinics. It cannot be changed later."
          autoCapitalize="off"
          required
        />
        {copying ? (
          <SelectField
            name="source"
            label="The collection to copy"
            blank="Choose one"
            options={listings.map(({ collection }) => [collection.id, collection.title])}
          />
        ) : (
          <>
            <ChoiceField
              type="radio"
              name="kind"
              label="Who sends the files"
              options={[
                ["hospital", "Hospitals or other facilities"],
                ["payer", "Payers"],
              ]}
              chosen={["hospital"]}
            />
            <LayoutFields />
          </>
        )}
      </Form>
    </>
  );
}
