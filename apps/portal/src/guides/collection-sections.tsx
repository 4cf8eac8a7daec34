import { type Collection, grouped, type SpecSummary } from "@clearbatch/validation";
import { describeSchedule } from "@clearbatch/validation/guide";
import type { ReactNode } from "react";
import { PackageForms } from "../ui/package-forms.tsx";
import { Ruling, Sentences } from "./parts.tsx";

/** Whether files are sent to an agency, rather than published by one or merely checked. */
export const isSent = ({ kind }: Collection): boolean => kind === "payer" || kind === "hospital";

export function Provenance({ collection: { guide, agency, published } }: { collection: Collection }): ReactNode {
  if (published) {
    return (
      <p>
        The agency that runs this portal has published these rules.
        {published.basedOn && (
          <>
            {" "}
            They began as Clearbatch&apos;s reading of <cite>{guide.title}</cite>, and may now differ from that guide.
          </>
        )}
      </p>
    );
  }
  return (
    <p>
      This is Clearbatch&apos;s reading of <cite>{guide.title}</cite>
      {guide.edition && ` (edition: ${guide.edition})`}. {agency ? `The agency (${agency})` : "Its publisher"} has not
      endorsed this reading. Where the two differ, the published guide decides.
    </p>
  );
}

export function Packaging({ collection }: { collection: Collection }): ReactNode {
  const { forms, keys, hash, uniqueNames, ruling } = collection.package;
  const kinds = keys.allowDsa ? "An RSA or DSA" : "An RSA";
  const rules = [
    forms.includes("signed-zip") && `${kinds} signing key needs at least ${grouped(keys.minBits)} bits.`,
    hash && "Fields that identify a person are replaced by their SHA-512 hashes before the file is sent.",
    uniqueNames && "Each file name can be used only once.",
  ];
  return (
    <section id="packaging">
      <h2>Packaging</h2>
      <PackageForms packaging={collection.package} />
      <Sentences items={rules.filter(Boolean)} />
      <Ruling>{ruling}</Ruling>
    </section>
  );
}

/** The schedules that concern any of these file types. */
export function Calendar({ collection, specs }: { collection: Collection; specs: SpecSummary[] }): ReactNode {
  const items = collection.calendar.flatMap((schedule) => {
    const owed = specs.filter(({ fileType }) => schedule.fileTypes?.includes(fileType) ?? true);
    if (owed.length === 0) return [];
    return (
      <>
        {schedule.fileTypes && specs.length > 1 && <strong>{owed.map(({ title }) => title).join(", ")}: </strong>}
        {describeSchedule(collection, schedule).join(" ")}
        {!schedule.fromGuide && !schedule.setByAgency && " The guide gives no such schedule, so this is our default."}
        <Ruling>{schedule.ruling}</Ruling>
      </>
    );
  });
  if (items.length === 0 && !isSent(collection)) return null;
  return (
    <section id="calendar">
      <h2>When it is due</h2>
      {items.length === 0 ? <p>There is no fixed schedule.</p> : <Sentences items={items} />}
    </section>
  );
}

export function Undefined({ collection: { guide } }: { collection: Collection }): ReactNode {
  if (guide.undefined.length === 0) return null;
  return (
    <section id="undefined">
      <h2>What the guide leaves undefined</h2>
      <Sentences items={guide.undefined} />
    </section>
  );
}
