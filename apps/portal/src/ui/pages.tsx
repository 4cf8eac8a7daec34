import Link from "next/link";
import type { ReactNode } from "react";

export type Query = Record<string, string | string[] | undefined>;

/** A page's query without its empty values, as a filter form leaves them. */
export const givenIn = (query: Query): Record<string, string> =>
  Object.fromEntries(Object.entries(query).flatMap(([key, value]) => (value ? [[key, String(value)]] : [])));

interface Props {
  page: number;
  pages: number;
  query: Record<string, string>;
  /** For the links back and forward. */
  words?: [string, string];
}

export function Pages({ page, pages, query, words = ["Newer", "Older"] }: Props): ReactNode {
  if (pages <= 1 && page === 1) return null;
  const link = (to: number, label: string): ReactNode => (
    <Link
      href={`?${new URLSearchParams({ ...query, page: String(to) })}`}
      className="usa-button usa-button--outline"
      prefetch={false}
    >
      {label}
    </Link>
  );
  return (
    <nav className="actions" aria-label="Pages">
      {page > 1 && link(Math.min(page - 1, pages), words[0])}
      <span>
        Page {page} of {pages}
      </span>
      {page < pages && link(page + 1, words[1])}
    </nav>
  );
}
