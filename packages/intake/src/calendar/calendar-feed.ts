import { timingSafeEqual } from "node:crypto";
import { addDays, periodInWords } from "@clearbatch/validation";
import type { Actor } from "../access/actor.ts";
import { owedInWords } from "../notices/send-reminders.ts";
import { IntakeError } from "../platform/errors.ts";
import { groupBy } from "../platform/group-by.ts";
import type { Platform } from "../platform/platform.ts";
import { withSubmitter } from "./obligation-view.ts";
import { planObligations } from "./plan-obligations.ts";

// A calendar program cannot sign in, so the feed's address is its secret. It shows due dates and nothing else.

const keyOf = ({ keyring }: Platform, personId: string): string =>
  `${personId}_${keyring.derive(`calendar feed:${personId}`)}`;

export function calendarFeedUrl(platform: Platform, { personId }: Actor): string | undefined {
  return personId && `${platform.settings.url}/api/v1/calendars/${keyOf(platform, personId)}.ics`;
}

const asText = (text: string): string => text.replaceAll(/[\\;,]/g, "\\$&").replaceAll(/\p{Cc}/gu, " ");

const compact = (moment: string): string => moment.replaceAll(/[-:]|\.\d+/g, "");

/** RFC 5545, section 3.1: no line is longer than 75 bytes. */
function folded(line: string): string {
  const pieces = [""];
  for (const character of line) {
    if (Buffer.byteLength(pieces.at(-1) + character) > 74) pieces.push("");
    pieces[pieces.length - 1] += character;
  }
  return pieces.join("\r\n ");
}

/** Open to whoever has the key. The deadlines still to be met by the submitters that its person now has access to. */
export async function getCalendarFeed(platform: Platform, key: string): Promise<string> {
  const personId = key.slice(0, 36);
  const [given, expected] = [Buffer.from(key), Buffer.from(keyOf(platform, personId))];
  const genuine = given.length === expected.length && timingSafeEqual(given, expected);
  if (!genuine || (await platform.db.membership.count({ where: { personId } })) === 0) {
    throw new IntakeError(
      "not-found",
      "There is no such calendar. Copy its address again from the portal's home page.",
    );
  }
  const member = { memberships: { some: { personId } } };
  const submitter = { organisation: { OR: [member, { agents: { some: { agent: member } } }] } };
  await planObligations(platform, submitter);
  const owed = await platform.db.obligation.findMany({
    where: { submitter, open: true },
    include: withSubmitter,
    orderBy: [{ deadline: "asc" }, { specId: "asc" }],
  });
  const events = groupBy(owed, (each) =>
    [each.submitterId, each.periodFrom, each.periodTo, each.deadline].join(" "),
  ).flatMap((group) => {
    const { id, submitter, periodFrom: from, periodTo: to, deadline } = group[0];
    return [
      "BEGIN:VEVENT",
      `UID:${id}@clearbatch`,
      `DTSTAMP:${compact(platform.clock.now().toISOString())}`,
      `DTSTART;VALUE=DATE:${compact(deadline)}`,
      `DTEND;VALUE=DATE:${compact(addDays(deadline, 1))}`,
      `SUMMARY:${asText(`Data due for ${periodInWords({ from, to })}: ${submitter.organisation.name} (${submitter.code})`)}`,
      `DESCRIPTION:${asText(group.map(owedInWords).join(", "))}`,
      `URL:${platform.settings.url}/obligations/${id}`,
      "TRANSP:TRANSPARENT",
      "END:VEVENT",
    ];
  });
  const lines = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//Clearbatch//Due dates//EN",
    "X-WR-CALNAME:Data due dates",
    ...events,
    "END:VCALENDAR",
  ];
  return lines.map((line) => `${folded(line)}\r\n`).join("");
}
