import "@uswds/uswds/css/uswds.min.css";
import "../styles/frame.css";
import "../styles/components.css";
import "../styles/charts.css";
import "../styles/forms.css";
import "../styles/batches.css";
import "../styles/people.css";
import "../styles/report.css";
import "../styles/guides.css";
import "../styles/compliance.css";
import "../styles/records.css";
import "../styles/drafts.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AgencyContact } from "../frame/agency-contact.tsx";
import { IdleWarning } from "../frame/idle-warning.tsx";
import { PageLoading } from "../frame/page-loading.tsx";
import { SiteHeader } from "../frame/site-header.tsx";
import { currentAgency } from "../server/platform.ts";
import { currentActor } from "../server/session.ts";

export const metadata: Metadata = { title: { template: "%s | Clearbatch", default: "Clearbatch" } };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [agency, actor] = await Promise.all([currentAgency(), currentActor()]);
  return (
    <html lang="en">
      <body>
        <a className="usa-skipnav" href="#main">
          Skip to main content
        </a>
        <SiteHeader agency={agency} actor={actor} />
        <main id="main" className="grid-container">
          {children}
        </main>
        <PageLoading />
        {actor && <IdleWarning />}
        <footer className="site-footer">
          <div className="grid-container">
            {agency.name} runs this portal with Clearbatch.
            <AgencyContact agency={agency} />
          </div>
        </footer>
      </body>
    </html>
  );
}
