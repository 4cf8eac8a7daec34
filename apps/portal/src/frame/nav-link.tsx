"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import type { Place } from "./navigation.ts";

/** The staff's home is above all their pages, and so stands for none of them. */
export const isWithin = (path: string, { href }: Place): boolean =>
  path === href || (href !== "/staff" && path.startsWith(`${href}/`));

export function NavLink(place: Place): ReactNode {
  const path = usePathname();
  return (
    <Link href={place.href} aria-current={path === place.href ? "page" : isWithin(path, place)} prefetch={false}>
      {place.label}
    </Link>
  );
}
