import { type CollectionListing, listAllCollections } from "@clearbatch/intake";
import Link from "next/link";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { GuideSearch } from "../../guides/guide-search.tsx";
import { platform } from "../../server/platform.ts";
import { Tag } from "../../ui/tag.tsx";

export const metadata = { title: "Guides" };

const mostListed = 8;

function Collections({ heading, listings }: { heading: string; listings: CollectionListing[] }): ReactNode {
  if (listings.length === 0) return null;
  return (
    <section data-group>
      <h2>{heading}</h2>
      <div className="guide__cards">
        {listings.map(({ collection: { id, title, agency }, fileTypes }) => (
          <div key={id} className="report__edit" data-entry={`${id} ${fileTypes.map((spec) => spec.title)}`}>
            <h3>
              <Link href={`/guides/${id}`} className="usa-link" prefetch={false}>
                {title}
              </Link>{" "}
              {fileTypes.some(({ provisional }) => provisional) && <Tag tone="warning">Provisional</Tag>}
            </h3>
            <small>{agency}</small>
            <div className="guide__contents">
              {fileTypes.slice(0, mostListed).map((spec) => (
                <Link key={spec.id} href={`/guides/${spec.id}`} className="usa-link" prefetch={false}>
                  {spec.title}
                </Link>
              ))}
              {fileTypes.length > mostListed && <span>and {fileTypes.length - mostListed} more</span>}
            </div>
          </div>
        ))}
      </div>
    </section>
  );
}

export default async function GuidesPage(): Promise<ReactNode> {
  await connection();
  const listings = await listAllCollections(platform());
  return (
    <>
      <h1>Guides</h1>
      <p>
        What each file must hold, and every check that it has to pass. The guides are made from the very rules that
        check your file.
      </p>
      <GuideSearch label="Find a guide" hint="A state, an agency or a type of file.">
        <Collections heading="Collected here" listings={listings.filter(({ active }) => active)} />
        <Collections heading="Other formats" listings={listings.filter(({ active }) => !active)} />
      </GuideSearch>
    </>
  );
}
