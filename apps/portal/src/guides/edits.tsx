import { counted, type Spec } from "@clearbatch/validation";
import { type EditEntry, editEntries } from "@clearbatch/validation/guide";
import type { ReactNode } from "react";
import { Tag } from "../ui/tag.tsx";
import { anchorLink, Expressions, Ruling } from "./parts.tsx";

/** All of an edit but its title. */
export function EditDetails({ edit }: { edit: EditEntry }): ReactNode {
  return (
    <>
      {edit.message && <p>{edit.message}</p>}
      {edit.fix && (
        <p>
          <strong>What to do:</strong> {edit.fix}
        </p>
      )}
      {edit.needs && (
        <p>
          One file cannot show this, so{" "}
          {edit.runsLater ? "the portal checks it after the file has passed" : "the report lists it as not run"}. It
          needs {edit.needs}.
        </p>
      )}
      <Ruling>{edit.ruling}</Ruling>
      {edit.source && <small>Source: {edit.source}</small>}
      <Expressions expressions={edit.expressions} />
    </>
  );
}

function Edit({ edit }: { edit: EditEntry }): ReactNode {
  return (
    <>
      <h3>
        {edit.title}{" "}
        <Tag tone={edit.fails && (!edit.needs || edit.runsLater) ? "error" : "info"}>
          {edit.needs && !edit.runsLater ? "Not run" : edit.effect}
        </Tag>
      </h3>
      <small>
        Edit {edit.rules.join(", ")}
        {edit.field && (
          <>
            {" · "}
            <a href={anchorLink(`field-${edit.field.id}`)} className="usa-link">
              {edit.field.name}
            </a>
          </>
        )}
      </small>
      <EditDetails edit={edit} />
    </>
  );
}

export function Edits({ spec }: { spec: Spec }): ReactNode {
  const entries = [...editEntries(spec)];
  return (
    <section id="edits" data-group>
      <h2>Edits</h2>
      <p data-aside>
        {entries.length === 0
          ? "There are no edits besides each field's own checks."
          : `${counted(entries.length, "edit compares", "edits compare")} fields or ${spec.noun[1]} with one another. In a report, your own values stand in place of the dots.`}
      </p>
      {entries.map(([anchor, edits]) => (
        <div key={anchor} id={anchor} className="report__edit" data-entry>
          {edits.map((edit, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: edits that share a code may share a title too
            <Edit key={index} edit={edit} />
          ))}
        </div>
      ))}
    </section>
  );
}
