import Link from "next/link";
import type { ReactNode } from "react";

/** Links between the pages of one subject. `current` is a label. */
export function Tabs({
  label,
  places,
  current,
}: {
  label: string;
  places: { href: string; label: string }[];
  current: string;
}): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {places.map((place) => (
        <Link
          key={place.href}
          href={place.href}
          aria-current={place.label === current ? "page" : undefined}
          prefetch={false}
        >
          {place.label}
        </Link>
      ))}
    </nav>
  );
}
