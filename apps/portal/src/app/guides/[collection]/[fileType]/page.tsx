import { describeSpec } from "@clearbatch/intake";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { Provenance } from "../../../../guides/collection-sections.tsx";
import { Editions } from "../../../../guides/editions.tsx";
import { SpecGuide } from "../../../../guides/spec-guide.tsx";
import { platform } from "../../../../server/platform.ts";
import { orNotFound } from "../../../../server/session.ts";
import { Breadcrumbs } from "../../../../ui/breadcrumbs.tsx";
import { ProvisionalNotice } from "../../../../ui/provisional-notice.tsx";

interface Props {
  params: Promise<{ collection: string; fileType: string }>;
  searchParams: Promise<{ version?: string; variant?: string }>;
}

async function specOf({ params, searchParams }: Props): ReturnType<typeof describeSpec> {
  const [{ collection, fileType }, { version, variant }] = await Promise.all([params, searchParams]);
  const id = `${collection}/${fileType}${version ? `@${version}` : ""}`;
  return orNotFound(describeSpec(platform(), id, variant || undefined));
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { spec } = await specOf(props);
  return { title: `${spec.title}, ${spec.collection.title}` };
}

export default async function SpecGuidePage(props: Props): Promise<ReactNode> {
  const { spec, usual, summary, versions } = await specOf(props);
  const { collection, variant } = spec;
  const sample = new URLSearchParams({ spec: `${spec.id}@${spec.version}`, ...(variant && { variant }) });
  return (
    <>
      <Breadcrumbs
        trail={[
          { href: "/guides", label: "Guides" },
          { href: `/guides/${collection.id}`, label: collection.title },
        ]}
        current={spec.title}
      />
      <h1>{spec.title}</h1>
      <Provenance collection={collection} />
      <ProvisionalNotice reason={spec.provisional} />
      <Editions spec={usual} variant={variant} versions={versions} />
      <div className="actions">
        <a href={`/api/v1/sample?${sample}`} className="usa-button usa-button--outline" download>
          Download a sample file
        </a>
        <Link href="/check" className="usa-link" prefetch={false}>
          Check your own file
        </Link>
      </div>
      <SpecGuide key={String(sample)} spec={spec} summary={summary} />
    </>
  );
}
