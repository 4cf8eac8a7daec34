import Link from "next/link";
import type { ReactNode } from "react";

export const metadata = { title: "Page not found" };

export default function NotFound(): ReactNode {
  return (
    <>
      <h1>Page not found</h1>
      <p>There is no such page, or your account has no access to it.</p>
      <Link href="/" className="usa-button">
        Go to the start page
      </Link>
    </>
  );
}
