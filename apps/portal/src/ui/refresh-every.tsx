"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Keeps a page up to date while it is in view, without disturbing what has been typed. */
export function RefreshEvery({ seconds }: { seconds: number }): null {
  const router = useRouter();
  useEffect(() => {
    // A refresh that fails would replace the page with the browser's own error.
    async function refresh(): Promise<void> {
      if (document.hidden) return;
      const health = await fetch("/api/health").catch(() => undefined);
      if (health?.ok) router.refresh();
    }
    const timer = setInterval(refresh, seconds * 1000);
    return () => clearInterval(timer);
  }, [router, seconds]);
  return null;
}
