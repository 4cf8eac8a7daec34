import {
  type Actor,
  can,
  canSomewhere,
  listExceptions,
  listRequests,
  listSubmitterNames,
  requestFilter,
} from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { ExceptionTable, RequestTable } from "../../requests/request-table.tsx";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import { SelectField } from "../../ui/field.tsx";
import { givenIn, Pages, type Query } from "../../ui/pages.tsx";

export const metadata = { title: "Requests" };

async function OwnExceptions({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { exceptions } = await listExceptions(platform(), actor, { perPage: 200 });
  const holders = (await listSubmitterNames(platform(), actor)).filter(({ id }) =>
    exceptions.some(({ submitter }) => submitter.id === id),
  );
  return (
    <section>
      <h2>Your exceptions</h2>
      <ExceptionTable exceptions={exceptions} />
      {holders.length > 0 && (
        <p>
          To check a file on your own machine as the portal will, give this download to <code>clearbatch validate</code>
          , as <code className="text-no-wrap">--exceptions</code>.
        </p>
      )}
      <div className="actions">
        {holders.map(({ id, code }) => (
          <a
            key={id}
            href={`/api/v1/submitters/${id}/exceptions.json`}
            className="usa-button usa-button--outline"
            download
          >
            Download the exceptions of {code}
          </a>
        ))}
      </div>
    </section>
  );
}

export default async function RequestsPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor();
  const query = givenIn(await searchParams);
  const filter = requestFilter.safeParse(query).data ?? requestFilter.parse({});
  const { requests, page, pages } = await listRequests(platform(), actor, filter);
  const staff = can(actor, "batches:read");
  const several = staff || new Set(requests.map(({ submitter }) => submitter.id)).size > 1;
  return (
    <>
      <div className="page-heading">
        <h1>Requests</h1>
        {canSomewhere(actor, "requests:file") && (
          <Link href="/requests/new" className="usa-button">
            Ask for an exception
          </Link>
        )}
      </div>
      {staff ? (
        <form className="filters" key={filter.awaits}>
          <SelectField
            name="awaits"
            label="Waiting for"
            blank="Anyone, or no one"
            options={[
              ["agency", "The agency"],
              ["submitter", "The submitter"],
            ]}
            defaultValue={filter.awaits}
          />
          <button type="submit" className="usa-button usa-button--outline">
            Filter
          </button>
        </form>
      ) : (
        <p>
          To ask for more time or for an exemption, open the period in your{" "}
          <Link href="/calendar" className="usa-link">
            calendar
          </Link>
          .
        </p>
      )}
      {requests.length > 0 ? (
        <RequestTable requests={requests} withSubmitter={several} />
      ) : (
        <p className="empty">There are no requests.</p>
      )}
      <Pages page={page} pages={pages} query={query} />
      {!staff && <OwnExceptions actor={actor} />}
    </>
  );
}
