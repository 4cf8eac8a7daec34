import { agencyToday, can, listObligations, listSubmitterNames, obligationFilter } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { CalendarFeed } from "../../compliance/calendar-feed.tsx";
import { ObligationTable } from "../../compliance/obligation-table.tsx";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import { SelectField } from "../../ui/field.tsx";
import { givenIn, Pages, type Query } from "../../ui/pages.tsx";
import { TextLink } from "../../ui/text-link.tsx";

export const metadata = { title: "Calendar" };

export default async function CalendarPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor();
  const query = givenIn(await searchParams);
  const filter = obligationFilter.safeParse(query).data ?? obligationFilter.parse({});
  const { obligations, page, pages } = await listObligations(platform(), actor, filter);
  const staff = can(actor, "batches:read");
  const submitters = staff ? [] : await listSubmitterNames(platform(), actor);
  return (
    <>
      <h1>Calendar</h1>
      <p>Open a period to see its files, ask for more time or an exemption, or declare that it has no data.</p>
      <form className="filters" key={filter.only}>
        {filter.submitter && <input type="hidden" name="submitter" value={filter.submitter} />}
        <SelectField
          name="only"
          label="Show"
          blank="Everything"
          options={[
            ["open", "What is still owed"],
            ["overdue", "What is overdue"],
          ]}
          defaultValue={filter.only}
        />
        <button type="submit" className="usa-button usa-button--outline">
          Filter
        </button>
      </form>
      {obligations.length > 0 ? (
        <ObligationTable obligations={obligations} today={await agencyToday(platform())} />
      ) : (
        <p className="empty">
          {filter.only
            ? "Nothing matches."
            : "No file is owed on a schedule. The collection's calendar and your registration decide what is."}
        </p>
      )}
      <Pages page={page} pages={pages} query={query} words={["Previous", "Next"]} />
      <div className="actions">
        {submitters.map(({ id, name, code }) => (
          <TextLink key={id} href={`/submitters/${id}/compliance`}>{`Track record of ${name} (${code})`}</TextLink>
        ))}
      </div>
      {!staff && <CalendarFeed actor={actor} />}
    </>
  );
}
