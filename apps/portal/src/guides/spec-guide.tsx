import { describeFileName, grouped, type Spec, type SpecSummary } from "@clearbatch/validation";
import {
  describeFormat,
  describeOrder,
  rowEntries,
  type StructureEntry,
  structureEntries,
} from "@clearbatch/validation/guide";
import type { ReactNode } from "react";
import { Calendar, Packaging, Undefined } from "./collection-sections.tsx";
import { Edits } from "./edits.tsx";
import { GuideSearch } from "./guide-search.tsx";
import { LayoutRows, rowAnchor } from "./layout-rows.tsx";
import { anchorLink, Sentences } from "./parts.tsx";

const structureInWords = ({ rule, title, effect }: StructureEntry): string => `${title} (${rule}). ${effect}.`;

function Format({ spec }: { spec: Spec }): ReactNode {
  return (
    <section id="format" data-entry>
      <h2>Format</h2>
      <Sentences items={describeFormat(spec)} />
      <h3>Order of rows</h3>
      <ol className="guide__list">
        {describeOrder(spec).map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      <details className="more">
        <summary>Faults of format that a report can name</summary>
        <Sentences items={structureEntries(spec).map(structureInWords)} />
      </details>
    </section>
  );
}

/** The body of a spec's guide. Every `entry` of a report is the id of an element here. */
export function SpecGuide({ spec, summary }: { spec: Spec; summary: SpecSummary }): ReactNode {
  const { collection, pass, notes } = spec;
  const rows = rowEntries(spec);
  const contents = [
    ["pass-rule", "What passes"],
    ["format", "Format"],
    ...rows.flatMap((row) =>
      row.fields.length ? [[rowAnchor(row), `${row.name} (${grouped(row.fields.length)})`]] : [],
    ),
    ["edits", "Edits"],
  ];
  return (
    <GuideSearch label="Search this guide" hint="A field's name or number, a code, or an edit from your report.">
      <div data-aside>
        <nav className="guide__contents" aria-label="On this page">
          {contents.map(([anchor = "", label]) => (
            <a key={anchor} href={anchorLink(anchor)} className="usa-link">
              {label}
            </a>
          ))}
        </nav>
        <div className="two-columns">
          <Packaging collection={collection} />
          <section id="file-name">
            <h2>File name</h2>
            <p className="file-name">{spec.fileName ? <code>{describeFileName(spec)}</code> : "Any name will do."}</p>
            {spec.fileName && <small>Put your own values for the parts in &lt; &gt;. A part in [ ] is optional.</small>}
          </section>
          <Calendar collection={collection} specs={[summary]} />
          <section id="pass-rule">
            <h2>What passes</h2>
            <p>{pass.summary}</p>
            <small>
              {pass.setByAgency
                ? "The agency has set this rule."
                : pass.fromGuide
                  ? "This rule is the guide's."
                  : "The guide states no pass rule, so this is our default."}
            </small>
          </section>
        </div>
      </div>
      <Format spec={spec} />
      <LayoutRows rows={rows} />
      <Edits spec={spec} />
      {notes.length > 0 && (
        <section id="notes" data-group>
          <h2>How we read the guide</h2>
          {notes.map((note) => (
            <p key={note} data-entry>
              {note}
            </p>
          ))}
        </section>
      )}
      <div data-aside>
        <Undefined collection={collection} />
      </div>
    </GuideSearch>
  );
}
