import type { Destination } from "@clearbatch/intake";
import { describeFileName } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { PackageForms } from "../ui/package-forms.tsx";
import { ProvisionalNotice } from "../ui/provisional-notice.tsx";
import { Table } from "../ui/table.tsx";

/** What one collection takes. */
export function Requirements({ destination: { collection, specs } }: { destination: Destination }): ReactNode {
  const fileTypes = [...new Map(specs.map((spec) => [spec.id, spec])).values()];
  return (
    <section>
      <h2>What to send for {collection.title}</h2>
      {[...new Set(fileTypes.map(({ provisional }) => provisional))].filter(Boolean).map((reason) => (
        <ProvisionalNotice key={reason} reason={reason} />
      ))}
      {!collection.package.forms.includes("plain") && (
        <p>
          <strong>Drop the plain data file, and this page names and packs it for you.</strong> Read on only if you pack
          it yourself.
        </p>
      )}
      <PackageForms packaging={collection.package} />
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
