import { compareVersions, describeSpec } from "@clearbatch/intake";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { ChangeTable } from "../../../../../guides/change-table.tsx";
import { versionInWords } from "../../../../../guides/editions.tsx";
import { platform } from "../../../../../server/platform.ts";
import { orNotFound } from "../../../../../server/session.ts";
import { Breadcrumbs } from "../../../../../ui/breadcrumbs.tsx";
import { SelectField } from "../../../../../ui/field.tsx";

export const metadata = { title: "What changed between versions" };

interface Props {
  params: Promise<{ collection: string; fileType: string }>;
  searchParams: Promise<{ from?: string; to?: string }>;
}

export default async function ChangesPage({ params, searchParams }: Props): Promise<ReactNode> {
  await connection();
  const [{ collection, fileType }, asked] = await Promise.all([params, searchParams]);
  const { spec, versions } = await orNotFound(describeSpec(platform(), `${collection}/${fileType}`));
  const names = versions.map(({ version }) => version);
  const to = names.find((name) => name === asked.to) ?? names.at(-1) ?? spec.version;
  const from = names.find((name) => name === asked.from) ?? names[names.indexOf(to) - 1] ?? to;
  const changes = compareVersions(spec.id, from, to);
  const options = versions.map((each): [string, string] => [each.version, versionInWords(each)]);
  const trail = [
    { href: "/guides", label: "Guides" },
    { href: `/guides/${spec.collection.id}`, label: spec.collection.title },
    { href: `/guides/${spec.id}`, label: spec.title },
  ];
  return (
    <>
      <Breadcrumbs trail={trail} current="What changed" />
      <h1>What changed in {spec.title}</h1>
      <form className="filters">
        <SelectField name="from" label="From version" options={options} defaultValue={from} />
        <SelectField name="to" label="To version" options={options} defaultValue={to} />
        <button type="submit" className="usa-button usa-button--outline">
          Compare
        </button>
      </form>
      {changes.length > 0 ? (
        <ChangeTable of={spec.title} changes={changes} />
      ) : (
        <p className="empty">These are the same version.</p>
      )}
    </>
  );
}
