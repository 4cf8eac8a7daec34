import Link from "next/link";
import type { ReactNode } from "react";

export function Pager({
  page,
  pages,
  query = {},
}: {
  page: number;
  pages: number;
  query?: Record<string, string>;
}): ReactNode {
  const to = (wanted: number): string => `?${new URLSearchParams({ ...query, page: String(wanted) })}`;
  return (
    pages > 1 && (
      <nav className="actions" aria-label="Pages">
        {page > 1 && (
          <Link href={to(page - 1)} prefetch={false}>
            Previous page
          </Link>
        )}
        <span>
          Page {page} of {pages}
        </span>
        {page < pages && (
          <Link href={to(page + 1)} prefetch={false}>
            Next page
          </Link>
        )}
      </nav>
    )
  );
}
