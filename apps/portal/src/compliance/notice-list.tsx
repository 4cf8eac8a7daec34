import type { NoticeView } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { currentAgency } from "../server/platform.ts";
import { formatMoment } from "../ui/format.ts";
import { TextLink } from "../ui/text-link.tsx";

/** `brief` leaves out each notice's text and where it went. */
export async function NoticeList({ notices, brief }: { notices: NoticeView[]; brief?: boolean }): Promise<ReactNode> {
  if (notices.length === 0) return <p>There are no notices.</p>;
  const { timeZone } = await currentAgency();
  const several = new Set(notices.map(({ submitter }) => submitter.id)).size > 1;
  return (
    <ul className="entries">
      {notices.map(({ id, subject, text, path, createdAt, sentTo, authorName, submitter }) => (
        <li key={id}>
          <TextLink href={path}>{subject}</TextLink>
          {!brief && <p className="as-typed">{text}</p>}
          <small>
            {[
              formatMoment(createdAt, timeZone),
              several && `${submitter.name} (${submitter.code})`,
              authorName && `From ${authorName}`,
              !brief && (sentTo.length > 0 ? `Emailed to ${sentTo.join(", ")}` : "In the portal only"),
            ]
              .filter(Boolean)
              .join(" · ")}
          </small>
        </li>
      ))}
    </ul>
  );
}
