import { schedulesFor } from "../../calendar/calendar.ts";
import type { Collection } from "../collection-schema.ts";
import { SpecError, within } from "../spec-error.ts";
import type { Spec } from "../types.ts";

/** A calendar is worked out for all submitters at once, so a mistake in it must not get past loading. */
export function checkCalendar(collection: Collection, specs: Spec[]): void {
  within({ key: "when" }, () => schedulesFor(collection, {}));
  for (const { fileTypes = [], due } of collection.calendar) {
    const unknown = fileTypes.find((name) => !specs.some(({ fileType }) => fileType === name));
    if (unknown) throw new SpecError(`fileTypes: there is no file type called ${unknown}`, { key: "fileTypes" });
    if (new Set(due.map(({ name }) => name)).size < due.length)
      throw new SpecError("due: each of a schedule's due dates needs a name of its own", { key: "due" });
  }
}
