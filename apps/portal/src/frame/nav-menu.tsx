"use client";

import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useRef } from "react";
import { isWithin, NavLink } from "./nav-link.tsx";
import type { Menu } from "./navigation.ts";

/** A group of the header's links. It closes on Escape, on a choice, and when the user turns elsewhere. */
export function NavMenu({ label, places }: Menu): ReactNode {
  const path = usePathname();
  const menu = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    function close(event: Event): void {
      const details = menu.current;
      if (!details?.open) return;
      const target = event.target as Element;
      if (event instanceof KeyboardEvent) {
        if (event.key !== "Escape") return;
        details.querySelector("summary")?.focus();
      } else if (details.contains(target) && !(event.type === "click" && target.closest("a"))) return;
      details.open = false;
    }
    const listening = new AbortController();
    for (const type of ["click", "focusin", "keydown"])
      document.addEventListener(type, close, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <details ref={menu} className="site-menu">
      <summary aria-current={places.some((place) => isWithin(path, place))}>{label}</summary>
      <ul>
        {places.map((place) => (
          <li key={place.href}>
            <NavLink {...place} />
          </li>
        ))}
      </ul>
    </details>
  );
}
