"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import type { Place } from "./navigation.ts";

export function NavLink({ href, label }: Place): ReactNode {
  return (
    <Link href={href} aria-current={usePathname() === href ? "page" : undefined}>
      {label}
    </Link>
  );
}
