import type { DraftSpec } from "@clearbatch/specs/drafts";
import Link from "next/link";
import type { ReactNode } from "react";

/** Leads to the same page about another of the draft's files. */
export function FileLinks({ files, current }: { files: [file: string, label: string][]; current: string }): ReactNode {
  if (files.length < 2) return null;
  return (
    <nav className="file-links" aria-label="The draft's files">
      {files.map(([file, label]) => (
        <Link
          key={file}
          href={`?${new URLSearchParams({ file })}`}
          aria-current={file === current || undefined}
          prefetch={false}
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}

export const specLabels = (specs: DraftSpec[]): [string, string][] =>
  specs.map(({ file, spec }) => [
    file,
    specs.filter((other) => other.spec.id === spec.id).length > 1 ? `${spec.title} (${spec.version})` : spec.title,
  ]);
