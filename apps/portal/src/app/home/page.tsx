import {
  can,
  canSomewhere,
  getToDo,
  groupBy,
  listNotices,
  type ObligationView,
  obstacleWords,
  type ToDo,
} from "@clearbatch/intake";
import { dayInWords, periodInWords } from "@clearbatch/validation";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Announcements } from "../../compliance/announcements.tsx";
import { CalendarFeed } from "../../compliance/calendar-feed.tsx";
import { NoticeList } from "../../compliance/notice-list.tsx";
import { owedLabel, timeLeft } from "../../compliance/obligation-table.tsx";
import { StateTag } from "../../compliance/state.tsx";
import { aboutOf, requestTitle } from "../../requests/request-table.tsx";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import { TextLink } from "../../ui/text-link.tsx";

export const metadata = { title: "Home" };

interface Task {
  href: string;
  title: string;
  whose: { name: string; code: string };
  detail: ReactNode;
}

function fileTask({ id, spec, period, test, submitter, fileName }: ToDo["failed"][number], detail?: string): Task {
  const title = [spec?.title ?? fileName, period && periodInWords(period)].filter(Boolean).join(", ");
  return { href: `/batches/${id}`, title: test ? `${title} (test)` : title, whose: submitter, detail };
}

function periodTasks(owed: ObligationView[], today: string): Task[] {
  return groupBy(owed, ({ submitter, period, deadline }) => submitter.id + period.from + period.to + deadline).map(
    (group) => {
      const { id, period, submitter, deadline } = group[0];
      return {
        href: `/obligations/${id}`,
        title: `${periodInWords(period)}: due ${dayInWords(deadline)}, ${timeLeft(today, deadline)}`,
        whose: submitter,
        detail: groupBy(group, ({ state }) => state).map((alike) => (
          <span key={alike[0].state} className="display-block">
            <StateTag state={alike[0].state} /> {alike.map(owedLabel).join(", ")}
          </span>
        )),
      };
    },
  );
}

function sectionsOf({ today, owed, failed, waiting, toAnswer, toRenew }: ToDo): Record<string, Task[]> {
  const owing = (test: (obligation: ObligationView) => boolean): Task[] => periodTasks(owed.filter(test), today);
  return {
    Overdue: owing(({ overdue }) => overdue),
    "Failed, and not yet fixed": failed.map((batch) =>
      fileTask(batch, batch.rejection?.message ?? batch.result?.summary),
    ),
    "Awaiting your answer": [
      ...toAnswer.map((request) => ({
        href: `/requests/${request.id}`,
        title: requestTitle(request),
        whose: request.submitter,
        detail: `The agency has answered about ${aboutOf(request)}.`,
      })),
      ...waiting.map((batch) => fileTask(batch, obstacleWords[batch.obstacle])),
    ],
    "Exceptions to renew": toRenew.map((request) => {
      const [last = today] = request.lines
        .filter(({ status }) => status === "approved" || status === "expired")
        .map(({ to }) => to)
        .sort();
      const detail = `${last < today ? "Its last day was" : "Its last day is"} ${dayInWords(last)}.`;
      return { href: `/requests/${request.id}`, title: aboutOf(request), whose: request.submitter, detail };
    }),
    "Due now": owing(({ overdue, period }) => !overdue && period.to < today),
  };
}

function Tasks({ heading, tasks, several }: { heading: string; tasks: Task[]; several: boolean }): ReactNode {
  if (tasks.length === 0) return null;
  return (
    <section aria-label={heading}>
      <h2>{heading}</h2>
      <ul className="entries">
        {tasks.map(({ href, title, whose, detail }) => (
          <li key={href}>
            <TextLink href={href}>{title}</TextLink>
            {several && <small>{`${whose.name} (${whose.code})`}</small>}
            <p>{detail}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}

export default async function SubmitterHomePage(): Promise<ReactNode> {
  const actor = await requireActor();
  if (can(actor, "batches:read")) redirect("/staff");
  const [toDo, { notices }] = await Promise.all([
    getToDo(platform(), actor),
    listNotices(platform(), actor, { perPage: 5 }),
  ]);
  const { submitters, owed, today } = toDo;
  const sections = Object.entries(sectionsOf(toDo));
  const several = submitters.length > 1;
  return (
    <>
      <div className="page-heading">
        <h1>What to do now</h1>
        {canSomewhere(actor, "batches:send") && (
          <Link href="/upload" className="usa-button">
            Send a file
          </Link>
        )}
      </div>
      {!several && submitters[0] && <p className="subtitle">{`${submitters[0].name} (${submitters[0].code})`}</p>}
      <Announcements actor={actor} />
      <div className="main-and-side">
        <div>
          {sections.every(([, tasks]) => tasks.length === 0) && (
            <p className="empty">You are up to date. Nothing is due, and nothing awaits you.</p>
          )}
          {sections.map(([heading, tasks]) => (
            <Tasks key={heading} heading={heading} tasks={tasks} several={several} />
          ))}
          <Tasks
            heading="Coming up"
            tasks={periodTasks(
              owed.filter(({ period }) => period.to >= today),
              today,
            )}
            several={several}
          />
          <CalendarFeed actor={actor} />
        </div>
        <section>
          <h2>Latest notices</h2>
          <NoticeList notices={notices} brief />
          {notices.length > 0 && <TextLink href="/notices">All notices</TextLink>}
        </section>
      </div>
    </>
  );
}
