import Link from "next/link";
import type { ReactNode } from "react";

export function Breadcrumbs({
  trail,
  current,
}: {
  trail: { href: string; label: string }[];
  current: string;
}): ReactNode {
  return (
    <nav className="usa-breadcrumb usa-breadcrumb--wrap" aria-label="Breadcrumbs">
      <ol className="usa-breadcrumb__list">
        {trail.map(({ href, label }) => (
          <li key={href} className="usa-breadcrumb__list-item">
            <Link href={href} className="usa-breadcrumb__link">
              {label}
            </Link>
          </li>
        ))}
        <li className="usa-breadcrumb__list-item usa-current" aria-current="page">
          {current}
        </li>
      </ol>
    </nav>
  );
}
