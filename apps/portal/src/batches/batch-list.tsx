import { type Actor, batchFilter, can, listActiveCollections, listBatches } from "@clearbatch/intake";
import { counted } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { currentAgency, platform } from "../server/platform.ts";
import { InputField, SelectField } from "../ui/field.tsx";
import { givenIn, Pages, type Query } from "../ui/pages.tsx";
import { RefreshEvery } from "../ui/refresh-every.tsx";
import { BatchTable } from "./batch-table.tsx";
import { statusWords } from "./status.tsx";

/** The batches that an actor may see, with filters and pages. `empty` is shown until there is a first one. */
export async function BatchList({
  actor,
  query,
  empty,
}: {
  actor: Actor;
  query: Query;
  empty: ReactNode;
}): Promise<ReactNode> {
  const given = givenIn(query);
  const filter = batchFilter.safeParse(given).data ?? batchFilter.parse({});
  const { batches, page, pages, total } = await listBatches(platform(), actor, filter);
  const filtered = Boolean(filter.search || filter.status || filter.collection);
  if (total === 0 && !filtered) return empty;

  const staff = can(actor, "batches:read");
  const collections = staff ? await listActiveCollections(platform()) : [];
  const severalSubmitters = new Set(batches.map(({ submitter }) => submitter.id)).size > 1;
  const statuses = Object.entries(statusWords).map(([status, { label }]): [string, string] => [status, label]);
  return (
    <>
      <form className="filters" key={JSON.stringify(filter)}>
        <InputField
          name="search"
          label={staff ? "Submitter or file name" : "File name"}
          defaultValue={filter.search}
          maxLength={200}
        />
        {staff && (
          <SelectField
            name="collection"
            label="Collection"
            blank="All"
            options={collections.map(({ id, title }) => [id, title])}
            defaultValue={filter.collection}
          />
        )}
        <SelectField name="status" label="Status" blank="All" options={statuses} defaultValue={filter.status} />
        <button type="submit" className="usa-button usa-button--outline">
          Filter
        </button>
      </form>
      <p>
        {counted(total, "batch", "batches")}
        {filtered && (
          <>
            {total === 1 ? " matches. " : " match. "}
            <Link href="?" className="usa-link">
              Show all
            </Link>
          </>
        )}
      </p>
      {batches.length > 0 && (
        <BatchTable
          batches={batches}
          timeZone={(await currentAgency()).timeZone}
          withSubmitter={staff || severalSubmitters}
        />
      )}
      <Pages page={page} pages={pages} query={given} />
      {batches.some(({ settled, status }) => !settled && status !== "receiving") && <RefreshEvery seconds={3} />}
    </>
  );
}
