import { type Code, counted } from "@clearbatch/validation";
import type { FieldEntry, RowEntry } from "@clearbatch/validation/guide";
import type { ReactNode } from "react";
import { capitalise } from "../ui/format.ts";
import { EditDetails } from "./edits.tsx";
import { anchorLink, Expressions, Ruling } from "./parts.tsx";

function codeInWords({ code, label, from, to }: Code): string {
  const dates = [from && `from ${from}`, to && `until ${to}`].filter(Boolean).join(" ");
  return [code, label, dates && `(${dates})`].filter(Boolean).join("  ");
}

function Codes({ field: { codes, allowed } }: { field: FieldEntry }): ReactNode {
  if (!codes) return null;
  if ("anchor" in codes) {
    return (
      <p>
        The codes are those of{" "}
        <a href={anchorLink(codes.anchor)} className="usa-link">
          {codes.name}
        </a>
        .
      </p>
    );
  }
  const said = ({ code, label = "", from, to }: Code): boolean =>
    !from && !to && allowed.includes(code) && allowed.includes(label);
  if (codes.every(said)) return null;
  // One piece of text, since a wide layout can have thousands of codes.
  return (
    <details className="guide__detail">
      <summary>{counted(codes.length, "code")}</summary>
      <p className="guide__codes">{codes.map(codeInWords).join(codes.some(({ label }) => label) ? "\n" : ", ")}</p>
    </details>
  );
}

function Field({ field }: { field: FieldEntry }): ReactNode {
  return (
    <div id={field.anchor} className="guide__field" data-entry>
      <div>
        <strong>{field.name}</strong> <small>{`${field.id} · ${field.place}`}</small>
      </div>
      <div>
        <p>{[`${capitalise(field.allowed)}.`, ...field.notes].join(" ")}</p>
        <Codes field={field} />
        <Ruling>{field.ruling}</Ruling>
        {field.checks.map((check) => (
          <details key={check.rules[0] + check.title} className="guide__detail">
            <summary>{`Checked: ${check.title}`}</summary>
            <small>{`Edit ${check.rules[0]} · ${check.effect}`}</small>
            <EditDetails edit={check} />
          </details>
        ))}
      </div>
      <div>
        {field.needed.join(" ")} <small>{field.effects.join(" ")}</small>
        <Expressions expressions={field.expressions} />
      </div>
    </div>
  );
}

export const rowAnchor = ({ key }: RowEntry): string => `row-${key}`;

export function LayoutRows({ rows }: { rows: RowEntry[] }): ReactNode {
  return (
    <section id="layout" data-group>
      <h2>Layout, codes and thresholds</h2>
      {rows.map((row) => (
        <section key={row.key} id={rowAnchor(row)} data-group>
          <h3>{row.name}</h3>
          <p>{row.notes.join(" ")}</p>
          {row.fields.length > 0 && (
            <div className="guide__field guide__field--headings" aria-hidden="true">
              <div>Field</div>
              <div>What it holds</div>
              <div>When it is needed</div>
            </div>
          )}
          {row.fields.map((field) => (
            <Field key={field.id} field={field} />
          ))}
        </section>
      ))}
    </section>
  );
}
