import type { Destination } from "@clearbatch/intake";
import { describeFileName, type Packaging } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { ProvisionalNotice } from "../ui/provisional-notice.tsx";
import { Table } from "../ui/table.tsx";

const formWords: Record<Packaging["forms"][number], string> = {
  plain: "the data file as it is",
  zip: "a zip of the data file",
  pgp: "the data file encrypted with PGP",
  "signed-zip": "a zip of two files: the signed and encrypted data file (.gpg) and its detached signature (.gpg.sig)",
};

/** What one collection takes. */
export function Requirements({ destination: { collection, specs } }: { destination: Destination }): ReactNode {
  const { forms, maxMegabytes } = collection.package;
  const fileTypes = [...new Map(specs.map((spec) => [spec.id, spec])).values()];
  return (
    <section>
      <h2>What to send for {collection.title}</h2>
      {[...new Set(fileTypes.map(({ provisional }) => provisional))].filter(Boolean).map((reason) => (
        <ProvisionalNotice key={reason} reason={reason} />
      ))}
      <p>
        Send {new Intl.ListFormat("en-US", { type: "disjunction" }).format(forms.map((form) => formWords[form]))}.
        {maxMegabytes && ` It can be up to ${maxMegabytes} MB.`}{" "}
        {(forms.includes("pgp") || forms.includes("signed-zip")) && (
          <>
            To encrypt, use{" "}
            <a href="/api/v1/agency-key" className="usa-link" download>
              the agency&apos;s public key
            </a>
            .
          </>
        )}
      </p>
      <details className="more" open={fileTypes.length < 4}>
        <summary>File types and how to name them</summary>
        <Table
          caption="File types and their names"
          rows={fileTypes}
          columns={[
            {
              heading: "File type",
              cell: ({ id, title }) => (
                <a href={`/guides/${id}`} className="usa-link">
                  {title}
                </a>
              ),
            },
            {
              heading: "Name of the data file",
              cell: (spec) => <span className="file-name">{describeFileName(spec) ?? "Any name"}</span>,
            },
          ]}
        />
      </details>
    </section>
  );
}
