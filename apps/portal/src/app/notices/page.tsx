import { listNotices, noticeFilter, noticeTopics } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { NoticeList } from "../../compliance/notice-list.tsx";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import { SelectField } from "../../ui/field.tsx";
import { givenIn, Pages, type Query } from "../../ui/pages.tsx";

export const metadata = { title: "Notices" };

export default async function NoticesPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const actor = await requireActor();
  const query = givenIn(await searchParams);
  const filter = noticeFilter.safeParse(query).data ?? noticeFilter.parse({});
  const { notices, page, pages } = await listNotices(platform(), actor, filter);
  return (
    <>
      <h1>Notices</h1>
      <p>Every notice is kept here. It is also emailed to the contacts who chose its topic.</p>
      <form className="filters" key={filter.topic}>
        {filter.submitterId && <input type="hidden" name="submitterId" value={filter.submitterId} />}
        <SelectField
          name="topic"
          label="Topic"
          blank="All"
          options={Object.entries(noticeTopics).map(([topic, { label }]) => [topic, label])}
          defaultValue={filter.topic}
        />
        <button type="submit" className="usa-button usa-button--outline">
          Filter
        </button>
      </form>
      <NoticeList notices={notices} />
      <Pages page={page} pages={pages} query={query} />
    </>
  );
}
