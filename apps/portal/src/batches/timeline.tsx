import type { BatchDetails } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { formatMoment } from "../ui/format.ts";
import { statusWords } from "./status.tsx";

export function Timeline({ events, timeZone }: { events: BatchDetails["timeline"]; timeZone: string }): ReactNode {
  return (
    <section>
      <h2>Timeline</h2>
      <ol className="timeline">
        {events.map(({ at, status, note }) => (
          <li key={`${at.getTime()} ${status}`}>
            {statusWords[status].event}
            {note && <small className="as-typed">{note}</small>}
            <small>
              <time dateTime={at.toISOString()}>{formatMoment(at, timeZone)}</time>
            </small>
          </li>
        ))}
      </ol>
    </section>
  );
}
