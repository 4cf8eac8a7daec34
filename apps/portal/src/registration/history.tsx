import type { RegistrationView } from "@clearbatch/intake";
import type { ReactNode } from "react";
import type { Tone } from "../ui/alert.tsx";
import { formatMoment } from "../ui/format.ts";
import { Tag } from "../ui/tag.tsx";

type Status = RegistrationView["status"];

const words: Record<Status, { label: string; event: string; tone?: Tone }> = {
  draft: { label: "Draft", event: "Begun" },
  submitted: { label: "Awaits staff", event: "Sent", tone: "info" },
  returned: { label: "Awaits the applicant", event: "More asked for", tone: "warning" },
  approved: { label: "Approved", event: "Approved", tone: "success" },
  declined: { label: "Declined", event: "Declined", tone: "error" },
};

export function RegistrationTag({ status }: { status: Status }): ReactNode {
  return <Tag tone={words[status].tone}>{words[status].label}</Tag>;
}

export function History({ events, timeZone }: { events: RegistrationView["events"]; timeZone: string }): ReactNode {
  return (
    <>
      <h2>History</h2>
      <ol className="registration-history">
        {events.map(({ at, status, authorName, note }) => (
          <li key={`${status} ${at.getTime()}`}>
            <strong>{words[status].event}</strong> by {authorName}
            <small>{formatMoment(at, timeZone)}</small>
            {note && <p className="as-typed">{note}</p>}
          </li>
        ))}
      </ol>
    </>
  );
}
