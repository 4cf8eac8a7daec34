import Link from "next/link";
import type { ReactNode } from "react";

/** A link in running text or a table. Lists have many, so none is fetched ahead. */
export function TextLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link href={href} className="usa-link" prefetch={false}>
      {children}
    </Link>
  );
}
