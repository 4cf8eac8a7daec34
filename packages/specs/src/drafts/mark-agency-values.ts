import { isDeepStrictEqual } from "node:util";
import type { LoadedCollection } from "@clearbatch/validation/authoring";
import { shippedOriginal } from "../original.ts";

const asStored = (value: object): unknown => JSON.parse(JSON.stringify(value));

/** Marks the pass rules and schedules that are no longer as shipped, so that no page credits them to the guide. */
export function markAgencyValues({ collection, specs }: LoadedCollection, basedOn: string | undefined): void {
  const original = shippedOriginal(basedOn);
  collection.published = { basedOn };
  for (const schedule of collection.calendar)
    if (!original.calendar.some((one) => isDeepStrictEqual(one, asStored(schedule)))) schedule.setByAgency = true;
  for (const spec of specs.flatMap((one) => [one, ...one.variants.map((variant) => variant.spec)]))
    if (!isDeepStrictEqual(original.specLike(spec)?.pass, spec.pass)) spec.pass.setByAgency = true;
}
