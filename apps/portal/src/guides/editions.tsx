import type { Spec, SpecSummary } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { Facts } from "../ui/facts.tsx";

export function versionInWords({ version, effective: { from, to, by } }: SpecSummary): string {
  const dates = [from && `from ${from}`, to && `until ${to}`].filter(Boolean).join(" ");
  return dates ? `${version}, for ${by === "period" ? "periods" : "files received"} ${dates}` : version;
}

function Choice({ href, current, children }: { href: string; current: boolean; children: ReactNode }): ReactNode {
  return (
    <div>
      {current ? (
        <strong>{children}</strong>
      ) : (
        <Link href={href} className="usa-link" prefetch={false}>
          {children}
        </Link>
      )}
    </div>
  );
}

/** The versions of a file type and the variants of the one shown, each leading to its guide. */
export function Editions({
  spec,
  variant,
  versions,
}: {
  spec: Spec;
  variant?: string;
  versions: SpecSummary[];
}): ReactNode {
  const link = (query: Record<string, string>): string => `/guides/${spec.id}?${new URLSearchParams(query)}`;
  const { version, variants } = spec;
  const facts = {
    Version: versions.map((each) => (
      <Choice key={each.version} href={link({ version: each.version })} current={each.version === version}>
        {versionInWords(each)}
      </Choice>
    )),
    Changes: versions.length > 1 && (
      <Choice href={`/guides/${spec.id}/changes?${new URLSearchParams({ to: version })}`} current={false}>
        Compare the versions
      </Choice>
    ),
    Form: variants.length > 0 && (
      <>
        <Choice href={link({ version })} current={!variant}>
          The usual form
        </Choice>
        {variants.map(({ id, title }) => (
          <Choice key={id} href={link({ version, variant: id })} current={id === variant}>
            {title}
          </Choice>
        ))}
      </>
    ),
  };
  return <Facts facts={facts} />;
}
