import type { Actor, Agency } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { signOutAction } from "../app/sign-in/actions.ts";
import { AgencyLogo } from "./agency-logo.tsx";
import { NavLink } from "./nav-link.tsx";
import { NavMenu } from "./nav-menu.tsx";
import { placesOf } from "./navigation.ts";

export function SiteHeader({ agency, actor }: { agency: Agency; actor?: Actor }): ReactNode {
  return (
    <header className="site-header">
      {agency.demo && (
        <div className="site-header__demo">
          <div className="grid-container">
            This is a demo. Every name and record is invented. Do not send real data.
          </div>
        </div>
      )}
      <div className="grid-container site-header__top">
        <div className="site-header__agency">
          <AgencyLogo agency={agency} />
          <Link href="/" className="site-header__name">
            <strong>{agency.name}</strong>
            <span>Data submission portal</span>
          </Link>
        </div>
        {actor && (
          <form action={signOutAction} className="site-header__account">
            <Link href="/account" aria-label={`${actor.name}: your account`}>
              {actor.name}
            </Link>
            <button type="submit" className="usa-button usa-button--unstyled">
              Sign out
            </button>
          </form>
        )}
      </div>
      <nav className="grid-container site-header__nav" aria-label="Main">
        {placesOf(actor).map((place) =>
          "href" in place ? <NavLink key={place.label} {...place} /> : <NavMenu key={place.label} {...place} />,
        )}
      </nav>
    </header>
  );
}
