"use client";

import { type ReactNode, useEffect, useState } from "react";

/** The browser shows no sign of its own while a link's page is fetched in place, so a slow one gets a bar. */
export function PageLoading(): ReactNode {
  const [loading, setLoading] = useState(false);
  useEffect(() => {
    const { navigation } = window as { navigation?: EventTarget };
    if (!navigation) return;
    const listening = new AbortController();
    const { signal } = listening;
    function onClick({ target, defaultPrevented }: MouseEvent): void {
      const link = (target as Element).closest("a");
      if (link && defaultPrevented && link.href !== location.href) setLoading(true);
    }
    window.addEventListener("click", onClick, { signal });
    navigation.addEventListener("currententrychange", () => setTimeout(setLoading, 0, false), { signal });
    return () => listening.abort();
  }, []);
  return loading && <div className="page-loading" />;
}
