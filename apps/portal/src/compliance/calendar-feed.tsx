import { type Actor, calendarFeedUrl } from "@clearbatch/intake";
import type { ReactNode } from "react";
import { platform } from "../server/platform.ts";
import { InputField } from "../ui/field.tsx";

export function CalendarFeed({ actor }: { actor: Actor }): ReactNode {
  return (
    <details className="more">
      <summary>Put your due dates in your own calendar</summary>
      <div className="form">
        <InputField
          name="feed"
          label="Address of your calendar feed"
          hint="In Outlook or Google Calendar, add a calendar from this address. Anyone who has it can see your due dates."
          value={calendarFeedUrl(platform(), actor)}
          readOnly
        />
      </div>
    </details>
  );
}
